import { z } from 'zod';

export const PAPERS = ['A4', 'Letter'] as const;
export const FREQUENCY_AXES = ['Hz', 'rad/s', 'period'] as const;
export type FrequencyAxis = (typeof FREQUENCY_AXES)[number];

/** How results are presented, on screen and on paper. */
export const sheetOptionsSchema = z.strictObject({
  paper: z.enum(PAPERS),
  frequencyAxis: z.enum(FREQUENCY_AXES),
  logFrequency: z.boolean().optional(),
  logDensity: z.boolean().optional(),
  /** It acts only on a model test whose scale is known. */
  fullScale: z.boolean().optional(),
  /** In the units that the campaign has chosen for reading, and not in the recorded ones. */
  readingUnits: z.boolean().optional(),
});
export type SheetOptions = z.infer<typeof sheetOptionsSchema>;

export type ShownAs = Pick<SheetOptions, 'fullScale' | 'readingUnits'>;

export const preferencesSchema = sheetOptionsSchema
  .omit({ readingUnits: true })
  .extend({ theme: z.enum(['system', 'light', 'dark']) });
export type Preferences = z.infer<typeof preferencesSchema>;

export const DEFAULT_PREFERENCES: Preferences = { theme: 'system', paper: 'A4', frequencyAxis: 'rad/s' };
