import { percent, spanText, trimmed } from '#shared/format';
import type { SpectrumResult } from '#shared/results';
import { note, warning, type Warning } from '#shared/warnings';
import { binsIn, varianceOf, type Spectrum } from '../spectra/spectrum';
import { lowPassMend } from './noise';
import type { Inspection } from './inspection';

const TAIL_IN_MAIN_FREQUENCIES = 10;
/** It shortens the spectral crossing period by a tenth. */
const MOST_TAIL_SHARE = 0.2;
const MOST_OUTSIDE_BAND = 0.1;

/** The higher moments weigh fast noise heavily, and no threshold reaches them. */
export function checkSpectralTail(
  inspection: Inspection,
  { bandHz, m2 }: SpectrumResult,
  spectrum: Spectrum | null,
): Warning[] {
  const { series, mainPeriod } = inspection;
  if (!spectrum || m2 === null || mainPeriod === null) return [];
  const tailHz = (TAIL_IN_MAIN_FREQUENCIES * series.sampleRateHz) / mainPeriod;
  const { from, to } = binsIn(spectrum, bandHz);
  let [whole, tail] = [0, 0];
  for (let bin = from; bin < to; bin++) {
    const part = spectrum.densityPerHz[bin] * bin * bin;
    whole += part;
    if (bin * spectrum.stepHz > tailHz) tail += part;
  }
  if (!(tail / whole > MOST_TAIL_SHARE)) return [];
  const message =
    `${percent(tail / whole)} of m₂ lies above ${trimmed(tailHz, 2)} Hz, far from the main cycles. If that is noise, the spectral ` +
    'mean and crossing periods are too short, and ν and ε too large. The threshold does not act on the spectrum; a filter or an analysis band does.';
  return [{ ...warning('resolution', message), mend: lowPassMend(inspection) }];
}

const DERIVED_NOISE = { aboveMainFrequencies: 5, aboveShareOfRate: 0.1, mostShare: 0.1 };

/** Noise can swamp a derivative so wholly that it passes for the main cycles, so it is judged against its source's. */
export function checkDerivative({ series }: Inspection, source: Inspection, spectrum: Spectrum | null): Warning[] {
  if (!spectrum || source.mainPeriod === null) return [];
  const fastHz = Math.max(
    (DERIVED_NOISE.aboveMainFrequencies * source.series.sampleRateHz) / source.mainPeriod,
    DERIVED_NOISE.aboveShareOfRate * series.sampleRateHz,
  );
  const fast = { ...spectrum, densityPerHz: spectrum.densityPerHz.subarray(Math.ceil(fastHz / spectrum.stepHz)) };
  const share = varianceOf(fast) / varianceOf(spectrum);
  if (!(share > DERIVED_NOISE.mostShare)) return [];
  const message =
    `${percent(share)} of the variance lies above ${trimmed(fastHz, 2)} Hz, far from the cycles that this channel is derived from. ` +
    'Differentiating amplifies noise: unless that motion is real, σ and the extremes are too large.';
  return [{ ...warning('noise', message), mend: lowPassMend(source) }];
}

/** Warns when the figures miss part of the variance, or rest on a negative estimate. */
export function checkSpectrum({ series }: Inspection, figures: SpectrumResult, spectrum: Spectrum | null): Warning[] {
  const { m0, method } = figures;
  if (!spectrum || m0 === null) return [];
  const variance = varianceOf(spectrum);
  const warnings: Warning[] = [];
  if (1 - m0 / variance > MOST_OUTSIDE_BAND) {
    const message = `${percent(1 - m0 / variance)} of the variance lies outside the analysis band, and is in none of the spectral figures.`;
    warnings.push(warning('resolution', message));
  }
  if (
    method === 'blackman-tukey' &&
    spectrum.densityPerHz.some((density) => density * spectrum.stepHz < -1e-12 * variance)
  ) {
    const message =
      'Without a lag window the estimate goes negative, and is shown so. The higher moments are unreliable, and a figure is absent where its moment is negative.';
    warnings.push(warning('resolution', message));
  }
  if (figures.stretch) {
    warnings.push(
      note(
        'gap',
        `The spectrum is of the longest gap-free stretch only, ${spanText(figures.stretch, series.sampleRateHz)}.`,
      ),
    );
  }
  return warnings;
}
