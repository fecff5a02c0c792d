<script setup lang="ts">
import { computed } from 'vue';
import { QUANTITY_KINDS, type QuantityKind } from '#shared/reading-units';
import type { Campaign } from '#shared/run';
import { useCampaign } from '../campaign/campaign';
import SelectField from '../common/SelectField.vue';

const props = defineProps<{ current: Campaign }>();
const campaign = useCampaign();

type Scale = keyof Campaign['settings']['units'];
const KINDS = Object.keys(QUANTITY_KINDS) as QuantityKind[];
const scales = computed((): [Scale, string][] => [
  ['fullScale', 'At full scale'],
  ...(props.current.particulars.kind === 'sea-trial' ? [] : [['modelScale', 'Not scaled'] as [Scale, string]]),
]);

const optionsFor = (kind: QuantityKind): [string | null, string][] => [
  [null, 'As recorded'],
  ...QUANTITY_KINDS[kind].units.map((unit): [string, string] => [unit, unit]),
];
const save = (scale: Scale, kind: QuantityKind, unit: string | null) =>
  campaign.configure(({ units }) => ({ units: { ...units, [scale]: { ...units[scale], [kind]: unit } } }));
</script>

<template>
  <section class="panel">
    <header class="panel-header">
      <h2>Units for reading</h2>
      <span class="muted clipped">Figures, plots and sheets are converted to these. A guessed unit never is.</span>
    </header>
    <table class="editable" aria-label="Units for reading">
      <thead>
        <tr>
          <td />
          <th v-for="kind in KINDS" :key="kind">{{ QUANTITY_KINDS[kind].label }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="[scale, label] in scales" :key="scale">
          <th scope="row">{{ label }}</th>
          <td v-for="kind in KINDS" :key="kind">
            <SelectField
              :label="`${QUANTITY_KINDS[kind].label}, ${label.toLowerCase()}`"
              :value="current.settings.units[scale][kind]"
              :options="optionsFor(kind)"
              :save="(unit) => save(scale, kind, unit)"
            />
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
thead > tr > * {
  background: var(--tint);
  white-space: normal;
}

tbody th {
  font-weight: 600;
  white-space: nowrap;
}
</style>
