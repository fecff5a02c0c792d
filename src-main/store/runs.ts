import type { Database } from 'better-sqlite3';
import { NO_CONDITIONING } from '#shared/conditioning';
import { InputError } from '#shared/failure';
import { quoted } from '#shared/format';
import { runFieldsSchema, type Run, type RunFields, type RunSummary } from '#shared/run';
import { runSettingsSchema, type RunSettings } from '#shared/settings';
import { hasTwoWindows, withWindow } from '#shared/windows';
import { logChanges, logEvent } from './history';
import { getLoading } from './particulars';
import { listChannels, listSources } from './records';

const FIELDS = Object.keys(runFieldsSchema.shape);

const SELECT_SUMMARY = `
  SELECT id, ${FIELDS.join(', ')}, deletedAt IS NOT NULL AS deleted, kindProposed,
    (SELECT count(*) FROM source JOIN channel ON sourceId = source.id WHERE runId = run.id) AS channelCount,
    EXISTS (SELECT 1 FROM source WHERE runId = run.id AND simulated) AS simulated
  FROM run`;

type Flag = 'deleted' | 'simulated' | 'kindProposed';
type Row = Omit<RunSummary, Flag> & Record<Flag, number>;

const toSummary = (row: Row): RunSummary => ({
  ...row,
  deleted: Boolean(row.deleted),
  simulated: Boolean(row.simulated),
  kindProposed: Boolean(row.kindProposed),
});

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

/** A proposed kind is nobody's act, until somebody confirms it. */
const told = (run: RunSummary) => ({ ...run, kind: run.kindProposed ? null : run.kind, kindProposed: false });

/** The model's window, if it was chosen, becomes the run's. */
function keepOneWindow(database: Database, run: Run): void {
  const { findsWindow, response } = run.settings;
  if (!findsWindow || !(response.steady || response.waveSteady)) return;
  setRunSettings(database, run, withWindow(run, response.steady ? { name: 'model', span: response.steady } : 'found'));
}

export function updateRun(
  database: Database,
  id: number,
  changes: Partial<RunFields & Pick<RunSummary, 'kindProposed'>>,
  before = getRunSummary(database, id),
): RunSummary {
  const run = { ...before, ...('kind' in changes && { kindProposed: false }), ...changes };
  checkRun(database, run);
  const assignments = FIELDS.map((field) => `${field} = @${field}`).join(', ');
  database
    .prepare(`UPDATE run SET ${assignments}, kindProposed = @kindProposed WHERE id = @id`)
    .run({ ...run, kindProposed: Number(run.kindProposed) });
  const event = { runId: id, kind: run.status === before.status ? ('conditions' as const) : ('status' as const) };
  logChanges(database, event, told(before), told(run));
  if (hasTwoWindows(before.kind) && !hasTwoWindows(run.kind)) keepOneWindow(database, getRun(database, id));
  return run;
}

export function setRunDeleted(database: Database, id: number, deleted: boolean): RunSummary {
  database.prepare('UPDATE run SET deletedAt = ? WHERE id = ?').run(deleted ? new Date().toISOString() : null, id);
  logEvent(database, { runId: id, kind: 'status', text: deleted ? 'Deleted' : 'Restored' });
  return getRunSummary(database, id);
}

export function setRunSettings(
  database: Database,
  { id, settings: before, channels }: Run,
  settings: RunSettings,
): void {
  database.prepare('UPDATE run SET settings = ? WHERE id = ?').run(JSON.stringify(settings), id);
  const byName = ({ thresholds, conditioning, ...rest }: RunSettings) => ({
    ...rest,
    // Beside a window that is set, it says nothing.
    findsWindow: settings.window ? null : rest.findsWindow,
    channel: Object.fromEntries(
      channels.map(({ id, name }) => [
        quoted(name),
        { threshold: thresholds[id] ?? 0, ...(conditioning[id] ?? NO_CONDITIONING) },
      ]),
    ),
    thresholdsOfDerivedChannels: Object.keys(thresholds)
      .filter((key) => !channels.some(({ id }) => id === Number(key)))
      .map((key) => thresholds[key]),
  });
  logChanges(database, { runId: id, kind: 'settings' }, byName(before), byName(settings));
}

/** As every new record starts. It is no change of the user's, so the history does not tell it. */
export function letWindowBeFound(database: Database, id: number): void {
  database.prepare("UPDATE run SET settings = json_set(settings, '$.findsWindow', json('true')) WHERE id = ?").run(id);
}
