import { z } from 'zod';

export const PAPERS = ['A4', 'Letter'] as const;
export const FREQUENCY_AXES = ['Hz', 'rad/s'] as const;
export type FrequencyAxis = (typeof FREQUENCY_AXES)[number];

export const sheetOptionsSchema = z.strictObject({ paper: z.enum(PAPERS), frequencyAxis: z.enum(FREQUENCY_AXES) });
export type SheetOptions = z.infer<typeof sheetOptionsSchema>;

export const preferencesSchema = sheetOptionsSchema.extend({ theme: z.enum(['system', 'light', 'dark']) });
export type Preferences = z.infer<typeof preferencesSchema>;

export const DEFAULT_PREFERENCES: Preferences = { theme: 'system', paper: 'A4', frequencyAxis: 'rad/s' };
