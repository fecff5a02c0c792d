<script setup lang="ts">
import { FREQUENCY_AXES } from '#shared/preferences';
import { plainOptions } from './options';
import { usePreferences } from './preferences';
import SegmentedChoice from './SegmentedChoice.vue';

const preferences = usePreferences();
</script>

<template>
  <SegmentedChoice
    label="Frequency axis"
    :options="plainOptions(FREQUENCY_AXES)"
    :model-value="preferences.values.frequencyAxis"
    @update:model-value="preferences.update({ frequencyAxis: $event })"
  />
</template>
