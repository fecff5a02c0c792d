import { InputError } from '#shared/failure';
import { trimmed } from '#shared/format';
import { mostRows } from '#shared/limits';
import { sampleRateSchema, type ReadOptions, type TimeBase } from '#shared/record';
import { SECONDS_PER, type TimeUnit } from '#shared/units';
import type { Warning } from '#shared/warnings';
import { columnTitle, type Column, type Table } from './table';
import { fitTimeAxis } from './time-axis';
import { timeScaleOf } from './time-column';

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

export function timingFromRate({ rows }: Table, { sampleRateHz }: ReadOptions): Timing {
  if (!sampleRateHz) throw new InputError('there is no time column. Give the sample rate.', 'sampleRateHz');
  const description = `Given rate of ${trimmed(sampleRateHz)} Hz`;
  return { startS: 0, sampleRateHz, length: rows, description, warnings: [], onGrid: (values) => values };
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
  const { slots } = axis;

  const length = slots[slots.length - 1] + 1;
  if (length > Math.min(mostRows(table.columns.length), MOST_GAP_PER_ROW * rows.length + 1000)) {
    const jump = slots.reduce((at, slot, i) => (i > 0 && slot - slots[i - 1] > slots[at] - slots[at - 1] ? i : at), 1);
    throw new InputError(
      `${placeOf(jump)}: time jumps from ${trimmed(times[jump - 1], 13)} to ${trimmed(times[jump], 13)}, ` +
        'which is too long a gap for one record. Mend that row, or split the file there.',
    );
  }
  const sampleRateHz = Number((1 / (axis.step * SECONDS_PER[unit])).toPrecision(RATE_DIGITS));
  const found = `${columnTitle(time)} gives a sample rate of ${trimmed(sampleRateHz)} Hz`;
  if (!sampleRateSchema.safeParse(sampleRateHz).success) throw new InputError(`${found}. Check its unit.`, 'timeUnit');
  if (options.sampleRateHz && Math.abs(options.sampleRateHz / sampleRateHz - 1) > MOST_RATE_DISAGREEMENT) {
    throw new InputError(
      `${found}, not the ${options.sampleRateHz} Hz that was given. Leave out the rate, or choose no time column.`,
      'timeColumn',
    );
  }

  const onGrid = (values: Float64Array) => {
    if (length === table.rows && rows.length === table.rows) return values;
    const samples = new Float64Array(length).fill(NaN);
    for (let i = 0; i < rows.length; i++) samples[slots[i]] = values[rows[i]];
    return samples;
  };
  return {
    startS: isClock ? 0 : times[0] * SECONDS_PER[unit],
    sampleRateHz,
    length,
    unit,
    description: `Column ${time.position}, ${isClock ? 'a clock, counted from the first sample' : `in ${unit}`}`,
    warnings: [...warnings, ...axis.warnings],
    onGrid,
  };
}
