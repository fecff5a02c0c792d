import type { Axes } from '#shared/axes';
import { InputError } from '#shared/failure';
import { quoted } from '#shared/format';
import { LIMITS } from '#shared/limits';
import type { DetectedLayout } from '#shared/record';
import type { Role } from '#shared/roles';
import type { Warning } from '#shared/warnings';
import type { Heading } from './heading';

export interface Column extends Heading {
  /** Counted from 1, and unique among the tables of a file. */
  position: number;
  /** A stamp column holds seconds from its first row. */
  kind: 'number' | 'stamp' | 'text' | 'empty';
  values: Float64Array;
  firstText?: string;
  /** Where the format says what it is. */
  role?: Role;
  /** The groups that it lies in, outermost first. They tell it from a column of the same name. */
  groups?: string[];
  /** What else its format's users call it. */
  aliases?: string[];
  warnings?: Warning[];
}

export interface StatedRate {
  startS: number;
  sampleRateHz: number;
  /** What in the file states it. */
  statedBy: string;
}

/** Columns that share their rows, as the file has them. Without a time or a rate, the time column is looked for. */
export interface Table {
  columns: Column[];
  rows: number;
  /** Where a row is in the file, such as "line 12". */
  placeOf: (row: number) => string;
  /** The one of its columns that the format makes the time. */
  time?: Column;
  /** In place of the time column's number, in the description of the time axis. */
  timeTitle?: string;
  statedRate?: StatedRate;
  /** Those that its motions are in, where the format tells. */
  axes?: Axes;
}

/** What a format's reader returns. */
export interface Contents {
  format: string;
  tables: Table[];
  warnings: Warning[];
}

/** Filled in as reading goes on, so that the preview of an unreadable file can show how far it got. */
export interface Findings {
  firstLines: string[];
  layout: DetectedLayout;
}

export const columnTitle = ({ position, name }: Pick<Column, 'position' | 'name'>): string =>
  name ? `column ${position} (${quoted(name)})` : `column ${position}`;

/** A column of a format that has no columns of its own. `numberColumns` gives it its position. */
export const seriesColumn = (name: string, values: Float64Array, facts: Partial<Column> = {}): Column => ({
  heading: name,
  name,
  unit: null,
  position: 0,
  kind: 'number',
  values,
  ...facts,
});

export const samplePlace = (row: number): string => `sample ${row + 1}`;

export function numberColumns(tables: Table[]): Table[] {
  tables.flatMap(({ columns }) => columns).forEach((column, index) => (column.position = index + 1));
  return tables;
}

/** Refuses series of these lengths if they are past a limit. To be asked before they are read. */
export function checkSize(lengths: number[], mend: string, option?: 'parts'): void {
  const past = (what: string, limit: number) =>
    new InputError(`it has ${what}, and the limit is ${limit}. ${mend}`, option);
  if (lengths.length > LIMITS.columns) throw past(`${lengths.length} channels or more`, LIMITS.columns);
  const longest = Math.max(...lengths);
  if (longest > LIMITS.rows) throw past(`a channel of ${longest} samples`, LIMITS.rows);
  const values = lengths.reduce((sum, length) => sum + length, 0);
  if (values > LIMITS.values) throw past(`${values} values`, LIMITS.values);
}
