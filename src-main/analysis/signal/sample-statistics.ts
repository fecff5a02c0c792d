import type { SampleStatistics } from '#shared/results';

const NOTHING = { min: null, max: null, mean: null, std: null, twoSigma: null, fourSigma: null };

/** Over the valid samples. σ is divided by N, and the kurtosis of a Gaussian record is 3. */
export function sampleStatistics(samples: Float64Array): SampleStatistics {
  let count = 0;
  let min = Infinity;
  let max = -Infinity;
  let sum = 0;
  for (let i = 0; i < samples.length; i++) {
    const value = samples[i];
    if (Number.isNaN(value)) continue;
    count++;
    sum += value;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  const shapeless = { count, missing: samples.length - count, skewness: null, kurtosis: null };
  if (count === 0) return { ...NOTHING, ...shapeless };
  if (min === max) return { min, max, mean: min, std: 0, twoSigma: 0, fourSigma: 0, ...shapeless };

  // A second pass removes the rounding that a large offset leaves in the sum.
  let residual = 0;
  const roughMean = sum / count;
  for (let i = 0; i < samples.length; i++) if (!Number.isNaN(samples[i])) residual += samples[i] - roughMean;
  const mean = roughMean + residual / count;

  // Measured in ranges, fourth powers neither overflow nor vanish.
  const range = max - min;
  let [second, third, fourth] = [0, 0, 0];
  for (let i = 0; i < samples.length; i++) {
    const deviation = (samples[i] - mean) / range;
    if (Number.isNaN(deviation)) continue;
    const square = deviation * deviation;
    second += square;
    third += square * deviation;
    fourth += square * square;
  }
  const variance = second / count;
  const std = Math.sqrt(variance) * range;
  return {
    count,
    missing: samples.length - count,
    min,
    max,
    mean,
    std,
    skewness: third / count / variance ** 1.5,
    kurtosis: fourth / count / variance ** 2,
    twoSigma: 2 * std,
    fourSigma: 4 * std,
  };
}
