import { InputError } from '#shared/failure';
import { spanText } from '#shared/format';
import { spanOf, type TimeBase } from '#shared/record';
import type { ChannelResult } from '#shared/results';
import type { AnalysedChannel, Channel, Run } from '#shared/run';
import { channelSettings } from '#shared/settings';
import { APP_VERSION } from '#shared/version';
import type { TimeSpan } from '#shared/warnings';
import { METHOD_VERSION } from '../analysis/analyse-channel';
import type { JobInput } from '../jobs/worker/table';
import type { CampaignFile } from '../store/campaign-file';
import { getResult, keepResult } from '../store/results';
import { withChannelWarnings } from './channel-warnings';
import { readingFrom, type Work } from './work';

export function channelOf(run: Run, channelId: number): Channel {
  const channel = run.channels.find(({ id }) => id === channelId);
  if (!channel) throw new InputError(`Run ${run.number} has no channel with the id ${channelId}.`);
  return channel;
}

/** A window that misses the record is a mistake, not an empty result. */
export function checkWindow(window: TimeSpan | null, record: TimeBase, name: string): void {
  const span = spanOf(record);
  if (!window || (window.toS > span.fromS && window.fromS < span.toS)) return;
  throw new InputError(
    `${name}: the window lies outside the record, which runs from ${spanText(span, record.sampleRateHz)}.`,
  );
}

export async function analyseRun(
  file: CampaignFile,
  run: Run,
  work: Work,
  channels = run.channels,
): Promise<AnalysedChannel[]> {
  const analysed: AnalysedChannel[] = [];
  const fresh: { channelId: number; key: string; result: ChannelResult }[] = [];
  for (const channel of channels) {
    const { id, samplesSha256, startS, sampleRateHz, unit } = channel;
    const settings = channelSettings(run.settings, id);
    const key = JSON.stringify([APP_VERSION, METHOD_VERSION, samplesSha256, startS, sampleRateHz, unit, settings]);
    let result = file.read((database) => getResult(database, id, key));
    if (!result) {
      work.onProgress?.({ label: `Analysing ${channel.name}`, fraction: analysed.length / channels.length });
      result = await work.pool.heavy.run('analyseChannel', { channel, settings }, readingFrom(file, work));
      fresh.push({ channelId: id, key, result });
    }
    analysed.push(withChannelWarnings({ channel, result }));
  }
  if (fresh.length > 0) {
    // The cache only saves time: a campaign that cannot be written to is still analysed.
    file
      .write((database) => fresh.forEach(({ channelId, key, result }) => keepResult(database, channelId, key, result)))
      .catch(() => {});
  }
  return analysed;
}

/** Analyses a file without any campaign. */
export async function analyseRecord(input: JobInput<'analyseRecord'>, work: Work) {
  const record = await work.pool.heavy.run('analyseRecord', input, work);
  checkWindow(input.settings.window, record.channels[0].channel, input.file.name);
  return { ...record, channels: record.channels.map(withChannelWarnings) };
}
