<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { canBeSeparated, isNoWave } from '#shared/response/conditions';
import { runTitle, type Channel } from '#shared/run';
import { useCampaign } from '../campaign/campaign';
import SelectField from '../common/SelectField.vue';
import { call } from '../host/host';
import { useRunState } from '../run/run-state';
import { useResponseSettings } from './response-settings';
import RunNumber from './RunNumber.vue';

type Option = [number | null, string];

const [campaign, state, settings] = [useCampaign(), useRunState(), useResponseSettings()];
const calibrationId = computed(() => settings.values.calibrationRunId);

const sources = computed((): Option[] => [
  [null, 'This run'],
  ...(campaign.current?.runs ?? [])
    .filter(
      (run) =>
        run.id === calibrationId.value || (run.kind === 'wave-calibration' && !run.deleted && run.channelCount > 0),
    )
    .sort((a, b) => a.number - b.number)
    .map((run): Option => [run.id, runTitle(run)]),
]);

const calibrated = shallowRef<Channel[]>([]);
watch(
  calibrationId,
  async (runId) => {
    calibrated.value = [];
    const run = runId === null ? null : await call('run.get', { campaignId: campaign.id, runId });
    if (run?.id === calibrationId.value) calibrated.value = run.channels;
  },
  { immediate: true },
);

const channels = computed(() => (calibrationId.value === null ? (state.run?.channels ?? []) : calibrated.value));
const canSeparate = computed(() =>
  canBeSeparated({ speedKn: 0, headingDeg: null }, channels.value, campaign.current?.settings.instruments ?? []),
);

/** A probe by its id, the incident wave, or null for what the campaign takes. */
type Reference = number | 'incident' | null;
const reference = computed((): Reference =>
  settings.values.usesIncident ? 'incident' : settings.values.waveChannelId,
);
const references = computed((): [Reference, string][] => [
  [null, 'The campaign’s choice'],
  ...(canSeparate.value || reference.value === 'incident'
    ? [['incident', 'Incident wave'] as [Reference, string]]
    : []),
  ...channels.value
    .filter(({ id, role }) => id === reference.value || !isNoWave(role))
    .map(({ id, name }): Option => [id, name]),
]);
const choose = (chosen: Reference) =>
  settings.save(
    chosen === 'incident' ? { usesIncident: true, waveChannelId: null } : { usesIncident: null, waveChannelId: chosen },
  );
</script>

<template>
  <span class="inline">
    <span class="muted">Wave</span>
    <SelectField label="Wave probe" :value="reference" :options="references" :save="choose" />
    <span class="muted">in</span>
    <SelectField
      label="Run that measured the wave"
      title="This run, or one whose kind is Wave calibration"
      :value="calibrationId"
      :options="sources"
      :save="(calibrationRunId) => settings.save({ calibrationRunId, waveChannelId: null, calibrationDelayS: null })"
    />
  </span>
  <RunNumber
    v-if="calibrationId !== null"
    name="calibrationDelayS"
    label="How much later the wave comes here than in the calibration run"
    caption="Delay"
    unit="s"
    placeholder="found"
  />
  <RunNumber
    name="probeUpwaveM"
    label="Distance that the waves travel from the probe to the model, at full scale"
    caption="Upwave"
    unit="m"
    placeholder="auto"
  />
</template>
