import { percent, trimmed } from '#shared/format';
import { withUnit } from '#shared/units';
import { warning, type Warning } from '#shared/warnings';
import type { Cycles } from '../cycles/cycles';
import { extremaCycles } from '../cycles/extrema';
import type { Inspection } from './inspection';

const LEAST_CYCLES = 5;
const TINY_HEIGHT_IN_STD = 0.05;
const BRIEF_IN_SAMPLES = 8;
const BRIEF_IN_MAIN_PERIODS = 0.1;
/** A broad-banded sea has such ripples by nature, but fewer than these shares of its cycles. */
const MOST_NATURAL_SHARE = { extrema: 0.4, crossings: 0.1 };
const TRIAL_THRESHOLDS_IN_STD = [0.1, 0.15, 0.25, 0.4, 0.6, 1, 1.5];

function shareWhere(cycles: Cycles, test: (height: number, period: number) => boolean): number {
  let count = 0;
  for (let i = 0; i < cycles.count; i++) if (test(cycles.heights[i], cycles.periods[i])) count++;
  return cycles.count ? count / cycles.count : 0;
}

function clearingThreshold({ series, std }: Inspection, mainPeriod: number, inForce: number): number | undefined {
  const isBrief = (_: number, period: number) => period < 2 * BRIEF_IN_MAIN_PERIODS * mainPeriod;
  return TRIAL_THRESHOLDS_IN_STD.map((share) => Number((share * std).toPrecision(2))).find(
    (trial) => trial > inForce && shareWhere(extremaCycles(series.samples, trial), isBrief) < 0.01,
  );
}

/** Warns when too many of the counted cycles are tiny, or last only a few samples. */
export function checkNoise(inspection: Inspection, extrema: Cycles, crossings: Cycles, threshold: number): Warning[] {
  const { std, unit, series } = inspection;
  if (extrema.count < LEAST_CYCLES) return [];
  const mainPeriod = inspection.mainPeriod ?? series.samples.length;
  const brief = Math.min(BRIEF_IN_SAMPLES, BRIEF_IN_MAIN_PERIODS * mainPeriod);
  const isNoise = (height: number, period: number) => height < TINY_HEIGHT_IN_STD * std || period <= brief;
  const [ofExtrema, ofCrossings] = [shareWhere(extrema, isNoise), shareWhere(crossings, isNoise)];
  if (ofExtrema <= MOST_NATURAL_SHARE.extrema && ofCrossings <= MOST_NATURAL_SHARE.crossings) return [];

  const suggestedThreshold = clearingThreshold(inspection, mainPeriod, threshold);
  const amount =
    ofCrossings > 0
      ? `${percent(ofCrossings)} of the up-crossing cycles and ${percent(ofExtrema)} of those by adjacent extrema`
      : `${percent(ofExtrema)} of the cycles by adjacent extrema`;
  const mend = suggestedThreshold
    ? `A threshold of ${withUnit(trimmed(suggestedThreshold), unit)} removes them.`
    : 'No threshold separates them from the real cycles; the record needs a low-pass filter.';
  const message = `${amount} are ripples of noise, which make the counted sizes and periods too small. ${mend}`;
  return [{ ...warning('noise', message), suggestedThreshold }];
}
