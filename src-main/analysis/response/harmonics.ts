import type { TimeSpan } from '#shared/warnings';
import { powerOf, powerOfTwoFrom } from '../signal/fourier';
import { fitLine } from '../signal/line-fit';
import { sampleStatistics } from '../signal/sample-statistics';
import { timeAt, type Series } from '../signal/series';
import { leastSquares } from './least-squares';

/** mean + drift·τ + Σ amplitude·cos(n·ω·τ + phase), where τ is the time since `middleS`. */
export interface HarmonicFit {
  omega: number;
  middleS: number;
  mean: number;
  driftPerS: number;
  /** From the first. One that the sample rate cannot hold is left out. */
  harmonics: { amplitude: number; phase: number }[];
  /** The first harmonic's share of the variance about the mean and the drift. */
  share: number;
  /** The standard deviation of what the fit leaves. */
  scatter: number;
}

/** Closer to the Nyquist frequency than this, a sine and its cosine cannot be told apart. */
const HIGHEST_PER_SAMPLE = 0.45;
const LEAST_PRESENT = 0.5;

/** By least squares over the samples from the start of the span up to its end. Null when half of them are missing. */
export function fitHarmonics(
  series: Series,
  omega: number,
  { fromS, toS }: TimeSpan,
  { count = 3, withDrift = true } = {},
): HarmonicFit | null {
  const { samples, startS, sampleRateHz } = series;
  const orders = Math.min(count, Math.floor((HIGHEST_PER_SAMPLE * sampleRateHz * 2 * Math.PI) / omega));
  const [from, to] = [fromS, toS].map((timeS) => Math.round((timeS - startS) * sampleRateHz));
  if (orders < 1) return null;
  const [middleS, lengthS] = [(fromS + toS) / 2, toS - fromS];
  let level = NaN;
  const fit = leastSquares(to - from, 1 + 2 * orders + Number(withDrift), (index, terms) => {
    const value = samples[from + index] ?? NaN;
    if (Number.isNaN(level)) level = value;
    const sinceS = timeAt(series, from + index) - middleS;
    const [cosine, sine] = [Math.cos(omega * sinceS), Math.sin(omega * sinceS)];
    terms[0] = 1;
    terms[1] = cosine;
    terms[2] = sine;
    for (let k = 3; k < 2 * orders; k += 2) {
      terms[k] = terms[k - 2] * cosine - terms[k - 1] * sine;
      terms[k + 1] = terms[k - 1] * cosine + terms[k - 2] * sine;
    }
    if (withDrift) terms[2 * orders + 1] = sinceS / lengthS;
    return value - level;
  });
  if (!fit || fit.rows < LEAST_PRESENT * (to - from)) return null;

  const { coefficients, scatter } = fit;
  const harmonics = Array.from({ length: orders }, (_, order) => {
    const [cosine, sine] = coefficients.slice(1 + 2 * order);
    return { amplitude: Math.hypot(cosine, sine), phase: Math.atan2(-sine, cosine) };
  });
  const variance = harmonics.reduce((sum, { amplitude }) => sum + amplitude ** 2 / 2, scatter ** 2);
  return {
    omega,
    middleS,
    mean: level + coefficients[0],
    driftPerS: withDrift ? coefficients[2 * orders + 1] / lengthS : 0,
    harmonics,
    share: variance > 0 ? harmonics[0].amplitude ** 2 / 2 / variance : 0,
    scatter,
  };
}

export const fittedAt = ({ omega, middleS, mean, driftPerS, harmonics }: HarmonicFit, timeS: number): number =>
  harmonics.reduce(
    (sum, { amplitude, phase }, order) => sum + amplitude * Math.cos((order + 1) * omega * (timeS - middleS) + phase),
    mean + driftPerS * (timeS - middleS),
  );

/** The first harmonic's phase at a time, in radians and not wrapped. */
export const phaseAt = ({ omega, middleS, harmonics }: HarmonicFit, timeS: number): number =>
  harmonics[0].phase + omega * (timeS - middleS);

