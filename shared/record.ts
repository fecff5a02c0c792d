import { z } from 'zod';
import type { Trace } from './results';
import { ROLES } from './roles';
import { TIME_UNITS, type TimeUnit } from './units';
import type { TimeSpan, Warning } from './warnings';

export const SEPARATORS = ['tab', 'semicolon', 'comma', 'bar', 'space'] as const;
export type Separator = (typeof SEPARATORS)[number];

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export const sampleRateSchema = z.number().min(1e-6).max(1e7);

/** What the user says about a file. Whatever is left out is found from the file itself. */
export const readOptionsSchema = z.strictObject({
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
  /** Its column in the source file, counted from 1. */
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
  warnings: Warning[];
}

/** How a file was read, as far as reading got. */
export interface DetectedLayout {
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
