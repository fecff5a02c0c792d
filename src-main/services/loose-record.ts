import { newInstrument } from '#shared/instruments';
import type { Channel, Run } from '#shared/run';
import type { Scaling } from '#shared/scaling';
import { runSettingsSchema, type RunSettings } from '#shared/settings';
import { shownRun } from '#shared/shown-run';
import type { JobInput } from '../jobs/worker/table';
import { checkSettings } from './configuring';
import type { Subject } from './subject';
import { usefulWindowOf } from './useful-window';
import type { Work } from './work';

// prettier-ignore
const NO_CONDITIONS = {
  id: 0, number: 0, kind: null, loadingId: null, speedKn: null, headingDeg: null, targetSpectrum: null,
  targetHeightM: null, targetPeriodS: null, targetGamma: null, status: 'measured', rejectionReason: '', notes: '',
  deleted: false, simulated: false, kindProposed: false,
} as const;

export interface LooseRequest extends JobInput<'holdRecord'> {
  /** In the file's own scale. */
  settingsFor: (chosen: Channel[], all: Channel[]) => Partial<RunSettings>;
  scaling: Scaling | null;
}

export interface LooseRecord extends Subject {
  /** The names of the file's other channels. */
  omitted: string[];
}

/** Reads a file as a run outside any campaign. */
export async function openRecord({ settingsFor, scaling, ...input }: LooseRequest, work: Work): Promise<LooseRecord> {
  const record = await work.pool.heavy.run('holdRecord', input, work);
  const channels = record.channels.map((channel) => ({ ...channel, id: channel.column, sourceId: 0 }));
  const isChosen = ({ name }: Channel) => !record.helping.includes(name);
  const run: Run = {
    ...NO_CONDITIONS,
    name: record.source.name,
    channelCount: channels.length,
    settings: { ...runSettingsSchema.parse({ axes: input.axes }), ...settingsFor(channels.filter(isChosen), channels) },
    sources: [{ ...record.source, id: 0, offsetS: 0, offsetGiven: false, simulated: false }],
    channels,
  };
  checkSettings(run, run.name);
  const instruments = channels.map((channel) => ({ ...newInstrument(channel), shown: isChosen(channel) }));
  const finds = run.settings.findsWindow && !run.settings.window;
  const window = finds ? await usefulWindowOf({ run: shownRun(run, null), campaign: null }, work) : null;
  const found = { model: window, wave: window };
  return { run: shownRun(run, scaling, { instruments, found }), campaign: null, omitted: record.omitted };
}
