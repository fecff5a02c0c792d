import { computed, shallowRef, watch, watchEffect } from 'vue';
import type { Command } from '#shared/commands';
import { unwrap, type Reply } from '#shared/failure';
import type { CampaignEntry } from '#shared/run';
import { useCampaign } from '../campaign/campaign';
import { useNotices } from '../common/notices';
import { useQuestion } from '../common/question';
import { useLibrary } from '../home/library';
import { host, waitingEdits } from '../host/host';
import { useImport } from '../import/import';

/** Leaving the field saves what was typed in it. */
const finishTyping = (): void => (document.activeElement as HTMLElement | null)?.blur();

/** Null if nothing is left to save, and else a promise of whether all was saved. */
function finishEdits(): Promise<boolean> | null {
  const notices = useNotices();
  const shown = notices.notices.map(({ id }) => id);
  finishTyping();
  // Text that is no number is refused before it becomes an edit.
  if (notices.notices.some(({ id, isError }) => isError && !shown.includes(id))) return Promise.resolve(false);
  // The user may have typed on meanwhile.
  return waitingEdits()?.then((isSaved) => isSaved && (finishEdits() ?? true)) ?? null;
}

/** Carries out the menu's commands, and keeps those that make no sense just now disabled. */
export function connectCommands(): void {
  const [campaign, library, importing, question] = [useCampaign(), useLibrary(), useImport(), useQuestion()];

  const actions = computed((): Partial<Record<Command, () => unknown>> => {
    if (importing.file || question.current) return {};
    const always = { newCampaign: library.create, openCampaign: library.pick };
    if (!campaign.current) return always;
    const { shownRun, neighbours } = campaign;
    const { previous, next } = neighbours;
    return {
      ...always,
      closeCampaign: campaign.close,
      importRecords: importing.pick,
      importFolder: importing.pickFolder,
      showRuns: () => campaign.show({ page: 'runs' }),
      showParticulars: () => campaign.show({ page: 'particulars' }),
      showInstruments: () => campaign.show({ page: 'instruments' }),
      showReport: () => campaign.show({ page: 'report' }),
      showCompare: () => campaign.show({ page: 'compare' }),
      showTools: () => campaign.show({ page: 'tools' }),
      ...(shownRun?.channelCount && { showSheet: () => campaign.showRun(shownRun.id, 'sheet') }),
      ...(previous && { previousRun: () => campaign.showRun(previous.id) }),
      ...(next && { nextRun: () => campaign.showRun(next.id) }),
    };
  });

  watchEffect(() => host.enableCommands(Object.keys(actions.value) as Command[]));
  host.onCommand((command) => {
    finishTyping();
    void actions.value[command]?.();
  });

  host.onClosing(finishEdits);

  // A double-clicked campaign waits for any dialog to close, so that an import cannot land in the wrong one.
  const launched = shallowRef<Reply<CampaignEntry> | null>(null);
  host.onLaunch((reply) => (launched.value = reply));
  watch([launched, actions], async ([reply, { openCampaign }]) => {
    if (!reply || !openCampaign) return;
    launched.value = null;
    finishTyping();
    await library.openPicked(unwrap(reply));
  });
}
