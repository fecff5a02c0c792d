import { defineStore } from 'pinia';
import { computed, nextTick, ref, watchEffect } from 'vue';
import type { LoadingCondition, LoadingFields, Particulars } from '#shared/particulars';
import type { Campaign, RunFields, RunSummary } from '#shared/run';
import { useNotices } from '../common/notices';
import { call, edit } from '../host/host';

export type RunTab = 'traces' | 'statistics' | 'spectrum' | 'cycles' | 'details' | 'sheet';
export type Place = { page: 'runs' | 'particulars' | 'report' } | { page: 'run'; runId: number; tab: RunTab };

const RESUME_KEY = 'place';

/** The open campaign, and where in it the user is. */
export const useCampaign = defineStore('campaign', () => {
  const notices = useNotices();
  const current = ref<Campaign | null>(null);
  const place = ref<Place>({ page: 'runs' });

  const id = computed(() => current.value?.entry.id ?? '');
  const loadings = computed(() => current.value?.loadings ?? []);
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
  }

  /** Stepping from run to run stays on the same tab. */
  function showRun(runId: number, tab = place.value.page === 'run' ? place.value.tab : 'traces'): void {
    show({ page: 'run', runId, tab });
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
    await edit('campaign.close', { campaignId });
    current.value = null;
  }

  /** After a reload, goes back to where the user was. */
  const remembered = sessionStorage.getItem(RESUME_KEY);
  async function resume(): Promise<void> {
    const [campaignId, at] = JSON.parse(remembered ?? '[]');
    if (campaignId) await open(campaignId, at);
  }
  watchEffect(() => sessionStorage.setItem(RESUME_KEY, JSON.stringify([id.value, place.value])));

  /** The answer to an edit goes to the campaign that it was made in, even if another has been opened since. */
  async function change(apply: (campaign: Campaign, campaignId: string) => Promise<unknown>): Promise<void> {
    if (current.value) await apply(current.value, id.value);
  }

  function keepRun(campaign: Campaign, run: RunSummary): void {
    campaign.runs = [...campaign.runs.filter((other) => other.id !== run.id), run];
  }

  const updateParticulars = (changes: Partial<Particulars>) =>
    change(
      async (campaign, campaignId) =>
        (campaign.particulars = await edit('particulars.update', { campaignId, changes })),
    );

  const addLoading = (fields: LoadingFields) =>
    change(async (campaign, campaignId) => (campaign.loadings = await edit('loading.add', { campaignId, fields })));

  const updateLoading = (loadingId: number, changes: Partial<LoadingFields>) =>
    change(
      async (campaign, campaignId) =>
        (campaign.loadings = await edit('loading.update', { campaignId, loadingId, changes })),
    );

  const deleteLoading = ({ id: loadingId, ...fields }: LoadingCondition) =>
    change(async (campaign, campaignId) => {
      campaign.loadings = await edit('loading.delete', { campaignId, loadingId });
      tellWithUndo(`Deleted ${fields.name}.`, () => addLoading(fields));
    });

  const planRun = () =>
    change(async (campaign, campaignId) => keepRun(campaign, await edit('run.plan', { campaignId })));

  const updateRun = (runId: number, changes: Partial<RunFields>) =>
    change(async (campaign, campaignId) => keepRun(campaign, await edit('run.update', { campaignId, runId, changes })));

  const setRunDeleted = (run: RunSummary, deleted: boolean): Promise<void> =>
    change(async (campaign, campaignId) => {
      keepRun(campaign, await edit('run.setDeleted', { campaignId, runId: run.id, deleted }));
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

  function noteImported(run: RunSummary): void {
    if (current.value) keepRun(current.value, run);
    showRun(run.id, 'traces');
  }

  return {
    current,
    id,
    place,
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
