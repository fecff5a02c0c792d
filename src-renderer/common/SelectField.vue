<script setup lang="ts" generic="Value extends string | number | null">
import { nextTick } from 'vue';

const props = defineProps<{
  value: Value;
  label: string;
  options: readonly (readonly [value: Value, text: string])[];
  save: (value: Value) => unknown;
}>();

const chosen = () => props.options.findIndex(([value]) => value === props.value);

async function onChange(event: Event): Promise<void> {
  const select = event.target as HTMLSelectElement;
  try {
    await props.save(props.options[select.selectedIndex][0]);
  } finally {
    // A choice that was refused must not stay on show. Props follow the store only at the next flush.
    await nextTick();
    select.selectedIndex = chosen();
  }
}
</script>

<template>
  <select :aria-label="label" :value="chosen()" @change="onChange">
    <option v-for="([, text], index) in options" :key="index" :value="index">{{ text }}</option>
  </select>
</template>
