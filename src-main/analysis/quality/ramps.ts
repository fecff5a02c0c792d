import type { CycleStatistics } from '#shared/results';
import { warning, type Warning } from '#shared/warnings';
import type { Cycles } from '../cycles/cycles';
import { timeAt, type Series } from '../signal/series';

const FULL_IN_HIGHEST_THIRD = 0.95;

/** Of a regular run that has its ramps in the window. */
export function checkRamps(series: Series, { heights, from, to }: Cycles, statistics: CycleStatistics): Warning[] {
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
