import { spanOf } from '#shared/record';
import type { TimeSpan } from '#shared/warnings';
import { median } from '../signal/percentile';
import type { Series, Stretch } from '../signal/series';
import { fitHarmonics, phaseAt, type HarmonicFit } from './harmonics';

export const STEPS_PER_CYCLE = 4;
const WHOLE = 0.01;

export const cyclesIn = ({ fromS, toS }: TimeSpan, omega: number): number =>
  Math.floor(((toS - fromS) * omega) / (2 * Math.PI) + WHOLE);

export const cycleSpan = (startS: number, omega: number, from: number, to: number): TimeSpan => ({
  fromS: startS + (from * 2 * Math.PI) / omega,
  toS: startS + (to * 2 * Math.PI) / omega,
});

/** To the end of the last sample's step. */
export const extentOf = ({ samples, startS, sampleRateHz }: Series): TimeSpan =>
  spanOf({ startS, sampleRateHz, length: samples.length + 1 });

export const amplitudeOf = (fit: HarmonicFit | null): number => fit?.harmonics[0].amplitude ?? NaN;

/** The first harmonic of the cycle that starts this many cycles after `startS`. */
export const cycleFit = (series: Series, omega: number, startS: number, cycle: number): HarmonicFit | null =>
  fitHarmonics(series, omega, cycleSpan(startS, omega, cycle, cycle + 1), { count: 1, withDrift: false });

const CYCLES_FOR_NOISE = 9;
/** The median size of a fourth difference of independent errors, in standard errors. */
const FOURTH_DIFFERENCE = 0.6745 * Math.sqrt(70);

/**
 * The standard error of one cycle's amplitude, by the scatter within single cycles or, if that says more, by the
 * roughness from cycle to cycle. A slow camera's errors show only in the second. Neither takes a ramp for noise.
 */
export function cycleNoise(series: Series, omega: number, span: TimeSpan, amplitudes: number[]): number {
  const scatters = Array.from({ length: CYCLES_FOR_NOISE }, (_, index) => {
    const cycle = Math.floor((index * cyclesIn(span, omega)) / CYCLES_FOR_NOISE);
    const one = cycleSpan(span.fromS, omega, cycle, cycle + 1);
    return fitHarmonics(series, omega, one, { withDrift: false })?.scatter ?? 0;
  });
  const differences = amplitudes
    .slice(4)
    .map((last, i) =>
      Math.abs(amplitudes[i] - 4 * amplitudes[i + 1] + 6 * amplitudes[i + 2] - 4 * amplitudes[i + 3] + last),
    )
    .filter(Number.isFinite);
  const ofSamples = median(scatters) * Math.sqrt(omega / (Math.PI * series.sampleRateHz));
  return Math.max(ofSamples, differences.length > 2 ? median(differences) / FOURTH_DIFFERENCE : 0);
}

/** The instants at which the tracks of one run have their points. Point i is of the cycle that starts i steps after `fromS`. */
export interface Grid extends TimeSpan {
  omega: number;
}

/** The first harmonic's amplitude along a record. */
export interface Track {
  amplitudes: number[];
  /** The standard error of one of them. */
  noise: number;
  /** The point at which the waves have arrived. */
  onset: number;
}

/** Echoes may raise the first waves threefold, and still water must stay under it. */
const ARRIVED = 0.25;
const CYCLES_HELD = 2;
/** Over one whole cycle, which cancels the ripple that a drift or a ramp leaves in single cycles. */
const SMOOTHING = [1, 2, 2, 2, 1];

function smoothed(fits: (HarmonicFit | null)[], index: number): number {
  const middle = fits[index];
  const around = SMOOTHING.map((_, at) => fits[index + at - 2]);
  if (!middle || around.some((fit) => !fit)) return amplitudeOf(middle);
  let [real, imaginary] = [0, 0];
  for (const [at, fit] of (around as HarmonicFit[]).entries()) {
    const size = (SMOOTHING[at] * amplitudeOf(fit)) / 8;
    real += size * Math.cos(phaseAt(fit, middle.middleS));
    imaginary += size * Math.sin(phaseAt(fit, middle.middleS));
  }
  return Math.hypot(real, imaginary);
}

/** Still water, and whatever comes before the waves, is NaN. Null for a channel that never holds an amplitude. */
export function trackOf(series: Series, grid: Grid): Track | null {
  const { omega, fromS, toS } = grid;
  const length = Math.floor((((toS - fromS) * omega) / (2 * Math.PI) + WHOLE - 1) * STEPS_PER_CYCLE) + 1;
  const fits = Array.from({ length }, (_, point) => cycleFit(series, omega, fromS, point / STEPS_PER_CYCLE));
  const all = fits.map((_, point) => smoothed(fits, point));
  const steps = CYCLES_HELD * STEPS_PER_CYCLE;
  const held = all.slice(steps - 1).map((_, point) => Math.min(...all.slice(point, point + steps)) || 0);
  const largest = held.reduce((most, value) => Math.max(most, value), 0);
  if (largest === 0) return null;
  const onset = held.findIndex((value) => value >= ARRIVED * largest);
  const amplitudes = all.map((value, point) => (point >= onset && value >= (ARRIVED / 2) * largest ? value : NaN));
  const single = fits.flatMap((fit, point) =>
    point % STEPS_PER_CYCLE ? [] : amplitudeOf(fit) + 0 * amplitudes[point],
  );
  return { amplitudes, onset, noise: cycleNoise(series, omega, grid, single) };
}

/** The cycles that these points are of. */
export const spanOfPoints = ({ fromS, omega }: Grid, { from, to }: Stretch): TimeSpan =>
  cycleSpan(fromS, omega, from / STEPS_PER_CYCLE, (to - 1) / STEPS_PER_CYCLE + 1);
