import { parse } from 'node:path';
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import type { Database } from 'better-sqlite3';
import type { Imported, ImportOutcome } from '#shared/calls/import';
import { withMapped } from '#shared/channel-mapping';
import { CancelledError, InputError, toFailure } from '#shared/failure';
import { listed } from '#shared/format';
import { instrumentNamed, type Instrument } from '#shared/instruments';
import type { RunSummary } from '#shared/run';
import { isSerious, namedWarnings, note, warning, type Warning } from '#shared/warnings';
import type { Chunk } from '../jobs/protocol';
import type { JobInput, JobOutput } from '../jobs/worker/table';
import type { CampaignFile } from '../store/campaign-file';
import { getCampaignSettings, keepInstruments, updateCampaignSettings } from '../store/campaign-settings';
import { calibrateAsInstruments } from '../store/instruments';
import { addRecord, addSampleChunk, listChannels, runsWithSource } from '../store/records';
import { addPlannedRun, getRunSummary, letWindowBeFound, listRuns, updateRun } from '../store/runs';
import { analyseRun } from './analysing';
import { channelWarnings } from './channel-warnings';
import { applyTemplate } from './configuring';
import { openCampaign, storedRun } from './subject';
import { subjectOf } from './windows';
import type { Work } from './work';

export interface ImportRequest extends Omit<JobInput<'deliverRecord'>, 'known'> {
  /** A run to fill or to join. Null for a new one; "by-name" for the planned run of the file's name, if there is one. */
  runId: number | null | 'by-name';
  /** Given to add the file to a run that has a record already. It is added to the file's times. */
  joinOffsetS?: number;
  /** The offset was given, even if as 0. */
  offsetGiven?: boolean;
  refusesDuplicate?: boolean;
}

class DuplicateError extends InputError {}

const stemOf = (name: string) => parse(name).name.toLowerCase();

function targetOf(database: Database, runId: ImportRequest['runId'], fileName: string): RunSummary {
  if (runId !== 'by-name') return getRunSummary(database, runId ?? addPlannedRun(database));
  const planned = listRuns(database).filter(
    ({ name, deleted, channelCount }) =>
      !deleted && channelCount === 0 && [stemOf(fileName), fileName.toLowerCase()].includes(name.toLowerCase()),
  );
  return planned.length === 1 ? planned[0] : getRunSummary(database, addPlannedRun(database));
}

function withDefaults(database: Database, run: RunSummary, onlyNew: number[]): Warning[] {
  const { defaults } = getCampaignSettings(database);
  if (!defaults) return [];
  try {
    applyTemplate(database, run.id, defaults, run.channelCount > 0 ? onlyNew : undefined);
    return [note('conditioned', "The campaign's default settings were applied.")];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [
      warning('conditioned', `The campaign's default settings do not fit, and were not applied. ${error.message}`),
    ];
  }
}

/** Where a new channel's unit is not what both its file and its instrument say. */
function unitWarnings({ unit, fileUnit }: Instrument, known?: Instrument): Warning[] {
  if (!known?.unit || !unit) return [];
  if (unit !== known.unit) {
    const uncalibrated =
      known.calibration.unit || known.calibration.offset
        ? ' Its calibration is for that unit, and was not applied.'
        : '';
    return [warning('unit', `It is in ${unit} in this run, but in ${known.unit} under Instruments.${uncalibrated}`)];
  }
  const message = `The file says ${fileUnit}, but that label is corrected to ${unit} under Instruments.`;
  return known.correctsFileUnit && fileUnit === known.fileUnit ? [note('unit', message)] : [];
}

async function importInto(database: Database, request: ImportRequest, work: Work): Promise<Imported> {
  const { file, options, choice } = request;
  const { instruments, axes } = getCampaignSettings(database);
  const onChunk = ({ samplesSha256, position, bytes }: Chunk) =>
    addSampleChunk(database, samplesSha256, position, bytes);
  const delivered = await work.pool.heavy.run(
    'deliverRecord',
    { file, options, choice, known: { instruments, axes } },
    { ...work, onChunk },
  );
  return addDelivered(database, delivered, request);
}

