import type { RunFields } from '#shared/run';
import { targetSpectrumOf, tma, usualGamma, type SeaSpectrum } from '../../analysis/synthesis/sea-spectra';
import { NO_SCALE, responseSettingsOf, scaleOf, type ResponseSubject } from './conditions';

export type Sea = Pick<RunFields, 'targetSpectrum' | 'targetHeightM' | 'targetPeriodS' | 'targetGamma'>;

/** A full-scale sea at the scale on show, in metres. A string is the end of a sentence that begins "There is no target spectrum:". */
export function shownSea(sea: Sea, subject: ResponseSubject): SeaSpectrum | string {
  const { targetSpectrum, targetHeightM: hsM, targetPeriodS: tpS, targetGamma } = sea;
  const [scale, { waterDepthM }] = [scaleOf(subject), responseSettingsOf(subject)];
  const full =
    targetSpectrum === 'tma' && hsM && tpS && waterDepthM
      ? tma(hsM, tpS, targetGamma ?? usualGamma(hsM, tpS), waterDepthM)
      : targetSpectrumOf(sea);
  if (typeof full === 'string')
    return targetSpectrum === 'tma' ? 'a TMA spectrum needs a height, a period and the water depth' : full;
  return scale === null ? NO_SCALE : (omega) => full(omega / Math.sqrt(scale)) / scale ** 2.5;
}
