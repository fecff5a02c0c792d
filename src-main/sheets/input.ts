import type { CampaignSettings } from '#shared/campaign-settings';
import type { LoadingCondition, Particulars } from '#shared/particulars';
import type { SheetOptions } from '#shared/preferences';
import type { IssueStamp } from '#shared/reports/issue';
import type { ReportPart } from '#shared/reports/shape';
import type { Trace } from '#shared/results';
import type { AnalysedChannel, Run, RunKind, RunSummary, Source } from '#shared/run';
import type { Scaling } from '#shared/scaling';
import type { CampaignSection, RunSection } from '#shared/sections';
import type { ShownChannel } from '#shared/shown-run';
import type { View } from '#shared/view';
import type { Windows } from '#shared/windows';

/** Three columns for every two points of the printed trace's width. */
export const SHEET_TRACE_COLUMNS = 700;

export interface SheetChannel extends AnalysedChannel<ShownChannel> {
  /** Null on a sheet without plots. */
  trace: Trace | null;
}

interface SectionViews<Id> {
  section: Id;
  views: View[];
}

export interface RunSheetInput {
  /** Null for a record outside any campaign. */
  run: RunSummary | null;
  /** With the channels as they are stored. */
  sources: (Source & { channels: Run['channels'] })[];
  kind: RunKind | null;
  windows: Windows;
  /** Keelmark found a window, and nobody chose it. */
  isWindowFound: boolean;
  channels: SheetChannel[];
  /** The names of the run's other channels. */
  omitted: string[];
  /** Without a page for each, the channels' plots share a page. */
  channelPages: boolean;
  scaling: Scaling | null;
  /** Those of the chosen sections that apply to the run. */
  sections: SectionViews<RunSection>[];
}

export interface CampaignInput {
  particulars: Particulars;
  loadings: LoadingCondition[];
  documentNumber: string;
  logo: Uint8Array | null;
}

export interface ReportInput {
  /** All but the deleted ones. */
  runs: RunSummary[];
  /** Those whose results it gives, as they are stored. */
  reported: Run[];
  parts: ReportPart[];
  sections: SectionViews<CampaignSection>[];
  scaling: Scaling | null;
  remarks: string;
  setup: Pick<CampaignSettings, 'instruments' | 'basin' | 'response'>;
}

export type Content =
  | { kind: 'sheet'; campaign: CampaignInput | null; sheet: RunSheetInput }
  | { kind: 'report'; campaign: CampaignInput; report: ReportInput; sheets: RunSheetInput[] }
  | { kind: 'views'; title: string; subtitle: string; views: View[] };

/** Everything that a document is made from. */
export interface DocumentInput {
  content: Content;
  options: SheetOptions;
  printedAt: string;
  /** The document's revisions, this one last. None for a draft. */
  revisions: IssueStamp[];
}
