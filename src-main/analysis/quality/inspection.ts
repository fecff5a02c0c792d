import { instant, listed } from '#shared/format';
import type { SampleStatistics } from '#shared/results';
import { warning, type Mend, type Warning, type WarningCode } from '#shared/warnings';
import { excursionsOf, type Excursions } from '../cycles/crossings';
import { mainPeriodOf } from '../cycles/main-period';
import { sampleStatistics } from '../signal/sample-statistics';
import { spanOfStretch, timeAt, type Series, type Stretch } from '../signal/series';

/** A channel that varies, as the checks see it. */
export interface Inspection {
  series: Series;
  unit: string | null;
  mean: number;
  std: number;
  min: number;
  max: number;
  excursions: Excursions;
  /** In samples. */
  mainPeriod: number | null;
}

/** Null for a channel that does not vary. */
export function inspect(
  series: Series,
  unit: string | null,
  known?: SampleStatistics,
  ofKnown?: Excursions,
): Inspection | null {
  const { mean, std, min, max } = known ?? sampleStatistics(series.samples);
  if (mean === null || min === null || max === null || !std) return null;
  const excursions = ofKnown ?? excursionsOf(series.samples, mean);
  return { series, unit, mean, std, min, max, excursions, mainPeriod: mainPeriodOf(excursions, std) };
}

const MOST_SPANS = 200;
const MOST_PLACES_NAMED = 3;

/** No more than can be listed: the closest neighbours are joined, so that nothing is left uncovered. */
function fewEnough(stretches: Stretch[]): Stretch[] {
  const starts = [...stretches.keys()]
    .slice(1)
    .sort((a, b) => stretches[b].from - stretches[b - 1].to - (stretches[a].from - stretches[a - 1].to))
    .slice(0, MOST_SPANS - 1)
    .sort((a, b) => a - b);
  return [0, ...starts].map((start, index) => ({
    from: stretches[start].from,
    to: stretches[(starts[index] ?? stretches.length) - 1].to,
  }));
}

/** Each reaches a little past its samples, so that a single one is a span too. */
export const exclusionMend = (series: Series, stretches: Stretch[]): Mend => ({
  label: stretches.length > 1 ? 'Exclude them' : 'Exclude it',
  exclude: (stretches.length > MOST_SPANS ? fewEnough(stretches) : stretches).map(({ from, to }) => ({
    fromS: timeAt(series, from - 0.25),
    toS: timeAt(series, to - 0.75),
  })),
});

export function placesText(series: Series, stretches: Stretch[]): string {
  const places = stretches.map((stretch, index) => {
    if (index >= MOST_PLACES_NAMED) return '';
    const { fromS, toS } = spanOfStretch(series, stretch);
    const [from, to] = [fromS, toS].map((time) => instant(time, series.sampleRateHz));
    return from === to ? `at ${from} s` : `from ${from} to ${to} s`;
  });
  return listed(places, MOST_PLACES_NAMED);
}

export const placedWarning = (code: WarningCode, series: Series, stretches: Stretch[], message: string): Warning => ({
  ...warning(code, message),
  spans: stretches.slice(0, MOST_SPANS).map((stretch) => spanOfStretch(series, stretch)),
});
