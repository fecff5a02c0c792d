<script setup lang="ts">
import { FileText } from '@lucide/vue';
import { useCampaign } from '../campaign/campaign';
import EmptyState from '../common/EmptyState.vue';
import SheetPreview from './SheetPreview.vue';

const campaign = useCampaign();
</script>

<template>
  <header class="page-header">
    <h1>Report</h1>
    <span class="muted">The test matrix, then the result sheet of every run</span>
  </header>
  <SheetPreview v-if="campaign.runs.length" :run-id="null" />
  <div v-else class="page-body">
    <EmptyState
      :icon="FileText"
      title="Nothing to report yet"
      text="Drop a record on the window to make the first run."
    />
  </div>
</template>
