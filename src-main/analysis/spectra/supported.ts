import { listed, percent, period } from '#shared/format';
import type { SpectralParameters } from '#shared/results';
import type { Estimator } from '#shared/spectrum-settings';
import { note, warning, type Warning } from '#shared/warnings';
import type { Series } from '../signal/series';
import { NO_PARAMETERS, peakBin } from './parameters';
import { peakAt } from './peak';
import { binsIn, varianceOf, type Spectrum } from './spectrum';

/** Motion of fewer cycles in the estimate's span is smeared over frequencies far from its own. */
const SLOW = { cycles: 3, mostShare: 0.25 };
const MOST_HEIGHT_DIFFERENCE = 0.1;

export interface Judged {
  series: Series;
  std: number;
  spectrum: Spectrum;
  bandHz: [number, number];
  method: Estimator;
}

const spanSOf = ({ series, spectrum }: Judged) =>
  Math.min(1 / spectrum.stepHz, series.samples.length / series.sampleRateHz);

function tooSlowText(judged: Judged): string {
  const { series, method } = judged;
  const isWhole = spanSOf(judged) > (0.9 * series.samples.length) / series.sampleRateHz;
  const span = isWhole ? 'window' : method === 'welch' ? 'segments' : 'lags';
  return `too slow for the ${span} of ${period(spanSOf(judged))} s`;
}

/** The peak's periods, or why there are none. */
function peakPeriods(
  judged: Judged,
  { tpWeighted }: SpectralParameters,
): { tp: number; tpWeighted: number | null } | string {
  const { series, spectrum, bandHz, method } = judged;
  const { from, to } = binsIn(spectrum, bandHz);
  const bin = peakBin(spectrum, from, to);
  const { densityPerHz } = spectrum;
  if ((bin > 1 && densityPerHz[bin - 1] > densityPerHz[bin]) || densityPerHz[bin + 1] > densityPerHz[bin])
    return 'the spectrum is still rising at the edge of the analysis band';
  const peak = peakAt(series, spectrum, bin, method === 'welch');
  if (!peak) return `the strongest motion is ${tooSlowText(judged)}`;
  // Weighting would pull a line towards its nearest bin.
  return { tp: peak.periodS, tpWeighted: peak.isLine ? peak.periodS : tpWeighted };
}

function slowFault(judged: Judged, m0: number): string | null {
  const { spectrum, bandHz } = judged;
  const { from, to } = binsIn(spectrum, bandHz);
  const fast = Math.ceil(SLOW.cycles / (spanSOf(judged) * spectrum.stepHz) - 1e-9);
  const share =
    varianceOf({ ...spectrum, densityPerHz: spectrum.densityPerHz.subarray(from, Math.min(fast, to)) }) / m0;
  return share > SLOW.mostShare ? `much of the motion is ${tooSlowText(judged)}` : null;
}

function levelFault(judged: Judged): string | null {
  const difference = Math.sqrt(varianceOf(judged.spectrum)) / judged.std - 1;
  // What segments miss is slow, and a band that starts above it is meant to leave it out.
  const isLeftOut = difference < 0 && judged.bandHz[0] * spanSOf(judged) > 1;
  if (isLeftOut || Math.abs(difference) <= MOST_HEIGHT_DIFFERENCE) return null;
  return (
    `its significant height would be ${percent(Math.abs(difference))} ${difference < 0 ? 'below' : 'above'} 4σ, ` +
    'because of slow movement, gaps or an unsteady record'
  );
}

/** Keeps the figures that the estimate supports, and says why the others are withheld. */
export function supportedFigures(
  judged: Judged,
  all: SpectralParameters,
): { parameters: SpectralParameters; withheld: Warning[] } {
  if (all.m0 === null) return { parameters: all, withheld: [] };
  const peak = peakPeriods(judged, all);
  const [slow, level] = [slowFault(judged, all.m0), levelFault(judged)];
  const hasPeak = typeof peak !== 'string';
  const parameters = {
    ...(slow || level ? NO_PARAMETERS : all),
    // Smearing moves the variance, but keeps it.
    ...(level ? {} : { m0: all.m0, hm0: all.hm0 }),
    ...(hasPeak ? peak : { tp: null, tpWeighted: null }),
  };
  if (!slow && !level)
    return { parameters, withheld: hasPeak ? [] : [note('resolution', `There is no peak period: ${peak}.`)] };
  const given = [...(level ? [] : ['its area']), ...(hasPeak ? ['its peak period'] : [])];
  const message = `The spectrum gives ${given.length ? `only ${listed(given)}` : 'no figures'}: ${slow ?? level}.`;
  // A few whole cycles are an ordinary window in regular waves.
  return { parameters, withheld: [(slow && hasPeak ? note : warning)('resolution', message)] };
}
