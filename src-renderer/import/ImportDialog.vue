<script setup lang="ts">
import { computed, nextTick, reactive, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { counted, duration, trimmed } from '#shared/format';
import type { PickedFile } from '#shared/host';
import type { ChannelLabels, ReadOptions, RecordPreview } from '#shared/record';
import { runTitle } from '#shared/run';
import { namedWarnings } from '#shared/warnings';
import { useCampaign } from '../campaign/campaign';
import ChannelLabelCells from '../common/ChannelLabelCells.vue';
import ModalDialog from '../common/ModalDialog.vue';
import { useNotices } from '../common/notices';
import ProblemText from '../common/ProblemText.vue';
import SelectField from '../common/SelectField.vue';
import { createTask } from '../common/task';
import TaskStatus from '../common/TaskStatus.vue';
import WarningList from '../common/WarningList.vue';
import { call } from '../host/host';
import { useImport } from './import';
import ReadingOptions from './ReadingOptions.vue';
import SparkLine from './SparkLine.vue';

const props = defineProps<{ file: PickedFile }>();
const [campaign, importing, notices] = [useCampaign(), useImport(), useNotices()];
const importButton = useTemplateRef('importButton');
const reading = useTemplateRef('reading');

const task = createTask();
const options = ref<ReadOptions>({});
const rateProblem = ref('');
const preview = shallowRef<RecordPreview>();
/** By column, so that they outlast a change of the reading options. */
const corrections = reactive(new Map<number, Partial<ChannelLabels>>());
const leftOut = reactive(new Set<number>());

const record = computed(() => (preview.value?.readable ? preview.value : undefined));
const problem = computed(() => (preview.value?.readable === false ? preview.value : undefined));
const channels = computed(
  () => record.value?.channels.map((channel) => ({ ...channel, ...corrections.get(channel.column) })) ?? [],
);
const chosen = computed(() => channels.value.filter(({ column }) => !leftOut.has(column)));
const isCutOff = computed(() => record.value?.source.warnings.some(({ code }) => code === 'truncated'));

const warnings = computed(() => [
  ...(record.value?.source.warnings ?? []),
  ...chosen.value.flatMap(({ name, warnings }) => namedWarnings(name, warnings)),
]);

const facts = computed(() => {
  if (!record.value) return '';
  const { length, sampleRateHz } = channels.value[0];
  const samples = `${counted(length, 'sample')} at ${trimmed(sampleRateHz)} Hz`;
  return [counted(channels.value.length, 'channel'), samples, duration((length - 1) / sampleRateHz)].join(' · ');
});

const runId = ref(campaign.shownRun?.channelCount === 0 ? campaign.shownRun.id : null);
const targets = computed((): [number | null, string][] => [
  [null, 'A new run'],
  ...campaign.runs
    .filter(({ channelCount }) => channelCount === 0)
    .map((run): [number, string] => [run.id, `${runTitle(run)} (planned)`]),
]);

async function read(): Promise<void> {
  const isFirst = !preview.value;
  const read = await task.run((watching) =>
    call('record.preview', { fileId: props.file.id, options: options.value }, watching),
  );
  if (read || task.failure) preview.value = read;
  await nextTick();
  if (problem.value) reading.value?.focusAsked();
  else if (isFirst && !isCutOff.value) importButton.value?.focus();
}
watch(options, read, { immediate: true });

async function confirm(): Promise<void> {
  const request = {
    campaignId: campaign.id,
    fileId: props.file.id,
    runId: runId.value,
    options: { ...options.value, acceptTruncated: isCutOff.value },
    sha256: record.value?.source.sha256 ?? '',
    channels: chosen.value.map(({ column, name, unit, unitAssumed, role }) => ({
      column,
      name,
      unit,
      unitAssumed,
      role,
    })),
  };
  const imported = await task.run((watching) => call('record.import', request, watching));
  if (!imported) return;
  campaign.noteImported(imported.run);
  for (const { code, message } of imported.warnings) if (code === 'duplicate') notices.tell(message);
  if (importing.file?.id === props.file.id) importing.next();
}

function leave(how: () => void): void {
  task.cancel();
  how();
}
</script>

<template>
  <ModalDialog class="import" :title="`Import ${file.name}`" @dismiss="leave(importing.clear)">
    <ReadingOptions
      ref="reading"
      v-model="options"
      v-model:rate-problem="rateProblem"
      :layout="preview?.layout ?? { columnNames: [] }"
      :asked="problem?.option"
      :found-rate="record && trimmed(channels[0].sampleRateHz)"
    />
    <TaskStatus :task="task" :label="`Reading ${file.name}`" @retry="read" />
    <ProblemText v-if="rateProblem" :message="rateProblem" />
    <ProblemText v-else-if="problem" :message="problem.problem" />
    <div class="body">
      <WarningList :warnings="warnings" />
      <table v-if="record" aria-label="Channels" :style="{ '--spark-height': channels.length > 3 ? '34px' : '84px' }">
        <thead>
          <tr>
            <th class="use">Use</th>
            <th class="name">Channel</th>
            <th class="role">Role</th>
            <th :class="channels.some(({ unitAssumed }) => unitAssumed) ? 'guessed' : 'unit'">Unit</th>
            <th>Trace</th>
            <th class="numeric missing">Missing</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="channel in channels" :key="channel.column" :class="{ unused: leftOut.has(channel.column) }">
            <td>
              <input
                type="checkbox"
                :aria-label="`Import ${channel.name}`"
                :checked="!leftOut.has(channel.column)"
                @change="leftOut.delete(channel.column) || leftOut.add(channel.column)"
              />
            </td>
            <ChannelLabelCells
              :channel="channel"
              :save="(changes) => corrections.set(channel.column, { ...corrections.get(channel.column), ...changes })"
            />
            <td><SparkLine :channel="channel" /></td>
            <td class="numeric" :class="channel.missing ? 'gaps' : 'muted'">{{ channel.missing }}</td>
          </tr>
        </tbody>
      </table>
      <details v-if="preview?.firstLines.length" :open="!record">
        <summary class="muted">The first lines of the file</summary>
        <ol>
          <li v-for="(line, index) in preview.firstLines" :key="index">{{ line }}</li>
        </ol>
      </details>
    </div>
    <template #actions>
      <span class="muted clipped facts">{{ facts }}</span>
      <label v-if="targets.length > 1" class="inline target">
        Into <SelectField :value="runId" label="Import into" :options="targets" :save="(id) => (runId = id)" />
      </label>
      <button @click="leave(importing.clear)">Cancel</button>
      <button v-if="importing.waiting" @click="leave(importing.next)">Skip ({{ importing.waiting }} more)</button>
      <button
        ref="importButton"
        class="primary"
        :disabled="task.running || !chosen.length || !!rateProblem"
        @click="confirm"
      >
        {{ isCutOff ? 'Import without the last line' : 'Import' }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.import {
  width: 1120px;
}

.body {
  display: grid;
  align-content: start;
  gap: 10px;
  min-height: 190px;
  overflow: auto;
}

table {
  table-layout: fixed;
}

.use {
  width: 44px;
}

.name {
  width: 180px;
}

.role {
  width: 130px;
}

.unit {
  width: 100px;
}

.guessed {
  width: 226px;
}

.missing {
  width: 72px;
}

.gaps {
  color: var(--warning);
  font-weight: 600;
}

.unused > :not(:first-child) {
  opacity: 0.4;
}

details {
  min-width: 0;
}

summary {
  cursor: pointer;
}

ol {
  margin: 6px 0 0;
  padding: 8px 12px 8px 44px;
  overflow-x: auto;
  border-radius: 6px;
  background: var(--tint);
  font:
    12px/1.5 ui-monospace,
    Consolas,
    monospace;
  white-space: pre;
}

li::marker {
  color: var(--muted);
}

.facts {
  margin-right: auto;
}

.target {
  width: 240px;
}
</style>
