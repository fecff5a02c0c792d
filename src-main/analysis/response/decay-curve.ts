import type { Point } from '#shared/charts/plot';
import type { ReleaseFit } from './decay-figures';

const STEPS_PER_CYCLE = 64;

/** From rest at the first peak to the last, by Runge and Kutta's fourth-order steps. */
export function fittedDecay(
  { peaks, curve, period, ratio, linear, quadratic }: ReleaseFit,
  mostPoints: number,
): Point[] {
  const { first, equilibrium } = curve;
  const omega = (2 * Math.PI) / period.value / Math.sqrt(1 - ratio.value ** 2);
  const stepS = period.value / STEPS_PER_CYCLE;
  const pull = (x: number, v: number) =>
    -(2 * linear.value * omega + (quadratic?.value ?? 0) * Math.abs(v)) * v - omega ** 2 * x;
  const steps = ((peaks.length - 1) * STEPS_PER_CYCLE) / 2;
  const every = 2 ** Math.min(5, Math.max(1, Math.ceil(Math.log2(steps / mostPoints))));
  const points: Point[] = [];
  let [x, v] = [first * Math.sign(peaks[0].value - equilibrium[0]), 0];
  for (let step = 0; step <= steps && Math.abs(x) < 2 * first; step++) {
    const level = equilibrium[0] + ((equilibrium[peaks.length - 1] - equilibrium[0]) * step) / steps;
    if (step % every === 0) points.push([peaks[0].timeS + step * stepS, level + x]);
    const a1 = pull(x, v);
    const a2 = pull(x + (v * stepS) / 2, v + (a1 * stepS) / 2);
    const a3 = pull(x + (v * stepS) / 2 + (a1 * stepS ** 2) / 4, v + (a2 * stepS) / 2);
    const a4 = pull(x + v * stepS + (a2 * stepS ** 2) / 2, v + a3 * stepS);
    x += stepS * (v + (stepS * (a1 + a2 + a3)) / 6);
    v += (stepS * (a1 + 2 * a2 + 2 * a3 + a4)) / 6;
  }
  return points;
}
