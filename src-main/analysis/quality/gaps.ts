import { counted, percent } from '#shared/format';
import type { Warning } from '#shared/warnings';
import { gapsIn, totalLength, type Series } from '../signal/series';
import { placedWarning, placesText } from './inspection';

export function checkGaps(series: Series): Warning[] {
  const gaps = gapsIn(series.samples);
  if (gaps.length === 0) return [];
  const missing = totalLength(gaps);
  const amount = `${counted(missing, 'sample')} (${percent(missing / series.samples.length)})`;
  const message =
    `${amount} ${missing === 1 ? 'is' : 'are'} missing, ${placesText(series, gaps)}. ` +
    'Nothing is filled in: the cycles and spectral segments that a gap cuts are not counted.';
  return [placedWarning('gap', series, gaps, message)];
}
