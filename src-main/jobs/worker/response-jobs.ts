import { InputError } from '#shared/failure';
import { explainFileError } from '#shared/file-errors';
import type { PlacedProbe, ShownChannel } from '#shared/shown-run';
import { warning, type TimeSpan } from '#shared/warnings';
import type { Carry } from '../../analysis/response/carry';
import type { Link } from '../../analysis/response/link';
import type { Knowledge } from '../../analysis/response/measure';
import type { ReflectionRequest } from '../../analysis/response/measure-reflection';
import type { TransferSettings } from '../../analysis/response/transfer';
import type { Series } from '../../analysis/signal/series';
import type { FileReference } from '../../readers/record-file';
import { readContents } from '../../readers/registry';
import { Source } from '../../readers/source';
import { columnTitle } from '../../readers/table/table';
import type { JobContext } from './context';
import type { DecayInput } from './decay-job';
import { loadProbes, loadSeries } from './series';

export interface WaveInput {
  wave: ShownChannel;
  channels: ShownChannel[];
  link: Link<ShownChannel> | null;
}

export interface RegularInput extends WaveInput, Omit<Knowledge, 'paddle' | 'probes'> {
  probes: Omit<PlacedProbe, 'xM'>[];
  /** Like the next, among the channels. */
  motionIds: number[];
  paddleId: number | null;
  steady: TimeSpan | null;
}

const measure = () => import('../../analysis/response/measure');

async function loadAll(channels: ShownChannel[], context: JobContext): Promise<Series[]> {
  const all: Series[] = [];
  for (const channel of channels) all.push(await loadSeries(channel, context));
  return all;
}

async function load({ wave, channels, link }: WaveInput, context: JobContext) {
  const responses = await loadAll(channels, context);
  const shared: Link['shared'] = [];
  for (const { name, own, theirs } of link?.shared ?? [])
    shared.push({ name, own: await loadSeries(own, context), theirs: await loadSeries(theirs, context) });
  return { wave: await loadSeries(wave, context), responses, link: link && { ...link, shared } };
}

/** Takes the file's columns as they are. Read as a record, a rising period would be taken for the time. */
async function readComputedTables({ file }: { file: FileReference }) {
  const { computedTables } = await import('../../analysis/response/computed-table');
  let source: Source | undefined;
  try {
    source = new Source(file.path, file.name, () => {});
    const findings = { firstLines: [], layout: { columnNames: [] } };
    const { tables, warnings } = await readContents({ source, options: {}, findings });
    const [numbers, others] = [true, false].map((is) =>
      (tables[0]?.columns ?? []).filter(({ kind }) => (kind === 'number') === is),
    );
    const unread = others
      .filter(({ kind }) => kind !== 'empty')
      .map((column) => warning('skipped', `Left out ${columnTitle(column)}, which holds text.`));
    return { tables: computedTables(file.name.slice(0, 255), numbers), warnings: [...warnings, ...unread] };
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${file.name}: ${error.message}`)
      : explainFileError(error, 'read', file.path);
  } finally {
    source?.close();
  }
}

export const RESPONSE_JOBS = {
  transfers: async (input: WaveInput & { settings: TransferSettings; carry: Carry | null }, context: JobContext) => {
    const { wave, responses, link } = await load(input, context);
    const { measureTransfers } = await import('../../analysis/response/measure-transfers');
    return measureTransfers(wave, responses, link, input.settings, input.carry);
  },

  regularRun: async (input: RegularInput, context: JobContext) => {
    const { wave, responses, link } = await load(input, context);
    const { channels, motionIds, paddleId, steady, waveChosen, layout } = input;
    const motions = responses.filter((_, index) => motionIds.includes(channels[index].id));
    const paddle = responses.find((_, index) => channels[index].id === paddleId);
    const known = { waveChosen, layout, paddle, probes: await loadProbes(input.probes, context) };
    return (await measure()).measureRegular(wave, { responses, motions }, link, steady, known);
  },

  regularWave: async ({ wave, steady }: { wave: ShownChannel; steady: TimeSpan | null }, context: JobContext) =>
    (await measure()).measureWave(await loadSeries(wave, context), steady),

  cleanestProbe: async ({ probes }: { probes: Omit<PlacedProbe, 'xM'>[] }, context: JobContext) =>
    (await import('../../analysis/response/cleanest-probe')).cleanestProbe(await loadProbes(probes, context)),

  reflection: async (
    { probes, ...request }: { probes: PlacedProbe[] } & Omit<ReflectionRequest, 'placesM'>,
    context: JobContext,
  ) => {
    const all = await loadProbes(probes, context);
    const { measureReflection } = await import('../../analysis/response/measure-reflection');
    return measureReflection(all, { ...request, placesM: probes.map(({ xM }) => xM) });
  },

  usefulWindow: async (
    { channels, mayBeRegular }: { channels: ShownChannel[]; mayBeRegular: boolean },
    context: JobContext,
  ) => (await import('../../analysis/run-shape')).usefulWindow(await loadAll(channels, context), mayBeRegular),

  carriageRun: async ({ travels }: Pick<DecayInput, 'travels'>, context: JobContext) =>
    (await import('../../analysis/response/carriage')).runAtSpeed(
      await (await import('./decay-job')).loadTravels(travels, context),
    ),

  decay: async (input: DecayInput, context: JobContext) => (await import('./decay-job')).findDecay(input, context),

  readComputedTables,
};
