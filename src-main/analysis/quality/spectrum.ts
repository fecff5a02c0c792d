import { percent, period, trimmed } from '#shared/format';
import { peakBinText } from '#shared/quantities';
import type { SpectrumResult } from '#shared/results';
import { warning, type Warning } from '#shared/warnings';
import type { Spectrum } from '../spectra/welch';
import type { Inspection } from './inspection';

/** With fewer than the first, the spectrum is of no use; with fewer than the second, its peak period is coarse. */
const LEAST_PERIODS_PER_SEGMENT = 3;
const AMPLE_PERIODS_PER_SEGMENT = 6;
const TAIL_IN_MAIN_FREQUENCIES = 10;
/** It shortens the spectral crossing period by a tenth. */
const MOST_TAIL_SHARE = 0.2;
const MOST_HEIGHT_DIFFERENCE = 0.1;

/** The higher moments weigh fast noise heavily, and no threshold reaches them. */
export function checkSpectralTail({ series, mainPeriod }: Inspection, spectrum: Spectrum | null): Warning[] {
  if (!spectrum || mainPeriod === null) return [];
  const tailHz = (TAIL_IN_MAIN_FREQUENCIES * series.sampleRateHz) / mainPeriod;
  const secondMoment = (fromHz: number) =>
    spectrum.densityPerHz.reduce(
      (sum, density, bin) => (bin * spectrum.stepHz > fromHz ? sum + density * bin * bin : sum),
      0,
    );
  const share = secondMoment(tailHz) / secondMoment(0);
  if (!(share > MOST_TAIL_SHARE)) return [];
  const message =
    `${percent(share)} of m₂ lies above ${trimmed(tailHz, 2)} Hz, far from the main cycles. If that is noise, the spectral ` +
    'mean and crossing periods are too short, and ν and ε too large. The threshold does not act on the spectrum.';
  return [warning('resolution', message)];
}

/** Warns when Welch's segments are too short for the cycles, or miss part of the variance. */
export function checkSpectrum({ series, std, mainPeriod }: Inspection, spectrum: SpectrumResult): Warning[] {
  const { segmentSamples, tp, hm0 } = spectrum;
  if (segmentSamples === null || tp === null || hm0 === null) return [];
  const segmentS = segmentSamples / series.sampleRateHz;
  const longestS = Math.max(tp, (mainPeriod ?? 0) / series.sampleRateHz);
  if (segmentS < LEAST_PERIODS_PER_SEGMENT * longestS * (1 - 1e-9)) {
    const message =
      `The spectrum's segments last ${period(segmentS)} s, which is less than ${LEAST_PERIODS_PER_SEGMENT} of this ` +
      "channel's cycles. Do not rely on the peak period or the other spectral figures; they need a longer window.";
    return [warning('resolution', message)];
  }
  const difference = hm0 / (4 * std) - 1;
  if (Math.abs(difference) > MOST_HEIGHT_DIFFERENCE) {
    const message =
      `The spectral significant height is ${percent(Math.abs(difference))} ${difference < 0 ? 'below' : 'above'} 4σ: ` +
      'the segments do not represent the whole window, because of slow movement, gaps or an unsteady record.';
    return [warning('resolution', message)];
  }
  if (segmentS > AMPLE_PERIODS_PER_SEGMENT * tp * (1 - 1e-9)) return [];
  const message = `The spectrum is coarse: the peak period can lie anywhere from ${peakBinText(tp, segmentS)}. A longer window would sharpen it.`;
  return [warning('resolution', message)];
}
