import type { Figure } from '#shared/results';
import { powerOf, powerOfTwoFrom } from '../signal/fourier';
import { sampleStatistics } from '../signal/sample-statistics';
import type { Series } from '../signal/series';

/** Averaging over a sixteenth of its period takes 1 % from the shortest wave's variance. */
const SAMPLES_PER_SHORTEST_PERIOD = 16;

/**
 * The share of a channel's variance that follows the wave. It is summed over the periodogram of the whole record, since
 * segments would miss a drift that is slower than they are long. A gap counts as the mean.
 *
 * @param omega evenly spaced, in rad/s
 * @param coherence at each of them; 0 where no gain is used
 */
export function explainedShare({ samples, sampleRateHz }: Series, omega: number[], coherence: number[]): Figure {
  const { count, mean, std } = sampleStatistics(samples);
  if (!std || mean === null || omega.length < 2) return null;
  const shortest = (2 * Math.PI * sampleRateHz) / omega[omega.length - 1];
  const stride = Math.max(1, Math.floor(shortest / SAMPLES_PER_SHORTEST_PERIOD));
  const thinned = new Float64Array(Math.ceil(samples.length / stride));
  for (let i = 0; i < samples.length; i++) thinned[Math.floor(i / stride)] += (samples[i] - mean || 0) / std / stride;
  const size = powerOfTwoFrom(thinned.length);
  const binOmega = (2 * Math.PI * sampleRateHz) / stride / size;
  const placeOf = (bin: number) => Math.round((bin * binOmega - omega[0]) / (omega[1] - omega[0]));
  const power = powerOf(thinned, size).reduce((sum, value, bin) => sum + value * (coherence[placeOf(bin)] ?? 0), 0);
  return Math.min(1, (2 * power * stride) / (size * count));
}
