import { InputError } from '#shared/failure';
import { quoted, trimmed } from '#shared/format';
import { mostRows } from '#shared/limits';
import { sampleRateSchema, type ReadOptions, type TimeBase } from '#shared/record';
import { SECONDS_PER, type TimeUnit } from '#shared/units';
import { warning, type Warning } from '#shared/warnings';
import { columnTitle, type Column, type Table } from './table';
import { fitTimeAxis } from './time-axis';
import { isTimeName } from './time-column';
import { timeScaleOf } from './time-scale';

/** How a table's rows lie in time. */
export interface Timing extends TimeBase {
  description: string;
  unit?: TimeUnit;
  warnings: Warning[];
  /** A column's values on the even grid, with NaN in the gaps. */
  onGrid: (values: Float64Array) => Float64Array;
}

/** Digits beyond these are rounding, and would make the rate depend on how the times were written. */
const RATE_DIGITS = 8;
const MOST_RATE_DISAGREEMENT = 1e-3;
const MOST_GAP_PER_ROW = 50;

/** Puts the table's `rows` at their `slots` on an even grid. */
function grid(table: Table, rows: ArrayLike<number>, slots: Float64Array, times: Float64Array) {
  const length = slots[slots.length - 1] + 1;
  if (length > Math.min(mostRows(table.columns.length), MOST_GAP_PER_ROW * rows.length + 1000)) {
    const jump = slots.reduce((at, slot, i) => (i > 0 && slot - slots[i - 1] > slots[at] - slots[at - 1] ? i : at), 1);
    throw new InputError(
      `${table.placeOf(rows[jump])}: time jumps from ${trimmed(times[jump - 1], 13)} to ${trimmed(times[jump], 13)}, ` +
        'which is too long a gap for one record. Mend that row, or split the file there.',
    );
  }
  const onGrid = (values: Float64Array) => {
    if (length === table.rows && rows.length === table.rows) return values;
    const samples = new Float64Array(length).fill(NaN);
    for (let i = 0; i < rows.length; i++) samples[slots[i]] = values[rows[i]];
    return samples;
  };
  return { length, onGrid };
}

function explainNoTime({ columns }: Table): string {
  const unread = columns.find(({ kind, name }) => kind === 'text' && isTimeName(name));
  return unread
    ? `${columnTitle(unread)} has times such as ${quoted(unread.firstText ?? '')}, in a form that is not read.`
    : 'there is no time column.';
}

/** Without a time column, only a row counter can show that rows were dropped. */
export function timingFromRate(table: Table, counter: Column | null, { sampleRateHz }: ReadOptions): Timing {
  if (!sampleRateHz) throw new InputError(`${explainNoTime(table)} Give the sample rate.`, 'sampleRateHz');
  const timing = { startS: 0, sampleRateHz, description: `Given rate of ${trimmed(sampleRateHz)} Hz` };
  const rowByRow = { ...timing, length: table.rows, onGrid: (values: Float64Array) => values };
  if (!counter) return { ...rowByRow, warnings: [] };

  const counts = counter.values;
  const broken = counts.findIndex((count, row) => !Number.isInteger(count) || (row > 0 && count <= counts[row - 1]));
  if (broken >= 0) {
    const message = `The row count in ${columnTitle(counter)} breaks off at ${table.placeOf(broken)}. The rows are read as one unbroken record, which they may not be.`;
    return { ...rowByRow, warnings: [warning('time', message)] };
  }
  const [rows, slots] = [counts.map((_, row) => row), counts.map((count) => count - counts[0])];
  return { ...timing, ...grid(table, rows, slots, counts), warnings: [] };
}

/** A row without a time is passed over only when it holds nothing else. */
function timedRows(table: Table, time: Column, channels: Column[]): Int32Array {
  const rows = new Int32Array(table.rows);
  let count = 0;
  for (let row = 0; row < table.rows; row++) {
    if (!Number.isNaN(time.values[row])) rows[count++] = row;
    else if (channels.some(({ values }) => !Number.isNaN(values[row]))) {
      throw new InputError(
        `${table.placeOf(row)} has values but no time in ${columnTitle(time)}. Fill it in, or remove the row.`,
      );
    }
  }
  return rows.subarray(0, count);
}

export function timingFromColumn(table: Table, time: Column, channels: Column[], options: ReadOptions): Timing {
  const rows = timedRows(table, time, channels);
  if (rows.length < 2) throw new InputError('there is only one row of samples, which gives no sample rate.');
  const placeOf = (index: number) => table.placeOf(rows[index]);
  const times = rows.length === table.rows ? time.values : Float64Array.from(rows, (row) => time.values[row]);
  const { unit, isClock, warnings } = timeScaleOf(time, options);
  const axis = fitTimeAxis(times, placeOf);
  const onEvenGrid = grid(table, rows, axis.slots, times);
  const sampleRateHz = Number((1 / (axis.step * SECONDS_PER[unit])).toPrecision(RATE_DIGITS));
  const found = `${columnTitle(time)} gives a sample rate of ${trimmed(sampleRateHz)} Hz`;
  if (!sampleRateSchema.safeParse(sampleRateHz).success) throw new InputError(`${found}. Check its unit.`, 'timeUnit');
  if (options.sampleRateHz && Math.abs(options.sampleRateHz / sampleRateHz - 1) > MOST_RATE_DISAGREEMENT) {
    throw new InputError(
      `${found}, not the ${options.sampleRateHz} Hz that was given. Leave out the rate, or choose no time column.`,
      'timeColumn',
    );
  }

  return {
    startS: isClock ? 0 : times[0] * SECONDS_PER[unit],
    sampleRateHz,
    unit,
    description: `Column ${time.position}, ${isClock ? 'a clock, counted from the first sample' : `in ${unit}`}`,
    warnings: [...warnings, ...axis.warnings],
    ...onEvenGrid,
  };
}
