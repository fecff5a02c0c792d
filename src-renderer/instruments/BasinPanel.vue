<script setup lang="ts">
import { computed } from 'vue';
import { AXES_LABELS } from '#shared/axes';
import { basinSchema, type Basin } from '#shared/instruments';
import { campaignResponseSettingsSchema } from '#shared/response/settings';
import type { Campaign } from '#shared/run';
import { useCampaign } from '../campaign/campaign';
import NumberField from '../common/NumberField.vue';
import { optionsOf } from '../common/options';
import SelectField from '../common/SelectField.vue';
import { shownNumber } from '../common/typed-number';

const props = defineProps<{ current: Campaign }>();
const campaign = useCampaign();
const settings = computed(() => props.current.settings);
const isAtSea = computed(() => props.current.particulars.kind === 'sea-trial');

/** One depth, whichever scale it was entered at. */
const depthM = computed(() => {
  const [{ basin, response }, { scale }] = [settings.value, props.current.particulars];
  if (isAtSea.value) return basin.depthM ?? response.waterDepthM;
  return basin.depthM ?? (response.waterDepthM && scale && shownNumber(response.waterDepthM / scale));
});
const saveDepth = (metres: number | null) =>
  campaign.configure(({ basin, response }) => ({
    basin: { ...basin, depthM: isAtSea.value ? null : metres },
    response: { ...response, waterDepthM: isAtSea.value ? metres : null },
  }));
const saveBasin = (changes: Partial<Basin>) => campaign.configure(({ basin }) => ({ basin: { ...basin, ...changes } }));

/** A probe by its name, or 0 for the incident wave. */
type Reference = string | 0 | null;
const reference = computed((): Reference =>
  settings.value.response.usesIncident ? 0 : settings.value.operability.probe.channel,
);
const references = computed((): [Reference, string][] => {
  const probes = settings.value.instruments.filter(({ role }) => role === 'wave');
  const isPlaced = probes.filter(({ fromWavemakerM }) => fromWavemakerM !== null).length > 1;
  const names = new Set([...probes.map(({ name }) => name), ...(reference.value ? [reference.value] : [])]);
  return [
    [null, 'The first undisturbed probe'],
    ...(isPlaced || reference.value === 0 ? [[0, 'The incident wave, separated'] as [Reference, string]] : []),
    ...[...names].map((name): [Reference, string] => [name, name]),
  ];
});
const saveReference = (chosen: Reference) =>
  campaign.configure(({ response, operability }) => ({
    response: { ...response, usesIncident: chosen === 0 },
    operability: chosen === 0 ? operability : { ...operability, probe: { ...operability.probe, channel: chosen } },
  }));

const depthLabel = computed(() => (isAtSea.value ? 'Water depth [m]' : 'Water depth in the basin [m]'));
const AXES = [[null, 'As each file says'] as const, ...optionsOf(AXES_LABELS)];
</script>

<template>
  <section class="panel">
    <header class="panel-header">
      <h2>{{ isAtSea ? 'Water and axes' : 'Basin and axes' }}</h2>
      <span v-if="!isAtSea" class="muted clipped">
        With the depth and the distances, the incident wave is separated from its reflection.
      </span>
    </header>
    <div class="form-grid">
      <label class="field">
        <span>{{ depthLabel }}</span>
        <NumberField
          :label="depthLabel"
          :value="depthM"
          :placeholder="settings.response.waterDepthM ? `${settings.response.waterDepthM} at full scale` : 'deep'"
          :schema="isAtSea ? campaignResponseSettingsSchema.shape.waterDepthM : basinSchema.shape.depthM"
          :save="saveDepth"
        />
      </label>
      <label v-if="!isAtSea" class="field">
        <span>Model’s distance from the wavemaker [m]</span>
        <NumberField
          label="Model’s distance from the wavemaker [m]"
          :value="settings.basin.modelFromWavemakerM"
          :schema="basinSchema.shape.modelFromWavemakerM"
          :save="(modelFromWavemakerM) => saveBasin({ modelFromWavemakerM })"
        />
      </label>
      <label class="field">
        <span>Reference wave</span>
        <SelectField label="Reference wave" :value="reference" :options="references" :save="saveReference" />
      </label>
      <label class="field">
        <span>Axes of the recorded motions</span>
        <SelectField
          label="Axes of the recorded motions"
          :value="settings.axes"
          :options="AXES"
          :save="(axes) => campaign.configure(() => ({ axes }))"
        />
      </label>
    </div>
  </section>
</template>
