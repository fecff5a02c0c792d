import { addPower, realTransform, remembered } from '../signal/fourier';
import { validStretches, type Stretch } from '../signal/series';
import { oneSided, type Spectrum } from './spectrum';

export interface WelchSpectrum extends Spectrum {
  segments: number;
  segmentSamples: number;
  /** Of the χ² law that each bin follows. */
  degreesOfFreedom: number;
}

const SEGMENTS_PER_STRETCH = 8;
export const SHORTEST_SEGMENT = 8;
/** The squared correlation of two Hann-tapered segments that overlap by half (Welch 1967). */
const OVERLAP_CORRELATION = 1 / 36;

export const defaultSegment = (longestStretch: number): number =>
  2 ** Math.floor(Math.log2(longestStretch / SEGMENTS_PER_STRETCH));

/** Where the half-overlapping segments of `size` samples start, and how many degrees of freedom they give together. */
export function segmentsOf(stretches: Stretch[], size: number): { starts: number[]; degreesOfFreedom: number } {
  const starts: number[] = [];
  let overlaps = 0;
  for (const { from, to } of stretches) {
    for (let start = from; start + size <= to; start += size / 2) {
      starts.push(start);
      if (start > from) overlaps++;
    }
  }
  return { starts, degreesOfFreedom: (2 * starts.length) / (1 + (2 * OVERLAP_CORRELATION * overlaps) / starts.length) };
}

const hannOf = remembered((size) => {
  const weights = new Float64Array(size);
  for (let i = 0; i < size; i++) weights[i] = 0.5 - 0.5 * Math.cos((2 * Math.PI * i) / size);
  return weights;
});

/** The sum of the window's squares, over its length. */
const HANN_POWER = 3 / 8;

function sumOf(samples: Float64Array, from: number, to: number): number {
  let sum = 0;
  for (let i = from; i < to; i++) sum += samples[i];
  return sum;
}

function taper(tapered: Float64Array, samples: Float64Array, start: number, mean: number, weights: Float64Array): void {
  for (let i = 0; i < tapered.length; i++) tapered[i] = (samples[start + i] - mean) * weights[i];
}

/**
 * Welch's averaged periodogram: periodic Hann window, 50 % overlap, each segment's mean removed.
 * Segments lie inside gap-free stretches. Null when none fits.
 *
 * @param segmentSamples an even number; by default the largest power of two that fits eight times
 */
export function welch(samples: Float64Array, sampleRateHz: number, segmentSamples?: number): WelchSpectrum | null {
  const stretches = validStretches(samples);
  const longest = stretches.reduce((most, { from, to }) => Math.max(most, to - from), 0);
  const size = segmentSamples ?? defaultSegment(longest);
  if (!(size >= SHORTEST_SEGMENT && size <= longest)) return null;

  const { starts, degreesOfFreedom } = segmentsOf(stretches, size);
  const [transform, tapered, hann] = [realTransform(size), new Float64Array(size), hannOf(size)];
  const power = new Float64Array(size / 2 + 1);
  for (const start of starts) {
    taper(tapered, samples, start, sumOf(samples, start, start + size) / size, hann);
    addPower(power, transform(tapered));
  }
  const spectrum = oneSided(power, size, 1 / (starts.length * sampleRateHz * HANN_POWER * size), sampleRateHz);
  return { ...spectrum, segments: starts.length, segmentSamples: size, degreesOfFreedom };
}
