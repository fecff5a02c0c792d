<script setup lang="ts">
import { BookOpen, ChevronLeft, FileText, Gauge, Import, Radar, Ship, Table2, Waves } from '@lucide/vue';
import { useTemplateRef, watch } from 'vue';
import { useVisibleRows } from '../common/visible-rows';
import { host } from '../host/host';
import { useImport } from '../import/import';
import { useCampaign } from './campaign';
import ScaleSwitch from './ScaleSwitch.vue';
import StatusMark from './StatusMark.vue';

const [campaign, importing] = [useCampaign(), useImport()];

const ROW_PX = 30;
const { visible, scrollTo } = useVisibleRows(useTemplateRef('scroller'), () => campaign.runs, ROW_PX);
watch(
  () => campaign.shownRun?.id,
  () => campaign.shownRun && scrollTo(campaign.runs.indexOf(campaign.shownRun)),
);

const PAGES = [
  { page: 'runs', label: 'Runs', icon: Table2 },
  { page: 'compare', label: 'Overview', icon: Radar },
  { page: 'particulars', label: 'Particulars', icon: Ship },
  { page: 'instruments', label: 'Instruments', icon: Gauge },
  { page: 'report', label: 'Report', icon: FileText },
  { page: 'tools', label: 'Tools', icon: Waves },
] as const;
</script>

<template>
  <nav aria-label="Campaign">
    <button class="quiet back" @click="campaign.close"><ChevronLeft /> All campaigns</button>
    <h2 :title="campaign.current?.particulars.title">{{ campaign.current?.particulars.title }}</h2>
    <ScaleSwitch />
    <button
      v-for="{ page, label, icon } in PAGES"
      :key="page"
      class="quiet"
      :aria-current="campaign.place.page === page"
      @click="campaign.show({ page })"
    >
      <component :is="icon" /> {{ label }}
    </button>
    <div ref="scroller" class="runs">
      <ul aria-label="Runs" :style="{ paddingTop: visible.above, paddingBottom: visible.below }">
        <li v-for="run in visible.rows" :key="run.id">
          <button
            class="quiet"
            :aria-current="run.id === campaign.shownRun?.id"
            :title="run.name"
            @click="campaign.showRun(run.id)"
          >
            <span class="number">{{ run.number }}</span>
            <span class="clipped">{{ run.name || 'Planned run' }}</span>
            <StatusMark class="push" :status="run.status" />
          </button>
        </li>
      </ul>
    </div>
    <button class="import" @click="importing.pick"><Import /> Import records…</button>
    <button class="quiet back" @click="host.showManual()"><BookOpen /> Manual</button>
  </nav>
</template>

<style scoped>
nav {
  --hover: #1a3547;
  --muted: #92a9ba;
  --accent: #55bfdf;
  --good: #5fd0b4;
  --danger: #f58a94;

  display: flex;
  flex: none;
  flex-direction: column;
  gap: 2px;
  width: 208px;
  padding: 8px 8px 10px;
  background: #0e2230;
  color: #d3e0e9;
}

h2 {
  display: -webkit-box;
  flex: none;
  margin: 0 10px 10px;
  overflow: hidden;
  color: #fff;
  font-size: 16px;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}

button.quiet {
  justify-content: flex-start;
  gap: 9px;
  width: 100%;
  padding: 0 9px;
}

button.back {
  gap: 2px;
  padding-left: 4px;
  color: var(--muted);
  font-size: 13px;
}

button[aria-current='true'],
button[aria-current='true']:hover:enabled {
  background: #0b6a8a;
  color: #fff;

  --muted: #d5edf5;
}

.runs {
  flex: 1;
  margin: 8px 0;
  overflow-y: auto;
  border-top: 1px solid #234052;
}

li {
  display: flex;
}

.number {
  min-width: 16px;
  color: var(--muted);
  text-align: right;
}

.import {
  border-color: #35576c;
  background: none;
}
</style>
