import type { Database } from 'better-sqlite3';
import { InputError } from '#shared/failure';
import { runFieldsSchema, type Run, type RunFields, type RunSummary } from '#shared/run';
import { runSettingsSchema, type RunSettings } from '#shared/settings';
import { getLoading } from './particulars';
import { listChannels, listSources } from './records';

const FIELDS = Object.keys(runFieldsSchema.shape);

const SELECT_SUMMARY = `
  SELECT id, ${FIELDS.join(', ')}, deletedAt IS NOT NULL AS deleted,
    (SELECT count(*) FROM source JOIN channel ON sourceId = source.id WHERE runId = run.id) AS channelCount
  FROM run`;

type Row = Omit<RunSummary, 'deleted'> & { deleted: number };

const toSummary = (row: Row): RunSummary => ({ ...row, deleted: Boolean(row.deleted) });

/** The deleted ones included. */
export const listRuns = (database: Database): RunSummary[] =>
  database.prepare<[], Row>(`${SELECT_SUMMARY} ORDER BY number`).all().map(toSummary);

export function getRunSummary(database: Database, id: number): RunSummary {
  const row = database.prepare<[number], Row>(`${SELECT_SUMMARY} WHERE id = ?`).get(id);
  if (!row) throw new InputError(`${database.name} has no run with the id ${id}.`);
  return toSummary(row);
}

export function getRun(database: Database, id: number): Run {
  const summary = getRunSummary(database, id);
  const settings = database.prepare<[number], string>('SELECT settings FROM run WHERE id = ?').pluck().get(id);
  return {
    ...summary,
    settings: runSettingsSchema.parse(JSON.parse(settings ?? '{}')),
    sources: listSources(database, id),
    channels: listChannels(database, id),
  };
}

/** A deleted run keeps its number, so that it can come back. */
export function addPlannedRun(database: Database): number {
  const insert = "INSERT INTO run (number, name, status) SELECT coalesce(max(number), 0) + 1, '', 'planned' FROM run";
  return Number(database.prepare(insert).run().lastInsertRowid);
}

function checkRun(database: Database, run: RunSummary): void {
  const twin = database
    .prepare<[number, number], Row>(`${SELECT_SUMMARY} WHERE number = ? AND id <> ?`)
    .get(run.number, run.id);
  if (twin)
    throw new InputError(`${twin.deleted ? 'A deleted run' : 'Another run'} already has the number ${run.number}.`);
  if (run.status === 'rejected' && !run.rejectionReason.trim()) throw new InputError('A rejected run needs a reason.');
  if (run.channelCount === 0 && (run.status === 'measured' || run.status === 'accepted')) {
    throw new InputError(`Run ${run.number} has no record yet. Import one first.`);
  }
  if (run.channelCount > 0 && run.status === 'planned') {
    throw new InputError(`Run ${run.number} has a record, so it is no longer only planned.`);
  }
  if (run.loadingId !== null) getLoading(database, run.loadingId);
}

export function updateRun(database: Database, id: number, changes: Partial<RunFields>): RunSummary {
  const run = { ...getRunSummary(database, id), ...changes };
  checkRun(database, run);
  const assignments = FIELDS.map((field) => `${field} = @${field}`).join(', ');
  database.prepare(`UPDATE run SET ${assignments} WHERE id = @id`).run(run);
  return run;
}

export function setRunDeleted(database: Database, id: number, deleted: boolean): RunSummary {
  database.prepare('UPDATE run SET deletedAt = ? WHERE id = ?').run(deleted ? new Date().toISOString() : null, id);
  return getRunSummary(database, id);
}

export function setRunSettings(database: Database, id: number, settings: RunSettings): void {
  database.prepare('UPDATE run SET settings = ? WHERE id = ?').run(JSON.stringify(settings), id);
}
