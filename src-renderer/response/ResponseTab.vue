<script setup lang="ts">
import { Activity } from '@lucide/vue';
import { computed, ref } from 'vue';
import { canBeSeparated, isInWaves } from '#shared/response/conditions';
import { RESPONSE_RUN_SECTIONS, SECTIONS_OF_KIND, type ResponseSection } from '#shared/response/sections';
import { RUN_KIND_LABELS } from '#shared/run';
import { useCampaign } from '../campaign/campaign';
import CheckField from '../common/CheckField.vue';
import EmptyState from '../common/EmptyState.vue';
import FrequencyAxisChoice from '../common/FrequencyAxisChoice.vue';
import { optionsOf } from '../common/options';
import SegmentedChoice from '../common/SegmentedChoice.vue';
import SelectField from '../common/SelectField.vue';
import { useRunState } from '../run/run-state';
import RunViews from '../run/RunViews.vue';
import AxisSettings from './AxisSettings.vue';
import CampaignNumber from './CampaignNumber.vue';
import ConditionViews from './ConditionViews.vue';
import DecaySettings from './DecaySettings.vue';
import PredictionSettings from './PredictionSettings.vue';
import { useResponseSettings } from './response-settings';
import TransferSettings from './TransferSettings.vue';
import WaveSettings from './WaveSettings.vue';

type Choice = ResponseSection | 'campaign';

const [campaign, state] = [useCampaign(), useRunState()];
const run = computed(() => campaign.runs.find(({ id }) => id === state.address.runId));
const KINDS = optionsOf(RUN_KIND_LABELS).filter(([kind]) => SECTIONS_OF_KIND[kind].length > 0);

const settings = useResponseSettings();
const canSeparate = computed(() =>
  Boolean(
    run.value && canBeSeparated(run.value, state.stored?.channels ?? [], campaign.current?.settings.instruments ?? []),
  ),
);

const choices = computed((): [Choice, string][] => {
  const sections = run.value?.kind ? SECTIONS_OF_KIND[run.value.kind] : [];
  const own = sections
    .filter((section) => section !== 'reflection' || canSeparate.value)
    .map((section): [Choice, string] => [section, RESPONSE_RUN_SECTIONS[section].label]);
  return run.value && isInWaves(run.value) ? [...own, ['campaign', 'With other runs']] : own;
});
const chosen = ref<Choice>();
const shown = computed(() => (choices.value.find(([choice]) => choice === chosen.value) ?? choices.value.at(0))?.[0]);

const channelId = ref<number | null>(null);
const channels = computed((): [number | null, string][] => [
  [null, 'All responses'],
  ...(state.run?.channels ?? []).map(({ id, name }): [number, string] => [id, name]),
]);
const hasChannelChoice = computed(
  () => shown.value === 'transfer' || shown.value === 'prediction' || shown.value === 'regular',
);
</script>

<template>
  <div v-if="run" class="page-body">
    <EmptyState
      v-if="!shown"
      :icon="Activity"
      :title="run.kind ? 'A run in calm water has no response to analyse' : 'What kind of run is this?'"
      text="Its kind decides the analysis. It can be changed above."
    >
      <button v-for="[kind, label] in KINDS" :key="kind" @click="campaign.updateRun(run.id, { kind })">
        {{ label }}
      </button>
    </EmptyState>
    <template v-else>
      <div class="settings-bar">
        <SegmentedChoice
          v-if="choices.length > 1"
          label="Analysis"
          :options="choices"
          :model-value="shown"
          @update:model-value="chosen = $event"
        />
        <SelectField
          v-if="hasChannelChoice"
          label="Responses on show"
          :value="channelId"
          :options="channels"
          :save="(id) => (channelId = id)"
        />
        <AxisSettings v-if="shown === 'transfer'" />
        <FrequencyAxisChoice v-else-if="shown === 'reflection' && run.kind !== 'regular'" />
        <DecaySettings v-else-if="shown === 'decay'" />
        <template v-else-if="shown === 'calibration'">
          <CampaignNumber name="heightTolerancePercent" />
          <CampaignNumber name="periodTolerancePercent" />
          <CheckField
            v-if="canSeparate"
            label="Incident wave only"
            :value="settings.values.usesIncident ?? campaign.current?.settings.response.usesIncident ?? false"
            :save="(usesIncident) => settings.save({ usesIncident })"
          />
          <FrequencyAxisChoice />
        </template>
      </div>
      <div v-if="hasChannelChoice" class="settings-bar">
        <PredictionSettings v-if="shown === 'prediction'" :run="run" />
        <WaveSettings v-else />
        <TransferSettings v-if="shown === 'transfer'" />
        <button v-if="shown === 'regular'" class="link push" @click="campaign.showRun(run.id, 'traces')">
          Move the windows on the traces
        </button>
      </div>
      <ConditionViews v-if="shown === 'campaign'" :run-id="run.id" />
      <RunViews v-else :section="shown" :channel-ids="hasChannelChoice && channelId ? [channelId] : undefined" />
    </template>
  </div>
</template>

<style scoped>
.settings-bar :deep(select) {
  max-width: 170px;
}

.settings-bar :deep(input:not([type='checkbox'])) {
  width: 56px;
}
</style>
