<script setup lang="ts">
import { plot, rectY, ruleY } from '@observablehq/plot';
import { onMounted, onUnmounted, ref, watchEffect } from 'vue';
import type { Bin } from '../src/histogram.js';
import type { Side } from './draw.js';

const { sides } = defineProps<{ sides: Side[] }>();
const frame = ref<HTMLElement>();
const width = ref(0);
const observer = new ResizeObserver(([{ contentRect }]) => {
  width.value = contentRect.width;
});
onMounted(() => frame.value && observer.observe(frame.value));
onUnmounted(() => observer.disconnect());

const tickFormat = (x: number): string => (Math.abs(x) < 1e6 ? String(x) : x.toExponential());

watchEffect(() => {
  if (width.value === 0) return;
  // Two sides share each bin, half and half.
  const across = ({ from, to }: Bin, step: number): number => from + (to - from) * (step / sides.length);
  const bars = sides.map(({ histogram }, i) =>
    rectY(histogram.bins, {
      x1: (bin) => across(bin, i),
      x2: (bin) => across(bin, i + 1),
      y: 'share',
      fill: i === 0 ? 'var(--first)' : 'var(--second)',
      insetRight: i === sides.length - 1 ? 1 : 0,
    }),
  );
  const chart = plot({
    width: width.value,
    height: 240,
    marginTop: 28,
    marginBottom: 44,
    marginRight: 28,
    style: { fontSize: '12px', fontFamily: 'inherit' },
    ariaLabel: 'Histogram',
    x: {
      label: sides.some(({ vectors }) => vectors) ? 'First component' : 'Value',
      ticks: width.value / 110,
      tickFormat,
    },
    y: { label: 'Share of draws (%)', percent: true, grid: true, ticks: 4 },
    marks: [...bars, ruleY([0])],
  });
  frame.value?.replaceChildren(chart);
});
</script>

<template>
  <div ref="frame" class="histogram" />
</template>
