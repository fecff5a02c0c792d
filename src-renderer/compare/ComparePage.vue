<script setup lang="ts">
import { Radar } from '@lucide/vue';
import { computed } from 'vue';
import { counted } from '#shared/format';
import { canBeReported } from '#shared/reports/shape';
import { useCampaign } from '../campaign/campaign';
import CampaignViews from '../campaign/CampaignViews.vue';
import EmptyState from '../common/EmptyState.vue';
import TabBar from '../common/TabBar.vue';
import CriteriaBar from '../criteria/CriteriaBar.vue';
import CriteriaSets from '../criteria/CriteriaSets.vue';
import { useOperability, type OverviewTab } from '../criteria/operability';
import CampaignAgreement from '../models/CampaignAgreement.vue';
import CampaignResponse from '../response/CampaignResponse.vue';
import FollowedChoice from './FollowedChoice.vue';
import OverlayChoice from './OverlayChoice.vue';

const [campaign, operability] = [useCampaign(), useOperability()];
const tab = computed(() => operability.overviewTab);

const TABS: Record<OverviewTab, string> = {
  summary: 'Summary',
  statistic: 'Across runs',
  overlay: 'Overlay',
  repeats: 'Repeats',
  verdicts: 'Verdicts',
  limitingHeight: 'Limiting wave height',
  response: 'Response',
  agreement: 'Estimators',
};

const FOR_SEAS = ['verdicts', 'limitingHeight', 'agreement'];
/** Those for irregular seas go once every run is known to be of another kind. */
const tabs = computed(() => {
  const hasSeas =
    campaign.runs.length === 0 ||
    campaign.runs.some(({ kind }) => kind !== 'regular' && kind !== 'decay' && kind !== 'calm-water');
  const shown = Object.entries(TABS).filter(([name]) => hasSeas || name === tab.value || !FOR_SEAS.includes(name));
  return Object.fromEntries(shown) as typeof TABS;
});

const NO_RECORDS = { title: 'No records yet', text: 'Import some runs, and they are set side by side here.' };
const NO_SEAWAY = {
  title: 'Nothing to judge yet',
  text: 'It takes a set with at least one criterion, and a run in irregular waves.',
};
const EMPTY = {
  summary: NO_RECORDS,
  statistic: NO_RECORDS,
  overlay: { title: 'Nothing to overlay yet', text: 'Choose runs above, and a channel that they have.' },
  repeats: {
    title: 'No run is repeated',
    text: 'Runs appear here when they share their kind, loading condition, speed, heading and target sea.',
  },
  verdicts: NO_SEAWAY,
  limitingHeight: NO_SEAWAY,
};

const showsDecays = computed(
  () => tab.value === 'summary' && campaign.runs.some((run) => run.kind === 'decay' && canBeReported(run)),
);

const rejected = computed(() => campaign.runs.filter(({ status }) => status === 'rejected').length);
</script>

<template>
  <header class="page-header">
    <h1>Overview</h1>
    <span class="muted">
      The campaign as a whole{{ rejected ? `, without ${counted(rejected, 'rejected run')}` : '' }}
    </span>
  </header>
  <TabBar v-model="operability.overviewTab" label="Views of the campaign" :tabs="tabs" />
  <div class="page" role="tabpanel" :aria-label="TABS[tab]">
    <div :key="tab" class="page-body">
      <CampaignResponse v-if="tab === 'response'" />
      <CampaignAgreement v-else-if="tab === 'agreement'" />
      <template v-else-if="tab === 'verdicts' || tab === 'limitingHeight'">
        <div v-if="operability.settings.sets.length" class="settings-bar"><CriteriaBar /></div>
        <CriteriaSets>
          <CampaignViews :section="tab"><EmptyState :icon="Radar" v-bind="EMPTY[tab]" /></CampaignViews>
        </CriteriaSets>
      </template>
      <template v-else>
        <OverlayChoice v-if="tab === 'overlay'" />
        <div v-else-if="tab !== 'summary'" class="settings-bar">
          <FollowedChoice :choices="tab === 'repeats' ? ['statistic'] : ['point', 'channel', 'statistic']" />
        </div>
        <CampaignViews :section="tab">
          <EmptyState v-if="!showsDecays" :icon="Radar" v-bind="EMPTY[tab]" />
        </CampaignViews>
        <CampaignViews v-if="showsDecays" section="decays" />
      </template>
    </div>
  </div>
</template>
