<script setup lang="ts">
import { campaignResponseSettingsSchema } from '#shared/response/settings';
import SettingField from '../common/SettingField.vue';
import { useCampaignResponseSettings } from './response-settings';

const FIELDS = {
  heightTolerancePercent: { label: 'Tolerance of the height', caption: 'Height within ±', unit: '%' },
  periodTolerancePercent: { label: 'Tolerance of the period', caption: 'Period within ±', unit: '%' },
};

/** A number that holds for the whole campaign. Left empty, it goes back to its default. */
const props = defineProps<{ name: keyof typeof FIELDS }>();
const settings = useCampaignResponseSettings();
const schema = campaignResponseSettingsSchema.shape[props.name];
</script>

<template>
  <SettingField
    v-bind="FIELDS[name]"
    :title="`${FIELDS[name].label}, for the whole campaign`"
    :value="settings.values[name]"
    :schema="schema.nullable()"
    :save="(value) => settings.save({ [name]: schema.parse(value ?? undefined) })"
  />
</template>
