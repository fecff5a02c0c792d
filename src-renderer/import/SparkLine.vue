<script setup lang="ts">
import { computed } from 'vue';
import { atScale } from '#shared/format';
import type { PreviewChannel } from '#shared/record';
import { traceRange } from '#shared/results';
import { usePreferences } from '../common/preferences';

const props = defineProps<{ channel: PreviewChannel }>();
const preferences = usePreferences();

const range = computed(() => traceRange(props.channel.trace));

const path = computed(() => {
  const { timeS, values } = props.channel.trace;
  const { low, high } = range.value ?? { low: 0, high: 0 };
  const [start, length] = [timeS[0], timeS[timeS.length - 1] - timeS[0] || 1];
  const point = (value: number, index: number) =>
    `${(timeS[index] - start) / length},${high > low ? (high - value) / (high - low) : 0.5}`;
  return values
    .map((value, index) =>
      value === null ? '' : `${(values[index - 1] ?? null) === null ? 'M' : 'L'}${point(value, index)}`,
    )
    .join('');
});
</script>

<template>
  <div v-if="range" class="spark">
    <div class="limits muted">
      <span>{{ atScale(range.high, range.high - range.low) }}</span>
      <span>{{ atScale(range.low, range.high - range.low) }}</span>
    </div>
    <svg viewBox="0 -0.04 1 1.08" preserveAspectRatio="none" role="img" :aria-label="`Trace of ${channel.name}`">
      <path :d="path" :stroke="preferences.chartStyle.roles[channel.role]" />
    </svg>
  </div>
  <span v-else class="muted">No values</span>
</template>

<style scoped>
.spark {
  display: flex;
  gap: 6px;
  height: var(--spark-height);
}

.limits {
  display: grid;
  flex: none;
  align-content: space-between;
  width: 56px;
  font-size: 11px;
  text-align: right;
}

svg {
  flex: 1;
  min-width: 0;
  height: 100%;
}

path {
  fill: none;
  stroke-linejoin: round;
  vector-effect: non-scaling-stroke;
}
</style>
