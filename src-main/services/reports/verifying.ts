import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { CancelledError, toFailure } from '#shared/failure';
import { counted, listed, quoted } from '#shared/format';
import { FORMAT_NAMES } from '#shared/reports/formats';
import type { Check, Differences, Issue, Verification } from '#shared/reports/issue';
import { APP_VERSION } from '#shared/version';
import type { CampaignFile } from '../../store/campaign-file';
import { listHistory } from '../../store/history';
import { issuesEverMade, storedChannels, structuralFaults, type StoredChannel } from '../../store/integrity';
import { getIssueRecord, listIssues, sealOf, type IssueRecord } from '../../store/issues';
import { getSampleChunk } from '../../store/records';
import { getRun, listRuns } from '../../store/runs';
import { openCampaign } from '../subject';
import type { Work } from '../work';
import { compareCache } from './cache-check';
import { asDraft, gatherFrozen, intactBytes, parseInputs } from './frozen-inputs';
import { partOf } from './gathering';
import { fingerprintOf } from './issuing';

type Outcome = Pick<Check, 'passed' | 'finding'> & Partial<Differences>;

const MOST_NAMED = 10;

const outcome = (faults: string[], allWell: string): Outcome => ({
  passed: faults.length === 0,
  finding: faults.join(' ') || allWell,
});

/** A check that cannot be carried out has failed, and the others still run. */
async function check(subject: string, run: () => Outcome | Promise<Outcome>): Promise<Check> {
  try {
    return { subject, count: 0, differences: [], ...(await run()) };
  } catch (error) {
    const { kind, message } = toFailure(error);
    if (kind === 'cancelled') throw error;
    return { subject, passed: false, finding: message, count: 0, differences: [] };
  }
}

function checkDatabase(file: CampaignFile): Outcome {
  const faults = file.read(structuralFaults).map((fault) => `The file is damaged: ${fault}.`);
  if (faults.length) return outcome(faults, '');
  // Reading them is what checks the particulars and the settings.
  openCampaign(file);
  const runs = file.read((database) => listRuns(database).map(({ id }) => getRun(database, id)));
  const lost = file.read((database) => issuesEverMade(database) - listIssues(database).length);
  return outcome(
    lost > 0
      ? [`${counted(lost, 'issue')} of this campaign ${lost === 1 ? 'has' : 'have'} been removed from the file.`]
      : [],
    `Its structure is sound, and ${counted(runs.length, 'run')} can be read.`,
  );
}

/** Straight from the file, since a worker may still hold samples that were sound when it read them. */
async function isIntact(file: CampaignFile, { samplesSha256, length }: StoredChannel, work: Work): Promise<boolean> {
  const hash = createHash('sha256');
  let bytes = 0;
  for (let position = 0; ; position++) {
    if (work.signal?.aborted) throw new CancelledError();
    const chunk = file.read((database) => getSampleChunk(database, samplesSha256, position));
    if (!chunk) return bytes === length * Float64Array.BYTES_PER_ELEMENT && hash.digest('hex') === samplesSha256;
    hash.update(chunk);
    bytes += chunk.length;
    await setImmediate();
  }
}

async function checkSamples(file: CampaignFile, work: Work): Promise<Outcome> {
  const channels = file.read(storedChannels);
  const damaged: string[] = [];
  for (const [index, channel] of channels.entries()) {
    if (channel.runNumber !== channels[index - 1]?.runNumber) {
      work.onProgress?.({
        label: `Checking the samples of run ${channel.runNumber}`,
        fraction: index / channels.length,
      });
    }
    if (!(await isIntact(file, channel, work))) damaged.push(`${quoted(channel.name)} in run ${channel.runNumber}`);
  }
  const total = channels.reduce((sum, { length }) => sum + length, 0);
  const fault = `The samples of ${listed(damaged, MOST_NAMED)} no longer match their SHA-256. Use a copy of the campaign.`;
  return outcome(
    damaged.length ? [fault] : [],
    `${counted(total, 'sample')} in ${counted(channels.length, 'channel')} match their SHA-256.`,
  );
}

/** The screen and the drafts show cached results, so a changed one must not pass either. */
async function checkCache(file: CampaignFile, work: Work): Promise<Outcome> {
  const { count, changed } = await compareCache(file, work);
  const fault =
    `The results that are kept for ${listed(changed, MOST_NAMED)} are not what the samples give. ` +
    'Do not rely on the screen or on a draft: use a copy of the campaign.';
  const allWell = count ? `${counted(count, 'kept result')} computed again, with no difference.` : 'None is in use.';
  return outcome(changed.length ? [fault] : [], allWell);
}

