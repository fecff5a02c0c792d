import type { Interval } from '#shared/results';
import type { Warning } from '#shared/warnings';
import { intervalAround } from '../confidence/spectral-error';
import type { Absent } from './combination';

/** A figure that rises with the size of the motions. */
export interface Measure {
  /** With every motion multiplied by a gain; as measured, that is 1. */
  valueAt: (gain: number) => number;
  /** The relative standard error of the motions' σ. */
  error: number;
  /** Other readings that the record cannot rule out, and what would settle each. */
  rivals: { valueAt: Measure['valueAt']; reason: string }[];
  /** The mean rise of the water that it allows for [m]. */
  riseM?: number;
  warnings: Warning[];
}

/** A figure that filters have lowered too much to show. What is left of it can still exceed a limit. */
export interface Understated extends Absent {
  atLeast: Measure;
}

/** From the worst to the best. */
export const VERDICTS = ['fail', 'marginal', 'not evaluated', 'pass'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** The 95 % interval. */
export const intervalOf = ({ valueAt, error }: Pick<Measure, 'valueAt' | 'error'>): Interval =>
  intervalAround(1, error).map(valueAt) as Interval;

export const verdictOf = ([low, high]: Interval, limit: number): Verdict =>
  high < limit ? 'pass' : low > limit ? 'fail' : 'marginal';

/** Nothing judged is nothing passed. */
export const worstOf = (verdicts: Verdict[]): Verdict =>
  VERDICTS.find((verdict) => verdicts.includes(verdict)) ?? 'not evaluated';

const GAIN_RANGE = 1e6;

/** The gain at which a measure reaches its limit. Null if it never does, as a probability never passes 1. */
export function gainAtLimit({ valueAt }: Measure, limit: number): number | null {
  let [low, high] = [1 / GAIN_RANGE, GAIN_RANGE];
  if (!(valueAt(high) > limit)) return null;
  for (let step = 0; step < 60; step++) {
    const middle = Math.sqrt(low * high);
    if (valueAt(middle) > limit) high = middle;
    else low = middle;
  }
  return low;
}
