<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '#shared/format';
import { isSerious, warning } from '#shared/warnings';
import { useGradually } from '../common/gradually';
import WarningList from '../common/WarningList.vue';
import { useRunState } from './run-state';
import SpectrumPlot from './SpectrumPlot.vue';
import TraceCard from './TraceCard.vue';

const state = useRunState();
/** Those that the run's kind has figures for come first. */
const cards = useGradually(() => {
  const isLeading = ({ channel }: (typeof state.analysed)[0]) => Number(channel.id in (state.leading?.channels ?? {}));
  return [...state.analysed].sort((a, b) => isLeading(b) - isLeading(a));
});

/** With more channels than this, each one's warnings start folded into their titles. */
const FEW_CHANNELS = 2;

const suggestions = computed(() =>
  state.analysed.flatMap(({ channel, result }) =>
    result.warnings
      .filter(isSerious)
      .flatMap(({ suggestedThreshold }) => (suggestedThreshold ? [[channel.id, suggestedThreshold]] : [])),
  ),
);
const noiseSummary = computed(() =>
  warning('noise', `A threshold would mend ${counted(suggestions.value.length, 'channel')}.`),
);
</script>

<template>
  <WarningList v-if="suggestions.length > 1" :warnings="[noiseSummary]">
    <template #mend>
      <button class="small" @click="state.setThresholds(Object.fromEntries(suggestions))">
        Use the suggested thresholds
      </button>
    </template>
  </WarningList>
  <TraceCard
    v-for="analysed in cards"
    :key="analysed.channel.id"
    class="trace"
    :class="{ selected: state.analysed.length > 1 && analysed === state.selected }"
    :analysed="analysed"
    :starts-open="state.analysed.length <= FEW_CHANNELS"
  />
  <SpectrumPlot
    v-if="state.analysed.length === 1 && state.analysed[0].result.spectrum.m0"
    class="trace"
    :analysed="state.analysed[0]"
  />
</template>

<style scoped>
.trace {
  flex: 1 0 auto;
}

.selected {
  border-color: color-mix(in srgb, var(--accent) 55%, var(--line));
}

.trace + .trace {
  margin-top: -4px;
}
</style>
