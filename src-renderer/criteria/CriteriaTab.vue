<script setup lang="ts">
import { Crosshair } from '@lucide/vue';
import { computed } from 'vue';
import { useCampaign } from '../campaign/campaign';
import EmptyState from '../common/EmptyState.vue';
import { optionsOf } from '../common/options';
import SegmentedChoice from '../common/SegmentedChoice.vue';
import RunViews from '../run/RunViews.vue';
import CriteriaBar from './CriteriaBar.vue';
import CriteriaSets from './CriteriaSets.vue';
import MethodSettings from './MethodSettings.vue';
import { useOperability } from './operability';

const [campaign, operability] = [useCampaign(), useOperability()];
const SECTIONS = optionsOf({ criteria: 'Verdicts', points: 'Motions at points' });
const hasPoints = computed(() => Boolean(campaign.current?.particulars.points.length));
const isRegular = computed(() => campaign.shownRun?.kind === 'regular');
const showsVerdicts = computed(() => !isRegular.value && operability.runSection === 'criteria');
</script>

<template>
  <div class="page-body">
    <div class="settings-bar">
      <SegmentedChoice v-if="!isRegular" v-model="operability.runSection" label="Show" :options="SECTIONS" />
      <CriteriaBar v-if="showsVerdicts" />
      <button v-else-if="hasPoints" @click="campaign.show({ page: 'particulars' })">
        <Crosshair /> Edit the points
      </button>
    </div>
    <CriteriaSets v-if="showsVerdicts"><RunViews section="criteria" /></CriteriaSets>
    <template v-else-if="hasPoints">
      <MethodSettings />
      <RunViews section="points" />
    </template>
    <EmptyState
      v-else
      :icon="Crosshair"
      title="No points are named yet"
      text="Name the bridge, the forward perpendicular or any other place on board, and its motions appear here."
    >
      <button class="primary" @click="campaign.show({ page: 'particulars' })">Name points under Particulars</button>
    </EmptyState>
  </div>
</template>
