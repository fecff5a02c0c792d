<script setup lang="ts">
import { X } from '@lucide/vue';
import { DEFAULT_EXCEEDANCE_LEVELS, exceedanceLevelSchema } from '#shared/settings';
import NumberField from '../common/NumberField.vue';
import { useRunState } from './run-state';

const state = useRunState();

const change = (update: (levels: number[]) => number[]) =>
  state.configure(({ addedExceedanceLevels }) => ({ addedExceedanceLevels: update(addedExceedanceLevels) }));

function add(level: number | null): unknown {
  if (level === null || DEFAULT_EXCEEDANCE_LEVELS.includes(level)) return;
  return change((levels) => [...new Set([...levels, level])].sort((a, b) => a - b));
}
</script>

<template>
  <label class="inline">
    <span class="muted">Add exceedance level</span>
    <NumberField
      class="level"
      :value="null"
      label="Exceedance level"
      :schema="exceedanceLevelSchema.nullable()"
      :save="add"
    />
    <span class="muted">%</span>
  </label>
  <span class="inline added">
    <button
      v-for="level in state.run?.settings.addedExceedanceLevels"
      :key="level"
      class="small"
      :aria-label="`Remove the ${level} % level`"
      @click="change((levels) => levels.filter((other) => other !== level))"
    >
      {{ level }} % <X />
    </button>
  </span>
</template>

<style scoped>
input.level {
  width: 52px;
  text-align: right;
}

.added {
  flex-wrap: wrap;
}

svg.lucide {
  width: 12px;
}
</style>
