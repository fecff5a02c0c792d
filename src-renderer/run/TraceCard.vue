<script setup lang="ts">
import { Check, TriangleAlert } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { shortened, trimmed } from '#shared/format';
import { leadsWithLevels, statisticalFigures } from '#shared/leading';
import { cycleSizeOf } from '#shared/roles';
import type { AnalysedChannel } from '#shared/run';
import { shownSteps, type ShownChannel } from '#shared/shown-run';
import { withUnit } from '#shared/units';
import { isSerious, warningTitles, type TimeSpan } from '#shared/warnings';
import RoleMark from '../common/RoleMark.vue';
import SavePlot from '../common/SavePlot.vue';
import ChannelWarnings from './ChannelWarnings.vue';
import KeyFigures from './KeyFigures.vue';
import { useRunState } from './run-state';
import TracePlot from './TracePlot.vue';

const props = defineProps<{
  analysed: AnalysedChannel<ShownChannel>;
  startsOpen?: boolean;
  highlight?: TimeSpan | null;
}>();
const state = useRunState();
const plot = useTemplateRef('plot');

const isOpen = ref(props.startsOpen);
const warnings = computed(() => props.analysed.result.warnings.filter(isSerious));
const titles = computed(() => warningTitles(warnings.value));

/** Without its kind's analysis, as when a regular run has no steady part, a channel leads with its counted cycles. */
const kind = computed(() => (state.leading?.lack ? null : (state.stored?.kind ?? null)));
const lead = computed(() => state.leading?.channels[props.analysed.channel.id]);
const figures = computed(() => lead.value?.figures ?? statisticalFigures(kind.value, props.analysed));

const facts = computed(() => {
  const { channel, result } = props.analysed;
  const threshold = result.threshold > 0 ? `, threshold ${withUnit(trimmed(result.threshold), channel.unit)}` : '';
  const counted = leadsWithLevels(kind.value, channel.role)
    ? ''
    : `${cycleSizeOf(channel.role)}s by up-crossings${threshold}`;
  return [lead.value?.basis ?? counted, ...shownSteps(channel)].filter(Boolean).join('; ');
});
</script>

<template>
  <section
    class="panel card"
    :aria-label="analysed.channel.name"
    @pointerdown.capture="state.selectedId = analysed.channel.id"
  >
    <header class="panel-header">
      <RoleMark :role="analysed.channel.role" />
      <h2 class="clipped" :title="analysed.channel.name">{{ shortened(analysed.channel.name, 44) }}</h2>
      <span class="muted clipped facts" :title="facts">{{ facts }}</span>
      <span v-if="lead?.remark" class="inline chip remark">{{ lead.remark }}</span>
      <button v-if="warnings.length" class="small chip" :aria-expanded="isOpen" @click="isOpen = !isOpen">
        <TriangleAlert /> <span class="clipped">{{ titles.join(' · ') }}</span>
      </button>
      <span v-else-if="!lead?.remark" class="inline clean"><Check /> No warnings</span>
      <SavePlot v-if="plot" class="push" :name="`${analysed.channel.name} trace`" :draw="plot.drawForFile" />
    </header>
    <div class="content">
      <TracePlot ref="plot" :analysed="analysed" :highlight="highlight" />
      <KeyFigures class="figures" :name="analysed.channel.name" :figures="figures" />
    </div>
    <ChannelWarnings v-if="isOpen" class="warnings" :analysed="analysed" :warnings="warnings" />
  </section>
</template>

<style scoped>
.card {
  display: flex;
  flex-direction: column;
}

header {
  min-height: 30px;
  padding-top: 5px;
}

h2 {
  flex: none;
  max-width: 40%;
  font-size: 15px;
}

.facts,
.clean {
  font-size: 13px;
}

.clean {
  gap: 3px;
  color: var(--good);
}

.chip {
  flex: 0 1 auto;
  min-width: 0;
  height: 22px;
  border-color: transparent;
  border-radius: 11px;
  background: var(--warning-tint);
  color: var(--warning);
}

.remark {
  flex: none;
  padding: 0 9px;
  font-size: 13px;
}

header svg.lucide {
  width: 14px;
}

.content {
  display: grid;
  flex: 1;
  grid-template-columns: 1fr 268px;
  min-height: 100px;
}

.figures {
  margin: 2px 10px 8px 0;
  padding-left: 14px;
  border-left: 1px solid var(--line);
}

.warnings {
  margin: 0 8px 8px;
}
</style>
