<script setup lang="ts">
import { onMounted, ref, watchEffect } from 'vue';
import { FONT_FAMILY } from '#shared/charts/style';
import { useCampaign } from '../campaign/campaign';
import CampaignSidebar from '../campaign/CampaignSidebar.vue';
import ParticularsPage from '../campaign/ParticularsPage.vue';
import RunsPage from '../campaign/RunsPage.vue';
import { usePreferences } from '../common/preferences';
import { useQuestion } from '../common/question';
import HomePage from '../home/HomePage.vue';
import { useImport } from '../import/import';
import BatchDialog from '../import/BatchDialog.vue';
import ImportDialog from '../import/ImportDialog.vue';
import InstrumentsPage from '../instruments/InstrumentsPage.vue';
import RunPage from '../run/RunPage.vue';
import ReportPage from '../sheets/ReportPage.vue';
import { connectCommands } from './commands';
import ComparePage from '../compare/ComparePage.vue';
import ToolsPage from '../tools/ToolsPage.vue';
import DropTarget from './DropTarget.vue';
import NoticeStack from './NoticeStack.vue';
import QuestionDialog from './QuestionDialog.vue';

const [campaign, importing, question, preferences] = [useCampaign(), useImport(), useQuestion(), usePreferences()];
const ready = ref(false);

connectCommands();
watchEffect(
  () => (document.title = campaign.current ? `${campaign.current.particulars.title} – Keelmark` : 'Keelmark'),
);

onMounted(async () => {
  try {
    // Charts measure their labels once, so the font must be there first.
    await Promise.all([preferences.load(), campaign.resume(), document.fonts.load(`12px "${FONT_FAMILY}"`)]);
  } finally {
    ready.value = true;
    // For the benchmark: the frame after next comes when this one is on the screen.
    requestAnimationFrame(() => requestAnimationFrame(() => performance.mark('usable')));
  }
});
</script>

<template>
  <DropTarget>
    <template v-if="campaign.current">
      <CampaignSidebar />
      <main :key="campaign.current.entry.id" class="page">
        <RunPage
          v-if="campaign.shownRun"
          :key="`${campaign.shownRun.id}/${campaign.shownRun.channelCount}/${Boolean(campaign.scaling)}`"
          :summary="campaign.shownRun"
        />
        <ParticularsPage
          v-else-if="campaign.place.page === 'particulars'"
          :particulars="campaign.current.particulars"
        />
        <InstrumentsPage v-else-if="campaign.place.page === 'instruments'" :current="campaign.current" />
        <ReportPage v-else-if="campaign.place.page === 'report'" />
        <ComparePage v-else-if="campaign.place.page === 'compare'" />
        <ToolsPage v-else-if="campaign.place.page === 'tools'" />
        <RunsPage v-else />
      </main>
    </template>
    <HomePage v-else-if="ready" />
    <BatchDialog v-if="importing.batch" :batch="importing.batch" />
    <ImportDialog v-else-if="importing.file" :key="importing.file.id" :file="importing.file" />
    <QuestionDialog v-if="question.current" :question="question.current" />
  </DropTarget>
  <NoticeStack />
</template>
