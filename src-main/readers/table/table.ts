import { quoted } from '#shared/format';
import type { DetectedLayout } from '#shared/record';
import type { Warning } from '#shared/warnings';
import type { Heading } from './heading';

export interface Column extends Heading {
  /** Counted from 1. */
  position: number;
  /** A stamp column holds seconds from its first row. */
  kind: 'number' | 'stamp' | 'text' | 'empty';
  values: Float64Array;
  firstText?: string;
}

/** What a format's reader returns: columns as the file has them, before any is chosen as time. */
export interface Table {
  format: string;
  columns: Column[];
  rows: number;
  /** Where a row is in the file, such as "line 12". */
  placeOf: (row: number) => string;
  warnings: Warning[];
}

/** Filled in as reading goes on, so that the preview of an unreadable file can show how far it got. */
export interface Findings {
  firstLines: string[];
  layout: DetectedLayout;
}

export const columnTitle = ({ position, name }: Pick<Column, 'position' | 'name'>): string =>
  name ? `column ${position} (${quoted(name)})` : `column ${position}`;
