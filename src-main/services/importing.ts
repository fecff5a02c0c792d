import { parse } from 'node:path';
import { setImmediate as yieldToEvents } from 'node:timers/promises';
import type { Database } from 'better-sqlite3';
import { CancelledError, InputError } from '#shared/failure';
import { listed } from '#shared/format';
import type { RunSummary } from '#shared/run';
import { namedWarnings, warning, type Warning } from '#shared/warnings';
import type { Chunk } from '../jobs/protocol';
import type { JobInput } from '../jobs/worker/table';
import type { CampaignFile } from '../store/campaign-file';
import { addRecord, addSampleChunk, runsWithSource } from '../store/records';
import { addPlannedRun, getRunSummary, updateRun } from '../store/runs';
import { channelWarnings } from './channel-warnings';
import type { Work } from './work';

export interface ImportRequest extends JobInput<'deliverRecord'> {
  /** A planned run to fill, or null for a new one. */
  runId: number | null;
}

export interface Imported {
  run: RunSummary;
  warnings: Warning[];
}

async function importInto(database: Database, { runId, ...input }: ImportRequest, work: Work): Promise<Imported> {
  const onChunk = ({ samplesSha256, position, bytes }: Chunk) =>
    addSampleChunk(database, samplesSha256, position, bytes);
  const { source, channels } = await work.pool.heavy.run('deliverRecord', input, { ...work, onChunk });

  const run = getRunSummary(database, runId ?? addPlannedRun(database));
  if (run.channelCount > 0)
    throw new InputError(`Run ${run.number} already has a record. Import this one as a new run.`);
  const twins = runsWithSource(database, source.sha256).map((number) => `run ${number}`);
  addRecord(database, run.id, source, channels);
  return {
    run: updateRun(database, run.id, { name: run.name || parse(source.name).name, status: 'measured' }),
    warnings: [
      ...(twins.length ? [warning('duplicate', `The same file is already in ${listed(twins, 5)}.`)] : []),
      ...source.warnings,
      ...channels.flatMap((channel) => namedWarnings(channel.name, channelWarnings(channel))),
    ],
  };
}

/** One run for each request, in one transaction: if any file is refused, the campaign stays as it was. */
export function importRecords(file: CampaignFile, requests: ImportRequest[], work: Work): Promise<Imported[]> {
  return file.write(async (database) => {
    const imported: Imported[] = [];
    for (const request of requests) imported.push(await importInto(database, request, work));
    // A cancel that is already on its way gets its turn before the commit.
    await yieldToEvents();
    if (work.signal?.aborted) throw new CancelledError();
    return imported;
  });
}
