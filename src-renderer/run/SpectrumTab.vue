<script setup lang="ts">
import { ChartSpline } from '@lucide/vue';
import type { AnalysedChannel } from '#shared/run';
import { spectrumTable } from '#shared/tables/channel-tables';
import { isSerious } from '#shared/warnings';
import DataTable from '../common/DataTable.vue';
import EmptyState from '../common/EmptyState.vue';
import ChannelWarnings from './ChannelWarnings.vue';
import SpectrumPlot from './SpectrumPlot.vue';

defineProps<{ analysed: AnalysedChannel }>();
</script>

<template>
  <ChannelWarnings :analysed="analysed" :warnings="analysed.result.warnings.filter(isSerious)" />
  <EmptyState
    v-if="analysed.result.spectrum.m0 === null"
    :icon="ChartSpline"
    title="No spectrum"
    text="The warning above says why. Choose another channel, or a longer window."
  />
  <div v-else class="columns">
    <SpectrumPlot :analysed="analysed" />
    <DataTable :table="spectrumTable(analysed)" />
  </div>
</template>

<style scoped>
.columns {
  display: grid;
  flex: 1;
  grid-template-columns: 1fr 392px;
  gap: 12px;
}

.columns > :last-child {
  align-self: start;
}
</style>
