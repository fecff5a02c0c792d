import type { CycleStatistics } from '#shared/results';
import { note, warning, type Warning } from '#shared/warnings';
import { isRegular } from '../confidence/confidence';
import { cyclesBetweenCrossings } from '../cycles/crossings';
import { cycleStatistics } from '../cycles/cycle-statistics';
import type { Cycles } from '../cycles/cycles';
import { timeAt } from '../signal/series';
import type { Inspection } from './inspection';

const FULL_IN_HIGHEST_THIRD = 0.95;
const RIPPLES_IN_STD = 0.5;

/** Of a regular run that has its ramps in the window. */
export function checkRamps(
  { series, excursions, std }: Inspection,
  { heights, from, to }: Cycles,
  statistics: CycleStatistics,
): Warning[] {
  const withoutRipples = cyclesBetweenCrossings(excursions, RIPPLES_IN_STD * std, 1);
  if (isRegular(cycleStatistics(withoutRipples, series.sampleRateHz, [])))
    return [note('short', 'The cycles are of one height but for ripples among them, which leave no 95 % intervals.')];
  const full = [...heights.keys()].filter(
    (index) => heights[index] >= FULL_IN_HIGHEST_THIRD * (statistics.height.third ?? 0),
  );
  const steady = { fromS: timeAt(series, from[full[0]]), toS: timeAt(series, to[full[full.length - 1]]) };
  const message =
    'The cycles level off at one height, as in regular waves, but the window holds smaller ones too, such as the ramps. ' +
    'They lower σ and the mean sizes, and leave no 95 % intervals. Set the window to the steady part.';
  const hasEnds = full[0] > 0 || full[full.length - 1] < heights.length - 1;
  return [
    { ...warning('unsteady', message), mend: hasEnds ? { label: 'Leave the ramps out', window: steady } : undefined },
  ];
}
