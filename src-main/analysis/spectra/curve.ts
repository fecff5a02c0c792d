import type { SpectrumCurve } from '#shared/results';
import { peakIndices } from '../signal/decimate';
import { peakBin } from './parameters';
import type { Spectrum } from './welch';

const SHOWN_VARIANCE = 0.99;
const COLUMNS = 600;
const LEAST_BINS = 12;

/** The spectrum up to where it has died away. A fast-sampled record would otherwise be a sliver at the left edge. */
export function spectrumCurve(spectrum: Spectrum): SpectrumCurve {
  const { stepHz, densityPerHz } = spectrum;
  const wanted = SHOWN_VARIANCE * densityPerHz.reduce((sum, density) => sum + density, 0);
  let lastBin = 0;
  for (let sum = densityPerHz[0]; sum < wanted; sum += densityPerHz[lastBin]) lastBin++;
  const to = Math.min(densityPerHz.length, Math.ceil(Math.max(1.2 * lastBin, 3 * peakBin(spectrum), LEAST_BINS)) + 1);
  const bins = peakIndices(densityPerHz, { from: 0, to }, COLUMNS);
  return { frequencyHz: bins.map((bin) => bin * stepHz), densityPerHz: bins.map((bin) => densityPerHz[bin]) };
}
