import { z } from 'zod';
import { axesSchema } from './axes';
import { basinSchema, instrumentSchema } from './instruments';
import { readingUnitsSchema } from './reading-units';
import { operabilitySettingsSchema } from './operability/settings';
import { reportSettingsSchema } from './reports/settings';
import { campaignResponseSettingsSchema } from './response/settings';
import { settingsTemplateSchema } from './settings-template';
import { channelMappingSchema } from './channel-mapping';

const parts = z.strictObject({
  /** What a newly imported run starts with. */
  defaults: settingsTemplateSchema.nullable(),
  mapping: channelMappingSchema,
  /** The channel whose counted and estimated figures are compared. */
  agreement: z.strictObject({ channelName: z.string().nullable() }),
  response: campaignResponseSettingsSchema,
  operability: operabilitySettingsSchema,
  report: reportSettingsSchema,
  instruments: z.array(instrumentSchema),
  /** The user has put them in an order. Until then, a run's channels stay in that of its file. */
  ordersChannels: z.boolean(),
  basin: basinSchema,
  /** Those that the motions were recorded in. Null leaves it to each file. */
  axes: axesSchema.nullable(),
  units: readingUnitsSchema,
});

/** The choices that hold for a whole campaign. Each part is replaced whole. */
export type CampaignSettings = z.infer<typeof parts>;
/** An instrument is changed by itself, since its runs change with it. */
export const campaignSettingsChangesSchema = parts.omit({ instruments: true, ordersChannels: true }).partial();

export const campaignSettingsFrom = (stored: object): CampaignSettings =>
  parts.parse({
    defaults: null,
    mapping: [],
    agreement: { channelName: null },
    response: {},
    operability: {},
    report: {},
    instruments: [],
    ordersChannels: false,
    basin: {},
    axes: null,
    units: {},
    ...stored,
  });
