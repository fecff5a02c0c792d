import { MOTIONS } from '#shared/operability/motions';
import type { Recipe, ShownChannel } from '#shared/shown-run';
import { motionBand } from '../../analysis/criteria/motion-band';
import type { SignalRequest } from '../../analysis/criteria/signal-figures';
import type { Survey } from '../../analysis/criteria/survey';
import {
  comparable,
  hasOwnFilter,
  openingOf,
  ownLowPassHz,
  PASSED_SHARE_OF_CUTOFF,
  type Traits,
} from '../../analysis/criteria/traits';
import { sampleStatistics } from '../../analysis/signal/sample-statistics';
import type { Series } from '../../analysis/signal/series';
import type { JobContext } from './context';
import { loadSeries } from './series';

function loadUnfiltered(channel: ShownChannel, context: JobContext, changes: Partial<Recipe> = {}): Promise<Series> {
  const recipe = { ...channel.recipe, ...changes };
  const conditioning = { ...recipe.conditioning, highPassHz: null, lowPassHz: null, resampleHz: null };
  return loadSeries({ ...channel, recipe: { ...recipe, conditioning } }, context);
}

async function traitsOf(channel: ShownChannel, { reachHz, openingS }: Survey, context: JobContext): Promise<Traits> {
  const { conditioning, derivation, stored } = channel.recipe;
  // In a derivative, noise would look like a peak.
  const source = await loadUnfiltered(channel, context, { derivation: null });
  const isPosition = derivation ? derivation.kind !== 'displacement' : [...MOTIONS, 'wave'].includes(channel.role);
  const band = motionBand(source, reachHz, isPosition);

  let wholeStd: Traits['wholeStd'] = null;
  if (hasOwnFilter(conditioning)) {
    const unfiltered = derivation ? await loadUnfiltered(channel, context) : source;
    const lowPassHz = Math.max(ownLowPassHz(conditioning), band.topHz / PASSED_SHARE_OF_CUTOFF);
    const whole = comparable(unfiltered, await loadSeries(channel, context), conditioning.highPassHz, lowPassHz);
    wholeStd = sampleStatistics(whole.samples).std;
  }
  if (derivation) return { ...band, wholeStd, mostStd: 0, mean: 0, opening: null };

  const { mean, std } = sampleStatistics(source.samples);
  const level = { conditioning: { ...conditioning, detrend: false } };
  const window = { fromS: stored.startS, toS: stored.startS + openingS };
  return {
    ...band,
    wholeStd,
    mostStd: Math.sqrt(Math.max(0, (std ?? 0) ** 2 - band.noiseVariance)),
    mean:
      (conditioning.detrend ? sampleStatistics((await loadUnfiltered(channel, context, level)).samples).mean : mean) ??
      0,
    opening: openingOf(await loadUnfiltered(channel, context, { ...level, window })),
  };
}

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
    const { signalFigures } = await import('../../analysis/criteria/signal-figures');
    const [loaded, unfiltered] = [new Map<number, Series>(), new Map<number, Series>()];
    for (const channel of channels) {
      const [series, { conditioning }] = [await loadSeries(channel, context), channel.recipe];
      loaded.set(channel.id, series);
      if (hasOwnFilter(conditioning))
        unfiltered.set(channel.id, comparable(await loadUnfiltered(channel, context), series, conditioning.highPassHz));
    }
    return signalFigures(loaded, requests, cutoffHz, unfiltered);
  },

  /** By channel id. */
  surveyChannels: async ({ channels, survey }: { channels: ShownChannel[]; survey: Survey }, context: JobContext) => {
    const traits: Record<number, Traits> = {};
    for (const channel of channels) traits[channel.id] = await traitsOf(channel, survey, context);
    return traits;
  },
};
