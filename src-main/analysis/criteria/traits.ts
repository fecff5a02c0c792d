import type { Conditioning } from '#shared/conditioning';
import type { Figure } from '#shared/results';
import { filterZeroPhase } from '../signal/butterworth';
import { median } from '../signal/percentile';
import { sampleStatistics } from '../signal/sample-statistics';
import { timeAt, validStretches, type Series } from '../signal/series';
import { SLOWEST_WAVE_HZ, type MotionBand } from './motion-band';

/** What a channel holds before any filter, in its own unit. */
export interface Traits extends MotionBand {
  /** In the window. */
  mean: number;
  /** The first seconds of the record, whatever the window. Null if they are missing. */
  opening: { level: number; range: number } | null;
  /** σ with the motion that its own filters took. Null if it has none. */
  wholeStd: Figure;
  /** σ with all but an even floor of noise, so with drift and vibration too. */
  mostStd: number;
}

/** The filter's gain is 0.97 here. */
export const PASSED_SHARE_OF_CUTOFF = 0.8;
/** Of the new rate: where resampling filters. */
const ANTI_ALIAS_SHARE = 0.4;
const OPENING_BLOCKS = 10;

export const ownLowPassHz = ({ lowPassHz, resampleHz }: Conditioning): number =>
  Math.min(lowPassHz ?? Infinity, ANTI_ALIAS_SHARE * (resampleHz ?? Infinity));

export const hasOwnFilter = (conditioning: Conditioning): boolean =>
  conditioning.highPassHz !== null || ownLowPassHz(conditioning) < Infinity;

/** By the medians of short blocks, so that neither noise nor a spike counts as motion. */
export function openingOf({ samples }: Series): Traits['opening'] {
  const size = Math.max(1, Math.floor(samples.length / OPENING_BLOCKS));
  const levels = Array.from({ length: OPENING_BLOCKS }, (_, block) =>
    samples.subarray(block * size, (block + 1) * size).filter(Number.isFinite),
  ).flatMap((block) => (block.length ? median(block) : []));
  const { mean, min, max } = sampleStatistics(Float64Array.from(levels));
  const isWhole = levels.length >= OPENING_BLOCKS - 1 && mean !== null && min !== null && max !== null;
  return isWhole ? { level: mean, range: max - min } : null;
}

/**
 * An unfiltered channel as it can be compared with the filtered one: over the same instants, and without the drift that
 * a high-pass is there to remove.
 */
export function comparable(unfiltered: Series, filtered: Series, highPassHz: Figure, lowPassHz = Infinity): Series {
  const { sampleRateHz } = unfiltered;
  const samples = unfiltered.samples.slice();
  for (const { from, to } of validStretches(samples)) {
    const stretch = samples.subarray(from, to);
    if (highPassHz !== null) filterZeroPhase(stretch, 'high', Math.min(highPassHz, SLOWEST_WAVE_HZ) / sampleRateHz);
    if (lowPassHz < sampleRateHz / 2) filterZeroPhase(stretch, 'low', lowPassHz / sampleRateHz);
  }
  for (let i = 0; i < samples.length; i++) {
    const there = Math.round((timeAt(unfiltered, i) - filtered.startS) * filtered.sampleRateHz);
    if (!Number.isFinite(filtered.samples[there])) samples[i] = NaN;
  }
  return { ...unfiltered, samples };
}
