import type { ChannelResult, Figure } from '#shared/results';
import { ESTIMATORS, type Estimator, type SpectrumSettings } from '#shared/spectrum-settings';
import { isOfOneHeight } from '../confidence/confidence';
import { meanOfHighest, rayleighHeights } from '../distributions/weibull';
import type { Series } from '../signal/series';
import { estimateSpectrum, type Estimate } from './estimate';

/** The figures that can be both counted and estimated: the mean crossing period, and three heights. */
export interface Compared {
  period: Figure;
  mean: Figure;
  third: Figure;
  tenth: Figure;
}

export interface Agreement {
  counted: Compared;
  estimated: Record<Estimator, Compared>;
}

const byEstimator = <T>(valueOf: (method: Estimator) => T) =>
  Object.fromEntries(ESTIMATORS.map((method) => [method, valueOf(method)])) as Record<Estimator, T>;

export const everyEstimate = (series: Series, settings: SpectrumSettings): Record<Estimator, Estimate> =>
  byEstimator((method) => estimateSpectrum(series, settings, method));

export function rayleighFigures(m0: Figure): Omit<Compared, 'period'> {
  const [mean, third, tenth] = [1, 3, 10].map((parts) =>
    m0 === null ? null : meanOfHighest(rayleighHeights(m0), parts),
  );
  return { mean, third, tenth };
}

/** After Kawauchi et al. (2009). */
export function agreementOf({ upCrossing }: ChannelResult, estimates: Record<Estimator, Estimate>): Agreement {
  const { tMean, height } = upCrossing;
  return {
    counted: { period: tMean, mean: height.mean, third: height.third, tenth: height.tenth },
    estimated: byEstimator((method) => ({
      period: estimates[method].figures.tm02,
      ...rayleighFigures(isOfOneHeight(upCrossing) ? null : estimates[method].figures.m0),
    })),
  };
}
