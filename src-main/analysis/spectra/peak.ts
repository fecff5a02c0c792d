import { repeatPeriod } from '../cycles/repetition';
import type { Series } from '../signal/series';
import type { Spectrum } from './spectrum';

/** In cycles of the peak over the estimate's span. Below the first, a line's lobe meets its harmonic's or the mean's. */
const LEAST_CYCLES = { ofLine: 4, ofBin: 6, ofFineBin: 50 };
/** Of the five bins about the peak. Under a Hann window a single frequency leaves 98 % or more in the middle three. */
const LEAST_SHARE_OF_LINE = 0.93;
const SEARCH = { bins: 0.7, widestRatio: 1.9 };

/** A peak, and whether it was placed between the bins. */
export interface Peak {
  periodS: number;
  isLine: boolean;
}

/** Where a peak lies that is narrower than the bins of a Hann-tapered estimate. Null for a wider one. */
function lineBin({ densityPerHz }: Spectrum, bin: number): number | null {
  if (bin < LEAST_CYCLES.ofLine || bin + 2 >= densityPerHz.length) return null;
  const [farBelow, below, at, above, farAbove] = densityPerHz.subarray(bin - 2, bin + 3);
  if (below + at + above < LEAST_SHARE_OF_LINE * (farBelow + below + at + above + farAbove)) return null;
  const [lower, middle, upper] = [below, at, above].map(Math.sqrt);
  return bin + (2 * (upper - lower)) / (lower + 2 * middle + upper);
}

/** The period of the peak in a bin. Null where the bins are too coarse for it, and the record does not tell it either. */
export function peakAt(
  { samples, sampleRateHz }: Series,
  spectrum: Spectrum,
  bin: number,
  isTapered: boolean,
): Peak | null {
  const line = isTapered ? lineBin(spectrum, bin) : null;
  if (line !== null) return { periodS: 1 / (line * spectrum.stepHz), isLine: true };

  const ofBin = { periodS: 1 / (bin * spectrum.stepHz), isLine: false };
  // A padded or a modelled spectrum has finer bins than the record resolves.
  const span = Math.min(sampleRateHz / spectrum.stepHz, samples.length);
  const cycles = span / (ofBin.periodS * sampleRateHz) + 1e-9;
  if (cycles >= (isTapered ? LEAST_CYCLES.ofBin : LEAST_CYCLES.ofFineBin)) return ofBin;

  const shortest = span / (cycles + SEARCH.bins);
  const longest = Math.min(SEARCH.widestRatio * shortest, span / Math.max(0, cycles - SEARCH.bins));
  const repeat = repeatPeriod(samples, shortest, longest);
  if (repeat !== null) return { periodS: repeat / sampleRateHz, isLine: true };
  return cycles >= LEAST_CYCLES.ofBin ? ofBin : null;
}
