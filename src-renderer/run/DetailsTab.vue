<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, ref } from 'vue';
import { duration, trimmed } from '#shared/format';
import { HEADING_CONVENTION, type RunFields, type RunSummary } from '#shared/run';
import RunField from '../campaign/RunField.vue';
import ChannelLabelCells from '../common/ChannelLabelCells.vue';
import { useImport } from '../import/import';
import AxesPanel from './AxesPanel.vue';
import { useRunState } from './run-state';
import SourcePanel from './SourcePanel.vue';

const props = defineProps<{ summary: RunSummary }>();
const [state, importing] = [useRunState(), useImport()];

const isOwn = ref(false);

const fields = computed((): [keyof RunFields, string][] => [
  ['number', 'Run number'],
  ['name', 'Name'],
  ['kind', 'Kind'],
  ['status', 'Status'],
  ['loadingId', 'Loading condition'],
  ['speedKn', 'Speed [kn]'],
  ['headingDeg', 'Heading [°]'],
  ['targetSpectrum', 'Target spectrum'],
  ['targetHeightM', props.summary.kind === 'regular' ? 'Target wave height [m]' : 'Target significant height [m]'],
  ['targetPeriodS', props.summary.kind === 'regular' ? 'Target wave period [s]' : 'Target peak period [s]'],
  ['targetGamma', 'Target peak enhancement γ'],
  ...(props.summary.status === 'rejected'
    ? [['rejectionReason', 'Reason for rejecting'] as [keyof RunFields, string]]
    : []),
  ['notes', 'Notes'],
]);
</script>

<template>
  <section class="panel">
    <header class="panel-header">
      <h2>Test conditions</h2>
      <span class="muted">At full scale. {{ HEADING_CONVENTION }}</span>
    </header>
    <div class="form-grid">
      <label v-for="[field, label] in fields" :key="field" class="field" :class="{ 'span-all': field === 'notes' }">
        <span>{{ label }}</span>
        <RunField :run="summary" :field="field" :label="label" />
      </label>
    </div>
  </section>
  <section v-if="state.stored?.channels.length" class="panel">
    <header class="panel-header">
      <h2>Channels</h2>
      <span class="muted">As recorded. Changing a unit here corrects a wrong label, and converts nothing.</span>
      <label class="inline push" title="Otherwise a role or a unit is corrected for every run">
        <input v-model="isOwn" type="checkbox" /> Change this run only
      </label>
    </header>
    <table aria-label="Channels">
      <thead>
        <tr>
          <th>Channel</th>
          <th>Role</th>
          <th>Unit</th>
          <th v-for="heading in ['File column', 'Rate [Hz]', 'Samples', 'Duration']" :key="heading" class="numeric">
            {{ heading }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="channel in state.stored.channels" :key="channel.id">
          <ChannelLabelCells :channel="channel" :save="(changes) => state.relabel(channel.id, changes, isOwn)" />
          <td class="numeric">{{ channel.column }}</td>
          <td class="numeric">{{ trimmed(channel.sampleRateHz) }}</td>
          <td class="numeric">{{ channel.length }}</td>
          <td class="numeric">{{ duration((channel.length - 1) / channel.sampleRateHz) }}</td>
        </tr>
      </tbody>
    </table>
  </section>
  <AxesPanel v-if="state.stored?.channels.some(({ role }) => role === 'yaw')" :run="state.stored" />
  <SourcePanel
    v-for="source in state.stored?.sources"
    :key="source.id"
    :source="source"
    :is-joined="(state.stored?.sources.length ?? 0) > 1"
  />
  <p v-if="summary.channelCount" class="inline">
    <button @click="importing.pickFor(summary.id)"><Plus /> Join another file…</button>
    <span class="muted"
      >Such as motion capture beside the wave probes. It may have its own rate and a time offset.</span
    >
  </p>
</template>
