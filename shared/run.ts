import { z } from 'zod';
import type { CampaignSettings } from './campaign-settings';
import type { LoadingCondition, Particulars } from './particulars';
import type { ChannelInfo, SourceInfo } from './record';
import type { ChannelResult } from './results';
import type { RunSettings } from './settings';

export const RUN_KIND_LABELS = {
  irregular: 'Irregular waves',
  regular: 'Regular waves',
  decay: 'Decay',
  'wave-calibration': 'Wave calibration',
  'calm-water': 'Calm water',
} as const;

export const RUN_STATUS_LABELS = {
  planned: 'Planned',
  measured: 'Measured',
  accepted: 'Accepted',
  rejected: 'Rejected',
} as const;

export const SEA_SPECTRUM_LABELS = {
  jonswap: 'JONSWAP',
  bretschneider: 'Bretschneider',
  'pierson-moskowitz': 'Pierson–Moskowitz',
  'ochi-hubble': 'Ochi–Hubble',
  tma: 'TMA',
  other: 'Other',
} as const;

const keyOf = <T extends Record<string, string>>(labels: T) => z.enum(Object.keys(labels) as (keyof T & string)[]);

/** What the user edits. Speed and target sea are at full scale; a heading of 180° is head seas. */
export const runFieldsSchema = z.strictObject({
  number: z.int().positive().max(999_999_999),
  name: z.string().max(255),
  kind: keyOf(RUN_KIND_LABELS).nullable(),
  loadingId: z.int().nullable(),
  speedKn: z.number().min(-100).max(100).nullable(),
  headingDeg: z.number().min(0).max(360).nullable(),
  targetSpectrum: keyOf(SEA_SPECTRUM_LABELS).nullable(),
  targetHeightM: z.number().positive().nullable(),
  targetPeriodS: z.number().positive().nullable(),
  targetGamma: z.number().min(1).nullable(),
  status: keyOf(RUN_STATUS_LABELS),
  rejectionReason: z.string().max(1000),
  notes: z.string().max(10_000),
});
export type RunFields = z.infer<typeof runFieldsSchema>;
export type RunKind = NonNullable<RunFields['kind']>;

export interface RunSummary extends RunFields {
  id: number;
  deleted: boolean;
  /** 0 until a record is imported. */
  channelCount: number;
  /** Its record was made by Keelmark, not measured. */
  simulated: boolean;
  /** The import chose its kind from the record, and nobody has set it since. */
  kindProposed: boolean;
}

export interface Source extends SourceInfo {
  id: number;
  /** Already in its channels' start times. */
  offsetS: number;
  /** Somebody has said how its times go with those of the run's first file. */
  offsetGiven: boolean;
  simulated: boolean;
}

export interface Channel extends ChannelInfo {
  id: number;
  sourceId: number;
  samplesSha256: string;
  /** Only of a record outside any campaign, which has no store to fetch them from. */
  looseSamples?: Float64Array;
}

export interface Run extends RunSummary {
  settings: RunSettings;
  sources: Source[];
  channels: Channel[];
}

export interface AnalysedChannel<Info extends ChannelInfo = Channel> {
  channel: Info;
  /** Its warnings include the reader's. */
  result: ChannelResult;
}

/** A campaign file that the user has made or picked. The id stands in for its path. */
export interface CampaignEntry {
  id: string;
  name: string;
  folder: string;
  /** Null when the file cannot be reached. */
  modifiedAt: string | null;
}

export interface Campaign {
  entry: CampaignEntry;
  particulars: Particulars;
  loadings: LoadingCondition[];
  settings: CampaignSettings;
  runs: RunSummary[];
}

export const runTitle = ({ number, name }: RunFields): string => (name ? `Run ${number} · ${name}` : `Run ${number}`);

export const HEADING_CONVENTION = 'Heading 180° is head seas, 90° beam seas and 0° following seas.';