async function recompute(file: CampaignFile, record: IssueRecord, work: Work, only?: 'figures') {
  const inputs = parseInputs(record.inputs);
  const present = asDraft(await gatherFrozen(file, inputs, null, work), inputs.choices.options);
  return work.pool.heavy.run('compareFigures', { issued: record.figures, present, only }, work);
}

async function agreesToday(file: CampaignFile, record: IssueRecord, work: Work): Promise<Outcome> {
  const { figures, count, differences } = await recompute(file, record, work);
  const fault = `Computed again, its ${figures} figures and its text show ${counted(count, 'difference')}.`;
  const allWell = `All ${figures} figures were computed again from the samples, and agree.`;
  return { ...outcome(count ? [fault] : [], allWell), count, differences };
}

/** These did not name themselves in a PDF's metadata. */
const UNNAMED_VERSIONS = ['0.1.0', '0.2.0'];

function isMadeBy(pdf: Uint8Array, version: string): boolean {
  const named = /<pdf:Producer>Keelmark (\S+?)</.exec(Buffer.from(pdf).toString('latin1'))?.[1];
  return named ? named === version : UNNAMED_VERSIONS.includes(version);
}

/**
 * Another version's methods cannot be run here, so a figure that differs today is no sign of tampering. What the issue
 * says of its version and its figures must then be borne out by its own PDF and by the history.
 */
async function standsAsIssued(file: CampaignFile, issue: Issue, record: IssueRecord, work: Work): Promise<Outcome> {
  const { version, fingerprint } = issue;
  const pdf = intactBytes(file, issue, 'pdf');
  const isLogged = file
    .read(listHistory)
    .some(({ kind, text }) => kind === 'issue' && text.includes(`fingerprint ${fingerprint}.`));
  const faults = [
    ...(pdf && !isMadeBy(pdf, version) ? [`Its PDF was not made by Keelmark ${version}, as it claims.`] : []),
    ...(isLogged ? [] : [`The history holds no issue with the fingerprint ${fingerprint}.`]),
  ];
  const { count, differences } = await recompute(file, record, work, 'figures');
  const today = count
    ? `By today’s methods, ${counted(count, 'printed figure')} would differ: look at them, and consider a new revision.`
    : 'Today’s methods give the same printed figures, wherever they state them in the same place.';
  return { ...outcome(faults, `It is as Keelmark ${version} issued it. ${today}`), count, differences };
}

async function checkIssue(file: CampaignFile, issue: Issue, work: Work): Promise<Outcome> {
  const record = file.read((database) => getIssueRecord(database, issue.id));
  const faults = issue.files
    .filter(({ format }) => !intactBytes(file, issue, format))
    .map(({ format }) => `Its ${FORMAT_NAMES[format]} file no longer matches its SHA-256.`);
  if (fingerprintOf(record.figures) !== issue.fingerprint) {
    faults.push(`Its frozen figures no longer match the fingerprint ${issue.fingerprint}.`);
  } else if (sealOf(record, issue.files) !== record.seal) {
    faults.push('Its names, date, settings or files were changed after it was issued.');
  }
  const computed = await check('', () =>
    issue.version === APP_VERSION ? agreesToday(file, record, work) : standsAsIssued(file, issue, record, work),
  );
  const allWell = `${computed.finding} Its files are intact. Fingerprint ${issue.fingerprint}.`;
  const { count, differences } = computed;
  return { ...outcome(computed.passed ? faults : [...faults, computed.finding], allWell), count, differences };
}

/** Checks the file, the samples and every issue. It changes nothing, and trusts no cached result. */
export async function verifyCampaign(file: CampaignFile, work: Work): Promise<Verification> {
  const checks = [
    await check('Database', () => checkDatabase(file)),
    await check('Samples', () => checkSamples(file, partOf(work, 0, 0.05))),
    await check('Cached results', () => checkCache(file, partOf(work, 0.05, 0.4))),
  ];
  let issues: Issue[] = [];
  const listing = await check('Issues', () => {
    issues = file.read(listIssues);
    return outcome([], 'Nothing has been issued, so there is no issued figure to check.');
  });
  if (issues.length === 0) checks.push(listing);
  for (const [index, issue] of issues.entries()) {
    const share = partOf(work, 0.4 + (0.6 * index) / issues.length, 0.4 + (0.6 * (index + 1)) / issues.length);
    checks.push(await check(`${issue.title}, revision ${issue.revision}`, () => checkIssue(file, issue, share)));
  }
  return { ok: checks.every(({ passed }) => passed), checks };
}
