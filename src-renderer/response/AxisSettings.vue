<script setup lang="ts">
import CheckField from '../common/CheckField.vue';
import FrequencyAxisChoice from '../common/FrequencyAxisChoice.vue';
import { optionsOf } from '../common/options';
import SelectField from '../common/SelectField.vue';
import { useCampaignResponseSettings } from './response-settings';

const settings = useCampaignResponseSettings();
const AXES = optionsOf({ wave: 'Wave frequency', encounter: 'Encounter frequency', wavelength: 'λ/Lpp' });
</script>

<template>
  <span class="inline">
    <SelectField
      label="Drawn against"
      :value="settings.values.axis"
      :options="AXES"
      :save="(axis) => settings.save({ axis })"
    />
    <FrequencyAxisChoice v-if="settings.values.axis !== 'wavelength'" />
  </span>
  <CheckField
    label="Without dimensions"
    :value="settings.values.dimensionless"
    :save="(dimensionless) => settings.save({ dimensionless })"
  />
</template>
