import type { Trace } from '#shared/results';
import type { Channel } from '#shared/run';
import type { ChannelSettings } from '#shared/settings';
import type { TimeSpan } from '#shared/warnings';
import { analyseChannel } from '../../analysis/analyse-channel';
import { cyclePage, type CycleQuery } from '../../analysis/cycles/cycle-page';
import { decimate } from '../../analysis/signal/decimate';
import type { DocumentInput } from '../../sheets/input';
import type { JobContext } from './context';
import { analyseRecord, deliverRecord, previewRecord } from './record-jobs';
import { loadSeries } from './samples';

interface ChannelInput {
  channel: Channel;
  settings: ChannelSettings;
}

/** Everything heavy. Inputs and outputs are plain data. */
export const JOBS = {
  previewRecord,
  deliverRecord,
  analyseRecord,

  analyseChannel: async ({ channel, settings }: ChannelInput, context: JobContext) =>
    analyseChannel(await loadSeries(channel, context), settings, channel.unit),

  cyclePage: async ({ channel, settings, query }: ChannelInput & { query: CycleQuery }, context: JobContext) =>
    cyclePage(await loadSeries(channel, context), settings, query),

  traces: async (
    { channels, span, columns }: { channels: Channel[]; span: TimeSpan; columns: number },
    context: JobContext,
  ) => {
    const traces: Trace[] = [];
    for (const channel of channels) traces.push(decimate(await loadSeries(channel, context), span, columns));
    return traces;
  },

  // Loaded on first use: the PDF and chart libraries would slow every other job's start.
  makeSheet: async (input: DocumentInput) => (await import('../../sheets/make-sheet')).makeSheet(input),
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
