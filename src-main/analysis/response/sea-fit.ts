import type { ChannelResult, Figure } from '#shared/results';
import type { SeaSpectrum } from '../synthesis/sea-spectra';

export interface SeaFamily {
  seaOf: (tpS: number, gamma: number) => SeaSpectrum;
  hasGamma: boolean;
}

/** In S⁴-weighted frequencies. It leaves out slow drift, and the tail that a wavemaker cuts off. */
const BAND = [0.55, 1.7];
const LEAST_BINS = 6;
const MOST_BINS = 120;
/** The peak is sought within this factor of the S⁴-weighted period. */
const PERIOD_RANGE = 1.25;
const MOST_GAMMA = 20;
/** Of the variance in the band, what the fit may leave: a share, and a multiple of what scatter would. */
const MOST_MISFIT = { share: 0.005, scatters: 3 };
const GRID_STEPS = 8;
const REFINEMENTS = 6;

/** The value between two ends at which a score is highest, on a grid that closes in on it. */
function bestBetween(low: number, high: number, scoreAt: (value: number) => number): { at: number; score: number } {
  let [best, from, to] = [{ at: low, score: -Infinity }, low, high];
  for (let round = 0; round < REFINEMENTS; round++) {
    const factor = (to / from) ** (1 / GRID_STEPS);
    for (let step = 0; step <= GRID_STEPS; step++) {
      const at = from * factor ** step;
      const score = scoreAt(at);
      if (score > best.score) best = { at, score };
    }
    [from, to] = [Math.max(low, best.at / factor), Math.min(high, best.at * factor)];
  }
  return best;
}

/** Neighbours are averaged where there are many, as in a periodogram. */
function binsOf({ frequencyHz, densityPerHz }: ChannelResult['curve'], centreHz: number) {
  const inside = [...frequencyHz.keys()].filter(
    (bin) => frequencyHz[bin] >= BAND[0] * centreHz && frequencyHz[bin] <= BAND[1] * centreHz,
  );
  const size = Math.ceil(inside.length / MOST_BINS);
  return Array.from({ length: Math.floor(inside.length / size) }, (_, index) => {
    const meanOf = (values: number[]) =>
      inside.slice(index * size, (index + 1) * size).reduce((sum, bin) => sum + values[bin] / size, 0);
    return { omega: 2 * Math.PI * meanOf(frequencyHz), root: Math.sqrt(Math.max(0, meanOf(densityPerHz))) };
  });
}

/**
 * The peak period and γ of the family's sea that is most like a measured one, by least squares on √S with a free level.
 * The root keeps the flanks in the fit, which place a broad peak better than its top does. A sea of another shape, such
 * as one with two peaks, gets its S⁴-weighted period and no γ. Null with too few bins.
 */
export function fitSea(
  { curve, spectrum }: Pick<ChannelResult, 'curve' | 'spectrum'>,
  { seaOf, hasGamma }: SeaFamily,
): { tpS: number; gamma: Figure } | null {
  const { tpWeighted, method, resolutionHz, segments } = spectrum;
  const bins = tpWeighted ? binsOf(curve, 1 / tpWeighted) : [];
  if (!tpWeighted || bins.length < LEAST_BINS) return null;
  const blur = method === 'welch' ? 2 * Math.PI * (resolutionHz ?? 0) : 0;
  function likeness(sea: SeaSpectrum): number {
    let [product, square] = [0, 0];
    for (const { omega, root } of bins) {
      // These weights spread a peak as far as Hann's window does.
      const density = (sea(omega - blur) + 4 * sea(omega) + sea(omega + blur)) / 6;
      product += root * Math.sqrt(density);
      square += density;
    }
    return product / Math.sqrt(square);
  }
  const periodFor = (gamma: number) =>
    bestBetween(tpWeighted / PERIOD_RANGE, tpWeighted * PERIOD_RANGE, (tpS) => likeness(seaOf(tpS, gamma)));
  const gamma = hasGamma ? bestBetween(1, MOST_GAMMA, (one) => periodFor(one).score).at : null;
  const { at, score } = periodFor(gamma ?? 1);
  const total = bins.reduce((sum, { root }) => sum + root ** 2, 0);
  // The root of a mean of n periodograms has a relative variance of 1/4n. Without n, the steps between bins show it.
  const steps = bins.slice(2).reduce((sum, { root }, bin) => sum + (root - bins[bin].root) ** 2, 0);
  const scatter = segments ? 1 / (4 * segments) : steps / 2 / total;
  const fits = 1 - score ** 2 / total < MOST_MISFIT.share + MOST_MISFIT.scatters * scatter;
  return fits ? { tpS: at, gamma } : { tpS: tpWeighted, gamma: null };
}
