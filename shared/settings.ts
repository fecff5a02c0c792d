import { z } from 'zod';
import { axesSchema } from './axes';
import { conditioningSchema, NO_CONDITIONING, type Conditioning } from './conditioning';
import { modelSettingsSchema } from './model-settings';
import { responseSettingsSchema } from './response/settings';
import { spectrumSettingsSchema, type SpectrumSettings } from './spectrum-settings';
import { timeSpanSchema } from './time-span';
import type { TimeSpan } from './warnings';

export const DEFAULT_EXCEEDANCE_LEVELS = [0.1, 1, 3, 5, 13, 50];
export const MOST_ADDED_LEVELS = 20;

export const thresholdSchema = z.number().nonnegative();
export const exceedanceLevelSchema = z.number().gt(0).lt(100);
const channelId = z.string().regex(/^\d+$/);

/** How a run is analysed. Saved with the run, in the scale of its record. */
export const runSettingsSchema = z.strictObject({
  window: timeSpanSchema.nullable().default(null),
  /** Without a window, the useful part of the record is found. Otherwise the whole record is analysed. */
  findsWindow: z.boolean().default(false),
  /** Null leaves it to the campaign, or to the file. */
  axes: axesSchema.nullable().default(null),
  /** The columns that were turned into the ship's axes are shown as they were tracked too. */
  showsTracked: z.boolean().default(false),
  /** By channel id, in that channel's unit. */
  thresholds: z.record(channelId, thresholdSchema).default({}),
  addedExceedanceLevels: z.array(exceedanceLevelSchema).max(MOST_ADDED_LEVELS).default([]),
  conditioning: z.record(channelId, conditioningSchema).default({}),
  spectrum: spectrumSettingsSchema.prefault({}),
  models: modelSettingsSchema.prefault({}),
  response: responseSettingsSchema.prefault({}),
});
export type RunSettings = z.infer<typeof runSettingsSchema>;

export interface ChannelSettings {
  window: TimeSpan | null;
  threshold: number;
  exceedanceLevels: number[];
  spectrum?: SpectrumSettings;
}

export const exceedanceLevels = (added: number[]): number[] =>
  [...new Set([...DEFAULT_EXCEEDANCE_LEVELS, ...added])].sort((a, b) => a - b);

export const channelSettings = (settings: RunSettings, channelId: number): ChannelSettings => ({
  window: settings.window,
  threshold: settings.thresholds[channelId] ?? 0,
  exceedanceLevels: exceedanceLevels(settings.addedExceedanceLevels),
  spectrum: settings.spectrum,
});

export const conditioningOf = ({ settings }: { settings: RunSettings }, { id }: { id: number }): Conditioning =>
  settings.conditioning[id] ?? NO_CONDITIONING;
