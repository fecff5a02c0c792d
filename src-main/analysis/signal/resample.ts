import type { TimeBase } from '#shared/record';
import { filterZeroPhase } from './butterworth';
import { validStretches, type Series } from './series';

const REACH = 4;
const ON_SAMPLE = 1e-6;
/** Of the new rate. At the new Nyquist frequency the gain is 0.03 or less. */
const ANTI_ALIAS_SHARE = 0.4;

/** The low-pass ahead of a change of rate. Null unless the rate is lowered. */
export const antiAliasHz = (fromHz: number, toHz: number): number | null =>
  fromHz / toHz > 1 + ON_SAMPLE ? ANTI_ALIAS_SHARE * toHz : null;

/** Lagrange's polynomial through up to eight neighbours, and fewer beside a gap or an end. */
function valueAt(samples: Float64Array, position: number): number {
  const nearest = Math.round(position);
  if (Math.abs(position - nearest) < ON_SAMPLE) return samples[nearest] ?? NaN;
  const below = Math.floor(position);
  let reach = 0;
  while (reach < REACH && Number.isFinite(samples[below - reach]) && Number.isFinite(samples[below + 1 + reach]))
    reach++;
  if (reach === 0) return NaN;
  let sum = 0;
  for (let i = below + 1 - reach; i <= below + reach; i++) {
    let [above, under] = [1, 1];
    for (let k = below + 1 - reach; k <= below + reach; k++) {
      if (k === i) continue;
      above *= position - k;
      under *= i - k;
    }
    sum += (samples[i] * above) / under;
  }
  return sum;
}

/** The series at other instants. Gaps stay gaps, and what a lower rate cannot hold is filtered out first. */
export function resampled(series: Series, { startS, sampleRateHz, length }: TimeBase): Series {
  const step = series.sampleRateHz / sampleRateHz;
  let source = series.samples;
  const cornerHz = antiAliasHz(series.sampleRateHz, sampleRateHz);
  if (cornerHz !== null) {
    source = source.slice();
    for (const { from, to } of validStretches(source))
      filterZeroPhase(source.subarray(from, to), 'low', cornerHz / series.sampleRateHz);
  }
  const first = (startS - series.startS) * series.sampleRateHz;
  const samples = new Float64Array(length);
  for (let i = 0; i < length; i++) samples[i] = valueAt(source, first + i * step);
  return { samples, startS, sampleRateHz };
}

/** Several series over the time that they share, at the lowest of their rates. They come back empty if they share none. */
export function aligned(all: Series[]): Series[] {
  const slowest = all.reduce((least, series) => (series.sampleRateHz < least.sampleRateHz ? series : least));
  const { sampleRateHz } = slowest;
  const indexOf = (timeS: number) => (timeS - slowest.startS) * sampleRateHz;
  const from = Math.ceil(indexOf(Math.max(...all.map(({ startS }) => startS))) - ON_SAMPLE);
  const ends = all.map((series) => series.startS + (series.samples.length - 1) / series.sampleRateHz);
  const length = Math.max(0, Math.floor(indexOf(Math.min(...ends)) + ON_SAMPLE) + 1 - from);
  const startS = slowest.startS + from / sampleRateHz;
  const isThere = (series: Series) =>
    series.sampleRateHz === sampleRateHz && series.startS === startS && series.samples.length === length;
  return all.map((series) => (isThere(series) ? series : resampled(series, { startS, sampleRateHz, length })));
}
