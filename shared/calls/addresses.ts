import { z } from 'zod';
import { sheetOptionsSchema } from '../preferences';

export const id = z.int().positive();
export const nothing = z.strictObject({});
export const inCampaign = z.strictObject({ campaignId: z.string() });
export const inRun = inCampaign.extend({ runId: id });
/** Times in the request and figures in the response are then at full scale, if the campaign has a scale. */
export const inShownRun = inRun.extend(sheetOptionsSchema.pick({ fullScale: true, readingUnits: true }).shape);
