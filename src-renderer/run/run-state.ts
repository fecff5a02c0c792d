import { computed, inject, onBeforeUnmount, provide, reactive, ref, shallowRef, type InjectionKey } from 'vue';
import { spanOf, type ChannelLabels } from '#shared/record';
import type { AnalysedChannel, Run } from '#shared/run';
import type { RunSettings } from '#shared/settings';
import { createTask } from '../common/task';
import { call, edit } from '../host/host';
import { createViewport } from './viewport';

function createRunState(address: { campaignId: string; runId: number }) {
  const task = createTask();
  const run = shallowRef<Run>();
  const analysed = shallowRef<AnalysedChannel[]>([]);
  const selectedId = ref<number>();

  const selected = computed(
    () =>
      analysed.value.find(({ channel }) => channel.id === selectedId.value) ??
      analysed.value.find(({ channel }) => channel.role === 'wave') ??
      analysed.value.at(0),
  );
  const timeBase = computed(() => run.value?.channels.at(0) ?? { startS: 0, sampleRateHz: 1, length: 2 });
  const viewport = createViewport(
    computed(() => spanOf(timeBase.value)),
    computed(() => timeBase.value.sampleRateHz),
  );

  async function analyse(): Promise<void> {
    const results = await task.run(async (watching) => {
      run.value ??= await call('run.get', address);
      return call('run.analyse', address, watching);
    });
    // Figures from the settings before must not stay beside the new settings.
    if (results || task.failure) analysed.value = results ?? [];
  }

  /** Each change builds on the one before, however quickly they come. */
  let changes: Promise<unknown> = Promise.resolve();
  function change(save: (current: Run) => Promise<Run>): Promise<void> {
    const done = changes.then(async () => {
      if (run.value) run.value = await save(run.value);
      void analyse();
    });
    changes = done.catch(() => {});
    return done;
  }

  const configure = (update: (settings: RunSettings) => Partial<RunSettings>) =>
    change(({ settings }) => edit('run.configure', { ...address, settings: { ...settings, ...update(settings) } }));

  const setThresholds = (changed: RunSettings['thresholds']) =>
    configure(({ thresholds }) => ({ thresholds: { ...thresholds, ...changed } }));

  const relabel = (channelId: number, labels: Partial<ChannelLabels>) =>
    change(() => edit('channel.update', { ...address, channelId, changes: labels }));

  void analyse();
  onBeforeUnmount(() => task.cancel());
  return reactive({
    address,
    task,
    run,
    analysed,
    selectedId,
    selected,
    viewport,
    analyse,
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
