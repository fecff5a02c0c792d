import gammaln from '@stdlib/math-base-special-gammaln';
import { GRAVITY } from '#shared/dimensions';
import type { RunFields } from '#shared/run';
import { MEAN_GAMMA } from '#shared/tools/sea';
import { waveNumber } from '../response/encounter';

/** A one-sided spectral density in m²·s/rad, against ω in rad/s. */
export type SeaSpectrum = (omega: number) => number;

const TWO_PI = 2 * Math.PI;

/** a·ω^(−n)·exp(−β·ω^(−m)). Taken as one exponential, so that a small ω gives 0 and not ∞·0. */
export const generalSpectrum =
  (a: number, n: number, beta: number, m: number): SeaSpectrum =>
  (omega) =>
    omega > 0 ? a * Math.exp(-n * Math.log(omega) - beta * omega ** -m) : 0;

export function bretschneider(hsM: number, tpS: number): SeaSpectrum {
  const peak = (TWO_PI / tpS) ** 4;
  return generalSpectrum((5 / 16) * hsM ** 2 * peak, 5, 1.25 * peak, 4);
}

const PHILLIPS_CONSTANT = 0.0081;

/** The peak period of Pierson and Moskowitz's fully developed sea, whose level is Phillips's constant. */
export const fullyDevelopedPeriodS = (hsM: number): number =>
  TWO_PI / ((3.2 * PHILLIPS_CONSTANT * GRAVITY ** 2) / hsM ** 2) ** 0.25;

/** DNV-RP-C205's peak enhancement for a sea of which only the height and the period are known. */
export function gammaByRule(hsM: number, tpS: number): number {
  const ratio = tpS / Math.sqrt(hsM);
  return ratio <= 3.6 ? 5 : ratio >= 5 ? 1 : Math.exp(5.75 - 1.15 * ratio);
}

const enhancement = (ofPeak: number, gamma: number): number =>
  gamma ** Math.exp(-0.5 * ((ofPeak - 1) / (ofPeak <= 1 ? 0.07 : 0.09)) ** 2);

const MOST_FITTED_GAMMA = 7;

/** DNV-RP-C205's factor returns H_s within 1 % up to γ = 7. Beyond that, the peak's share is integrated. */
function jonswapLevel(gamma: number): number {
  if (gamma <= MOST_FITTED_GAMMA) return 1 - 0.287 * Math.log(gamma);
  const [unit, step] = [bretschneider(4, TWO_PI), 0.002];
  let variance = 1;
  for (let omega = 0.5; omega < 1.6; omega += step) variance += unit(omega) * (enhancement(omega, gamma) - 1) * step;
  return 1 / variance;
}

export function jonswap(hsM: number, tpS: number, gamma: number): SeaSpectrum {
  const [base, level] = [bretschneider(hsM, tpS), jonswapLevel(gamma)];
  return (omega) => level * base(omega) * enhancement((omega * tpS) / TWO_PI, gamma);
}

export interface OchiHubblePart {
  hsM: number;
  tpS: number;
  shape: number;
}

export function ochiHubble(parts: OchiHubblePart[]): SeaSpectrum {
  const spectra = parts.map(({ hsM, tpS, shape }): SeaSpectrum => {
    const [c, level] = [(shape + 0.25) * (TWO_PI / tpS) ** 4, Math.log(hsM ** 2 / 4) - gammaln(shape)];
    return (omega) => (omega > 0 ? Math.exp(level + shape * Math.log(c / omega ** 4) - c / omega ** 4) / omega : 0);
  });
  return (omega) => spectra.reduce((sum, spectrum) => sum + spectrum(omega), 0);
}

/** The swell and the wind sea of the most probable member of Ochi and Hubble's family. */
export const mostProbableParts = (hsM: number): OchiHubblePart[] => [
  { hsM: 0.84 * hsM, tpS: TWO_PI / (0.7 * Math.exp(-0.046 * hsM)), shape: 3 },
  { hsM: 0.54 * hsM, tpS: TWO_PI / (1.15 * Math.exp(-0.039 * hsM)), shape: 1.54 * Math.exp(-0.062 * hsM) },
];

/** JONSWAP in water of finite depth. `hsM` is that of the deep-water sea, which the depth lowers. */
export function tma(hsM: number, tpS: number, gamma: number, depthM: number): SeaSpectrum {
  const deep = jonswap(hsM, tpS, gamma);
  return (omega) => {
    if (!(omega > 0)) return 0;
    const kh = waveNumber(omega, depthM) * depthM;
    return (deep(omega) * Math.tanh(kh) ** 2) / (1 + (2 * kh) / Math.sinh(2 * kh));
  };
}

type TargetSea = Pick<RunFields, 'targetSpectrum' | 'targetHeightM' | 'targetPeriodS' | 'targetGamma'>;

/**
 * A run's target sea, at full scale. Where its fields do not fix one, the end of a sentence that begins
 * "There is no target spectrum:".
 */
export function targetSpectrumOf(run: TargetSea): SeaSpectrum | string {
  const { targetSpectrum: kind, targetHeightM: hsM, targetPeriodS: tpS, targetGamma } = run;
  if (kind === null) return 'the run names none';
  if (kind === 'other') return 'the run names no standard one';
  if (kind === 'tma') return 'a TMA spectrum needs the water depth, which a run does not hold';
  if (hsM === null) return 'the run has no target height';
  if (kind === 'pierson-moskowitz') return bretschneider(hsM, tpS ?? fullyDevelopedPeriodS(hsM));
  if (kind === 'ochi-hubble') {
    const parts = mostProbableParts(hsM);
    const stretch = tpS === null ? 1 : tpS / parts[0].tpS;
    return ochiHubble(parts.map((part) => ({ ...part, tpS: part.tpS * stretch })));
  }
  if (tpS === null) return 'the run has no target period';
  return kind === 'jonswap' ? jonswap(hsM, tpS, targetGamma ?? MEAN_GAMMA) : bretschneider(hsM, tpS);
}
