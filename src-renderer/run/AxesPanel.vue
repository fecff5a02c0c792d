<script setup lang="ts">
import { computed } from 'vue';
import { AXES_LABELS, type Axes } from '#shared/axes';
import type { Run } from '#shared/run';
import { axesOf } from '#shared/ship-axes';
import { useCampaign } from '../campaign/campaign';
import CheckField from '../common/CheckField.vue';
import { optionsOf } from '../common/options';
import SelectField from '../common/SelectField.vue';
import { useRunState } from './run-state';

const props = defineProps<{ run: Run }>();
const [state, campaign] = [useRunState(), useCampaign()];

const options = computed((): [Axes | null, string][] => {
  const { run } = props;
  const sourceId = run.channels.find(({ role }) => role === 'yaw')?.sourceId ?? 0;
  const usual = axesOf(
    { ...run, settings: { ...run.settings, axes: null } },
    sourceId,
    campaign.current?.settings.axes ?? null,
  );
  return [[null, `As usual (${AXES_LABELS[usual ?? 'ship']})`], ...optionsOf(AXES_LABELS)];
});
</script>

<template>
  <section class="panel">
    <header class="panel-header">
      <h2>Axes of the motions</h2>
      <span class="muted clipped">Motions that were tracked in the basin’s axes are turned into the ship’s.</span>
    </header>
    <div class="form-grid">
      <SelectField
        class="span-2"
        label="Axes of this run’s motions"
        :value="run.settings.axes"
        :options="options"
        :save="(axes) => state.configure(() => ({ axes }))"
      />
      <CheckField
        v-if="state.run?.channels.some(({ blend }) => blend)"
        class="span-2"
        label="Also show the columns as they were tracked"
        :value="run.settings.showsTracked"
        :save="(showsTracked) => state.configure(() => ({ showsTracked }))"
      />
    </div>
  </section>
</template>
