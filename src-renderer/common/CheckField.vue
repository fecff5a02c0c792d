<script setup lang="ts">
import { nextTick } from 'vue';

const props = defineProps<{
  value: boolean;
  label: string;
  hidesLabel?: boolean;
  disabled?: boolean;
  save: (value: boolean) => unknown;
}>();

async function onChange({ target }: Event): Promise<void> {
  const box = target as HTMLInputElement;
  try {
    await props.save(box.checked);
  } finally {
    // A change that was refused must not stay on show.
    await nextTick();
    box.checked = props.value;
  }
}
</script>

<template>
  <label class="inline"
    ><input type="checkbox" :checked="value" :disabled="disabled" @change="onChange" />
    <span :class="{ 'hidden-label': hidesLabel }">{{ label }}</span></label
  >
</template>

<style scoped>
label {
  position: relative;
}
</style>
