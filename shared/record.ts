import { z } from 'zod';
import type { Axes } from './axes';
import { LIMITS } from './limits';
import type { Trace } from './results';
import { ROLES } from './roles';
import { TIME_UNITS, type TimeUnit } from './units';
import type { TimeSpan, Warning } from './warnings';

export const SEPARATORS = ['tab', 'semicolon', 'comma', 'bar', 'space'] as const;
export type Separator = (typeof SEPARATORS)[number];

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What text may be written in, when it is not Unicode. */
export const CODE_PAGES = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'macintosh',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
] as const;
export type CodePage = (typeof CODE_PAGES)[number];

export const sampleRateSchema = z.number().min(1e-6).max(1e7);

/** What the user says about a file. Whatever is left out is found from the file itself. */
export const readOptionsSchema = z.strictObject({
  /** Sheets, groups, variables or datasets, by name. */
  parts: z.array(z.string().min(1).max(2000)).min(1).max(LIMITS.parts).optional(),
  encoding: z.enum(CODE_PAGES).optional(),
  separator: z.enum(SEPARATORS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  /** Counted from 1. */
  timeColumn: z.union([z.int().positive(), z.literal('none')]).optional(),
  timeUnit: z.enum(TIME_UNITS).optional(),
  sampleRateHz: sampleRateSchema.optional(),
  acceptTruncated: z.boolean().optional(),
});
export type ReadOptions = z.infer<typeof readOptionsSchema>;

export const channelLabelsSchema = z.strictObject({
  name: z.string().trim().min(1).max(200),
  unit: z.string().trim().min(1).max(40).nullable(),
  /** The unit is Keelmark's guess, and nobody has confirmed it yet. */
  unitAssumed: z.boolean(),
  role: z.enum(ROLES),
});
export type ChannelLabels = z.infer<typeof channelLabelsSchema>;

export interface TimeBase {
  startS: number;
  sampleRateHz: number;
  /** Samples, the missing ones included. */
  length: number;
}

export const spanOf = ({ startS, sampleRateHz, length }: TimeBase): TimeSpan => ({
  fromS: startS,
  toS: startS + (length - 1) / sampleRateHz,
});

export interface ChannelInfo extends ChannelLabels, TimeBase {
  /** Its column in the source file, counted from 1, and on through the parts that were read. */
  column: number;
  /** What the reader had to say about this channel. */
  warnings: Warning[];
}

export interface SourceInfo {
  name: string;
  sha256: string;
  format: string;
  /** Where the time axis came from, in words. */
  timeAxis: string;
  /** Those that its motions are in, where the file tells. */
  axes?: Axes | null;
  warnings: Warning[];
}

/** One of the things to choose from, in a file that holds several. */
export interface Part {
  name: string;
  /** Such as "4001 × 6". */
  size: string;
  chosen: boolean;
}

export type PartKind = 'sheet' | 'group' | 'variable' | 'dataset';

/** How a file was read, as far as reading got. */
export interface DetectedLayout {
  format?: string;
  /** The format leaves the separator and the decimal mark open. */
  isDelimited?: boolean;
  /** Only for text that is not Unicode. */
  encoding?: CodePage;
  parts?: { kind: PartKind; all: Part[] };
  separator?: Separator;
  decimal?: DecimalMark;
  columnNames: string[];
  timeColumn?: number | 'none';
  timeUnit?: TimeUnit;
}

export interface PreviewChannel extends ChannelInfo {
  missing: number;
  trace: Trace;
}

export type RecordPreview = { firstLines: string[]; layout: DetectedLayout } & (
  | { readable: true; source: SourceInfo; channels: PreviewChannel[] }
  | { readable: false; problem: string; option?: keyof ReadOptions }
);
