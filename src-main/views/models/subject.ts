import { counted, fixed, listed, trimmed } from '#shared/format';
import type { ModelSettings } from '#shared/model-settings';
import type { SheetOptions } from '#shared/preferences';
import { sizeText } from '#shared/quantities';
import type { ChannelInfo } from '#shared/record';
import type { ChannelResult } from '#shared/results';
import type { SpectrumSettings } from '#shared/spectrum-settings';
import { numberCell, type Cell } from '#shared/tables/table';
import type { View } from '#shared/view';
import { isSerious, warning, warningTitles, type Warning } from '#shared/warnings';
import { isOfOneHeight } from '../../analysis/confidence/confidence';
import type { Moments } from '../../analysis/distributions/joint-laws';
import type { Series } from '../../analysis/signal/series';

/** One channel, as the views of the models need it. */
export interface ModelSubject {
  channel: ChannelInfo;
  result: ChannelResult;
  series: Series;
  spectrum: SpectrumSettings;
  models: ModelSettings;
  options: SheetOptions;
  /** Full-scale time over the series' time. Null when the scale is not known. */
  toFullScale: number | null;
}

/** A view, and the figures behind it for scripts. */
export interface Modelled {
  view: View;
  figures: Record<string, unknown>;
}

/** What every model rests on. */
export interface Basis extends Moments {
  mean: number;
  std: number;
  skewness: number;
  kurtosis: number;
  nu: number;
  epsilon: number;
  tz: number;
}

const LEAST_CYCLES = { atAll: 3, toCompare: 100 };
const MOST_SKEWNESS = 0.3;
const MOST_EXCESS_KURTOSIS = 0.6;
/** Beyond it a record is no longer narrow-banded (Longuet-Higgins 1983). */
const MOST_NU = 0.6;

/** Null when the record cannot support the models. */
export function basisOf({ mean, std, skewness, kurtosis, spectrum, upCrossing }: ChannelResult): Basis | null {
  const { m0, m1, m2, m4, nu, epsilon } = spectrum;
  const basis = { mean, std, skewness, kurtosis, m0, m1, m2, m4, nu, epsilon, tz: upCrossing.tMean };
  const isIrregular = upCrossing.count >= LEAST_CYCLES.atAll && !isOfOneHeight(upCrossing);
  return isIrregular && !Object.values(basis).includes(null) ? (basis as Basis) : null;
}

export function unsupported({ spectrum, upCrossing }: ChannelResult): Warning {
  if (upCrossing.count < LEAST_CYCLES.atAll) {
    const message = `The models need at least ${LEAST_CYCLES.atAll} whole cycles, and the window holds ${upCrossing.count}.`;
    return warning('short', message);
  }
  if (isOfOneHeight(upCrossing)) {
    const message =
      'The cycles are nearly all of one height. The models are for an irregular record, and do not apply.';
    return warning('model', message);
  }
  const cause = spectrum.m2 === null ? 'this record does not give them' : 'one of them is negative';
  return warning('short', `The models need the spectral moments, and ${cause}.`);
}

export function carriedOver({ warnings }: ChannelResult): Warning[] {
  const titles = warningTitles(warnings.filter(({ code }) => code !== 'short')).map((title) => title.toLowerCase());
  const first = warnings.find((item) => isSerious(item) && item.code !== 'short');
  return first ? [warning('model', `The channel's own warnings (${listed(titles)}) hold for these figures too.`)] : [];
}

/** Says where the record is not what the models assume: steady, random, Gaussian, narrow-banded and long. */
export function assumptionWarnings(result: ChannelResult, { skewness, kurtosis, nu }: Basis): Warning[] {
  const { count } = result.upCrossing;
  // A short Gaussian record is skewed and peaked by chance.
  const chance = 3 / Math.sqrt(count);
  const isGaussian =
    Math.abs(skewness) < Math.max(MOST_SKEWNESS, chance) &&
    Math.abs(kurtosis - 3) < Math.max(MOST_EXCESS_KURTOSIS, 3 * chance);
  return [
    ...carriedOver(result),
    count < LEAST_CYCLES.toCompare &&
      warning(
        'short',
        `With only ${counted(count, 'cycle')}, the measured values scatter widely about any model. A comparison needs ${LEAST_CYCLES.toCompare}.`,
      ),
    !isGaussian &&
      warning(
        'model',
        `The skewness is ${fixed(skewness, 2)} and the kurtosis ${fixed(kurtosis, 2)}, where a Gaussian record has 0 and 3. Models that assume one misjudge the largest cycles; prefer the Hermite transform or the Weibull fit.`,
      ),
    nu > MOST_NU &&
      warning(
        'model',
        `The record is broad-banded (ν = ${trimmed(nu, 3)}, above ${MOST_NU}), and the narrow-band models overestimate its heights. If noise widens it, set a filter or an analysis band.`,
      ),
  ].filter((item) => item !== false);
}

export const sizeCell = (value: number | null, result: ChannelResult): Cell =>
  numberCell(value, (size) => sizeText(size, result));

export const percentCell = (share: number | null, decimals = 1): Cell =>
  numberCell(share === null ? null : 100 * share, (value) => fixed(value, decimals));
