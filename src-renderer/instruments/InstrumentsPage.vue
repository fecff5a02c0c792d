<script setup lang="ts">
import { Gauge } from '@lucide/vue';
import type { Campaign } from '#shared/run';
import EmptyState from '../common/EmptyState.vue';
import BasinPanel from './BasinPanel.vue';
import InstrumentTable from './InstrumentTable.vue';
import UnitsPanel from './UnitsPanel.vue';

defineProps<{ current: Campaign }>();
</script>

<template>
  <header class="page-header">
    <h1>Instruments</h1>
    <span class="muted">Said once, and used by every run</span>
  </header>
  <div class="page-body">
    <InstrumentTable v-if="current.settings.instruments.length" :current="current" />
    <EmptyState v-else :icon="Gauge" title="No instruments yet" text="The first import fills in this table." />
    <BasinPanel :current="current" />
    <UnitsPanel :current="current" />
  </div>
</template>
