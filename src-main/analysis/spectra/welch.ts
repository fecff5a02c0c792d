import FFT from 'fft.js';
import { validStretches } from '../signal/series';

/** One-sided, from 0 Hz to the Nyquist frequency, scaled so that the area is the variance. */
export interface Spectrum {
  stepHz: number;
  densityPerHz: Float64Array;
}

export interface WelchSpectrum extends Spectrum {
  segments: number;
  segmentSamples: number;
}

const SEGMENTS_PER_STRETCH = 8;
const SHORTEST_SEGMENT = 8;
export const LEAST_SAMPLES_FOR_WELCH = SEGMENTS_PER_STRETCH * SHORTEST_SEGMENT;

/**
 * Welch's averaged periodogram: periodic Hann window, 50 % overlap, each segment's mean removed.
 * Segments lie inside gap-free stretches. Null when the longest stretch is too short.
 */
export function welch(samples: Float64Array, sampleRateHz: number): WelchSpectrum | null {
  const stretches = validStretches(samples);
  const longest = stretches.reduce((most, { from, to }) => Math.max(most, to - from), 0);
  if (longest < LEAST_SAMPLES_FOR_WELCH) return null;
  const size = 2 ** Math.floor(Math.log2(longest / SEGMENTS_PER_STRETCH));
  const nyquistBin = size / 2;

  const hann = Float64Array.from({ length: size }, (_, i) => 0.5 - 0.5 * Math.cos((2 * Math.PI * i) / size));
  const fft = new FFT(size);
  const tapered = new Float64Array(size);
  const transform = new Float64Array(2 * size);
  const power = new Float64Array(nyquistBin + 1);
  let segments = 0;
  for (const { from, to } of stretches) {
    for (let start = from; start + size <= to; start += size / 2) {
      let sum = 0;
      for (let i = 0; i < size; i++) sum += samples[start + i];
      const mean = sum / size;
      for (let i = 0; i < size; i++) tapered[i] = (samples[start + i] - mean) * hann[i];
      fft.realTransform(transform, tapered);
      for (let bin = 0; bin <= nyquistBin; bin++) power[bin] += transform[2 * bin] ** 2 + transform[2 * bin + 1] ** 2;
      segments++;
    }
  }
  const scale = 1 / (segments * sampleRateHz * hann.reduce((sum, weight) => sum + weight * weight, 0));
  return {
    stepHz: sampleRateHz / size,
    densityPerHz: power.map((value, bin) => value * scale * (bin === 0 || bin === nyquistBin ? 1 : 2)),
    segments,
    segmentSamples: size,
  };
}
