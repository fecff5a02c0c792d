import { gaussian, sampled } from '../support/signals.js';

export const seriesOf = (count, sampleRateHz, valueAt, startS = 0) => ({
  samples: sampled(count, sampleRateHz, valueAt),
  startS,
  sampleRateHz,
});

export function withNoise(valueAt, std, seed) {
  const next = gaussian(seed);
  return (time) => valueAt(time) + std * next();
}

/** The difference of two angles in degrees, without whole turns. */
export const angleBetween = (one, other) => Math.abs(((((one - other) % 360) + 540) % 360) - 180);

/** x″ + b1·x′ + b2·x′|x′| + ω²·x = 0 from rest at `from`, by small midpoint steps, as a function of time. */
export function freeDecay({ omega, b1, b2, from, durationS }) {
  const step = 1e-3 / omega;
  const pull = (x, v) => -(b1 + b2 * Math.abs(v)) * v - omega ** 2 * x;
  const values = [from];
  for (let [x, v] = [from, 0]; values.length < durationS / step + 2; values.push(x)) {
    const [halfX, halfV] = [x + (v * step) / 2, v + (pull(x, v) * step) / 2];
    [x, v] = [x + halfV * step, v + pull(halfX, halfV) * step];
  }
  return (time) => {
    const [index, share] = [Math.floor(time / step), (time / step) % 1];
    return (1 - share) * values[index] + share * values[index + 1];
  };
}

/** The test case of the roll-decay formulas: I = 1, so the linear damping is 0.02 and the quadratic 0.3 per radian. */
export const ROLL = { omega: 0.5, b1: 0.02, b2: 0.3, from: (20 * Math.PI) / 180, durationS: 400 };

/** At rest, then heeled over, held, and let go at 40 s. */
export const released = (decay) => (time) =>
  time < 40 ? decay(0) * Math.min(1, Math.max(0, (time - 10) / 8)) : decay(time - 40);

/** From rest at 1, with this damping ratio and measured period. */
export const linearDecay = (ratio, periodS) => (time) => {
  const omega = (2 * Math.PI) / periodS;
  const rate = (ratio * omega) / Math.sqrt(1 - ratio ** 2);
  return Math.exp(-rate * time) * (Math.cos(omega * time) + (rate / omega) * Math.sin(omega * time));
};

/** From 0 to 1 as its argument goes from 0 to 1, without a jerk. */
export const eased = (share) => (1 - Math.cos(Math.PI * Math.min(1, Math.max(0, share)))) / 2;

/** Each of `[releaseS, decay]` is heeled over in 2 s from whatever the model is doing, held for 2 s, and let go. */
export const inTurn = (releases) => (time) => {
  const n = releases.findLastIndex(([releaseS]) => time >= releaseS - 4);
  if (n < 0) return 0;
  const [releaseS, decay] = releases[n];
  if (time >= releaseS) return decay(time - releaseS);
  const grip = eased((time - releaseS + 4) / 2);
  return grip * decay(0) + (1 - grip) * (n > 0 ? releases[n - 1][1](time - releases[n - 1][0]) : 0);
};

/** An oscillator of 2 s from rest, under a force that is given as the deflection that it would hold. */
export function driven(ratio, forceAt, durationS, sampleRateHz = 20) {
  const [steps, samples] = [20, new Float64Array(durationS * sampleRateHz)];
  const step = 1 / sampleRateHz / steps;
  let [x, v] = [0, 0];
  for (let i = 0; i < samples.length; i++) {
    samples[i] = x;
    const force = forceAt(i / sampleRateHz);
    for (let k = 0; k < steps; k++) {
      v -= step * (2 * ratio * Math.PI * v + Math.PI ** 2 * (x - force));
      x += step * v;
    }
  }
  return { samples, startS: 0, sampleRateHz };
}
