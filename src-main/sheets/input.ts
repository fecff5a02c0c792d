import type { LoadingCondition, Particulars } from '#shared/particulars';
import type { SheetOptions } from '#shared/preferences';
import type { ChannelInfo, SourceInfo } from '#shared/record';
import type { Trace } from '#shared/results';
import type { AnalysedChannel, RunSummary } from '#shared/run';
import type { TimeSpan } from '#shared/warnings';

/** Two columns for each point of the printed trace's width. */
export const SHEET_TRACE_COLUMNS = 900;

export interface SheetChannel extends AnalysedChannel<ChannelInfo> {
  trace: Trace;
}

export interface RunSheetInput {
  /** Null for a record outside any campaign. */
  run: RunSummary | null;
  sources: SourceInfo[];
  window: TimeSpan | null;
  channels: SheetChannel[];
  /** The names of the run's other channels. */
  omitted: string[];
}

export interface CampaignInput {
  particulars: Particulars;
  loadings: LoadingCondition[];
}

/** Everything that a document is made from. */
export interface DocumentInput {
  campaign: CampaignInput | null;
  /** Given for a report of the whole campaign, which opens with this list. */
  runList: RunSummary[] | null;
  sheets: RunSheetInput[];
  options: SheetOptions;
  printedAt: string;
}
