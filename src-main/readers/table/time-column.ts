import { InputError } from '#shared/failure';
import type { ReadOptions } from '#shared/record';
import { wordsOf } from '#shared/role-guess';
import { timeUnitOf } from '#shared/units';
import { note, warning, type Warning } from '#shared/warnings';
import { columnTitle, type Column, type Table } from './table';

const TIME_WORD =
  /^(time|timestamp|datetime|epoch|elapsed|zeit|tid|tijd|temps|tempo|tiempo|aika|czas|время|时间|時間)$/;
const INDEX_NAME =
  /^(|#|i|n|no\.?|nr\.?|(time[-_ ]?)?(step|index|idx)|iter|iteration|counter|row|samples?|frame|record|scan|unnamed: 0)$/i;

export const isTimeName = (name: string): boolean =>
  /^(t|s|secs?|seconds|ms|millis)$/i.test(name) || wordsOf(name).some((word) => TIME_WORD.test(word));

export function stepsOf({ values }: Column): number[] {
  const present = values.subarray(0, 2000).filter((value) => !Number.isNaN(value));
  return Array.from(present.subarray(1), (value, index) => value - present[index]);
}

export const meanStep = (column: Column): number =>
  stepsOf(column).reduce((sum, step, _, { length }) => sum + step / length, 0);

/** Mostly, so that a time column with a fault is still found, and the fault reported. */
export function mostlyRises(column: Column): boolean {
  const steps = stepsOf(column);
  const falls = steps.filter((step) => step <= 0).length;
  return steps.length > 0 && falls <= Math.max(steps.length > 2 ? 1 : 0, steps.length / 10);
}

/** Times that are rounded to more than a step stand still between their rises. */
function risesInStairs(column: Column): boolean {
  const steps = stepsOf(column);
  return steps.every((step) => step >= 0) && steps.some((step) => step > 0);
}

/** Whole numbers that go up by 1, except where rows were dropped. */
function countsRows(column: Column): boolean {
  if (!INDEX_NAME.test(column.name) || column.unit) return false;
  const steps = stepsOf(column);
  return steps.every(Number.isInteger) && steps.filter((step) => step === 1).length > steps.length / 2;
}

export interface TimeChoice {
  time: Column | null;
  counter: Column | null;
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

const MOST_CLOCK_DISAGREEMENT = 0.05;

/** Another time column of the same sort as `time`, at another rate. */
function rivalClock(time: Column, clocks: Column[]): Column | undefined {
  const isAlike = (other: Column) =>
    other.kind === time.kind && other.unit === time.unit && wordsOf(other.name)[0] === wordsOf(time.name)[0];
  return clocks.find(
    (clock) =>
      clock !== time && isAlike(clock) && Math.abs(meanStep(clock) / meanStep(time) - 1) > MOST_CLOCK_DISAGREEMENT,
  );
}

function compareClocks(time: Column, clocks: Column[], options: ReadOptions): Warning[] {
  const other = rivalClock(time, clocks);
  if (!other) return [];
  const conflict = `${columnTitle(time)} and ${columnTitle(other)} are times at different rates`;
  if (options.timeColumn) {
    return [
      warning('time', `In this file ${conflict}. The periods of any channel that belongs to the second are wrong.`),
    ];
  }
  throw new InputError(`${conflict}. Choose one as the time, and take only its channels.`, 'timeColumn');
}

export function clocksIn(columns: Column[]): Column[] {
  // A solver's "Time step" counts its steps.
  const countsSteps = (column: Column) =>
    INDEX_NAME.test(column.name) && !column.unit && stepsOf(column).every(Number.isInteger);
  const numbers = columns.filter((column) => column.kind === 'number' && !countsSteps(column));
  const isClock = ({ name, unit }: Column) => isTimeName(name) || timeUnitOf(unit ?? '') !== undefined;
  return [
    ...numbers.filter((column) => isClock(column) && mostlyRises(column)),
    ...columns.filter(({ kind }) => kind === 'stamp'),
    // A column that is called time and does not rise is a faulty time axis, not a channel.
    ...numbers.filter(
      (column) =>
        (/^time$/i.test(column.name) || (isTimeName(column.name) && risesInStairs(column))) && !mostlyRises(column),
    ),
  ];
}

/** Such as Time and Time.1, where the second starts at another time or drifts away by over half a step. */
function hasStrayTwin(time: Column, clocks: Column[]): boolean {
  const stem = ({ name, unit, kind }: Column) => [name.replace(/[\d\W_]+$/, ''), unit, kind].join();
  const half = meanStep(time) / 2;
  return clocks.some(
    (clock) =>
      stem(clock) === stem(time) && clock.values.some((value, row) => Math.abs(value - time.values[row]) > half),
  );
}

/** Some loggers put a time column before each group of channels, with its own times. Each group is then a table. */
export function splitAtClocks(table: Table): Table[] {
  const { columns } = table;
  if (table.time || table.statedRate) return [table];
  const clocks = clocksIn(columns);
  const starts = columns.flatMap((column, index) => (clocks.includes(column) ? [index] : []));
  const groups = starts.map((start, turn) => columns.slice(start, starts[turn + 1]));
  const isGrouped =
    starts[0] === 0 &&
    groups.every((group) => group.length > 1) &&
    (rivalClock(columns[0], clocks) ??
      hasStrayTwin(
        columns[0],
        starts.slice(1).map((start) => columns[start]),
      ));
  return isGrouped ? groups.map((group) => ({ ...table, columns: group, time: group[0] })) : [table];
}

function chosenTime({ columns }: Table, position: number): Column {
  const time = columns.find((column) => column.position === position);
  if (time?.kind === 'number' || time?.kind === 'stamp') return time;
  throw new InputError(`there are no times in column ${position}. Choose another time column.`, 'timeColumn');
}

export function chooseTimeColumn(table: Table, options: ReadOptions): TimeChoice {
  const given = typeof options.timeColumn === 'number' ? chosenTime(table, options.timeColumn) : undefined;
  if (table.time || table.statedRate) {
    const time = options.timeColumn === 'none' ? undefined : (given ?? table.time);
    return { time: time ?? null, counter: null, notChannels: table.time ? [table.time] : [], warnings: [] };
  }
  const numbers = table.columns.filter(({ kind }) => kind === 'number');
  const clocks = clocksIn(table.columns);
  const named = clocks.find(({ name }) => /time/i.test(name)) ?? clocks[0];
  const hasUnreadTime = table.columns.some(({ kind, name }) => kind === 'text' && isTimeName(name));
  const found = () => named ?? (hasUnreadTime ? undefined : unnamedTime(numbers, options));
  const time = options.timeColumn === 'none' ? undefined : (given ?? found());
  const counters =
    numbers.length > 1 ? numbers.filter((column) => countsRows(column) && (column.name || column === numbers[0])) : [];
  const notChannels = [...clocks, ...counters].filter((column) => column !== time);
  const warnings = notChannels.map((column) =>
    note(
      'skipped',
      `Left out ${columnTitle(column)}, which ${counters.includes(column) ? 'counts the rows' : 'is a clock'}.`,
    ),
  );
  if (time) warnings.push(...compareClocks(time, clocks, options));
  if (time?.name && !named && !options.timeColumn) {
    warnings.push(
      warning('time', `No column is called time. As ${columnTitle(time)} rises steadily, it is taken as the time.`),
    );
  }
  return { time: time ?? null, counter: counters[0] ?? null, notChannels, warnings };
}
