import type { SheetOptions } from '#shared/preferences';
import { documentName, type Format } from '#shared/reports/formats';
import type { ReportSettings } from '#shared/reports/settings';
import { runTitle } from '#shared/run';
import type { View } from '#shared/view';
import type { Content, DocumentInput } from '../sheets/input';
import type { CampaignFile } from '../store/campaign-file';
import { getCampaignSettings } from '../store/campaign-settings';
import { getIssueRecord, issuesOf, sealOf, sha256Of } from '../store/issues';
import { getLogo } from '../store/logo';
import { getParticulars } from '../store/particulars';
import { getRunSummary } from '../store/runs';
import { safeFileName } from './files';
import { asDraft, intactBytes, parseInputs } from './reports/frozen-inputs';
import { gather, partOf, type Choices } from './reports/gathering';
import type { Work } from './work';

export { runSheetInput } from './reports/gathering';

export const typeset = (content: Content, options: SheetOptions, format: Format, work: Work) =>
  work.pool.heavy.run('makeSheet', { ...asDraft(content, options), format }, work);

/** A document of any views, such as a tool's results. */
export const typesetViews = (
  request: { title: string; subtitle?: string; views: View[]; options: SheetOptions; format: Format },
  work: Work,
) => {
  const { title, subtitle = '', views, options, format } = request;
  return typeset({ kind: 'views', title, subtitle, views }, options, format, work);
};

export interface ReportRequest extends Omit<Choices, 'report'> {
  /** PDF if it is left out. */
  format?: Format;
  /** In place of what is saved with the campaign, like the next. */
  report?: ReportSettings;
  logo?: Uint8Array;
}

export function choicesOf(file: CampaignFile, { runId, channelIds, options, report, logo }: ReportRequest) {
  const saved = report ?? file.read(getCampaignSettings).report;
  const fullScale = options.fullScale ?? saved.fullScale ?? false;
  const choices: Choices = { runId, channelIds, options: { ...options, fullScale, readingUnits: true }, report: saved };
  return { choices, logo: logo ?? file.read(getLogo) };
}

export const titleOf = (file: CampaignFile, runId: number | null): string =>
  file.read((database) =>
    runId === null ? `${getParticulars(database).title} report` : runTitle(getRunSummary(database, runId)),
  );

/** What changes the look of a document, but none of its statements. */
const lookOf = ({ paper, frequencyAxis, logFrequency, logDensity }: SheetOptions, logoSha256: string | null) =>
  JSON.stringify([paper, frequencyAxis, Boolean(logFrequency), Boolean(logDensity), logoSha256]);

/** The latest issue's file, if the draft would say the same and look the same. */
async function standingIssue(
  file: CampaignFile,
  { runId, format = 'pdf' }: ReportRequest,
  draft: DocumentInput,
  logo: Uint8Array | null,
  work: Work,
) {
  const issue = file.read((database) => issuesOf(database, runId)).at(-1);
  if (!issue?.files.some((one) => one.format === format)) return undefined;
  const record = file.read((database) => getIssueRecord(database, issue.id));
  // Verifying names a damaged issue. It must not keep a new draft from being made.
  if (sealOf(record, issue.files) !== record.seal) return undefined;
  const { choices, logoSha256 } = parseInputs(record.inputs);
  if (lookOf(choices.options, logoSha256) !== lookOf(draft.options, logo && sha256Of(logo))) return undefined;
  const { count } = await work.pool.heavy.run('compareFigures', { issued: record.figures, present: draft }, work);
  const bytes = count === 0 ? intactBytes(file, issue, format) : null;
  return bytes ? { bytes, warnings: [], revision: issue.revision } : undefined;
}

/** One run's sheet, or the campaign report. It is the issued file for as long as that stands, and otherwise a draft. */
export async function makeReport(file: CampaignFile, request: ReportRequest, work: Work) {
  const { format = 'pdf' } = request;
  const { choices, logo } = choicesOf(file, request);
  const draft = asDraft(await gather(file, choices, logo, partOf(work, 0, 0.6)), choices.options);
  const made = (await standingIssue(file, request, draft, logo, work)) ?? {
    ...(await work.pool.heavy.run('makeSheet', { ...draft, format }, partOf(work, 0.6, 1))),
    revision: null,
  };
  const name = documentName(titleOf(file, request.runId), made.revision);
  return { ...made, fileName: `${safeFileName(name)}.${format}` };
}
