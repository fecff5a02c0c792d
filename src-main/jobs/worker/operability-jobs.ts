import type { ShownChannel } from '#shared/shown-run';
import type { SignalRequest } from '../../analysis/criteria/signal-figures';
import type { Series } from '../../analysis/signal/series';
import type { JobContext } from './context';
import { loadSeries } from './series';

export const OPERABILITY_JOBS = {
  explainedShare: async (
    { channel, omega, coherence }: { channel: ShownChannel; omega: number[]; coherence: number[] },
    context: JobContext,
  ) => {
    const { explainedShare } = await import('../../analysis/response/explained');
    return { share: explainedShare(await loadSeries(channel, context), omega, coherence) };
  },

  combineChannels: async (
    { channels, requests, cutoffHz }: { channels: ShownChannel[]; requests: SignalRequest[]; cutoffHz: number },
    context: JobContext,
  ) => {
    const { shareCutOff, signalFigures } = await import('../../analysis/criteria/signal-figures');
    const loaded = new Map<number, Series>();
    for (const channel of channels) loaded.set(channel.id, await loadSeries(channel, context));
    return {
      figures: signalFigures(loaded, requests, cutoffHz),
      sharesCutOff: [...loaded.values()].map((series) => shareCutOff(series, cutoffHz)),
    };
  },
};
