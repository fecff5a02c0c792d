<script setup lang="ts">
import { computed } from 'vue';
import { PREDICTED_SPECTRA, predictedSeaSchema, type ResponseSettings } from '#shared/response/settings';
import { SEA_SPECTRUM_LABELS, type RunSummary } from '#shared/run';
import { MEAN_GAMMA } from '#shared/tools/sea';
import FrequencyAxisChoice from '../common/FrequencyAxisChoice.vue';
import SelectField from '../common/SelectField.vue';
import SettingField from '../common/SettingField.vue';
import { useResponseSettings } from './response-settings';

type Sea = ResponseSettings['prediction'];

const props = defineProps<{ run: RunSummary }>();
const settings = useResponseSettings();
const sea = computed(() => settings.values.prediction);
const save = (changes: Partial<Sea>) =>
  settings.save(({ prediction }) => ({ prediction: { ...prediction, ...changes } }));

const ofRun = computed(() => (props.run.targetSpectrum === 'other' ? null : props.run.targetSpectrum) ?? 'jonswap');
const spectra = computed((): [Sea['spectrum'], string][] => [
  [null, `As the run (${SEA_SPECTRUM_LABELS[ofRun.value]})`],
  ...PREDICTED_SPECTRA.map((name): [Sea['spectrum'], string] => [name, SEA_SPECTRUM_LABELS[name]]),
]);

const fields = computed(() => {
  const { targetHeightM, targetPeriodS, targetGamma } = props.run;
  const all = [
    {
      name: 'heightM',
      label: 'Significant height of the predicted sea',
      caption: 'Height',
      unit: 'm',
      usual: targetHeightM,
    },
    {
      name: 'periodS',
      label: 'Peak period of the predicted sea',
      caption: 'Peak period',
      unit: 's',
      usual: targetPeriodS,
    },
    {
      name: 'gamma',
      label: 'Peak enhancement of the predicted sea',
      caption: 'γ',
      unit: '',
      usual: targetGamma ?? MEAN_GAMMA,
    },
  ] as const;
  return ['jonswap', 'tma'].includes(sea.value.spectrum ?? ofRun.value) ? all : all.slice(0, 2);
});
</script>

<template>
  <label class="inline">
    <span class="muted">Full-scale sea</span>
    <SelectField
      label="Spectrum of the predicted sea"
      :value="sea.spectrum"
      :options="spectra"
      :save="(spectrum) => save({ spectrum })"
    />
  </label>
  <SettingField
    v-for="{ name, usual, ...field } in fields"
    :key="name"
    v-bind="field"
    :value="sea[name]"
    :placeholder="String(usual ?? '')"
    :schema="predictedSeaSchema.shape[name]"
    :save="(value) => save({ [name]: value })"
  />
  <FrequencyAxisChoice />
</template>
