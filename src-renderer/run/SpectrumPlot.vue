<script setup lang="ts">
import type { EChartsOption } from 'echarts';
import { computed } from 'vue';
import { spectrumAxisNames, spectrumChart, spectrumPoints } from '#shared/charts/spectrum-chart';
import type { ChartStyle } from '#shared/charts/style';
import { period, significant } from '#shared/format';
import type { AnalysedChannel } from '#shared/run';
import ChartView from '../common/ChartView.vue';
import FrequencyAxisChoice from '../common/FrequencyAxisChoice.vue';
import { usePreferences } from '../common/preferences';
import SavePlot from './SavePlot.vue';

const props = defineProps<{ analysed: AnalysedChannel }>();
const preferences = usePreferences();

const axis = computed(() => preferences.values.frequencyAxis);

const draw = (style: ChartStyle) =>
  spectrumChart(props.analysed.channel, props.analysed.result.curve, axis.value, style);

function describe(bin: number): string {
  const { channel, result } = props.analysed;
  const [frequency, density] = spectrumPoints(result.curve, axis.value)[bin];
  const hz = result.curve.frequencyHz[bin];
  const place = `${significant(frequency)} ${axis.value}${hz > 0 ? `, period ${period(1 / hz)} s` : ''}`;
  return `${place}\n${spectrumAxisNames(channel.unit, axis.value)[1]}: ${significant(density)}`;
}

const option = computed((): EChartsOption => {
  const style = preferences.chartStyle;
  return {
    ...draw(style),
    // Drawn on the canvas and not as HTML, because the unit is a user's text.
    tooltip: {
      trigger: 'axis',
      renderMode: 'richText',
      confine: true,
      backgroundColor: style.paper,
      borderColor: style.rule,
      textStyle: { color: style.ink, fontSize: style.fontSize },
      formatter: (points) => describe([points].flat()[0].dataIndex),
    },
  };
});
</script>

<template>
  <section class="panel spectrum">
    <header class="panel-header">
      <h2 class="clipped">Spectrum of {{ analysed.channel.name }}</h2>
      <FrequencyAxisChoice class="push" />
      <SavePlot :name="`${analysed.channel.name} spectrum`" :draw="draw" />
    </header>
    <div class="plot"><ChartView :option="option" :label="`Spectrum of ${analysed.channel.name}`" /></div>
  </section>
</template>

<style scoped>
.spectrum {
  display: flex;
  flex-direction: column;
}

.plot {
  display: grid;
  flex: 1;
  min-height: 130px;
}
</style>