const REFINEMENTS = 4;
const LEAST_SLIP = 1e-4;

/** Corrects a frequency until the two halves of a span agree in phase. It must be right to within a cycle over the span. */
export function refinedOmega(series: Series, guess: number, { fromS, toS }: TimeSpan): number {
  const middleS = (fromS + toS) / 2;
  let omega = guess;
  for (let step = 0; step < REFINEMENTS; step++) {
    const withDrift = omega * (toS - fromS) > 7 * Math.PI;
    const early = fitHarmonics(series, omega, { fromS, toS: middleS }, { withDrift });
    const late = fitHarmonics(series, omega, { fromS: middleS, toS }, { withDrift });
    if (!early || !late) break;
    const slip = phaseAt(late, middleS) - phaseAt(early, middleS);
    omega += Math.atan2(Math.sin(slip), Math.cos(slip)) / (late.middleS - early.middleS);
    if (Math.abs(Math.sin(slip / 2)) < LEAST_SLIP) break;
  }
  return omega;
}

export const LEAST_CYCLES = 3;
/** A channel that has less of its variance in the first harmonic does not follow the wave. */
export const LEAST_SHARE = 0.7;
const NEAR = 1.25;

const sum = (values: Float64Array) => values.reduce((total, value) => total + value, 0);

/** About the series' trend, at steps of `step` rad/s. Null for one that does not vary. */
function powerSpectrum({ samples, sampleRateHz }: Series) {
  const line = sampleStatistics(samples).std ? fitLine((index) => index, samples) : null;
  if (!line) return null;
  const size = 2 * powerOfTwoFrom(samples.length);
  const power = powerOf(
    samples.map((value, i) => (Number.isNaN(value) ? 0 : value - line.intercept - line.slope * i)),
    size,
  );
  return { power, step: (2 * Math.PI * sampleRateHz) / size };
}

/**
 * The strongest frequency of which the series holds a few cycles, and the share of the variance near it.
 *
 * @param expected keeps the search near this frequency
 */
export function strongestOmega(series: Series, expected: number | null): { omega: number; share: number } | null {
  const spectrum = powerSpectrum(series);
  if (!spectrum) return null;
  const { power, step } = spectrum;
  const binsNear = (bin: number) => [Math.floor(bin / NEAR), Math.ceil(bin * NEAR) + 1];
  const [low, high] = expected === null ? [0, Infinity] : binsNear(expected / step);
  let peak = Math.max(low, Math.floor(((LEAST_CYCLES - 0.5) * 2 * (power.length - 1)) / series.samples.length));
  for (let bin = peak; bin < Math.min(high, power.length); bin++) if (power[bin] > power[peak]) peak = bin;
  return power[peak] > 0 ? { omega: peak * step, share: sum(power.subarray(...binsNear(peak))) / sum(power) } : null;
}

/** A train of a dozen waves spreads this far to each side of its frequency. */
const LINE_WIDTH = 0.07;
/** Harmonics and slow drift lie outside, and do not count against a line. */
const SEA_WIDTH = 1.7;

/** A sea has well under this at its peak. */
export const LEAST_LINE_SHARE = 0.7;

/** Of the variance around a frequency, the share that lies at it: all for a regular wave, and little for a sea. */
export function lineShare(series: Series, omega: number): number {
  const spectrum = powerSpectrum(series);
  if (!spectrum) return 0;
  const { power, step } = spectrum;
  const between = (low: number, high: number) =>
    sum(power.subarray(Math.max(0, Math.floor(low / step)), Math.ceil(high / step) + 1));
  const width = Math.max(LINE_WIDTH * omega, (2 * Math.PI * series.sampleRateHz) / series.samples.length);
  return between(omega - width, omega + width) / between(omega / SEA_WIDTH, omega * SEA_WIDTH) || 0;
}
