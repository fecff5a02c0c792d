/** Run forward and backward, so the gain is 1/(1 + (f/corner)¹⁶): a half at the corner, and 0.97 at 0.8 of it. */
const ORDER = 8;
/** In periods of the corner. By then the slowest pole has decayed to a ten-thousandth. */
const SETTLING_PERIODS = 8;

export type Pass = 'low' | 'high';

/** The amplitude gain of both passes together. A low-pass at or above the Nyquist frequency is not applied. */
export function zeroPhaseGain(pass: Pass, cornerHz: number, hz: number, sampleRateHz: number): number {
  if (cornerHz >= sampleRateHz / 2) return pass === 'low' ? 1 : 0;
  const warped = (frequency: number) =>
    sampleRateHz < Infinity ? Math.tan(Math.PI * Math.min(0.5, frequency / sampleRateHz)) : frequency;
  return 1 / (1 + (warped(hz) / warped(cornerHz)) ** (pass === 'low' ? 2 * ORDER : -2 * ORDER));
}

/** Of the slowest pole, in one period of the corner. */
const DECAY = 2 * Math.PI * Math.sin(Math.PI / (2 * ORDER));
/** An end rings by up to 0.8 σ of what is removed, and has settled at 0.03 σ of what is kept. */
const RINGING_OVER_SETTLED = 0.8 / 0.03;
export const MOST_UNSETTLED_PERIODS = 6;

/** How far from an end the result is in doubt, in periods of the corner. */
export const unsettledPeriods = (removedStd: number, keptStd: number): number =>
  Math.min(MOST_UNSETTLED_PERIODS, Math.max(0, Math.log((RINGING_OVER_SETTLED * removedStd) / keptStd) / DECAY || 0));

/** Filters in place, in one direction, as if the record had rested on its first value. */
export function filterForward(values: Float64Array, pass: Pass, cornerPerSample: number): void {
  const warped = Math.tan(Math.PI * cornerPerSample);
  const rest = values[0];
  for (let i = 0; i < values.length; i++) values[i] -= rest;
  // State-variable sections keep their precision at corners far below the sample rate, where direct forms do not.
  for (let section = 0; section < ORDER / 2; section++) {
    const damping = 2 * Math.sin((Math.PI * (2 * section + 1)) / (2 * ORDER));
    const gain = 1 / (1 + warped * (warped + damping));
    let [bandState, lowState] = [0, 0];
    for (let i = 0; i < values.length; i++) {
      const high = gain * (values[i] - (damping + warped) * bandState - lowState);
      const band = warped * high + bandState;
      const low = warped * band + lowState;
      bandState = band + warped * high;
      lowState = low + warped * band;
      values[i] = pass === 'low' ? low : high;
    }
  }
  if (pass === 'low') for (let i = 0; i < values.length; i++) values[i] += rest;
}

/**
 * Has `work` change the values with their mirror images added at both ends, on which a filter settles.
 * A point mirror keeps the slope, which suits a low-pass. A plain one keeps the level, which suits a high-pass.
 */
export function withMirroredEnds(
  values: Float64Array,
  mirror: 'point' | 'plain',
  cornerPerSample: number,
  work: (padded: Float64Array) => void,
): void {
  const last = values.length - 1;
  const pad = Math.min(last, Math.ceil(SETTLING_PERIODS / cornerPerSample));
  const padded = new Float64Array(values.length + 2 * pad);
  padded.set(values, pad);
  for (let i = 1; i <= pad; i++) {
    padded[pad - i] = mirror === 'point' ? 2 * values[0] - values[i] : values[i];
    padded[pad + last + i] = mirror === 'point' ? 2 * values[last] - values[last - i] : values[last - i];
  }
  work(padded);
  values.set(padded.subarray(pad, pad + values.length));
}

/** Filters gap-free values in place, without any shift in time. */
export function filterZeroPhase(values: Float64Array, pass: Pass, cornerPerSample: number): void {
  withMirroredEnds(values, pass === 'low' ? 'point' : 'plain', cornerPerSample, (padded) => {
    filterForward(padded, pass, cornerPerSample);
    filterForward(padded.reverse(), pass, cornerPerSample);
    padded.reverse();
  });
}
