import type { RunFields } from '#shared/run';
import { MEAN_GAMMA } from '#shared/tools/sea';
import type { SeaFamily } from '../../analysis/response/sea-fit';
import { jonswap, targetSpectrumOf, tma, type SeaSpectrum } from '../../analysis/synthesis/sea-spectra';
import { fullScaleDepthOf, NO_SCALE, scaleOf, type ResponseSubject } from './conditions';

export type Sea = Pick<RunFields, 'targetSpectrum' | 'targetHeightM' | 'targetPeriodS' | 'targetGamma'>;

/** A full-scale sea at the scale on show, in metres. A string is the end of a sentence that begins "There is no target spectrum:". */
export function shownSea(sea: Sea, subject: ResponseSubject): SeaSpectrum | string {
  const { targetSpectrum, targetHeightM: hsM, targetPeriodS: tpS, targetGamma } = sea;
  const [scale, waterDepthM] = [scaleOf(subject), fullScaleDepthOf(subject)];
  const full =
    targetSpectrum === 'tma' && hsM && tpS && waterDepthM
      ? tma(hsM, tpS, targetGamma ?? MEAN_GAMMA, waterDepthM)
      : targetSpectrumOf(sea);
  if (typeof full === 'string')
    return targetSpectrum === 'tma' ? 'a TMA spectrum needs a height, a period and the water depth' : full;
  return scale === null ? NO_SCALE : (omega) => full(omega / Math.sqrt(scale)) / scale ** 2.5;
}

/** The seas of the target's kind, at the scale on show, among which a measured one is sought. Their height does not matter. */
export function familyOf(subject: ResponseSubject): SeaFamily {
  const { run } = subject;
  if (run.targetSpectrum !== 'tma' && run.targetSpectrum !== 'ochi-hubble')
    return { hasGamma: true, seaOf: (tpS, gamma) => jonswap(1, tpS, gamma) };
  const time = Math.sqrt(scaleOf(subject) ?? 1);
  return {
    hasGamma: run.targetSpectrum === 'tma',
    seaOf: (tpS, targetGamma) => shownSea({ ...run, targetPeriodS: tpS * time, targetGamma }, subject) as SeaSpectrum,
  };
}
