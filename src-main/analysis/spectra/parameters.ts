import type { SpectralParameters } from '#shared/results';
import type { Spectrum } from './welch';

const TWO_PI = 2 * Math.PI;

// prettier-ignore
export const NO_PARAMETERS: SpectralParameters = {
  m0: null, m1: null, m2: null, m4: null, hm0: null, tp: null,
  tpWeighted: null, te: null, tm01: null, tm02: null, nu: null, epsilon: null,
};

/** The highest bin above 0 Hz. */
export function peakBin({ densityPerHz }: Spectrum): number {
  let peak = 1;
  for (let bin = 2; bin < densityPerHz.length; bin++) if (densityPerHz[bin] > densityPerHz[peak]) peak = bin;
  return peak;
}

/** Moments in rad/s, summed over every bin, and what follows from them. */
export function spectralParameters(spectrum: Spectrum): SpectralParameters {
  const { stepHz, densityPerHz } = spectrum;
  const peak = peakBin(spectrum);
  if (!(densityPerHz[peak] > 0)) return NO_PARAMETERS;

  let m0 = densityPerHz[0] * stepHz;
  let [mInverse, m1, m2, m4, weights, weightedHz] = [0, 0, 0, 0, 0, 0];
  for (let bin = 1; bin < densityPerHz.length; bin++) {
    const omega = TWO_PI * bin * stepHz;
    const variance = densityPerHz[bin] * stepHz;
    mInverse += variance / omega;
    m0 += variance;
    m1 += variance * omega;
    m2 += variance * omega ** 2;
    m4 += variance * omega ** 4;
    const weight = (densityPerHz[bin] / densityPerHz[peak]) ** 4;
    weights += weight;
    weightedHz += weight * bin * stepHz;
  }
  return {
    m0,
    m1,
    m2,
    m4,
    hm0: 4 * Math.sqrt(m0),
    tp: 1 / (peak * stepHz),
    tpWeighted: weights / weightedHz,
    te: (TWO_PI * mInverse) / m0,
    tm01: (TWO_PI * m0) / m1,
    tm02: TWO_PI * Math.sqrt(m0 / m2),
    // Rounding can take either root's argument just below zero for a single frequency.
    nu: Math.sqrt(Math.max(0, (m0 / m1) * (m2 / m1) - 1)),
    epsilon: Math.sqrt(Math.max(0, 1 - (m2 / m0) * (m2 / m4))),
  };
}
