import { z } from 'zod';
import type { TimeSpan } from './warnings';

export const DEFAULT_EXCEEDANCE_LEVELS = [0.1, 1, 3, 5, 13, 50];
export const MOST_ADDED_LEVELS = 20;

export const timeSpanSchema = z
  .strictObject({ fromS: z.number(), toS: z.number() })
  .refine(({ fromS, toS }) => toS > fromS, 'must end after it starts');

export const thresholdSchema = z.number().nonnegative();
export const exceedanceLevelSchema = z.number().gt(0).lt(100);

/** How a run is analysed. Saved with the run. */
export const runSettingsSchema = z.strictObject({
  window: timeSpanSchema.nullable().default(null),
  /** By channel id, in that channel's unit. */
  thresholds: z.record(z.string().regex(/^\d+$/), thresholdSchema).default({}),
  addedExceedanceLevels: z.array(exceedanceLevelSchema).max(MOST_ADDED_LEVELS).default([]),
});
export type RunSettings = z.infer<typeof runSettingsSchema>;

export interface ChannelSettings {
  window: TimeSpan | null;
  threshold: number;
  exceedanceLevels: number[];
}

export const exceedanceLevels = (added: number[]): number[] =>
  [...new Set([...DEFAULT_EXCEEDANCE_LEVELS, ...added])].sort((a, b) => a - b);

export const channelSettings = (settings: RunSettings, channelId: number): ChannelSettings => ({
  window: settings.window,
  threshold: settings.thresholds[channelId] ?? 0,
  exceedanceLevels: exceedanceLevels(settings.addedExceedanceLevels),
});
