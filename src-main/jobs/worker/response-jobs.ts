import { InputError } from '#shared/failure';
import { explainFileError } from '#shared/file-errors';
import type { ShownChannel } from '#shared/shown-run';
import { warning, type TimeSpan } from '#shared/warnings';
import type { Link } from '../../analysis/response/measure';
import type { TransferSettings } from '../../analysis/response/transfer';
import type { Series } from '../../analysis/signal/series';
import type { FileReference } from '../../readers/record-file';
import { readContents } from '../../readers/registry';
import { Source } from '../../readers/source';
import { columnTitle } from '../../readers/table/table';
import type { JobContext } from './context';
import type { DecayInput } from './decay-job';
import { loadSeries } from './series';

export interface WaveInput {
  wave: ShownChannel;
  channels: ShownChannel[];
  link: Link<ShownChannel> | null;
}

const measure = () => import('../../analysis/response/measure');

async function load({ wave, channels, link }: WaveInput, context: JobContext) {
  const responses: Series[] = [];
  for (const channel of channels) responses.push(await loadSeries(channel, context));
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
  transfers: async (input: WaveInput & { settings: TransferSettings }, context: JobContext) => {
    const { wave, responses, link } = await load(input, context);
    return (await measure()).measureTransfers(wave, responses, link, input.settings);
  },

  regularRun: async (input: WaveInput & { motionIds: number[]; steady: TimeSpan | null }, context: JobContext) => {
    const { wave, responses, link } = await load(input, context);
    const motions = responses.filter((_, index) => input.motionIds.includes(input.channels[index].id));
    return (await measure()).measureRegular(wave, { responses, motions }, link, input.steady);
  },

  regularWave: async ({ wave, steady }: { wave: ShownChannel; steady: TimeSpan | null }, context: JobContext) =>
    (await measure()).measureWave(await loadSeries(wave, context), [], steady),

  decay: async (input: DecayInput, context: JobContext) => (await import('./decay-job')).findDecay(input, context),

  readComputedTables,
};
