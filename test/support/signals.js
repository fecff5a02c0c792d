/** Seeded uniform numbers on (0, 1), by Park and Miller's minimal standard generator. */
function uniform(seed) {
  let state = (seed * 7919 + 104_729) % 2_147_483_647;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

export function gaussian(seed) {
  const next = uniform(seed);
  return () => Math.sqrt(-2 * Math.log(next())) * Math.cos(2 * Math.PI * next());
}

export const sampled = (count, rateHz, valueAt) =>
  Float64Array.from({ length: count }, (_, i) => valueAt(i / rateHz, i));

export const sine =
  (amplitude, periodS, delayS = 0) =>
  (time) =>
    amplitude * Math.sin((2 * Math.PI * (time - delayS)) / periodS);

/**
 * A simulated JONSWAP sea, as a function of time. `gain` turns it into a motion: it gives the complex response
 * [real, imaginary] at a frequency in rad/s.
 */
export function simulatedSea({ hs, tp, gamma = 3.3, seed = 1, highest = 4, components = 300, gain = () => [1, 0] }) {
  const next = uniform(seed);
  const peak = (2 * Math.PI) / tp;
  const step = ((highest - 0.5) * peak) / components;
  const waves = Array.from({ length: components }, (_, index) => {
    const omega = 0.5 * peak + (index + next()) * step;
    const width = omega <= peak ? 0.07 : 0.09;
    const shape = gamma ** Math.exp(-0.5 * ((omega - peak) / (width * peak)) ** 2);
    const density =
      (1 - 0.287 * Math.log(gamma)) *
      (5 / 16) *
      hs ** 2 *
      peak ** 4 *
      omega ** -5 *
      Math.exp(-1.25 * (peak / omega) ** 4) *
      shape;
    const [real, imaginary] = gain(omega);
    const amplitude = Math.sqrt(2 * density * step) * Math.hypot(real, imaginary);
    return { omega, amplitude, phase: 2 * Math.PI * next() + Math.atan2(imaginary, real) };
  });
  return (time) =>
    waves.reduce((sum, { omega, amplitude, phase }) => sum + amplitude * Math.cos(omega * time + phase), 0);
}

/** The response of a damped oscillator, for `gain`. */
export const oscillator = (scale, periodS, damping) => (omega) => {
  const ratio = (omega * periodS) / (2 * Math.PI);
  const [real, imaginary] = [1 - ratio ** 2, 2 * damping * ratio];
  const size = real ** 2 + imaginary ** 2;
  return [(scale * real) / size, (-scale * imaginary) / size];
};

/** A record with a time column, from headings and functions of time. */
export function csvOf(count, rateHz, channels) {
  const rows = Array.from({ length: count }, (_, i) =>
    [(i / rateHz).toFixed(4), ...Object.values(channels).map((valueAt) => valueAt(i / rateHz, i).toFixed(6))].join(','),
  );
  return `${['Time [s]', ...Object.keys(channels)].join(',')}\n${rows.join('\n')}\n`;
}
