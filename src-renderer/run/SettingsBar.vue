<script setup lang="ts">
import { AudioWaveform, Maximize2, ZoomIn, ZoomOut } from '@lucide/vue';
import { computed } from 'vue';
import { shortened } from '#shared/format';
import { leadsWithLevels } from '#shared/leading';
import type { AnalysedChannel } from '#shared/run';
import IconButton from '../common/IconButton.vue';
import { optionsOf } from '../common/options';
import SegmentedChoice from '../common/SegmentedChoice.vue';
import SelectField from '../common/SelectField.vue';
import ExceedanceLevels from './ExceedanceLevels.vue';
import { useModelChoices } from '../models/model-choices';
import { useRunState } from './run-state';
import type { RunTab } from './run-tabs';
import ThresholdField from './ThresholdField.vue';
import WindowFields from './WindowFields.vue';

const props = defineProps<{ tab: RunTab; selected?: AnalysedChannel }>();
const [state, choices] = [useRunState(), useModelChoices()];
const { viewport } = state;

/** Beside the traces, only a sea has figures that a threshold changes. */
const countsCycles = computed(() => props.tab !== 'traces' || !leadsWithLevels(state.stored?.kind ?? null, 'wave'));

const TOOLS = optionsOf({ zoom: 'Zoom', pan: 'Pan', window: 'Set window' });

const channels = computed(() =>
  state.analysed.map(({ channel }): [number, string] => [channel.id, shortened(channel.name, 40)]),
);
</script>

<template>
  <div class="bar" role="group" aria-label="Analysis settings">
    <WindowFields />
    <template v-if="selected">
      <label v-if="channels.length > 1 && countsCycles" class="inline">
        <span class="muted">Channel</span>
        <SelectField
          class="channel"
          :value="selected.channel.id"
          label="Channel"
          :options="channels"
          :save="(id) => (state.selectedId = id)"
        />
      </label>
      <label
        v-if="tab !== 'spectrum' && countsCycles"
        class="inline"
        title="Ripples smaller than this do not count as cycles. It is set for each channel."
      >
        <span class="muted">Threshold</span>
        <ThresholdField :key="selected.channel.id" :channel="selected.channel" />
      </label>
    </template>
    <ExceedanceLevels v-if="tab === 'statistics'" />
    <span v-if="tab === 'traces' || tab === 'cycles' || tab === 'conditioning'" class="inline push tools">
      <SegmentedChoice
        v-model="viewport.tool"
        label="What dragging does"
        title="What dragging on a trace does"
        :options="TOOLS"
      />
      <IconButton
        :icon="AudioWaveform"
        label="Show the envelope"
        :aria-pressed="choices.showsEnvelope"
        @click="choices.showsEnvelope = !choices.showsEnvelope"
      />
      <IconButton :icon="ZoomIn" label="Zoom in" @click="viewport.zoom(0.5)" />
      <IconButton :icon="ZoomOut" label="Zoom out" :disabled="!viewport.isZoomed" @click="viewport.zoom(2)" />
      <IconButton
        :icon="Maximize2"
        label="Show the whole record"
        :disabled="!viewport.isZoomed"
        @click="viewport.show(null)"
      />
    </span>
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 6px 16px;
  padding: 10px 16px 0;
}

.bar :deep(input.number) {
  width: 70px;
  text-align: right;
}

select.channel {
  width: 130px;
}

.tools {
  gap: 2px;
}
</style>
