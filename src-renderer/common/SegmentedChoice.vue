<script setup lang="ts" generic="Value extends string">
defineProps<{ label: string; options: readonly (readonly [value: Value, text: string])[] }>();
const model = defineModel<Value>({ required: true });
</script>

<template>
  <div class="segments" role="group" :aria-label="label">
    <button
      v-for="[value, text] in options"
      :key="value"
      type="button"
      :aria-pressed="value === model"
      @click="model = value"
    >
      {{ text }}
    </button>
  </div>
</template>

<style scoped>
.segments {
  display: inline-flex;
  flex: none;
  padding: 2px;
  border-radius: 7px;
  background: var(--line);
}

button {
  height: 24px;
  padding: 0 9px;
  border: 0;
  border-radius: 5px;
  background: none;
  font-size: 13px;
}

button[aria-pressed='true'],
button[aria-pressed='true']:hover:enabled {
  background: var(--panel);
  color: var(--accent);
  font-weight: 600;
}
</style>
