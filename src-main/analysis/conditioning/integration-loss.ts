import { zeroPhaseGain } from '../signal/butterworth';
import { powerOfTwoFrom } from '../signal/fourier';
import { longestOf, validStretches, type Series } from '../signal/series';
import type { Spectrum } from '../spectra/spectrum';
import { defaultSegment, welch } from '../spectra/welch';

const PERIODS_PER_SEGMENT = 16;
/** The first bins hold the mean's leakage. */
const LOWEST_BIN = 5;
/** Over the octave below. A sea's spectrum rises far more steeply than noise scatters. */
const LEAST_RISE = 10;
/** Of the high-pass frequency. The motion is followed at least this far down. */
const LATEST_START = 0.8;

/** Where the motion rises out of the sensor's noise. Integrated twice, the noise below would outweigh everything. */
function firstBinOfMotion({ densityPerHz }: Spectrum, latest: number): number {
  const sums = [0];
  for (let bin = 0; bin < latest; bin++) {
    sums.push(sums[bin] + densityPerHz[bin]);
    const [from, to] = [bin >> 1, bin - 1];
    const floor = (sums[to] - sums[from]) / (to - from);
    if (bin >= LOWEST_BIN && Math.min(densityPerHz[bin], densityPerHz[bin + 1]) > LEAST_RISE * floor) return bin;
  }
  return latest;
}

/** The share of a displacement's variance that the high-pass of its integration takes, from its acceleration's spectrum. */
export function shareLostInIntegration({ samples, sampleRateHz }: Series, lowestHz: number): number {
  const { from, to } = longestOf(validStretches(samples)) ?? { from: 0, to: 0 };
  const wanted = Math.max(defaultSegment(to - from), powerOfTwoFrom((PERIODS_PER_SEGMENT * sampleRateHz) / lowestHz));
  const spectrum = welch(samples, sampleRateHz, Math.min(wanted, 2 * Math.floor((to - from) / 2)));
  if (!spectrum) return 0;
  const { stepHz, densityPerHz } = spectrum;
  const first = firstBinOfMotion(spectrum, Math.ceil((LATEST_START * lowestHz) / stepHz));
  let [whole, kept] = [0, 0];
  for (let bin = first; bin < densityPerHz.length; bin++) {
    const variance = densityPerHz[bin] / (bin * bin) ** 2;
    whole += variance;
    kept += variance * zeroPhaseGain('high', lowestHz, bin * stepHz, sampleRateHz) ** 2;
  }
  return whole > 0 ? 1 - kept / whole : 0;
}
