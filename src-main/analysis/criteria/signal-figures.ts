import type { SpectrumCurve } from '#shared/results';
import { isRegular } from '../confidence/confidence';
import { measuredStdError, memoryS, stdError } from '../confidence/spectral-error';
import { cycleStatistics } from '../cycles/cycle-statistics';
import { findCycles } from '../cycles/find-cycles';
import { filterZeroPhase } from '../signal/butterworth';
import { derivative } from '../signal/calculus';
import { powerOfTwoFrom } from '../signal/fourier';
import { aligned } from '../signal/resample';
import { sampleStatistics } from '../signal/sample-statistics';
import { longestOf, validStretches, type Series } from '../signal/series';
import { spectrumCurve } from '../spectra/curve';
import type { Spectrum } from '../spectra/spectrum';
import { defaultSegment, welch } from '../spectra/welch';
import type { Term } from './combination';
import { sicknessWeight } from './sickness';
import { travelled } from './wave-travel';

export interface SignalRequest {
  terms: Term[];
  /** Levels about the mean, whose crossings are counted: upward of the first, and downward of the second. */
  levels?: [upper: number, lower: number];
  /** A low-pass for each term. With them, the figures are found again from the unfiltered channels. */
  wholeHz?: number[];
  withCurve?: boolean;
}

export interface SignalFigures {
  std: number;
  /** The largest excursion from the mean, to either side. */
  peak: number;
  /** Between zero up-crossings, from the spectrum. */
  periodS: number;
  /** The same of its integral: for an acceleration, 2π√(m₂/m₄) of the displacement. */
  integralPeriodS: number | null;
  /** The whole ones, by up-crossings. */
  cycles: number;
  /** The relative standard error of σ. */
  error: number;
  /** σ under the weighting Wf. */
  weightedStd: number;
  /** The highest frequency that it holds, and the share of its variance in the octave below that. */
  topHz: number;
  topShare: number;
  crossings: number[];
  curve?: SpectrumCurve;
}

export interface SumFigures extends SignalFigures {
  /** Of each term. */
  partStds: number[];
  /** With the motion that the filters took, if that was asked for. */
  whole: SignalFigures | null;
}

const SAMPLES_PER_CUTOFF_PERIOD = 10;
const LEAST_CYCLES_IN_SEGMENT = 16;
/** Keeps ripples from counting as cycles. */
const CYCLE_THRESHOLD_IN_STD = 0.2;
/** In periods of the cut-off. Beside an end or a gap the filter lets noise through. */
const UNSETTLED_PERIODS = 2;
/** Slower than this, what an accelerometer gives is drift. */
const LEAST_INTEGRATED_HZ = 0.03;

const weighted = ({ stepHz, densityPerHz }: Spectrum, weight: (hz: number) => number): number =>
  densityPerHz.reduce((total, density, bin) => total + density * weight(bin * stepHz), 0);

/** About its mean, low-passed, and with no more samples than a band up to `topHz` needs. */
function smoothed(series: Series, cutoffHz: number, topHz: number): Series {
  const mean = sampleStatistics(series.samples).mean ?? 0;
  const values = series.samples.map((value) => value - mean);
  const corner = cutoffHz / series.sampleRateHz;
  if (corner >= 0.5) return { ...series, samples: values };
  const unsettled = Math.ceil(UNSETTLED_PERIODS / corner);
  for (const { from, to } of validStretches(values)) {
    const stretch = values.subarray(from, to);
    if (stretch.length > 2 * unsettled) filterZeroPhase(stretch, 'low', corner);
    stretch.fill(NaN, 0, unsettled).fill(NaN, -unsettled);
  }
  const step = Math.max(1, Math.floor(series.sampleRateHz / (SAMPLES_PER_CUTOFF_PERIOD * topHz)));
  const samples = new Float64Array(Math.ceil(values.length / step)).map((_, index) => values[index * step]);
  return { ...series, samples, sampleRateHz: series.sampleRateHz / step };
}

function countCrossings(samples: Float64Array, mean: number, level: number, direction: number): number {
  const beyond = (value: number) => direction * (value - mean - level);
  let count = 0;
  for (let i = 1; i < samples.length; i++) if (beyond(samples[i - 1]) <= 0 && beyond(samples[i]) > 0) count++;
  return count;
}

/** The usual segment of a short record would hold too few cycles to show its periods. */
function segmentFor(samples: Float64Array, samplesPerCycle: number): number {
  const { from, to } = longestOf(validStretches(samples)) ?? { from: 0, to: 0 };
  const wanted = Math.max(defaultSegment(to - from), powerOfTwoFrom(LEAST_CYCLES_IN_SEGMENT * samplesPerCycle));
  return Math.min(wanted, 2 ** Math.floor(Math.log2(to - from)));
}

