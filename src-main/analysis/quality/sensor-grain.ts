import { median } from '../signal/percentile';

const MOST_HOLDS_SAMPLED = 20_000;
/** Of the change from one sample to the next. */
const LEAST_BEND = 0.05;

/** For how many samples the sensor usually keeps a value. */
export function usualHoldOf(samples: Float64Array): number {
  const lengths: number[] = [];
  for (let i = 1, from = 0; i < samples.length && lengths.length < MOST_HOLDS_SAMPLED; i++) {
    if (samples[i] === samples[i - 1]) continue;
    lengths.push(i - from);
    from = i;
  }
  return Math.ceil(median(lengths));
}

/**
 * The least change that a sensor shows. It is taken between the corners of the trace, since a faster logger may have
 * drawn straight lines from one reading to the next. 0 if there is none.
 */
export function sensorStep(samples: Float64Array): number {
  let least = Infinity;
  let corner = NaN;
  for (let i = 1; i < samples.length - 1; i++) {
    const into = samples[i] - samples[i - 1];
    if (Math.abs(samples[i + 1] - samples[i] - into) <= LEAST_BEND * Math.abs(into)) continue;
    const change = Math.abs(samples[i] - corner);
    if (change > 0 && change < least) least = change;
    corner = samples[i];
  }
  return least < Infinity ? least : 0;
}
