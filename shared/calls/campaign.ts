import { z } from 'zod';
import { campaignSettingsChangesSchema, type CampaignSettings } from '../campaign-settings';
import { instrumentChangesSchema, type InstrumentUse } from '../instruments';
import { loadingFieldsSchema, particularsSchema, type LoadingCondition, type Particulars } from '../particulars';
import { sheetOptionsSchema } from '../preferences';
import { runFieldsSchema, type RunSummary } from '../run';
import { CAMPAIGN_SECTION_IDS } from '../sections';
import type { View } from '../view';
import { id, inCampaign, inRun } from './addresses';

export const CAMPAIGN_REQUESTS = {
  'campaign.configure': inCampaign.extend({ changes: campaignSettingsChangesSchema }),
  'campaign.channelNames': inCampaign,
  'campaign.views': inCampaign.extend({ section: z.enum(CAMPAIGN_SECTION_IDS), options: sheetOptionsSchema }),
  'instruments.uses': inCampaign,
  'instrument.update': inCampaign.extend({
    name: z.string(),
    changes: instrumentChangesSchema,
    /** Also in the runs that differ. */
    everywhere: z.boolean().optional(),
  }),
  'instruments.order': inCampaign.extend({ names: z.array(z.string()) }),
  'particulars.update': inCampaign.extend({ changes: particularsSchema.partial() }),
  'loading.add': inCampaign.extend({ fields: loadingFieldsSchema }),
  'loading.update': inCampaign.extend({ loadingId: id, changes: loadingFieldsSchema.partial() }),
  'loading.delete': inCampaign.extend({ loadingId: id }),
  'run.plan': inCampaign,
  'run.update': inRun.extend({ changes: runFieldsSchema.partial() }),
  'run.setDeleted': inRun.extend({ deleted: z.boolean() }),
};

export interface CampaignResponses {
  'campaign.configure': CampaignSettings;
  'campaign.channelNames': string[];
  'campaign.views': View[];
  'instruments.uses': InstrumentUse[];
  'instrument.update': CampaignSettings;
  'instruments.order': CampaignSettings;
  'particulars.update': Particulars;
  'loading.add': LoadingCondition[];
  'loading.update': LoadingCondition[];
  'loading.delete': LoadingCondition[];
  'run.plan': RunSummary;
  'run.update': RunSummary;
  'run.setDeleted': RunSummary;
}
