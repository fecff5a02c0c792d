import type { Figure } from '#shared/results';
import { fitAlongPeaks, type Doubt } from './decay-intervals';

/** d = a·p + b·p², where d is the fall from one peak to the next, half a cycle later, and p is their mean. */
export interface Extinction {
  a: number;
  /** Per unit of the peaks. Null when there are too few to tell it from a. */
  b: Figure;
  /** The doubt of a peak. Null when none is left over to judge it by. */
  doubt: Doubt | null;
  /** The doubts of a and b for each unit of that. */
  sensitivities: [a: number, b: number];
  /** Whether the peaks leave the curve in a smooth way that noise does not explain. */
  isBent: boolean;
  /** The level that the motion swings about, at each peak. */
  equilibrium: number[];
  /** The first amplitude, as fitted. */
  first: number;
  /** The standard deviation of the peaks about the fit. */
  scatter: number;
}

export const LEAST_PEAKS = 3;
export const LEAST_PEAKS_FOR_QUADRATIC = 5;
const LEAST_PEAKS_FOR_DRIFT = 12;

/**
 * Fits the curve in its summed form, p(n) = p(0) − a·Σp − b·Σp², together with the equilibrium. The noise of a peak
 * then enters once, where it would enter two differences with opposite signs.
 *
 * @param values crests and troughs in turn
 */
export function fitExtinction(values: number[]): Extinction | null {
  if (values.length < LEAST_PEAKS) return null;
  const [size, level] = [Math.abs(values[0] - values[1]) / 2, (values[0] + values[1]) / 2];
  const count = values.length >= LEAST_PEAKS_FOR_DRIFT ? 5 : values.length >= LEAST_PEAKS_FOR_QUADRATIC ? 4 : 3;
  const signAt = (n: number) => (n % 2 ? -1 : 1) * Math.sign(values[0] - values[1]);
  let [sum, squares] = [0, 0];
  const rows = values.map((value, n) => {
    const mean = n > 0 ? Math.abs(value - values[n - 1]) / 2 / size : 0;
    sum += mean;
    squares += mean * mean;
    return [1, signAt(n), -sum, -squares, (signAt(n) * n) / values.length].slice(0, count);
  });
  const amplitudes = values.map((value, n) => (signAt(n) * (value - level)) / size);
  const fit = fitAlongPeaks(rows, amplitudes, Math.min(3, count - 1));
  if (!fit) return null;
  const [first, offset, a, b, drift = 0] = fit.coefficients;
  const [, , ofA, ofB = 0] = fit.sensitivities;
  return {
    a,
    b: count > 3 ? b / size : null,
    doubt: fit.doubt && { random: fit.doubt.random * size, shared: fit.doubt.shared * size },
    sensitivities: [ofA / size, ofB / size ** 2],
    isBent: fit.isBent,
    equilibrium: values.map((_, n) => level + size * (offset + (drift * n) / values.length)),
    first: first * size,
    scatter: fit.scatter * size,
  };
}
