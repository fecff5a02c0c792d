import { percent } from '#shared/format';
import {
  NO_CONFIDENCE,
  type Confidence,
  type CycleStatistics,
  type Interval,
  type SampleStatistics,
} from '#shared/results';
import { note, type Warning } from '#shared/warnings';
import type { Cycles } from '../cycles/cycles';
import { percentileOfUnsorted } from '../signal/percentile';
import type { Series } from '../signal/series';
import type { Estimate } from '../spectra/estimate';
import { LEAST_CYCLES_FOR_INTERVALS, meanInterval } from './bootstrap';
import { intervalAround, stdScatter, Z_95 } from './spectral-error';

/** Heights in a random sea scatter by about half their mean. */
const MOST_REGULAR_SCATTER = 0.15;

/** Whether the cycles are nearly all of one height, as in regular waves. */
export const isRegular = ({ height: { rms, mean } }: CycleStatistics): boolean =>
  rms !== null && mean !== null && rms < mean * Math.hypot(1, MOST_REGULAR_SCATTER);

/** In a random sea the highest third averages 0.7 of the largest or less. */
const LEVELLED = { leastCycles: 20, thirdOfLargest: 0.95 };

/** Whether the cycles level off at one height, with smaller ones beside them: a regular run with its ramps left in. */
export const isRamped = (statistics: CycleStatistics): boolean =>
  statistics.count >= LEVELLED.leastCycles &&
  (statistics.height.third ?? 0) > LEVELLED.thirdOfLargest * (statistics.height.max ?? Infinity) &&
  !isRegular(statistics);

/** Whether the record is no random sea, with its ramps or without. */
export const isOfOneHeight = (statistics: CycleStatistics): boolean => isRegular(statistics) || isRamped(statistics);

const scaled = (interval: Interval | null, factor: number): Interval | null =>
  interval && [interval[0] * factor, interval[1] * factor];

/** Each cycle's share in the mean of the highest third. Their mean is that figure, whichever cycles are drawn. */
function sharesOfThird({ heights }: Cycles): Float64Array {
  const third = Math.floor(heights.length / 3);
  const least = percentileOfUnsorted(
    new Float64Array(heights),
    (100 * (heights.length - third)) / (heights.length - 1),
  );
  return new Float64Array(heights).map((height) => least + (Math.max(0, height - least) * heights.length) / third);
}

/**
 * The relative error of H1/3 over the root mean square height. That ratio scatters independently of the sea's level,
 * whose error comes from the spectrum: groups outlast the blocks, and would make a bootstrap of H1/3 itself erratic.
 */
function errorOfShape(cycles: Cycles, { height: { third, rms } }: CycleStatistics): number {
  if (!third || !rms) return 0;
  const shares = sharesOfThird(cycles).map(
    (share, index) => 1 + share / third - (1 + (cycles.heights[index] / rms) ** 2) / 2,
  );
  const [low, high] = meanInterval(shares) ?? [0, 0];
  return (high - low) / 2 / Z_95;
}

/** A regular record is not random, so its σ is as uncertain as its cycles' heights are uneven. */
function relativeErrorOfRegular({ heights }: Cycles): number | null {
  const interval = meanInterval(heights);
  return interval && (interval[1] - interval[0]) / (interval[1] + interval[0]) / Z_95;
}

/** The shares of the variance from which slow drift bars every interval, if it has few cycles, or those of the cycles. */
const DRIFT = { leastShare: 0.05, leastCycles: 4, leastShareForCycles: 0.15 };

/** The 95 % intervals of the figures, as estimates of the steady state that the record is a sample of. */
export function confidenceOf(
  series: Series,
  { count, mean, std }: SampleStatistics,
  cycles: Cycles,
  statistics: CycleStatistics,
  { spectrum }: Estimate,
): { confidence: Confidence; withheld: Warning[] } {
  if (mean === null || !std || cycles.count < LEAST_CYCLES_FOR_INTERVALS || isRamped(statistics))
    return { confidence: NO_CONFIDENCE, withheld: [] };
  const scatter =
    spectrum && !isRegular(statistics) ? stdScatter(series, { count, mean }, statistics.tMean ?? 0, spectrum) : null;
  const { slowShare = 0, slowCycles = 0 } = scatter ?? {};
  const drift = `Slow movement makes up ${percent(slowShare)} of the variance`;
  if (slowShare >= DRIFT.leastShare && slowCycles < DRIFT.leastCycles) {
    const message = `${drift}, and the window is too short to show how large it can be. There are no 95 % intervals.`;
    return { confidence: NO_CONFIDENCE, withheld: [note('drift', message)] };
  }

  const error = isRegular(statistics) ? relativeErrorOfRegular(cycles) : (scatter?.error ?? null);
  const around = (value: number | null, ownError = 0) =>
    value === null || error === null || Number.isNaN(error) ? null : intervalAround(value, Math.hypot(error, ownError));
  const twoSigma = around(2 * std);
  const ofStd = { ...NO_CONFIDENCE, twoSigma, fourSigma: scaled(twoSigma, 2) };
  if (slowShare >= DRIFT.leastShareForCycles) {
    const message = `${drift} and hides crossings of the mean, so the counted figures have no 95 % intervals.`;
    return { confidence: ofStd, withheld: [note('drift', message)] };
  }
  const heightThird = around(statistics.height.third, errorOfShape(cycles, statistics));
  const tz = scaled(meanInterval(cycles.periods), 1 / series.sampleRateHz);
  return { confidence: { ...ofStd, heightThird, amplitudeThird: scaled(heightThird, 0.5), tz }, withheld: [] };
}
