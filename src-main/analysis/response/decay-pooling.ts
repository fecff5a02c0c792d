import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { errorOf, type Estimates } from './decay-figures';
import type { Estimate } from './decay-intervals';

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** One without an interval counts as the least certain of the others. */
function variancesOf(estimates: Estimate[]): number[] {
  const errors = estimates.map(errorOf);
  const widest = Math.max(...errors.map((error) => error ?? 0)) || 1e-9 * Math.abs(estimates[0].value);
  return errors.map((error) => ((error ?? widest) / 2) ** 2);
}

/** What the releases differ by beyond their own intervals, as a variance (DerSimonian and Laird). */
function varianceBetween(estimates: Estimate[]): number {
  const weights = variancesOf(estimates).map((variance) => 1 / variance);
  const total = sum(weights);
  const mean = sum(estimates.map(({ value }, n) => weights[n] * value)) / total;
  const squares = sum(estimates.map(({ value }, n) => weights[n] * (value - mean) ** 2));
  return Math.max(0, (squares - estimates.length + 1) / (total - sum(weights.map((weight) => weight ** 2)) / total));
}

function sharesOf(estimates: Estimate[]): number[] {
  const between = varianceBetween(estimates);
  const weights = variancesOf(estimates).map((variance) => 1 / (variance + between));
  return weights.map((weight) => weight / sum(weights));
}

function pooled(estimates: Estimate[], shares = sharesOf(estimates)): Estimate {
  if (estimates.length === 1) return estimates[0];
  const value = sum(estimates.map((one, n) => shares[n] * one.value));
  const part = (kind: 'random' | 'shared') => estimates.map(({ doubt }, n) => shares[n] * (doubt?.[kind] ?? 0));
  // The standard error of a weighted mean from its own scatter, after Hartung and Knapp.
  const spare = estimates.length - 1;
  const scatter = Math.sqrt(sum(estimates.map((one, n) => shares[n] * (one.value - value) ** 2)) / spare);
  const random = Math.max(Math.hypot(...part('random')), tQuantile(0.975, spare) * scatter);
  return { value, doubt: { random, shared: sum(part('shared')) } };
}

/** Weighted means. The two terms share their weights, so that together they still make one curve. */
export function poolEstimates(releases: Estimates[], withTerms: Estimates[]): Estimates {
  const full = withTerms.filter(({ quadratic }) => quadratic);
  const linears = (full.length > 0 ? full : withTerms).map(({ linear }) => linear);
  const quadratics = full.flatMap(({ quadratic }) => quadratic ?? []);
  const shares = sharesOf(linears);
  return {
    period: pooled(releases.map(({ period }) => period)),
    ratio: pooled(releases.map(({ ratio }) => ratio)),
    linear: pooled(linears, shares),
    quadratic: full.length > 0 ? pooled(quadratics, shares) : null,
  };
}

/** Whether two releases lie so far apart that their intervals do not meet. */
export const disagree = (estimates: Estimate[]): boolean =>
  Math.max(...estimates.map((one) => one.value - (errorOf(one) ?? Infinity))) >
  Math.min(...estimates.map((one) => one.value + (errorOf(one) ?? Infinity)));
