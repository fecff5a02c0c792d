import { InputError } from '#shared/failure';
import { quoted } from '#shared/format';
import type { ReadOptions } from '#shared/record';
import { wordsOf } from '#shared/role-guess';
import { SECONDS_PER, timeUnitOf, type TimeUnit } from '#shared/units';
import { note, warning, type Warning } from '#shared/warnings';
import { median } from '../../analysis/signal/percentile';
import { columnTitle, type Column } from './table';
import { meanStep, stepsOf } from './time-column';

/** Seconds since 1970, from 1985 to 2128. A record's own time axis never gets there. */
const EPOCH_S = { from: 5e8, to: 5e9 };
/** Seakeeping records are sampled within these steps, so any other is likelier to be in another unit. */
const USUAL_STEP_S = { from: 5e-5, to: 1.2 };
/** Days since 1900 in a spreadsheet and since the year 0 in MATLAB, from 1982 to 2064. */
const isDayNumber = (value: number): boolean => [0, 693_960].some((zero) => value - zero > 3e4 && value - zero < 6e4);

interface TimeScale {
  unit: TimeUnit;
  /** It tells the time of day, so the record's time counts from its first sample. */
  isClock: boolean;
  warnings: Warning[];
}

export function timeScaleOf(time: Column, options: ReadOptions): TimeScale {
  if (time.kind === 'stamp') return { unit: 's', isClock: true, warnings: [] };
  const first = time.values.find((value) => !Number.isNaN(value)) ?? 0;
  const isEpochIn = (unit: TimeUnit) =>
    first * SECONDS_PER[unit] >= EPOCH_S.from && first * SECONDS_PER[unit] < EPOCH_S.to;

  const written = time.unit && !/^(utc|gmt|unix|epoch|hhmmss.*)$/i.test(time.unit) ? time.unit : null;
  // "Time of day" is not in days.
  const spelled = written ? [written] : wordsOf(time.name).filter((word) => !/^([^s]|day)$/.test(word));
  const stated = options.timeUnit ?? spelled.map(timeUnitOf).find(Boolean);
  if (stated)
    return { unit: stated, isClock: isEpochIn(stated) || (stated === 'd' && isDayNumber(first)), warnings: [] };
  if (written) {
    throw new InputError(
      `${quoted(written)} in ${columnTitle(time)} is not a known unit of time. Give its unit.`,
      'timeUnit',
    );
  }

  const unit = (['s', 'ms', 'us', 'ns'] as const).find(isEpochIn) ?? 's';
  const stepS = (median(stepsOf(time)) || meanStep(time)) * SECONDS_PER[unit];
  if (isDayNumber(first) && stepS < USUAL_STEP_S.from) {
    const message = `The time in ${columnTitle(time)} is read as days, the way that spreadsheets and MATLAB keep dates.`;
    return { unit: 'd', isClock: true, warnings: [note('time', message)] };
  }
  const message = `The time in ${columnTitle(time)} has no unit. It is read in ${unit}, which gives an unusual rate; if that is not its unit, every period is wrong.`;
  const isUsual = stepS >= USUAL_STEP_S.from && stepS <= USUAL_STEP_S.to;
  return { unit, isClock: isEpochIn(unit), warnings: isUsual ? [] : [warning('time', message)] };
}
