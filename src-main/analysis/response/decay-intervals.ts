import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { leastSquares } from './least-squares';

/** The two parts of the half-width of a 95 % interval. */
export interface Doubt {
  /** From scatter, which more releases average out. */
  random: number;
  /** From a smooth misfit or from the method, which every release may share. */
  shared: number;
}

export interface Estimate {
  value: number;
  /** Null when no peak is left over to judge it by. */
  doubt: Doubt | null;
}

export const halfWidth = ({ random, shared }: Doubt): number => Math.hypot(random, shared);

export const estimateOf = (value: number, doubt: Doubt | null, sensitivity: number): Estimate => ({
  value,
  doubt: doubt && { random: doubt.random * sensitivity, shared: doubt.shared * sensitivity },
});

const MOST_SHAPES = 8;
/** The shapes wave faster near the release, where a filter rings and the peaks weigh most. */
const CROWDING = 0.6;
/** How many times the bend that is seen may have gone unseen into the terms. Set by simulated echoes and beats. */
const UNSEEN = 5;
/** The chance that noise alone widens an interval, and that it is called a bend. */
const CHANCE = { toWiden: 0.3, toFind: 0.001 };

/** The value of Fisher's F that is exceeded with this chance. Its tail is a finite sum when `upper` is even. */
function varianceRatioAt(chance: number, upper: number, lower: number): number {
  const tailAt = (left: number) => {
    let [term, sum] = [1, 1];
    for (let k = 1; k < upper / 2; k++) sum += term *= ((lower / 2 + k - 1) / k) * (1 - left);
    return left ** (lower / 2) * sum;
  };
  let [low, high] = [0, 1];
  for (let step = 0; step < 40; step++) {
    const middle = (low + high) / 2;
    [low, high] = tailAt(middle) < chance ? [middle, high] : [low, middle];
  }
  return (lower / upper) * (1 / high - 1);
}

/**
 * Least squares over a row of peaks, whose errors need not be independent. An echo or a beat bends the row smoothly.
 * Most of the bend goes into the fitted terms and only a trace stays in the residuals, so that trace is looked for, as
 * what a few slow cosines take out of them.
 *
 * @param slowTerms how many of the terms vary slowly along the row, the constant included
 * @returns with the fit, the doubt of a coefficient for each unit of its `sensitivities`
 */
export function fitAlongPeaks(rows: number[][], values: number[], slowTerms: number) {
  const [count, size] = [values.length, rows[0].length];
  const fitWith = (shapes: number) =>
    leastSquares(count, size + shapes, (n, terms) => {
      terms.set(rows[n]);
      const angle = Math.PI * ((n + 0.5) / count) ** CROWDING;
      for (let k = 0; k < shapes; k++) terms[size + k] = Math.cos((slowTerms + k) * angle);
      return values[n];
    });
  const fit = fitWith(0);
  if (!fit) return null;
  const spare = count - size;
  if (spare === 0) return { ...fit, doubt: null, isBent: false };

  const random = tQuantile(0.975, spare) * fit.scatter;
  const shapes = Math.min(MOST_SHAPES, 2 * Math.floor((spare + 1) / 4));
  const bent = shapes > 0 ? fitWith(shapes) : null;
  if (!bent) return { ...fit, doubt: { random, shared: 0 }, isBent: false };
  const rough = bent.scatter ** 2;
  const smooth = spare * fit.scatter ** 2 - (spare - shapes) * rough;
  const beyondNoise = (chance: number) =>
    Math.max(0, smooth - shapes * rough * varianceRatioAt(chance, shapes, spare - shapes));
  return {
    ...fit,
    doubt: { random, shared: UNSEEN * Math.sqrt(beyondNoise(CHANCE.toWiden)) },
    isBent: beyondNoise(CHANCE.toFind) > 0,
  };
}
