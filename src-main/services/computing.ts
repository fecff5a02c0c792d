import { createHash } from 'node:crypto';
import { allChannels, type ShownChannel, type ShownRun } from '#shared/shown-run';
import { APP_VERSION } from '#shared/version';
import { METHOD_VERSION } from '../analysis/method-version';
import type { Lane } from '../jobs/lane';
import type { JobInput, JobName, JobOutput } from '../jobs/worker/table';
import type { CampaignFile } from '../store/campaign-file';
import { getResult, keepResult } from '../store/results';
import type { OpenCampaign } from './subject';
import { readingFrom, type Work } from './work';

/** Results that wait to be stored together, since each transaction costs a flush to the disk. */
const unsaved = new WeakMap<CampaignFile, Map<string, { key: string; result: unknown }>>();
const SAVE_DELAY_MS = 500;

function keepSoon(file: CampaignFile, slot: string, key: string, result: unknown): void {
  const waiting = unsaved.get(file) ?? new Map();
  unsaved.set(file, waiting.set(slot, { key, result }));
  if (waiting.size > 1) return;
  const save = () => {
    unsaved.delete(file);
    // The cache only saves time: a campaign that is closed by now, or cannot be written to, is still analysed.
    file
      .write((database) => waiting.forEach((kept, name) => keepResult(database, name, kept.key, kept.result)))
      .catch(() => {});
  };
  setTimeout(save, SAVE_DELAY_MS).unref();
}

/**
 * Runs a job on the campaign's samples. With a `slot`, the output is cached in the campaign under a hash of the whole
 * input, so it must be plain JSON: no typed array, NaN or Infinity.
 */
export async function compute<Name extends JobName>(
  campaign: OpenCampaign | null,
  job: { name: Name; input: JobInput<Name>; slot?: string; lane?: Lane },
  work: Work,
): Promise<JobOutput<Name>> {
  const run = () => (job.lane ?? work.pool.heavy).run(job.name, job.input, readingFrom(campaign, work));
  if (!campaign || job.slot === undefined) return run();

  const { file } = campaign;
  const slot = `${job.name} ${job.slot}`;
  const key = createHash('sha256')
    .update(JSON.stringify([APP_VERSION, METHOD_VERSION, job.input]))
    .digest('hex');
  const cached = () => {
    const waiting = unsaved.get(file)?.get(slot);
    return waiting?.key === key ? waiting.result : file.read((database) => getResult(database, slot, key));
  };
  let result = work.computed?.get(slot + key) ?? (work.afresh ? undefined : cached());
  if (result === undefined) {
    result = await run();
    if (!work.afresh) keepSoon(file, slot, key, result);
  }
  work.computed?.set(slot + key, result);
  return result as JobOutput<Name>;
}

const showing = ({ scaling }: ShownRun, channels: ShownChannel[]) =>
  `${scaling ? 'full' : 'model'}${channels.some(({ convertedFrom }) => convertedFrom) ? ' converted' : ''}`;

/** Results at each scale, and in each set of units, are kept side by side. */
export const slotOf = (run: ShownRun): string => `${run.id} ${showing(run, allChannels(run))}`;
export const channelSlotOf = (run: ShownRun, channel: ShownChannel): string =>
  `${channel.id} ${showing(run, [channel])}`;