/** Makes a run of a record whose samples are stored. */
export function addDelivered(
  database: Database,
  delivered: JobOutput<'deliverRecord'>,
  { runId, joinOffsetS, offsetGiven, refusesDuplicate }: Omit<ImportRequest, keyof JobInput<'deliverRecord'>>,
): Imported {
  const { source, channels, mapping, kind } = delivered;
  const known = getCampaignSettings(database).instruments;

  const twins = runsWithSource(database, source.sha256).map((number) => `run ${number}`);
  const duplicate = `The same file is already in ${listed(twins, 5)}.`;
  if (twins.length > 0 && refusesDuplicate) throw new DuplicateError(duplicate);
  const run = targetOf(database, runId, source.name);
  if (run.deleted) throw new InputError(`Run ${run.number} is deleted. Restore it first.`);
  if (run.channelCount > 0 && joinOffsetS === undefined)
    throw new InputError(`Run ${run.number} already has a record. Import this one as a new run.`);

  const before = listChannels(database, run.id);
  const isTaken = (name: string) => before.some((other) => other.name.toLowerCase() === name.toLowerCase());
  const named = channels.map((channel) =>
    isTaken(channel.name) ? { ...channel, name: `${channel.name} (${parse(source.name).name})` } : channel,
  );
  addRecord(database, run.id, { ...source, offsetS: joinOffsetS, offsetGiven }, named);
  const brought = delivered.instruments.map((one, index) => ({ ...one, name: named[index].name }));
  const kept = known.map((one) =>
    one.wasLeftOut && instrumentNamed(brought, one.name)?.shown ? { ...one, shown: true, wasLeftOut: false } : one,
  );
  keepInstruments(database, [...kept, ...brought.filter(({ name }) => !instrumentNamed(known, name))]);
  if (mapping)
    updateCampaignSettings(database, { mapping: withMapped(getCampaignSettings(database).mapping, mapping) });
  const added = listChannels(database, run.id)
    .slice(before.length)
    .map(({ id }) => id);
  calibrateAsInstruments(database, run.id, added);
  const isFirst = before.length === 0;
  if (isFirst) letWindowBeFound(database, run.id);
  return {
    run: updateRun(database, run.id, {
      name: run.name || parse(source.name).name,
      status: isFirst ? 'measured' : run.status,
      ...(isFirst && kind && run.kind === null && { kind, kindProposed: true }),
    }),
    warnings: [
      ...(twins.length ? [warning('duplicate', duplicate)] : []),
      ...source.warnings,
      ...named.flatMap((channel) => namedWarnings(channel.name, channelWarnings(channel))),
      ...brought.flatMap((one) => namedWarnings(one.name, unitWarnings(one, instrumentNamed(known, one.name)))),
      ...withDefaults(database, run, added),
    ],
  };
}

/** One run for each request, in one transaction: if any file is refused, the campaign stays as it was. */
export function importRecords(file: CampaignFile, requests: ImportRequest[], work: Work): Promise<Imported[]> {
  return file.writeLarge(async (database) => {
    const imported: Imported[] = [];
    for (const request of requests) imported.push(await importInto(database, request, work));
    // A cancel that is already on its way gets its turn before the commit.
    await yieldToEvents();
    if (work.signal?.aborted) throw new CancelledError();
    return imported;
  });
}

/** Adds what the quality checks find in the run. */
export async function withFindings(file: CampaignFile, { run, warnings }: Imported, work: Work): Promise<Imported> {
  const campaign = openCampaign(file);
  const subject = await subjectOf(campaign, storedRun(campaign, run.id), {}, work);
  const analysed = await analyseRun(subject, { ...work, onProgress: undefined });
  const found = analysed.flatMap(({ channel, result }) =>
    namedWarnings(channel.name, result.warnings.filter(isSerious)),
  );
  return {
    run,
    warnings: [...warnings, ...found.filter(({ message }) => !warnings.some((other) => other.message === message))],
  };
}

/** Each file by itself, so that a bad one does not stop the rest. A cancel keeps those that are in, and leaves the others out of the list. */
export async function importEach(
  file: CampaignFile,
  requests: Omit<ImportRequest, 'runId'>[],
  work: Work,
): Promise<ImportOutcome[]> {
  const outcomes: ImportOutcome[] = [];
  for (const [index, request] of requests.entries()) {
    const { name } = request.file;
    const onProgress = ({ fraction }: { fraction: number }) =>
      work.onProgress?.({
        label: `File ${index + 1} of ${requests.length}: ${name}`,
        fraction: (index + fraction) / requests.length,
      });
    try {
      const [imported] = await importRecords(file, [{ ...request, runId: 'by-name', refusesDuplicate: true }], {
        ...work,
        onProgress,
      });
      const unchecked = (error: unknown) => ({
        ...imported,
        warnings: [
          ...imported.warnings,
          warning('skipped', `Its quality was not checked. ${toFailure(error).message}`),
        ],
      });
      outcomes.push({ name, outcome: 'imported', ...(await withFindings(file, imported, work).catch(unchecked)) });
    } catch (error) {
      const { kind, message, option } = toFailure(error);
      if (kind === 'cancelled') break;
      outcomes.push({
        name,
        outcome: error instanceof DuplicateError ? 'duplicate' : 'refused',
        problem: message,
        option,
      });
    }
  }
  return outcomes;
}
