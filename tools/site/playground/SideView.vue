<script setup lang="ts">
import { computed } from 'vue';
import { python, typescript } from './code.js';
import type { Side } from './draw.js';

const { side } = defineProps<{ side: Side }>();

const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;
const unseen = computed(() => {
  const { nan, outside } = side.histogram;
  const notes = [nan > 0 && `${percent(nan)} are NaN.`, outside > 0 && `${percent(outside)} lie outside the picture.`];
  return notes.filter(Boolean).join(' ');
});
</script>

<template>
  <section class="side">
    <h3>{{ side.call.api }}, {{ side.call.stream }}</h3>
    <p v-if="side.error" class="error" role="alert">{{ side.error }}</p>
    <template v-else>
      <pre class="values">{{ side.first.join('\n') }}</pre>
      <p class="note">{{ unseen }}</p>
      <h4>Python</h4>
      <pre class="python">{{ python(side.call) }}</pre>
      <h4>TypeScript</h4>
      <pre class="typescript">{{ typescript(side.call) }}</pre>
      <p v-for="warning in side.warnings" :key="warning" class="warning">{{ warning }}</p>
    </template>
  </section>
</template>
