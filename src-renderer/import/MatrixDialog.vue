<script setup lang="ts">
import { FolderOpen } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { unwrap } from '#shared/failure';
import { counted } from '#shared/format';
import { gridOf } from '#shared/grid';
import { scalingOf } from '#shared/scaling';
import { matrixTable } from '#shared/tables/matrix-table';
import {
  guessFields,
  headingRow,
  looksLikeModelScale,
  MATRIX_FIELDS,
  readMatrix,
  type MatrixKey,
} from '#shared/test-matrix';
import { useCampaign } from '../campaign/campaign';
import DataTable from '../common/DataTable.vue';
import ModalDialog from '../common/ModalDialog.vue';
import { useNotices } from '../common/notices';
import ProblemText from '../common/ProblemText.vue';
import SelectField from '../common/SelectField.vue';
import { createTask } from '../common/task';
import { call, host } from '../host/host';

const emit = defineEmits<{ close: [] }>();
const [campaign, notices] = [useCampaign(), useNotices()];
const task = createTask();
const grid = shallowRef<string[][]>([]);
const fields = ref<(MatrixKey | null)[]>([]);
const isModelScale = ref(false);

const FIELDS = [
  [null, 'Not used'] as const,
  ...Object.entries(MATRIX_FIELDS).map(([key, { name }]) => [key as MatrixKey, name] as const),
];
const MOST_ROWS_SHOWN = 200;

const scaling = computed(() => campaign.current && scalingOf(campaign.current.particulars));
const headings = computed(() => grid.value[headingRow(grid.value)] ?? []);
const choices = computed(() => ({
  fields: fields.value,
  scale: isModelScale.value && scaling.value ? scaling.value.scale : 1,
}));
const rows = computed(() => readMatrix(grid.value, choices.value, campaign.runs, campaign.loadings));
const faulty = computed(() => rows.value.filter(({ problems }) => problems.length > 0));
const shown = computed(() =>
  matrixTable((faulty.value.length ? faulty.value : rows.value).slice(0, MOST_ROWS_SHOWN), campaign.loadings),
);

async function take(read: () => Promise<string[][] | null> | string[][]): Promise<void> {
  const cells = await task.run(async () => read());
  if (!cells) return;
  grid.value = cells;
  fields.value = guessFields(headings.value);
  isModelScale.value = looksLikeModelScale(
    readMatrix(cells, { fields: fields.value, scale: 1 }, campaign.runs, campaign.loadings),
  );
}

const pick = () =>
  take(async () => {
    const [file] = unwrap(await host.pickRecords());
    return file ? call('matrix.read', { fileId: file.id }) : null;
  });

/** A field has one column. */
const assign = (column: number, key: MatrixKey | null) =>
  (fields.value = fields.value.map((other, index) => (index === column ? key : other === key ? null : other)));

async function apply(): Promise<void> {
  const count = await task.run(() =>
    call('matrix.apply', { campaignId: campaign.id, grid: grid.value, ...choices.value }),
  );
  if (count === undefined) return;
  await campaign.reload();
  notices.tell(`Filled in ${counted(count, 'run')}.`);
  emit('close');
}
</script>

<template>
  <ModalDialog class="matrix" title="Fill in the test matrix" @dismiss="emit('close')">
    <div class="source">
      <textarea
        aria-label="Test matrix"
        autofocus
        wrap="off"
        placeholder="Copy the table in your spreadsheet, with its headings, and paste it here"
        @input="take(() => gridOf(($event.target as HTMLTextAreaElement).value))"
      />
      <button @click="pick"><FolderOpen /> Open a file…</button>
    </div>
    <ProblemText v-if="task.failure" :message="task.failure.message" />
    <div class="body">
      <div class="fields">
        <label v-for="(heading, column) in headings" :key="column" class="field">
          <span class="clipped">{{ heading || `Column ${column + 1}` }}</span>
          <SelectField
            :label="`Use of ${heading || `column ${column + 1}`}`"
            :value="fields[column] ?? null"
            :options="FIELDS"
            :save="(key) => assign(column, key)"
          />
        </label>
      </div>
      <DataTable
        v-if="rows.length"
        :table="faulty.length ? { ...shown, title: `${counted(faulty.length, 'row')} to mend first` } : shown"
      />
      <p class="muted">
        A row finds its run by name or by number; any other row plans a new run. A unit in a heading, such as V [m/s],
        is converted. Without one, the units are kn, °, m and s. Heading 180° is head seas.
      </p>
    </div>
    <template #actions>
      <label v-if="scaling" class="inline scale"
        ><input v-model="isModelScale" type="checkbox" /> The values are the model's, at 1:{{ scaling.scale }}</label
      >
      <button @click="emit('close')">Cancel</button>
      <button class="primary" :disabled="!rows.length || faulty.length > 0 || task.running" @click="apply">
        Fill in {{ counted(rows.length, 'run') }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.matrix {
  width: 1040px;
}

.source {
  display: flex;
  gap: 10px;
}

textarea {
  height: 92px;
  tab-size: 20;
}

.body {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  grid-auto-rows: max-content;
  gap: 12px;
  overflow: auto;
}

.fields {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(130px, 1fr));
  gap: 8px;
}

.scale {
  margin-right: auto;
}
</style>
