import { InputError } from '#shared/failure';
import { quoted } from '#shared/format';
import type { ReadOptions } from '#shared/record';
import { timeUnitOf, type TimeUnit } from '#shared/units';
import { note, warning, type Warning } from '#shared/warnings';
import { wordsOf } from './heading';
import { columnTitle, type Column, type Table } from './table';

const TIME_WORD =
  /^(time|timestamp|datetime|epoch|elapsed|zeit|tid|tijd|temps|tempo|tiempo|aika|czas|время|时间|時間)$/;
const INDEX_NAME = /^(|#|i|n|no\.?|nr\.?|index|idx|row|sample|samples|frame|record|scan|unnamed: 0)$/i;

export const isTimeName = (name: string): boolean =>
  /^(t|s|secs?|seconds|ms|millis)$/i.test(name) || wordsOf(name).some((word) => TIME_WORD.test(word));

function stepsOf({ values }: Column): number[] {
  const present = values.subarray(0, 2000).filter((value) => !Number.isNaN(value));
  return Array.from(present.subarray(1), (value, index) => value - present[index]);
}

/** Mostly, so that a time column with a fault is still found, and the fault reported. */
function mostlyRises(column: Column): boolean {
  const steps = stepsOf(column);
  const falls = steps.filter((step) => step <= 0).length;
  return steps.length > 0 && falls <= Math.max(steps.length > 2 ? 1 : 0, steps.length / 10);
}

function countsRows(column: Column): boolean {
  const steps = stepsOf(column);
  return INDEX_NAME.test(column.name) && !column.unit && steps.length > 0 && steps.every((step) => step === 1);
}

export interface TimeChoice {
  time: Column | null;
  /** Row counters and other clocks. */
  notChannels: Column[];
  warnings: Warning[];
}

function unnamedTime(numbers: Column[], options: ReadOptions): Column | undefined {
  const [first, second] = numbers;
  if (numbers.length < 2) return undefined;
  if (!countsRows(first)) {
    const mayBeTime = first.name ? !first.unit && !options.sampleRateHz : true;
    return mayBeTime && mostlyRises(first) ? first : undefined;
  }
  if (numbers.length > 2 && !second.name && mostlyRises(second)) return second;
  if (first.name || options.sampleRateHz) return undefined;
  throw new InputError(
    `${columnTitle(first)} counts up by 1, so it can be a row number or the time in seconds. ` +
      'Give the sample rate, or choose it as the time column.',
    'sampleRateHz',
  );
}

export function chooseTimeColumn({ columns }: Table, options: ReadOptions): TimeChoice {
  const numbers = columns.filter(({ kind }) => kind === 'number');
  const isClock = (column: Column) =>
    column.kind === 'number' && (isTimeName(column.name) || timeUnitOf(column.unit ?? '') !== undefined);
  const clocks = [
    ...numbers.filter((column) => isClock(column) && mostlyRises(column)),
    ...columns.filter(({ kind }) => kind === 'stamp'),
    // A column that is called time and does not rise is a faulty time axis, not a channel.
    ...numbers.filter((column) => /^time$/i.test(column.name) && !mostlyRises(column)),
  ];
  const named = clocks.find(({ name }) => /time/i.test(name)) ?? clocks[0];

  let time: Column | undefined;
  if (typeof options.timeColumn === 'number') {
    time = columns[options.timeColumn - 1];
    if (time?.kind !== 'number' && time?.kind !== 'stamp') {
      throw new InputError(
        `there are no times in column ${options.timeColumn}. Choose another time column.`,
        'timeColumn',
      );
    }
  } else if (options.timeColumn !== 'none') {
    time = named ?? unnamedTime(numbers, options);
  }
  const counters =
    numbers.length > 1 ? numbers.filter((column) => countsRows(column) && (column.name || column === numbers[0])) : [];
  const notChannels = [...clocks, ...counters].filter((column) => column !== time);
  const warnings = notChannels.map((column) =>
    note(
      'skipped',
      `Left out ${columnTitle(column)}, which ${counters.includes(column) ? 'counts the rows' : 'is a clock'}.`,
    ),
  );
  if (time?.name && !named && !options.timeColumn) {
    warnings.push(
      warning('time', `No column is called time. As ${columnTitle(time)} rises steadily, it is taken as the time.`),
    );
  }
  return { time: time ?? null, notChannels, warnings };
}

/** Seconds since 1970 reached these values in 1985; a record's own time axis never does. */
const EPOCH_FROM = { s: 5e8, ms: 5e11, us: 5e14 } as const;

export function timeScaleOf(
  time: Column,
  options: ReadOptions,
): { unit: TimeUnit; isClock: boolean; warnings: Warning[] } {
  if (time.kind === 'stamp') return { unit: 's', isClock: true, warnings: [] };
  const first = time.values.find((value) => !Number.isNaN(value)) ?? 0;
  const epochUnit = (['us', 'ms', 's'] as const).find((unit) => first >= EPOCH_FROM[unit]);
  const isClock = epochUnit !== undefined;
  const spelled = time.unit ? [time.unit] : wordsOf(time.name).filter((word) => word.length > 1 || word === 's');
  const unit = options.timeUnit ?? spelled.map(timeUnitOf).find(Boolean) ?? (time.unit ? undefined : epochUnit);
  if (unit) return { unit, isClock, warnings: [] };
  if (time.unit) {
    throw new InputError(
      `${quoted(time.unit)} in ${columnTitle(time)} is not a known unit of time. Give its unit.`,
      'timeUnit',
    );
  }
  // Seakeeping records are sampled faster than this, so such steps are likelier milliseconds.
  const doubtful = stepsOf(time).every((step) => step >= 2) || stepsOf(time).every((step) => step < 5e-5);
  const message = `The time in ${columnTitle(time)} has no unit and is read as seconds, which gives an unusual rate. If it is not, every period is wrong.`;
  return { unit: 's', isClock, warnings: doubtful ? [warning('time', message)] : [] };
}
