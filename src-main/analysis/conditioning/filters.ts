import type { Conditioning } from '#shared/conditioning';
import { percent, trimmed } from '#shared/format';
import { note, warning, type Warning } from '#shared/warnings';
import { filterZeroPhase, unsettledPeriods, zeroPhaseGain, type Pass } from '../signal/butterworth';
import { fitLine, removeLine } from '../signal/line-fit';
import { antiAliasHz } from '../signal/resample';
import { sampleStatistics } from '../signal/sample-statistics';
import { blankEnds, validStretches, type Series, type Stretch } from '../signal/series';

const MOST_QUIET_LOSS = 0.1;
const LEAST_STATED_LOSS = 0.001;
const MOST_UNSETTLED_SHARE = 0.25;
/** Even where a filter removes nothing, it needs this long to take up what it keeps. */
const LEAST_UNSETTLED_PERIODS = 1;

/**
 * The amplitude gain of a channel's high-pass, low-pass and resampling at a frequency.
 *
 * @param sampleRateHz of the stored samples; without it, they are taken to be much faster than all these
 */
export function passedShare(
  { highPassHz, lowPassHz, resampleHz }: Conditioning,
  frequencyHz: number,
  sampleRateHz = Infinity,
): number {
  const gain = (pass: Pass, cornerHz: number | null) =>
    cornerHz === null ? 1 : zeroPhaseGain(pass, cornerHz, frequencyHz, sampleRateHz);
  return (
    gain('high', highPassHz) *
    gain('low', lowPassHz) *
    gain('low', resampleHz === null ? null : antiAliasHz(sampleRateHz, resampleHz))
  );
}

/** In place, by the line through the window. The mean goes with the trend. */
export function detrend({ samples }: Series, window: Stretch): void {
  const line = fitLine((index) => window.from + index, samples.subarray(window.from, window.to));
  if (line) for (let i = 0; i < samples.length; i++) samples[i] -= line.intercept + line.slope * i;
}

/** In place, each gap-free stretch by itself. Its unsettled ends become missing. */
function filter({ samples, sampleRateHz }: Series, pass: Pass, cornerHz: number): void {
  const corner = cornerHz / sampleRateHz;
  for (const { from, to } of validStretches(samples)) {
    const values = samples.subarray(from, to);
    // The plain mirror of a high-pass would fold a trend into a peak.
    if (pass === 'high') removeLine(values);
    const removed = values.slice();
    filterZeroPhase(values, pass, corner);
    for (let i = 0; i < values.length; i++) removed[i] -= values[i];
    const [gone, kept] = [removed, values].map((part) => sampleStatistics(part).std ?? 0);
    blankEnds(values, Math.ceil(Math.max(LEAST_UNSETTLED_PERIODS, unsettledPeriods(gone, kept)) / corner));
  }
}

function unsettledWarnings(before: number, after: number): Warning[] {
  if (after === before) return [];
  const share = 1 - after / before;
  const message = `${after ? `${percent(share)} of the samples are` : 'Every sample is'} left out, where the filter has not settled beside a gap or an end of the record.`;
  return share > MOST_UNSETTLED_SHARE
    ? [warning('conditioned', `${message} Raise its frequency, fill short gaps, or remove the trend instead.`)]
    : [note('conditioned', message)];
}

function lossWarnings(lostShare: number): Warning[] {
  if (!(lostShare >= LEAST_STATED_LOSS)) return [];
  const message = `Filtering removes ${percent(lostShare)} of the variance.`;
  const found =
    lostShare > MOST_QUIET_LOSS
      ? warning(
          'conditioned',
          `${message} Every figure is of the filtered record; check that what is gone is not wanted.`,
        )
      : note('conditioned', message);
  return [{ ...found, lostShare }];
}

/** In place. What it says is of the window. */
export function bandPass(series: Series, window: Stretch, { highPassHz, lowPassHz }: Conditioning): Warning[] {
  const inside = series.samples.subarray(window.from, window.to);
  const unfiltered = inside.slice();
  const { count, std } = sampleStatistics(unfiltered);
  const nyquistHz = series.sampleRateHz / 2;
  const isIdle = lowPassHz !== null && lowPassHz >= nyquistHz;
  if (highPassHz !== null) filter(series, 'high', highPassHz);
  if (lowPassHz !== null && !isIdle && std) filter(series, 'low', lowPassHz);

  for (let i = 0; i < inside.length; i++) if (Number.isNaN(inside[i])) unfiltered[i] = NaN;
  const [before, after] = [unfiltered, inside].map(sampleStatistics);
  const idle = `The low-pass does nothing: the record holds nothing above ${trimmed(nyquistHz, 4)} Hz.`;
  return [
    ...(isIdle ? [note('conditioned', idle)] : []),
    ...lossWarnings(before.std ? 1 - ((after.std ?? 0) / before.std) ** 2 : 0),
    ...unsettledWarnings(count, after.count),
  ];
}
