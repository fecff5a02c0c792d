import { defineStore } from 'pinia';
import { computed, nextTick, ref, watchEffect } from 'vue';
import type { LoadingCondition, LoadingFields, Particulars } from '#shared/particulars';
import type { Campaign, RunFields, RunSummary } from '#shared/run';
import type { CampaignSettings } from '#shared/campaign-settings';
import type { InstrumentChanges } from '#shared/instruments';
import { scalingOf } from '#shared/scaling';
import { useNotices } from '../common/notices';
import { usePreferences } from '../common/preferences';
import { call, inTurn, type Send } from '../host/host';
import { openingTab, type RunTab } from '../run/run-tabs';

export type Place =
  | { page: 'runs' | 'compare' | 'particulars' | 'instruments' | 'report' | 'tools' }
  | { page: 'run'; runId: number; tab: RunTab };

const RESUME_KEY = 'place';

/** The open campaign, and where in it the user is. */
export const useCampaign = defineStore('campaign', () => {
  const notices = useNotices();
  const current = ref<Campaign | null>(null);
  const place = ref<Place>({ page: 'runs' });

  /** Raised by every edit, so that a sheet on show is made anew. */
  const revision = ref(0);

  const id = computed(() => current.value?.entry.id ?? '');
  const loadings = computed(() => current.value?.loadings ?? []);
  const preferences = usePreferences();
  /** Null while figures are shown as they were recorded. */
  const scaling = computed(() =>
    current.value && preferences.values.fullScale ? scalingOf(current.value.particulars) : null,
  );
  const allRuns = computed(() => [...(current.value?.runs ?? [])].sort((a, b) => a.number - b.number));
  const runs = computed(() => allRuns.value.filter(({ deleted }) => !deleted));
  const deletedRuns = computed(() => allRuns.value.filter(({ deleted }) => deleted));
  const shownRun = computed(() => runs.value.find((run) => place.value.page === 'run' && run.id === place.value.runId));
  const neighbours = computed((): { previous?: RunSummary; next?: RunSummary } => {
    const index = shownRun.value ? runs.value.indexOf(shownRun.value) : -1;
    return { previous: runs.value[index - 1], next: runs.value[index + 1] };
  });

  function show(to: Place): void {
    place.value = to;
    notices.dismissErrors();
  }

  /** A run opens on the tab that suits its kind, but stepping from run to run stays on the same tab. */
  function showRun(runId: number, tab?: RunTab): void {
    const run = runs.value.find(({ id }) => id === runId);
    show({ page: 'run', runId, tab: tab ?? (place.value.page === 'run' ? place.value.tab : openingTab(run)) });
  }

  async function open(campaignId: string, at: Place = { page: 'runs' }): Promise<void> {
    const opened = await call('campaign.open', { campaignId });
    if (id.value !== campaignId) await close();
    current.value = opened;
    show(at);
  }

  async function close(): Promise<void> {
    const campaignId = id.value;
    if (!campaignId) return;
    // The pages go first, so that none of them asks for a campaign that is closed.
    show({ page: 'runs' });
    await nextTick();
    await inTurn((send) => send('campaign.close', { campaignId }));
    current.value = null;
  }

  /** After a reload, goes back to where the user was. */
  const remembered = sessionStorage.getItem(RESUME_KEY);
  async function resume(): Promise<void> {
    const [campaignId, at] = JSON.parse(remembered ?? '[]');
    if (campaignId) await open(campaignId, at);
  }
  watchEffect(() => sessionStorage.setItem(RESUME_KEY, JSON.stringify([id.value, place.value])));

  /** An edit goes to the campaign that it was made in, even if another has been opened since. */
  async function change(
    apply: (send: Send, campaign: Campaign, campaignId: string) => Promise<unknown>,
  ): Promise<void> {
    const campaign = current.value;
    if (!campaign) return;
    await inTurn((send) => apply(send, campaign, campaign.entry.id));
    revision.value++;
  }

  function keepRun(campaign: Campaign, run: RunSummary): void {
    campaign.runs = [...campaign.runs.filter((other) => other.id !== run.id), run];
  }

  const updateParticulars = (changesTo: (current: Particulars) => Partial<Particulars>) =>
    change(
      async (send, campaign, campaignId) =>
        (campaign.particulars = await send('particulars.update', {
          campaignId,
          changes: changesTo(campaign.particulars),
        })),
    );

  const configure = (changesTo: (current: CampaignSettings) => Partial<CampaignSettings>) =>
    change(
      async (send, campaign, campaignId) =>
        (campaign.settings = await send('campaign.configure', { campaignId, changes: changesTo(campaign.settings) })),
    );

  const updateInstrument = (name: string, changes: InstrumentChanges, everywhere?: boolean) =>
    change(
      async (send, campaign, campaignId) =>
        (campaign.settings = await send('instrument.update', { campaignId, name, changes, everywhere })),
    );

  const orderInstruments = (names: string[]) =>
    change(
      async (send, campaign, campaignId) =>
        (campaign.settings = await send('instruments.order', { campaignId, names })),
    );

  /** After a change to many runs at once. */
  const reload = () =>
    change(async (send, campaign, campaignId) => Object.assign(campaign, await send('campaign.open', { campaignId })));

  const addLoading = (fields: LoadingFields) =>
    change(
      async (send, campaign, campaignId) => (campaign.loadings = await send('loading.add', { campaignId, fields })),
    );

  const updateLoading = (loadingId: number, changes: Partial<LoadingFields>) =>
    change(
      async (send, campaign, campaignId) =>
        (campaign.loadings = await send('loading.update', { campaignId, loadingId, changes })),
    );

  const deleteLoading = ({ id: loadingId, ...fields }: LoadingCondition) =>
    change(async (send, campaign, campaignId) => {
      campaign.loadings = await send('loading.delete', { campaignId, loadingId });
      tellWithUndo(`Deleted ${fields.name}.`, () => addLoading(fields));
    });

  const planRun = () =>
    change(async (send, campaign, campaignId) => keepRun(campaign, await send('run.plan', { campaignId })));

  const updateRun = (runId: number, changes: Partial<RunFields>) =>
    change(async (send, campaign, campaignId) =>
      keepRun(campaign, await send('run.update', { campaignId, runId, changes })),
    );

  const setRunDeleted = (run: RunSummary, deleted: boolean): Promise<void> =>
    change(async (send, campaign, campaignId) => {
      keepRun(campaign, await send('run.setDeleted', { campaignId, runId: run.id, deleted }));
      if (deleted) tellWithUndo(`Deleted run ${run.number}.`, () => setRunDeleted(run, false));
    });

  /** An undo must not land in another campaign. */
  function tellWithUndo(message: string, undo: () => Promise<void>): void {
    const campaignId = id.value;
    notices.tell(message, async () => {
      if (id.value !== campaignId) await open(campaignId);
      await undo();
    });
  }

  async function noteImported(run: RunSummary): Promise<void> {
    await reload();
    showRun(run.id, openingTab(run));
  }

  return {
    current,
    id,
    place,
    revision,
    change,
    loadings,
    runs,
    deletedRuns,
    shownRun,
    neighbours,
    show,
    showRun,
    open,
    close,
    resume,
    scaling,
    configure,
    updateInstrument,
    orderInstruments,
    reload,
    updateParticulars,
    addLoading,
    updateLoading,
    deleteLoading,
    planRun,
    updateRun,
    setRunDeleted,
    tellWithUndo,
    noteImported,
  };
});