function figuresOf(series: Series, request: SignalRequest, cutoffHz: number): SignalFigures | null {
  const { samples, sampleRateHz } = series;
  const { count, mean, std, min, max } = sampleStatistics(samples);
  if (!std || mean === null || min === null || max === null) return null;
  const cycles = cycleStatistics(
    findCycles(samples, 'upCrossing', mean, CYCLE_THRESHOLD_IN_STD * std),
    sampleRateHz,
    [],
  );
  const spectrum = welch(samples, sampleRateHz, segmentFor(samples, count / cycles.count));
  if (!spectrum) return null;
  const total = weighted(spectrum, () => 1);
  if (!(total > 0)) return null;
  const meanOf = (weight: (hz: number) => number) => weighted(spectrum, weight) / total;
  const integrated = (power: number) => meanOf((hz) => (hz < LEAST_INTEGRATED_HZ ? 0 : hz ** power));
  const [durationS, topHz] = [count / sampleRateHz, Math.min(cutoffHz, sampleRateHz / 2)];
  return {
    std,
    peak: Math.max(max - mean, mean - min),
    periodS: meanOf((hz) => hz ** 2) ** -0.5,
    integralPeriodS: Math.sqrt(integrated(-2) / integrated(0)) || null,
    cycles: cycles.count,
    // Taken as random, a single line would be one sample of the sea, however long it lasted.
    error: isRegular(cycles)
      ? stdError(memoryS(spectrum, spectrum.degreesOfFreedom), durationS)
      : measuredStdError(series, { count, mean }, cycles.tMean ?? 0, spectrum),
    weightedStd: std * Math.sqrt(meanOf((hz) => sicknessWeight(hz) ** 2)),
    topHz,
    topShare: meanOf((hz) => Number(hz > topHz / 2)),
    crossings: (request.levels ?? []).map((level, lower) => countCrossings(samples, mean, level, lower ? -1 : 1)),
    curve: request.withCurve ? spectrumCurve(spectrum) : undefined,
  };
}

function sumOf(terms: Term[], series: Series[]): Series {
  const parts = aligned(series);
  const samples = new Float64Array(parts[0].samples.length);
  for (const [index, { weight }] of terms.entries())
    for (let i = 0; i < samples.length; i++) samples[i] += weight * parts[index].samples[i];
  return { ...parts[0], samples };
}

/**
 * The figures of sums of channels, each over the time that its own channels share. Null where that is too short.
 *
 * @param channels by id
 * @param unfiltered by id, of those that have filters of their own
 */
export function signalFigures(
  channels: Map<number, Series>,
  requests: SignalRequest[],
  cutoffHz: number,
  unfiltered = new Map<number, Series>(),
): (SumFigures | null)[] {
  const made = new Map<string, Series>();
  function seriesOf({ channelId, order, travel }: Omit<Term, 'weight'>, whole?: { hz: number; topHz: number }): Series {
    const key = JSON.stringify([channelId, order, travel, whole]);
    const source = (whole && unfiltered.get(channelId)) ?? (channels.get(channelId) as Series);
    const series =
      made.get(key) ??
      (order
        ? derivative(seriesOf({ channelId, order: 0, travel }, whole), order)
        : travel
          ? travelled(seriesOf({ channelId, order }, whole), travel)
          : smoothed(source, whole?.hz ?? cutoffHz, whole?.topHz ?? cutoffHz));
    made.set(key, series);
    return series;
  }

  const stds = new Map<Series, number>();
  function stdOf(series: Series): number {
    if (!stds.has(series)) stds.set(series, sampleStatistics(series.samples).std ?? 0);
    return stds.get(series) ?? 0;
  }

  function wholeOf({ terms, wholeHz }: SignalRequest): SignalFigures | null {
    if (!wholeHz) return null;
    const topHz = Math.max(cutoffHz, ...wholeHz);
    const parts = terms.map((term, index) => seriesOf(term, { hz: wholeHz[index], topHz }));
    return figuresOf(sumOf(terms, parts), { terms }, topHz);
  }

  return requests.map((request) => {
    const parts = request.terms.map((term) => seriesOf(term));
    const figures = figuresOf(sumOf(request.terms, parts), request, cutoffHz);
    const partStds = request.terms.map(({ weight }, index) => Math.abs(weight) * stdOf(parts[index]));
    return figures && { ...figures, partStds, whole: wholeOf(request) };
  });
}
