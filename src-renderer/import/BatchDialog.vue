<script setup lang="ts">
import { computed, onMounted, shallowRef } from 'vue';
import type { ImportOutcome } from '#shared/calls/import';
import { counted } from '#shared/format';
import { RUN_KIND_LABELS } from '#shared/run';
import type { Table } from '#shared/tables/table';
import { warningTitles } from '#shared/warnings';
import { useCampaign } from '../campaign/campaign';
import DataTable from '../common/DataTable.vue';
import ModalDialog from '../common/ModalDialog.vue';
import { createTask } from '../common/task';
import TaskStatus from '../common/TaskStatus.vue';
import { call } from '../host/host';
import { useImport, type Batch } from './import';

const props = defineProps<{ batch: Batch }>();
const [campaign, importing] = [useCampaign(), useImport()];
const task = createTask();
const outcomes = shallowRef<ImportOutcome[]>();

async function start(): Promise<void> {
  const { files, options, mapping } = props.batch;
  const request = { campaignId: campaign.id, fileIds: files.map(({ id }) => id), options, mapping };
  outcomes.value = await task.run((watching) => call('records.import', request, watching));
  await campaign.reload();
  campaign.show({ page: 'runs' });
}
onMounted(start);

const leftOut = computed(() => props.batch.files.filter((_, index) => outcomes.value?.[index]?.outcome !== 'imported'));
const refused = computed(() =>
  props.batch.files.filter((_, index) => (outcomes.value?.[index]?.outcome ?? 'refused') === 'refused'),
);

const table = computed((): Table => ({
  title: `${props.batch.files.length - leftOut.value.length} of ${counted(props.batch.files.length, 'file')} imported`,
  columns: [{ heading: 'File' }, { heading: 'Result' }, { heading: 'Kind' }, { heading: 'Findings' }],
  rows: props.batch.files.map(({ name }, index) => {
    const one = outcomes.value?.[index];
    const file = { text: name, hint: name };
    if (!one) return [file, { text: 'Stopped', tone: 'muted' }, { text: '' }, { text: '' }];
    if (one.outcome !== 'imported') {
      return [
        file,
        {
          text: one.outcome === 'duplicate' ? 'Left out' : 'Not imported',
          tone: one.outcome === 'duplicate' ? 'muted' : 'bad',
        },
        { text: '' },
        { text: one.problem, tone: 'warning' },
      ];
    }
    const titles = warningTitles(one.warnings).join(', ');
    const hint = one.warnings.map(({ message }) => message).join('\n');
    return [
      file,
      { text: `Run ${one.run.number}`, tone: 'good' },
      { text: one.run.kind ? RUN_KIND_LABELS[one.run.kind] + (one.run.kindProposed ? ', proposed' : '') : '' },
      titles ? { text: titles, hint, tone: 'warning' } : { text: 'No warnings', tone: 'muted' },
    ];
  }),
}));
</script>

<template>
  <ModalDialog
    class="batch"
    :title="`Import ${counted(batch.files.length, 'file')}`"
    @dismiss="task.running ? task.cancel() : importing.endBatch()"
  >
    <div class="body">
      <TaskStatus :task="task" label="Importing" @retry="start" />
      <DataTable v-if="outcomes" :table="table" />
    </div>
    <template #actions>
      <button v-if="outcomes && refused.length" @click="importing.endBatch(refused)">
        Look at the {{ counted(refused.length, 'file') }} not imported
      </button>
      <button class="primary" :disabled="task.running" @click="importing.endBatch()">Done</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.batch {
  width: 860px;
}

.body {
  min-height: 150px;
  overflow: auto;
}
</style>
