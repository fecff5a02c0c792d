import { z } from 'zod';
import { loadingFieldsSchema, particularsSchema, type LoadingCondition, type Particulars } from './particulars';
import { preferencesSchema, sheetOptionsSchema, type Preferences } from './preferences';
import { channelLabelsSchema, readOptionsSchema, type RecordPreview } from './record';
import { CYCLE_METHODS, CYCLE_ORDERS, type CyclePage, type Trace } from './results';
import {
  runFieldsSchema,
  type AnalysedChannel,
  type Campaign,
  type CampaignEntry,
  type Run,
  type RunSummary,
} from './run';
import { runSettingsSchema, timeSpanSchema } from './settings';
import type { Warning } from './warnings';

const id = z.int().positive();
const name = particularsSchema.shape.title;
const nothing = z.strictObject({});
const inCampaign = z.strictObject({ campaignId: z.string() });
const inRun = inCampaign.extend({ runId: id });
const inFile = z.strictObject({ fileId: z.string(), options: readOptionsSchema });

/** Every call that the renderer can make. Main checks each request against its schema. */
export const REQUESTS = {
  'preferences.get': nothing,
  'preferences.update': preferencesSchema.partial(),
  'campaigns.list': nothing,
  'campaign.create': z.strictObject({ name }),
  'campaign.open': inCampaign,
  'campaign.close': inCampaign,
  'campaign.rename': inCampaign.extend({ name }),
  'campaign.duplicate': inCampaign,
  'campaign.delete': inCampaign,
  'campaign.restore': inCampaign,
  'campaign.forget': inCampaign,
  'particulars.update': inCampaign.extend({ changes: particularsSchema.partial() }),
  'loading.add': inCampaign.extend({ fields: loadingFieldsSchema }),
  'loading.update': inCampaign.extend({ loadingId: id, changes: loadingFieldsSchema.partial() }),
  'loading.delete': inCampaign.extend({ loadingId: id }),
  'run.plan': inCampaign,
  'run.get': inRun,
  'run.update': inRun.extend({ changes: runFieldsSchema.partial() }),
  'run.setDeleted': inRun.extend({ deleted: z.boolean() }),
  'run.configure': inRun.extend({ settings: runSettingsSchema }),
  'run.analyse': inRun,
  'run.traces': inRun.extend({ channelIds: z.array(id), span: timeSpanSchema, columns: z.int().min(1).max(8000) }),
  'run.cycles': inRun.extend({
    channelId: id,
    method: z.enum(CYCLE_METHODS),
    order: z.enum(CYCLE_ORDERS),
    descending: z.boolean(),
    offset: z.int().nonnegative(),
    limit: z.int().positive(),
  }),
  'channel.update': inRun.extend({ channelId: id, changes: channelLabelsSchema.partial() }),
  'record.preview': inFile,
  'record.import': inFile.extend({
    campaignId: z.string(),
    /** A planned run to fill, or null for a new one. */
    runId: id.nullable(),
    /** Of the file as it was previewed. */
    sha256: z.string(),
    channels: z.array(channelLabelsSchema.extend({ column: id })).min(1),
  }),
  'sheet.make': inCampaign.extend({
    /** Null for every run of the campaign. */
    runId: id.nullable(),
    channelIds: z.array(id).min(1).optional(),
    options: sheetOptionsSchema,
  }),
};

export interface Responses {
  'preferences.get': Preferences;
  'preferences.update': Preferences;
  'campaigns.list': { folder: string; campaigns: CampaignEntry[] };
  'campaign.create': CampaignEntry;
  'campaign.open': Campaign;
  'campaign.close': null;
  'campaign.rename': CampaignEntry;
  'campaign.duplicate': CampaignEntry;
  'campaign.delete': { movedTo: string };
  'campaign.restore': CampaignEntry;
  'campaign.forget': null;
  'particulars.update': Particulars;
  'loading.add': LoadingCondition[];
  'loading.update': LoadingCondition[];
  'loading.delete': LoadingCondition[];
  'run.plan': RunSummary;
  'run.get': Run;
  'run.update': RunSummary;
  'run.setDeleted': RunSummary;
  'run.configure': Run;
  'run.analyse': AnalysedChannel[];
  'run.traces': Trace[];
  'run.cycles': CyclePage;
  'channel.update': Run;
  'record.preview': RecordPreview;
  'record.import': { run: RunSummary; warnings: Warning[] };
  'sheet.make': { fileName: string; base64: string; warnings: Warning[] };
}

export type Method = keyof typeof REQUESTS;
export type Request<M extends Method> = z.infer<(typeof REQUESTS)[M]>;

export interface Progress {
  label: string;
  /** From 0 to 1. */
  fraction: number;
}

/** One call on its way to main. The caller chooses the id, and cancels by it. */
export const envelopeSchema = z.strictObject({ callId: z.string().max(64), method: z.string(), request: z.unknown() });
export type Envelope = z.infer<typeof envelopeSchema>;
