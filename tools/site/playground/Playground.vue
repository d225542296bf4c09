<script setup lang="ts">
import { computed, reactive, watch } from 'vue';
import type { Distribution } from '../src/distributions.js';
import type { Api } from '../src/methods.js';
import Choice from './Choice.vue';
import { type Call, callOf } from './call.js';
import { EXAMPLES, type Form, fromQuery, START, toQuery } from './form.js';
import Histogram from './Histogram.vue';
import Identify from './Identify.vue';
import { data as METHODS } from './methods.data.js';
import SideView from './SideView.vue';
import { STREAMS } from './streams.js';
import { useJob } from './use-job.js';
import './playground.css';

const APIS: Api[] = ['Generator', 'RandomState'];
const BIT_GENERATORS = ['PCG64', 'PCG64DXSM', 'MT19937', 'Philox', 'SFC64'];

const form = reactive(fromQuery(location.search));
watch(form, () => history.replaceState(history.state, '', `?${toQuery(form)}`));

const methodsOf = (api: Api): Distribution[] => METHODS.filter((method) => method.api === api);
const find = (api: Api): Distribution | undefined => methodsOf(api).find(({ name }) => name === form.method);
const method = computed(() => find(form.api));
const otherApis = computed(() => APIS.filter((api) => api !== form.api && find(api)));
const call = computed(() => method.value && callOf(form, method.value));

/** What the URL got wrong, of the things that the library is not asked about. */
const mistake = computed(() => {
  if (!method.value) return `${form.api} has no distribution named "${form.method}".`;
  return ['', ...BIT_GENERATORS].includes(form.bitGenerator)
    ? ''
    : `There is no bit generator named "${form.bitGenerator}".`;
});

const drawing = useJob('draw', (): Call[] | undefined => {
  if (!call.value || mistake.value) return undefined;
  const api = otherApis.value.find((api) => api === form.versusApi) ?? form.api;
  return form.versus ? [call.value, { ...call.value, api, stream: form.versus }] : [call.value];
});
const sides = computed(() => drawing.value.output?.sides ?? []);

function chooseMethod(name: string): void {
  form.method = name;
  Object.assign(form, { args: [...(method.value?.exampleArgs ?? [])], dtype: method.value?.exampleDtype ?? '' });
}

function chooseApi(api: string): void {
  Object.assign(form, { api, versusApi: '' });
  if (!method.value) chooseMethod(START.method);
}

function setArgument(index: number, { target }: Event): void {
  while (form.args.length < index) form.args.push('');
  form.args[index] = (target as HTMLInputElement).value;
}

function show(example: Partial<Form>): void {
  Object.assign(form, structuredClone({ ...START, ...example }));
}
</script>

<template>
  <div class="playground">
    <p class="examples">
      Try:
      <button v-for="(example, name) in EXAMPLES" :key="name" type="button" @click="show(example)">{{ name }}</button>
    </p>

    <form class="fields" @submit.prevent>
      <Choice label="API" :options="APIS" :model-value="form.api" @update:model-value="chooseApi" />
      <Choice
        label="Distribution"
        :class="{ wide: form.method.length > 12 }"
        :options="methodsOf(form.api).map(({ name }) => name)"
        :model-value="form.method"
        @update:model-value="chooseMethod"
      />
      <label v-for="({ name, about }, i) in method?.parameters" :key="name" :title="about" :class="{ wide: form.args[i]?.length > 14 }">
        <span>{{ name }}</span>
        <input :value="form.args[i]" spellcheck="false" autocapitalize="off" @input="setArgument(i, $event)" />
      </label>
      <label><span>Size</span><input v-model="form.size" spellcheck="false" /></label>
      <Choice v-if="method?.dtypes.length || form.dtype" v-model="form.dtype" label="dtype" :options="method?.dtypes ?? []" blank="Default" />
      <label><span>Seed</span><input v-model="form.seed" spellcheck="false" /></label>
      <Choice v-model="form.bitGenerator" label="Bit generator" :options="BIT_GENERATORS" blank="Default" />
      <Choice v-model="form.stream" label="Stream" :options="STREAMS" />
      <Choice v-model="form.versus" label="Compare with" :options="STREAMS" blank="Nothing" />
      <Choice v-if="form.versus && otherApis.length > 0" v-model="form.versusApi" label="Its API" :options="otherApis" blank="The same" />
    </form>

    <p v-if="mistake || drawing.error" class="error" role="alert">{{ mistake || drawing.error }}</p>
    <div class="results" :aria-busy="drawing.busy">
      <Histogram v-if="sides.some(({ histogram }) => histogram.bins.some(({ share }) => share > 0))" :sides="sides" />
      <div v-if="drawing.output?.verdict" class="verdict" role="status">
        <p>{{ drawing.output.verdict }}</p>
        <p v-for="change in drawing.output.changes" :key="change.id">
          <code>{{ change.id }}</code> ({{ change.since }}): {{ change.reason }}
          <a v-if="change.pullRequest" :href="`https://github.com/numpy/numpy/pull/${change.pullRequest}`">
            Pull request {{ change.pullRequest }}
          </a>
        </p>
      </div>
      <div class="sides"><SideView v-for="(side, i) in sides" :key="i" :side="side" /></div>
    </div>

    <Identify v-if="call" v-model="form.pasted" :call="call" @choose="Object.assign(form, $event)" />
  </div>
</template>
