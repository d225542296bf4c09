<script setup lang="ts">
const chosen = defineModel<string>({ required: true });
/** `blank` names the choice of nothing, where there is one. A value from the URL shows even if it is not an option. */
defineProps<{ label: string; options: readonly string[]; blank?: string }>();
</script>

<template>
  <label>
    <span>{{ label }}</span>
    <select v-model="chosen" :aria-label="label">
      <option v-if="blank" value="">{{ blank }}</option>
      <option v-if="chosen && !options.includes(chosen)">{{ chosen }}</option>
      <option v-for="option in options" :key="option">{{ option }}</option>
    </select>
  </label>
</template>
