import { complexTransform } from '#main/analysis/signal/fourier';
import { gaussian, sampled } from './signals.js';

/**
 * A simulated JONSWAP sea of σ = 1 that is truly Gaussian: every line has a random amplitude as well as a random phase.
 * With a damping, the roll in it at resonance. `quadrature` is its Hilbert transform.
 *
 * @param size a power of two
 */
export function gaussianSea({ size, samplesPerPeak = 16, gamma = 3.3, seed = 1, damping }) {
  const normal = gaussian(seed);
  const lines = new Float64Array(2 * size);
  let variance = 0;
  for (let bin = 1; bin < size / 2; bin++) {
    const ratio = (bin * samplesPerPeak) / size;
    const peak = gamma ** Math.exp(-0.5 * ((ratio - 1) / (ratio < 1 ? 0.07 : 0.09)) ** 2);
    const gain = damping ? 1 / Math.hypot(1 - ratio ** 2, 2 * damping * ratio) : 1;
    const spread = ratio < 3 ? gain * Math.sqrt(peak * ratio ** -5 * Math.exp(-1.25 * ratio ** -4)) : 0;
    lines[2 * bin] = spread * normal();
    lines[2 * bin + 1] = spread * normal();
    variance += spread ** 2;
  }
  const sea = complexTransform(size)(lines);
  const [samples, quadrature] = [0, 1].map((part) =>
    sampled(size, 1, (_, i) => sea[2 * i + part] / Math.sqrt(variance)),
  );
  return { samples, quadrature };
}

/** The slow drift of a moored body, of σ = 1: an oscillator that the square of the sea's envelope drives. */
export function slowDrift({ samples, quadrature }, samplesPerPeriod, damping = 0.05) {
  const omega = (2 * Math.PI) / samplesPerPeriod;
  let [position, speed] = [0, 0];
  const drift = samples.map((value, i) => {
    speed += omega ** 2 * (value ** 2 + quadrature[i] ** 2 - 2 - position) - 2 * damping * omega * speed;
    return (position += speed);
  });
  const std = Math.sqrt(drift.reduce((sum, value) => sum + value ** 2, 0) / drift.length);
  return drift.map((value) => value / std);
}
