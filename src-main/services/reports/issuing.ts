import { FailureError, InputError } from '#shared/failure';
import { counted, quoted } from '#shared/format';
import { FORMATS, type Format } from '#shared/reports/formats';
import { nextRevision, sameRevision, type Issue, type IssueFields, type IssueStatus } from '#shared/reports/issue';
import { APP_VERSION } from '#shared/version';
import type { Warning } from '#shared/warnings';
import type { CampaignFile } from '../../store/campaign-file';
import { addIssue, getIssueRecord, issuesOf, listIssues, sealOf, sha256Of } from '../../store/issues';
import { takeSnapshot } from '../../store/snapshot';
import { choicesOf, titleOf, type ReportRequest } from '../reporting';
import type { Work } from '../work';
import { asDraft, gatherFrozen, parseInputs, type FrozenInputs } from './frozen-inputs';
import { gather, partOf } from './gathering';

/** "3FA2-91BC-07DE-55A1". */
export const fingerprintOf = (figures: string): string =>
  sha256Of(figures)
    .slice(0, 16)
    .toUpperCase()
    .replace(/(.{4})(?=.)/g, '$1-');

function checkRevision(earlier: Issue[], revision: string): void {
  if (earlier.some((issue) => sameRevision(issue.revision, revision))) {
    throw new InputError(`Revision ${quoted(revision)} has been issued, and an issue never changes. Choose another.`);
  }
}

interface IssueRequest extends ReportRequest {
  fields: IssueFields;
  pdfOnly?: boolean;
}

/** Freezes a document's files, figures and inputs under a revision: all of it, or nothing. */
export async function issueDocument(file: CampaignFile, request: IssueRequest, work: Work) {
  const { runId, fields } = request;
  const earlier = file.read((database) => issuesOf(database, runId));
  const revision = fields.revision ?? nextRevision(earlier.map((issue) => issue.revision));
  checkRevision(earlier, revision);
  const { choices, logo } = choicesOf(file, request);
  const title = runId === null ? 'Campaign report' : titleOf(file, runId);
  // In turn with the changes, so that no half-written import is frozen.
  const snapshot = await file.write(takeSnapshot);
  const inputs: FrozenInputs = { choices, logoSha256: logo && sha256Of(logo), snapshot };

  const draft = asDraft(await gatherFrozen(file, inputs, logo, partOf(work, 0, 0.3)), choices.options);
  const figures = await work.pool.heavy.run('freezeFigures', draft, work);
  const stamp = { ...fields, revision, issuedAt: draft.printedAt, fingerprint: fingerprintOf(figures) };
  const formats: Format[] = request.pdfOnly ? ['pdf'] : FORMATS;
  const made: { format: Format; bytes: Uint8Array; warnings: Warning[] }[] = [];
  for (const [index, format] of formats.entries()) {
    const share = partOf(work, 0.3 + (0.7 * index) / formats.length, 0.3 + (0.7 * (index + 1)) / formats.length);
    const input = { ...draft, revisions: [...earlier, stamp], format };
    made.push({ format, ...(await work.pool.heavy.run('makeSheet', input, share)) });
  }
  const issue = await file.write((database) => {
    checkRevision(issuesOf(database, runId), revision);
    const details = { ...stamp, runId, title, version: APP_VERSION };
    return addIssue(database, details, { inputs: JSON.stringify(inputs), figures }, made);
  });
  return { ...issue, warnings: made[0].warnings };
}

const NO_DIFFERENCES = { count: 0, differences: [] };

/** Makes the document again, shaped as it was issued, from the campaign as it is now. */
async function statusOf(file: CampaignFile, issue: Issue, work: Work): Promise<IssueStatus> {
  const superseded = (reason: string) => ({ ...issue, ...NO_DIFFERENCES, status: 'superseded' as const, reason });
  const current = { ...issue, ...NO_DIFFERENCES, status: 'current' as const, reason: '' };
  const record = file.read((database) => getIssueRecord(database, issue.id));
  const { inputs, figures, seal } = record;
  if (sealOf(record, issue.files) !== seal)
    return superseded('It was changed after it was issued. Verify the campaign.');
  try {
    const frozen = parseInputs(inputs);
    const { choices, snapshot } = frozen;
    const isOurs = issue.version === APP_VERSION;
    if (isOurs && JSON.stringify(snapshot) === JSON.stringify(file.read(takeSnapshot))) return current;
    const present = asDraft(await gather(file, choices, null, work), choices.options);
    const compare = (issued: string, only?: 'figures') =>
      work.pool.heavy.run('compareFigures', { issued, present, only }, work);
    // Another version worded it otherwise, so the inputs are compared through today's wording.
    const asOfThen = isOurs
      ? figures
      : await work.pool.heavy.run(
          'freezeFigures',
          asDraft(await gatherFrozen(file, frozen, null, work), choices.options),
          work,
        );
    const { count, differences } = await compare(asOfThen);
    if (count > 0)
      return {
        ...superseded(`Its inputs have changed since, with ${counted(count, 'difference')}.`),
        count,
        differences,
      };
    const byMethod = isOurs ? NO_DIFFERENCES : await compare(figures, 'figures');
    if (byMethod.count === 0) return current;
    const reason = `It was issued with Keelmark ${issue.version}. By today’s methods, ${counted(byMethod.count, 'printed figure')} would differ.`;
    return { ...superseded(reason), count: byMethod.count, differences: byMethod.differences };
  } catch (error) {
    if (error instanceof FailureError && error.failure.kind === 'cancelled') throw error;
    return superseded(`It can no longer be made. ${error instanceof Error ? error.message : ''}`);
  }
}

/** The latest first. Left without `runId`, those of every document. */
export async function issueStatuses(file: CampaignFile, runId: number | null | undefined, work: Work) {
  const issues = file.read(listIssues).filter((issue) => runId === undefined || issue.runId === runId);
  const statuses: IssueStatus[] = [];
  for (const [index, issue] of issues.entries()) {
    const later = issues.slice(index + 1).find((other) => other.runId === issue.runId);
    statuses.unshift(
      later
        ? { ...issue, ...NO_DIFFERENCES, status: 'superseded', reason: `Revision ${later.revision} replaces it.` }
        : await statusOf(file, issue, partOf(work, index / issues.length, (index + 1) / issues.length)),
    );
  }
  return statuses;
}
