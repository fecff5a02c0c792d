import { percentileOfUnsorted } from '../signal/percentile';
import type { Series } from '../signal/series';

const LEAST_HELD = 3;
const LEAST_STEPS = 4;
/** In cycles. The flat crests of a rounded sine lie half a cycle apart. */
const LONGEST_STEP = 0.25;
/** Finer than this share of the amplitude, a difference is the rounding of a later calculation. */
const ROUNDING = 1e-3;

/**
 * The smallest change that a coarse sensor shows: the usual step between two values that it holds in turn, as in still
 * water. It is 0 for a sensor that holds none.
 */
export function resolutionOf({ samples, sampleRateHz }: Series, omega: number, amplitude: number): number {
  const longest = (LONGEST_STEP * 2 * Math.PI * sampleRateHz) / omega;
  const steps: number[] = [];
  let last: { value: number; end: number } | null = null;
  for (let from = 0, to = 1; from < samples.length; from = to++) {
    while (samples[to] === samples[from]) to++;
    if (to - from < LEAST_HELD) continue;
    const step = last && from - last.end <= longest ? Math.abs(samples[from] - last.value) : 0;
    if (step > ROUNDING * amplitude) steps.push(step);
    last = { value: samples[from], end: to };
  }
  return steps.length < LEAST_STEPS ? 0 : percentileOfUnsorted(Float64Array.from(steps), 50);
}
