<script setup lang="ts">
import { computed } from 'vue';
import { MOTION_SIGNS, MOTIONS, SIGN_CONVENTIONS, type Motion } from '#shared/operability/motions';
import type { Particulars } from '#shared/particulars';
import { ROLE_LABELS } from '#shared/roles';
import { useCampaign } from '../campaign/campaign';
import CheckField from '../common/CheckField.vue';
import SelectField from '../common/SelectField.vue';
import { useOperability } from './operability';

const props = defineProps<{ particulars: Particulars }>();
const [campaign, operability] = [useCampaign(), useOperability()];
const positive = computed(() => SIGN_CONVENTIONS[props.particulars.motionSigns ?? 'z-up'].positive);
const SIGNS = [[null, 'Not stated'] as const, ...MOTION_SIGNS.map((id) => [id, SIGN_CONVENTIONS[id].label] as const)];

const restrain = (motion: Motion, isHeld: boolean) =>
  operability.change(({ restrained }) => ({
    restrained: MOTIONS.filter((one) => (one === motion ? isHeld : restrained.includes(one))),
  }));
</script>

<template>
  <section class="panel">
    <header class="panel-header">
      <h2>How the motions were measured</h2>
      <span class="muted clipped">For the motions at points and the criteria.</span>
    </header>
    <div class="form-grid">
      <label class="field">
        <span>Positive in the records</span>
        <SelectField
          label="Positive in the records"
          :value="particulars.motionSigns ?? null"
          :options="SIGNS"
          :save="(motionSigns) => campaign.updateParticulars(() => ({ motionSigns }))"
        />
      </label>
      <p class="span-all muted">
        {{ particulars.motionSigns ? 'Positive:' : 'Until they are stated, positive is taken as' }} {{ positive }}.
      </p>
      <div class="span-all settings-bar" role="group" aria-label="Restrained motions">
        <span class="muted">Restrained, so zero where not recorded</span>
        <CheckField
          v-for="motion in MOTIONS"
          :key="motion"
          :label="ROLE_LABELS[motion]"
          :value="operability.settings.restrained.includes(motion)"
          :save="(isHeld) => restrain(motion, isHeld)"
        />
      </div>
    </div>
  </section>
</template>
