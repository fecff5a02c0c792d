<script setup lang="ts">
import { computed, nextTick, reactive, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { mappingEntry, withMapped } from '#shared/channel-mapping';
import { counted, duration, trimmed } from '#shared/format';
import type { PickedFile } from '#shared/host';
import { labelsOnImport } from '#shared/instruments';
import type { ChannelInfo, ChannelLabels, ReadOptions, RecordPreview } from '#shared/record';
import { runTitle } from '#shared/run';
import { namedWarnings } from '#shared/warnings';
import { useCampaign } from '../campaign/campaign';
import ModalDialog from '../common/ModalDialog.vue';
import { useNotices } from '../common/notices';
import ProblemText from '../common/ProblemText.vue';
import SelectField from '../common/SelectField.vue';
import SettingField from '../common/SettingField.vue';
import { createTask } from '../common/task';
import TaskStatus from '../common/TaskStatus.vue';
import WarningList from '../common/WarningList.vue';
import { call } from '../host/host';
import { useImport } from './import';
import PreviewChannels from './PreviewChannels.vue';
import ReadingOptions from './ReadingOptions.vue';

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
  if (channels.value.some((other) => other.length !== length || other.sampleRateHz !== sampleRateHz))
    return `${counted(channels.value.length, 'channel')} of differing rates or lengths`;
  const samples = `${counted(length, 'sample')} at ${trimmed(sampleRateHz)} Hz`;
  return [counted(channels.value.length, 'channel'), samples, duration((length - 1) / sampleRateHz)].join(' · ');
});

const plannedAs = campaign.runs.find(
  ({ name, channelCount }) =>
    !channelCount &&
    name &&
    [props.file.name, props.file.name.replace(/\.\w+$/, '')].some(
      (other) => other.toLowerCase() === name.toLowerCase(),
    ),
);
const runId = ref(
  importing.joins ?? (campaign.shownRun?.channelCount === 0 ? campaign.shownRun.id : (plannedAs?.id ?? null)),
);
const joins = computed(() => campaign.runs.some(({ id, channelCount }) => id === runId.value && channelCount > 0));
const offsetS = ref(0);
const offersAll = computed(() => importing.waiting > 0 && !joins.value);
const targets = computed((): [number | null, string][] => [
  [null, 'A new run'],
  ...campaign.runs
    .filter(({ id, channelCount }) => channelCount === 0 || id === (importing.joins ?? campaign.shownRun?.id))
    .map((run): [number, string] => [
      run.id,
      run.channelCount ? `Join ${runTitle(run)}` : `${runTitle(run)} (planned)`,
    ]),
]);

const isRecalled = ref(false);
let recalledFor = '';
/** Starts from the campaign's instruments. Another sheet or group has other channels in the same columns. */
function recall(found: ChannelInfo[]): void {
  const parts = JSON.stringify(options.value.parts ?? null);
  if (parts === recalledFor) return;
  recalledFor = parts;
  corrections.clear();
  leftOut.clear();
  for (const channel of found) {
    const labels = labelsOnImport(channel, campaign.current?.settings ?? { instruments: [], mapping: [] });
    const changed = Object.entries(labels ?? {}).filter(
      ([key, value]) => channel[key as keyof ChannelLabels] !== value,
    );
    if (labels) corrections.set(channel.column, Object.fromEntries(changed));
    else leftOut.add(channel.column);
    isRecalled.value ||= !labels || changed.length > 0;
  }
}

function importAll(): void {
  const mapping =
    record.value?.channels.map((channel) =>
      mappingEntry(
        channel,
        chosen.value.find(({ column }) => column === channel.column),
      ),
    ) ?? [];
  const remembered = withMapped(campaign.current?.settings.mapping ?? [], mapping);
  void campaign.configure(() => ({ mapping: remembered }));
  importing.startBatch({ options: options.value, mapping });
}

async function read(): Promise<void> {
  const isFirst = !preview.value;
  const read = await task.run((watching) =>
    call('record.preview', { fileId: props.file.id, options: options.value }, watching),
  );
  if (read || task.failure) preview.value = read;
  if (read?.readable) recall(read.channels);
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
    joinOffsetS: joins.value ? offsetS.value : undefined,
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
  await campaign.noteImported(imported.run);
  for (const { code, message } of imported.warnings)
    if (code === 'duplicate' || code === 'conditioned' || message.includes('under Instruments')) notices.tell(message);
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
      <p v-if="isRecalled" class="muted">
        Names, roles and units follow the campaign’s instruments. A change here holds for this import only.
      </p>
      <PreviewChannels
        v-if="record"
        :channels="channels"
        :left-out="leftOut"
        @toggle="(column) => leftOut.delete(column) || leftOut.add(column)"
        @correct="(column, changes) => corrections.set(column, { ...corrections.get(column), ...changes })"
      />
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
      <SettingField
        v-if="joins"
        label="Time offset"
        unit="s"
        :value="offsetS"
        :save="(seconds) => (offsetS = seconds ?? 0)"
      />
      <button @click="leave(importing.clear)">Cancel</button>
      <button v-if="importing.waiting" @click="leave(importing.next)">Skip ({{ importing.waiting }} more)</button>
      <button
        ref="importButton"
        :class="{ primary: !offersAll }"
        :disabled="task.running || !chosen.length || !!rateProblem"
        @click="confirm"
      >
        {{ isCutOff ? 'Import what is there' : 'Import' }}
      </button>
      <button
        v-if="offersAll"
        class="primary"
        title="With these names, roles and units for every file"
        :disabled="task.running || !!rateProblem || (!!record && !chosen.length)"
        @click="importAll"
      >
        Import all {{ importing.waiting + 1 }}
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
