import { instant, listed } from '#shared/format';
import { warning, type Warning, type WarningCode } from '#shared/warnings';
import { spanOfStretch, type Series, type Stretch } from '../signal/series';

/** A channel that varies, as the checks see it. */
export interface Inspection {
  series: Series;
  unit: string | null;
  mean: number;
  std: number;
  min: number;
  max: number;
  /** The median period of the large cycles, in samples. Noise does not shorten it. Null if there is none. */
  mainPeriod: number | null;
}

const MOST_SPANS = 200;
const MOST_PLACES_NAMED = 3;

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
