import type { ChannelResult } from '#shared/results';
import type { Warning } from '#shared/warnings';
import { crossingCycles } from '../cycles/crossings';
import type { Cycles } from '../cycles/cycles';
import { median } from '../signal/percentile';
import type { Series } from '../signal/series';
import type { Spectrum } from '../spectra/welch';
import { checkClipping } from './clipping';
import { checkDrift } from './drift';
import { checkGaps } from './gaps';
import { checkNoise } from './noise';
import { checkSampleRate, checkTimeScale } from './sampling';
import { checkSpectralTail, checkSpectrum } from './spectrum';
import { checkSpikes } from './spikes';
import { checkStillness } from './stillness';
import { checkThreshold } from './threshold';

function mainPeriodOf(samples: Float64Array, mean: number, std: number): number | null {
  // The smaller threshold serves a lopsided record, which never goes a whole σ to one side.
  for (const threshold of [2 * std, std / 2]) {
    const large = crossingCycles(samples, mean, threshold, 1);
    if (large.count > 0) return median(large.periods);
  }
  return null;
}

/** Looks for whatever would make a figure wrong. It reports, and never changes a sample. */
export function checkQuality(
  series: Series,
  unit: string | null,
  result: Omit<ChannelResult, 'warnings'>,
  found: { extrema: Cycles; upCrossing: Cycles; spectrum: Spectrum | null },
): Warning[] {
  const { mean, std, min, max } = result;
  if (mean === null || min === null || max === null || !std) return checkGaps(series);
  const inspection = { series, unit, mean, std, min, max, mainPeriod: mainPeriodOf(series.samples, mean, std) };
  return [
    ...checkSpikes(inspection),
    ...checkGaps(series),
    ...checkClipping(inspection),
    ...checkStillness(inspection),
    ...checkDrift(inspection),
    ...checkNoise(inspection, found.extrema, found.upCrossing, result.threshold),
    ...checkThreshold(inspection, found.upCrossing, result.threshold),
    ...checkTimeScale(inspection),
    ...checkSampleRate(inspection),
    ...checkSpectrum(inspection, result.spectrum),
    ...checkSpectralTail(inspection, found.spectrum),
  ];
}
