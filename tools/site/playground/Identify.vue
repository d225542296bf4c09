<script setup lang="ts">
import type { Match, Sighting } from '@samestream/compat';
import { computed } from 'vue';
import type { Call } from './call.js';
import type { Form } from './form.js';
import { spansOf } from './streams.js';
import { useJob } from './use-job.js';

const pasted = defineModel<string>({ required: true });
const { call } = defineProps<{ call: Call }>();
const emit = defineEmits<{ choose: [Partial<Form>] }>();

const search = useJob('investigate', () => {
  if (pasted.value.trim() === '') return undefined;
  const { size: _, ...options } = call.options;
  const args = [...call.args.map(([, value]) => value), options];
  return { seed: call.seed as Sighting['seed'], method: call.method, args, values: pasted.value };
});

const matches = computed(() => search.value.output?.nearest?.matches ?? search.value.output?.matches);

function choose({ api, bitGenerator, dtype, streams }: Match): void {
  if (api === 'Random') return;
  const stream = streams.filter((id) => id.startsWith('numpy-')).at(-1) ?? streams[0];
  emit('choose', {
    api,
    bitGenerator: bitGenerator ?? '',
    dtype: dtype ?? call.options.dtype ?? '',
    stream,
    versus: '',
    versusApi: '',
  });
}
</script>

<template>
  <section class="identify">
    <h2>Which release gave these numbers?</h2>
    <label>
      <span>Set the distribution, its parameters and the seed above. Then paste the first numbers, as they were printed.</span>
      <textarea v-model="pasted" aria-label="Numbers" rows="3" spellcheck="false" placeholder="array([ 0.30471708, -1.03998411])" />
    </label>
    <div role="status" :aria-busy="search.busy">
      <p v-if="search.error" class="error">{{ search.error }}</p>
      <p v-else-if="search.output?.matches.length === 0" class="miss">
        No stream gives these numbers for this seed and call. {{ search.output.ambiguity }}
        {{ search.output.nearest?.message }}
      </p>
      <p v-for="(match, i) in matches" :key="i" class="match">
        <code>{{ match.api }}({{ match.bitGenerator ? `${match.bitGenerator}(seed)` : 'seed' }})</code>
        <template v-if="match.dtype"> with dtype {{ match.dtype }}</template>
        in {{ spansOf(match.streams) }}
        <button v-if="match.api !== 'Random'" type="button" @click="choose(match)">Show</button>
      </p>
    </div>
  </section>
</template>
