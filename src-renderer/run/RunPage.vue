<script setup lang="ts">
import { Check, ChevronDown, ChevronUp, FileDown, Import } from '@lucide/vue';
import { computed, onMounted, useTemplateRef, watch } from 'vue';
import { separated, type Label } from '#shared/label';
import { runTitle, type RunSummary } from '#shared/run';
import { targetSeaLabel } from '#shared/tables/run-table';
import { isSerious } from '#shared/warnings';
import { useCampaign } from '../campaign/campaign';
import RunField from '../campaign/RunField.vue';
import EmptyState from '../common/EmptyState.vue';
import IconButton from '../common/IconButton.vue';
import LabelText from '../common/LabelText.vue';
import TaskStatus from '../common/TaskStatus.vue';
import WarningList from '../common/WarningList.vue';
import TabBar from '../common/TabBar.vue';
import { useImport } from '../import/import';
import SheetTab from '../sheets/SheetTab.vue';
import ConditioningTab from '../conditioning/ConditioningTab.vue';
import CriteriaTab from '../criteria/CriteriaTab.vue';
import ModelsTab from '../models/ModelsTab.vue';
import SpectrumTab from '../models/SpectrumTab.vue';
import ResponseTab from '../response/ResponseTab.vue';
import CyclesTab from './CyclesTab.vue';
import DetailsTab from './DetailsTab.vue';
import { provideRunState } from './run-state';
import { tabsFor, type RunTab } from './run-tabs';
import SettingsBar from './SettingsBar.vue';
import StatisticsTab from './StatisticsTab.vue';
import TracesTab from './TracesTab.vue';

const props = defineProps<{ summary: RunSummary }>();
const [campaign, importing] = [useCampaign(), useImport()];
const state = provideRunState(campaign.id, props.summary.id);

const tabsOfKind = computed(() => tabsFor(props.summary.kind, Boolean(campaign.current?.particulars.points.length)));
const tab = computed(() =>
  campaign.place.page === 'run' && campaign.place.tab in tabsOfKind.value ? campaign.place.tab : 'traces',
);

// The kind decides the windows and the figures.
watch(() => props.summary.kind, state.refresh);

const runWarnings = computed(() => [
  ...(state.run?.sources.flatMap(({ warnings }) => warnings.filter(isSerious)) ?? []),
  ...(tab.value === 'traces' && state.leading?.lack ? [state.leading.lack] : []),
]);

const conditions = computed(() => {
  const { loadingId, speedKn, headingDeg } = props.summary;
  const parts: Label[] = [
    props.summary.simulated ? 'Simulated' : '',
    campaign.loadings.find(({ id }) => id === loadingId)?.name ?? '',
    speedKn === null ? '' : `${speedKn} kn`,
    headingDeg === null ? '' : `heading ${headingDeg}°`,
    targetSeaLabel(props.summary),
  ];
  return separated(parts, '  ·  ');
});

// The button that led here went with the page before, and took the keyboard's place with it.
const tabs = useTemplateRef('tabs');
onMounted(() => {
  if (document.activeElement === document.body) tabs.value?.focus();
});
</script>

<template>
  <header class="page-header">
    <div class="titles">
      <h1 class="clipped" :title="summary.name">{{ runTitle(summary) }}</h1>
      <LabelText v-if="conditions.length" class="muted clipped" :label="conditions" />
      <span v-else class="muted"
        >No test conditions yet.
        <button class="link" @click="campaign.showRun(summary.id, 'details')">Add them</button></span
      >
    </div>
    <span class="inline push">
      <button
        v-if="summary.kindProposed"
        class="small"
        title="The import chose the kind from the record. Confirm it, or choose another."
        @click="campaign.updateRun(summary.id, { kind: summary.kind })"
      >
        <Check /> Confirm the proposed kind
      </button>
      <RunField class="kind" :run="summary" field="kind" label="Kind of this run" />
    </span>
    <RunField class="status" :run="summary" field="status" label="Status of this run" />
    <IconButton
      v-for="[run, icon, label] in [
        [campaign.neighbours.previous, ChevronUp, 'Previous run'],
        [campaign.neighbours.next, ChevronDown, 'Next run'],
      ] as const"
      :key="label"
      :icon="icon"
      :label="label"
      :disabled="!run"
      @click="run && campaign.showRun(run.id)"
    />
  </header>

  <div v-if="summary.channelCount === 0" class="page-body">
    <EmptyState :icon="FileDown" title="This run has no record yet" text="Drop its record on the window, or choose it.">
      <button class="primary" @click="importing.pick"><Import /> Choose a record…</button>
    </EmptyState>
    <DetailsTab :summary="summary" />
  </div>

  <template v-else>
    <TabBar
      ref="tabs"
      label="Views of the run"
      :tabs="tabsOfKind as Record<RunTab, string>"
      :model-value="tab"
      @update:model-value="campaign.showRun(summary.id, $event)"
    />
    <div class="page view" role="tabpanel" :aria-label="tabsOfKind[tab]">
      <SheetTab v-if="tab === 'sheet' && state.run" :run="state.run" />
      <ResponseTab v-else-if="tab === 'response' && state.run" />
      <CriteriaTab v-else-if="tab === 'criteria' && state.run" />
      <div v-else-if="tab === 'details'" class="page-body"><DetailsTab :summary="summary" /></div>
      <template v-else>
        <SettingsBar v-if="state.run" :tab="tab" :selected="state.selected" />
        <TaskStatus class="task" :task="state.task" label="Analysing" @retry="state.analyse" />
        <div :key="tab" class="page-body results" :aria-busy="state.task.running">
          <WarningList :warnings="runWarnings" />
          <template v-if="state.selected && state.run">
            <TracesTab v-if="tab === 'traces'" />
            <StatisticsTab v-else-if="tab === 'statistics'" :analysed="state.selected" />
            <SpectrumTab
              v-else-if="tab === 'spectrum'"
              :analysed="state.selected"
              :settings="state.run.settings.spectrum"
            />
            <ModelsTab v-else-if="tab === 'models'" :analysed="state.selected" :settings="state.run.settings.models" />
            <ConditioningTab v-else-if="tab === 'conditioning'" :analysed="state.selected" />
            <CyclesTab v-else :analysed="state.selected" />
          </template>
        </div>
      </template>
    </div>
  </template>
</template>

<style scoped>
.titles {
  display: grid;
  white-space: pre;
}

select.kind {
  width: 148px;
}

select.status {
  width: 104px;
}

.view {
  position: relative;
}

.task[role='alert'] {
  margin: 12px 16px 0;
}

.results {
  margin-top: 10px;
  padding-top: 0;
}

/* These figures belong to the settings before the last change. */
.results[aria-busy='true'] {
  opacity: 0.35;
  transition: opacity 0.1s 0.1s;
}
</style>
