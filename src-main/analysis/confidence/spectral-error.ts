import type { Interval } from '#shared/results';
import type { Series } from '../signal/series';
import { powerOf, powerOfTwoFrom } from '../signal/fourier';
import { oneSided, varianceOf, type Spectrum } from '../spectra/spectrum';

export const Z_95 = 1.959964;

/**
 * ∫S² df / m₀², in seconds: about how long a Gaussian record takes to forget its variance.
 *
 * @param degreesOfFreedom of a measured spectrum, whose scatter would raise the sum of squares
 */
export function memoryS(spectrum: Spectrum, degreesOfFreedom = Infinity): number {
  const { stepHz, densityPerHz } = spectrum;
  const perVariance = 1 / varianceOf(spectrum);
  let squares = 0;
  for (let bin = 0; bin < densityPerHz.length; bin++)
    squares += densityPerHz[bin] * perVariance * (densityPerHz[bin] * perVariance);
  return (squares * stepHz) / (1 + 2 / degreesOfFreedom);
}

/** The relative standard error of σ over a duration. */
export const stdError = (memory: number, durationS: number): number => Math.sqrt(memory / durationS) / 2;

/** Of the memory over the segment. Beyond it Welch's window widens the peak, as it does that of a resonant roll. */
const MOST_RESOLVED = 0.1;
const SAMPLES_PER_PERIOD = 8;
/** Slow drift lies below this share of the mean crossing frequency, and matters from this share of the variance. */
const SLOW = { belowShare: 0.4, leastShare: 0.02 };
/** The waves' groups drive it, so its variance scatters more than that of a Gaussian motion with its spectrum. */
const SLOW_SCATTER = 1.5;
/** A record of few cycles, each much like the last, may be slow drift alone. */
const DRIFT_ALONE = { mostCycles: 30, leastMemoryInPeriods: 1.5 };

type Measured = Spectrum & { degreesOfFreedom?: number };

/** The periodogram of the whole record, in which a gap counts as the mean. Only its shape is used. */
function periodogramOfWhole({ samples, sampleRateHz }: Series, mean: number, periodS: number): Measured {
  const stride = Math.max(1, Math.floor((periodS * sampleRateHz) / SAMPLES_PER_PERIOD));
  const deviations = new Float64Array(Math.ceil(samples.length / stride));
  for (let i = 0; i < deviations.length; i++) deviations[i] = samples[i * stride] - mean || 0;
  const size = powerOfTwoFrom(deviations.length);
  return { ...oneSided(powerOf(deviations, size), size, 1, sampleRateHz / stride), degreesOfFreedom: 2 };
}

function splitAt(spectrum: Measured, hz: number): { slow: Measured; fast: Measured; slowShare: number } {
  const bin = Math.ceil(hz / spectrum.stepHz);
  const [slow, fast] = [spectrum.densityPerHz.subarray(0, bin), spectrum.densityPerHz.subarray(bin)].map(
    (densityPerHz) => ({ ...spectrum, densityPerHz }),
  );
  return { slow, fast, slowShare: varianceOf(slow) / varianceOf(spectrum) };
}

const meanHzOf = (spectrum: Spectrum): number =>
  (spectrum.densityPerHz.reduce((sum, density, bin) => sum + density * bin, 0) * spectrum.stepHz ** 2) /
  varianceOf(spectrum);

/** Student's 97.5 % point over the normal one, by Cornish and Fisher's series. */
const studentWidening = (freedom: number) => 1 + 1.21 / freedom + 1.44 / freedom ** 2;

function widenedError(spectrum: Measured, durationS: number): number {
  const memory = memoryS(spectrum, spectrum.degreesOfFreedom);
  return stdError(memory, durationS) * studentWidening(Math.max(1, durationS / (2 * memory)));
}

/**
 * The relative standard error of a record's σ, widened for the uncertainty of its own estimate. With it come the
 * share of the variance that is slow drift, and how many cycles of that the record holds.
 *
 * @param periodS the mean period of its cycles
 */
export function stdScatter(
  series: Series,
  { count, mean }: { count: number; mean: number },
  periodS: number,
  welch: Measured,
): { error: number; slowShare: number; slowCycles: number } {
  const durationS = count / series.sampleRateHz;
  const slowHz = SLOW.belowShare / periodS;
  const isResolved =
    memoryS(welch, welch.degreesOfFreedom) * welch.stepHz <= MOST_RESOLVED &&
    splitAt(welch, slowHz).slowShare < SLOW.leastShare / 4;
  const spectrum = isResolved ? welch : periodogramOfWhole(series, mean, periodS);
  const { slow, fast, slowShare } = splitAt(spectrum, slowHz);
  const isDriftAlone =
    durationS < DRIFT_ALONE.mostCycles * periodS &&
    memoryS(spectrum, spectrum.degreesOfFreedom) > DRIFT_ALONE.leastMemoryInPeriods * periodS;
  const scatter = isDriftAlone ? SLOW_SCATTER : 1;
  if (!(slowShare >= SLOW.leastShare && slowShare < 1))
    return { error: scatter * widenedError(spectrum, durationS), slowShare: 0, slowCycles: 0 };

  // A record whose drift is small by chance also makes it seem unimportant, so each part gets its own upper limit.
  const excess = (share: number, error: number) => share * Math.expm1(2 * Z_95 * error);
  const [ofFast, ofSlow] = [
    excess(1 - slowShare, scatter * widenedError(fast, durationS)),
    excess(slowShare, SLOW_SCATTER * widenedError(slow, durationS)),
  ];
  return {
    error: Math.log1p(Math.hypot(ofFast, ofSlow)) / (2 * Z_95),
    slowShare,
    slowCycles: meanHzOf(slow) * durationS,
  };
}

export const measuredStdError = (...record: Parameters<typeof stdScatter>): number => stdScatter(...record).error;

/** The 95 % interval of the true value, from a measured multiple of σ. It is taken on the logarithm, so it stays positive. */
export const intervalAround = (value: number, relativeError: number): Interval => [
  value * Math.exp(-Z_95 * relativeError),
  value * Math.exp(Z_95 * relativeError),
];
