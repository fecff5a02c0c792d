<script setup lang="ts">
import { computed } from 'vue';
import {
  RUN_KIND_LABELS,
  RUN_STATUS_LABELS,
  runFieldsSchema,
  SEA_SPECTRUM_LABELS,
  type RunFields,
  type RunSummary,
} from '#shared/run';
import { gammaOf } from '#shared/tools/sea';
import NumberField from '../common/NumberField.vue';
import { optionsOf, withBlank } from '../common/options';
import { useQuestion } from '../common/question';
import SelectField from '../common/SelectField.vue';
import TextField from '../common/TextField.vue';
import { useCampaign } from './campaign';

type Value = RunFields[keyof RunFields];

const props = defineProps<{ run: RunSummary; field: keyof RunFields; label: string; inTable?: boolean }>();
const [campaign, question] = [useCampaign(), useQuestion()];

const value = computed(() => props.run[props.field]);

const gamma = computed(() => gammaOf(props.run));
const isProposed = computed(() => props.field === 'kind' && props.run.kindProposed);

const options = computed((): [Value, string][] | null => {
  switch (props.field) {
    case 'kind':
      return withBlank(optionsOf(RUN_KIND_LABELS));
    case 'targetSpectrum':
      return withBlank(optionsOf(SEA_SPECTRUM_LABELS));
    case 'status':
      return optionsOf(RUN_STATUS_LABELS);
    case 'loadingId':
      return withBlank(campaign.loadings.map(({ id, name }) => [id, name]));
    default:
      return null;
  }
});

function save(changed: Value): Promise<unknown> {
  const { id, number, rejectionReason } = props.run;
  if (props.field !== 'status' || changed !== 'rejected') return campaign.updateRun(id, { [props.field]: changed });
  return question.ask({
    title: `Reject run ${number}`,
    label: 'Reason',
    action: 'Reject',
    initial: rejectionReason,
    help: 'The run stays in the campaign. The reason is printed on its sheet.',
    submit: (reason) => campaign.updateRun(id, { status: 'rejected', rejectionReason: reason }),
  });
}

// A one-line input would drop the line ends from notes that have them.
const isMultiline = computed(() => props.field === 'notes' && (!props.inTable || props.run.notes.includes('\n')));
</script>

<template>
  <SelectField
    v-if="options"
    :class="{ proposed: isProposed }"
    :title="isProposed ? 'Proposed by the import, from the record' : undefined"
    :value="value"
    :label="label"
    :options="options"
    :save="save"
  />
  <TextField
    v-else-if="typeof value === 'string'"
    :value="value"
    :title="value"
    :label="label"
    :multiline="isMultiline"
    :live="!inTable"
    :save="save"
  />
  <NumberField
    v-else
    :value="value"
    :label="label"
    :schema="runFieldsSchema.shape[field]"
    :placeholder="field === 'targetGamma' && gamma ? String(gamma) : inTable ? '–' : ''"
    :save="save"
  />
</template>

<style scoped>
.proposed {
  color: var(--accent);
  font-style: italic;
}
</style>
