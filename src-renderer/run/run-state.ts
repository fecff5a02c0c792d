import {
  computed,
  inject,
  markRaw,
  onBeforeUnmount,
  provide,
  reactive,
  ref,
  shallowRef,
  watch,
  type InjectionKey,
} from 'vue';
import { instrumentNamed } from '#shared/instruments';
import type { Leading } from '#shared/leading';
import type { ChannelLabels } from '#shared/record';
import type { AnalysedChannel, Run } from '#shared/run';
import { storedSettings } from '#shared/scaled-settings';
import type { RunSettings } from '#shared/settings';
import { readingOf, shownRun, spanOfRun, type ShownChannel } from '#shared/shown-run';
import type { TimeSpan } from '#shared/warnings';
import {
  hasTwoWindows,
  isWindowChosen,
  windowNameOf,
  withWindow,
  type WindowChoice,
  type WindowName,
} from '#shared/windows';
import { useCampaign } from '../campaign/campaign';
import { createTask } from '../common/task';
import { call, type Send } from '../host/host';
import { useModelChoices } from '../models/model-choices';
import { createTraceLoader } from './trace-loader';
import { useViewChoices } from './view-choices';
import { createViewport } from './viewport';

function createRunState(address: { campaignId: string; runId: number }) {
  const [campaign, choices] = [useCampaign(), useViewChoices()];
  const task = createTask();
  const stored = shallowRef<Run>();
  // The page is made anew when the scale changes.
  const { scaling } = campaign;
  const shownAddress = { ...address, fullScale: scaling !== null, readingUnits: true };
  const shown = (record: Run) =>
    shownRun(record, scaling, campaign.current ? readingOf(campaign.current, shownAddress) : undefined);
  /** Its settings, like its channels, are at the scale on show. */
  const run = computed(() => stored.value && shown(stored.value));
  const analysed = shallowRef<AnalysedChannel<ShownChannel>[]>([]);
  const leading = shallowRef<Leading>();
  const selectedId = ref<number>();

  const selected = computed(
    () =>
      analysed.value.find(({ channel }) => channel.id === selectedId.value) ??
      analysed.value.find(({ channel }) => channel.name === choices.channelName) ??
      analysed.value.find(({ channel }) => channel.role === 'wave') ??
      analysed.value.at(0),
  );
  watch(selectedId, () => (choices.channelName = selected.value?.channel.name));
  const channels = computed(() => run.value?.channels ?? []);
  const viewport = createViewport(
    computed(() => (run.value && channels.value.length ? spanOfRun(run.value) : { fromS: 0, toS: 1 })),
    computed(() => Math.max(...channels.value.map(({ sampleRateHz }) => sampleRateHz), channels.value.length ? 0 : 1)),
  );

  const modelChoices = useModelChoices();
  const traceLoader = markRaw(
    createTraceLoader(() => ({ ...shownAddress, span: viewport.view, withEnvelope: modelChoices.showsEnvelope })),
  );

  /** Which window a channel of this role has. Only a regular run has two. */
  const windowFor = (channel: Pick<ShownChannel, 'role'>): WindowName =>
    hasTwoWindows(stored.value?.kind ?? null) ? windowNameOf(channel) : 'model';

  /** The one being dragged out, or else the one in force: as it was set, or as it was found. */
  function shownWindow(name: WindowName): TimeSpan | null {
    const { dragged } = viewport;
    if (dragged?.tool === 'window' && dragged.window === name) return dragged.span;
    return run.value && isWindowChosen(run.value, name)
      ? run.value.windows[name]
      : (leading.value?.windows[name] ?? null);
  }

  async function analyse(): Promise<void> {
    const results = await task.run(async (watching) => {
      stored.value ??= await call('run.get', address);
      const all = await call('run.analyse', shownAddress, watching);
      return { all, lead: await call('run.leading', shownAddress, watching) };
    });
    // Figures from the settings before must not stay beside the new settings.
    if (results || task.failure) [analysed.value, leading.value] = [results?.all ?? [], results?.lead];
  }

  /** After a change that reached the run from outside it. */
  const refresh = () => change((send) => send('run.get', address));

  async function change(save: (send: Send, current: Run) => Promise<Run>): Promise<void> {
    await campaign.change(async (send) => stored.value && (stored.value = await save(send, stored.value)));
    void analyse();
  }

  const configure = (update: (settings: RunSettings) => Partial<RunSettings>) =>
    change((send, current) => {
      const { settings, factors } = shown(current);
      const edited = storedSettings({ ...settings, ...update(settings) }, current.settings, factors);
      return send('run.configure', { ...address, settings: edited });
    });

  const setThresholds = (changed: RunSettings['thresholds']) =>
    configure(({ thresholds }) => ({ thresholds: { ...thresholds, ...changed } }));

  /** @param choice a function is asked in its turn, and sees the windows that the edits before it have left */
  const setWindow = (choice: WindowChoice | ((settled: typeof shownWindow) => WindowChoice)) =>
    configure((settings) =>
      withWindow(
        { kind: stored.value?.kind ?? null, settings },
        typeof choice === 'function' ? choice(shownWindow) : choice,
      ),
    );

  /** A role or a unit is corrected for the whole campaign, unless this run is to differ. A name is the run's own. */
  async function relabel(channelId: number, labels: Partial<ChannelLabels>, isOwn = false): Promise<void> {
    const { name, ...shared } = labels;
    const channel = stored.value?.channels.find(({ id }) => id === channelId);
    const instrument = channel && instrumentNamed(campaign.current?.settings.instruments ?? [], channel.name);
    // A run that differs already says nothing of the others.
    const isLike = 'role' in shared ? instrument?.role === channel?.role : instrument?.unit === channel?.unit;
    if (instrument && isLike && !isOwn && name === undefined) await campaign.updateInstrument(instrument.name, shared);
    await change((send) => send('channel.update', { ...address, channelId, changes: labels }));
    await campaign.reload();
  }

  void analyse();
  onBeforeUnmount(() => task.cancel());
  return reactive({
    address,
    shownAddress,
    task,
    stored,
    change,
    run,
    analysed,
    selectedId,
    selected,
    viewport,
    traceLoader,
    leading,
    windowFor,
    shownWindow,
    setWindow,
    analyse,
    refresh,
    configure,
    setThresholds,
    relabel,
  });
}

export type RunState = ReturnType<typeof createRunState>;

const KEY: InjectionKey<RunState> = Symbol('run');

/** It lives and dies with one run's page, so a late answer can never show under another run's name. */
export function provideRunState(campaignId: string, runId: number): RunState {
  const state = createRunState({ campaignId, runId });
  provide(KEY, state);
  return state;
}

export const useRunState = (): RunState => inject(KEY) as RunState;
