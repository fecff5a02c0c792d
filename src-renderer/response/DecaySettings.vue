<script setup lang="ts">
import { computed } from 'vue';
import SelectField from '../common/SelectField.vue';
import { useRunState } from '../run/run-state';
import { useResponseSettings } from './response-settings';
import RunNumber from './RunNumber.vue';

type Option = [number | null, string];

const [state, settings] = [useRunState(), useResponseSettings()];
const channels = computed((): Option[] => [
  [null, 'The one released'],
  ...(state.run?.channels ?? []).map(({ id, name }): Option => [id, name]),
]);
</script>

<template>
  <label class="inline">
    <span class="muted">Motion</span>
    <SelectField
      label="Decaying motion"
      :value="settings.values.decayChannelId"
      :options="channels"
      :save="(decayChannelId) => settings.save({ decayChannelId })"
    />
  </label>
  <RunNumber name="skippedPeaks" label="Peaks to leave out after the release" caption="Skip" unit="peaks" />
  <RunNumber name="mostPeaks" label="Most peaks to use" caption="Use" unit="peaks" placeholder="all" />
</template>
