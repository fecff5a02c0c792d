import { analyseConditioned } from '#main/analysis/analyse-channel';
import { condition } from '#main/analysis/conditioning/condition';
import { conditioningSchema } from '#shared/conditioning';
import { sampled, simulatedSea } from './signals.js';

export const RATE_HZ = 10;
export const recipeOf = (samples, steps, more) => ({
  stored: { startS: 0, sampleRateHz: RATE_HZ, length: samples.length },
  window: null,
  conditioning: conditioningSchema.parse(steps),
  scaleFactor: 1,
  derivation: null,
  ...more,
});
export const conditioned = (samples, steps, more) => condition(samples, recipeOf(samples, steps, more));
export const analysed = (samples, steps = {}, unit = 'm', more = {}) =>
  analyseConditioned(
    conditioned(samples, steps, more),
    { threshold: 0, exceedanceLevels: [] },
    { series: unit, sensed: unit },
  );

/** The largest difference from a function of time, away from the ends. */
export function worstError({ samples, startS, sampleRateHz }, truth, marginS = 0) {
  const margin = Math.round(marginS * sampleRateHz);
  return samples
    .subarray(margin, samples.length - margin)
    .reduce((worst, value, i) => Math.max(worst, Math.abs(value - truth(startS + (i + margin) / sampleRateHz))), 0);
}

export const sea = simulatedSea({ hs: 4, tp: 9, seed: 2 });
export const cleanSea = sampled(9000, RATE_HZ, sea);
