import type { Database } from 'better-sqlite3';
import { InputError } from '#shared/failure';
import type { ChannelLabels, SourceInfo } from '#shared/record';
import type { Channel, Run, Source } from '#shared/run';
import { logChanges, logEvent } from './history';

type Stored<T> = Omit<T, 'warnings' | 'unitAssumed'> & { warnings: string; unitAssumed: number };

export const listSources = (database: Database, runId: number): Source[] =>
  database
    .prepare<
      [number],
      Omit<Source, 'warnings' | 'simulated' | 'offsetGiven'> & {
        warnings: string;
        simulated: number;
        offsetGiven: number;
      }
    >(
      'SELECT id, name, sha256, format, timeAxis, warnings, offsetS, offsetGiven, simulated, axes FROM source WHERE runId = ? ORDER BY id',
    )
    .all(runId)
    .map((row) => ({
      ...row,
      offsetGiven: Boolean(row.offsetGiven || row.offsetS),
      simulated: Boolean(row.simulated),
      warnings: JSON.parse(row.warnings),
    }));

export const listChannels = (database: Database, runId: number): Channel[] =>
  database
    .prepare<[number], Stored<Channel>>(
      `SELECT channel.id, sourceId, sourceColumn AS "column", channel.name, unit, unitAssumed, role,
         startS + offsetS AS startS, sampleRateHz, length, samplesSha256, channel.warnings
       FROM channel JOIN source ON source.id = sourceId WHERE runId = ? ORDER BY channel.id`,
    )
    .all(runId)
    .map((row) => ({ ...row, unitAssumed: Boolean(row.unitAssumed), warnings: JSON.parse(row.warnings) }));

export function addRecord(
  database: Database,
  runId: number,
  source: SourceInfo & Partial<Pick<Source, 'offsetS' | 'offsetGiven' | 'simulated'>>,
  channels: Omit<Channel, 'id' | 'sourceId'>[],
): void {
  const sourceId = database
    .prepare(
      `INSERT INTO source (runId, name, sha256, format, timeAxis, warnings, importedAt, offsetS, offsetGiven, simulated, axes)
       VALUES (@runId, @name, @sha256, @format, @timeAxis, @warnings, @importedAt, @offsetS, @offsetGiven, @simulated, @axes)`,
    )
    .run({
      ...source,
      runId,
      warnings: JSON.stringify(source.warnings),
      importedAt: new Date().toISOString(),
      offsetS: source.offsetS ?? 0,
      offsetGiven: Number(source.offsetGiven ?? false),
      axes: source.axes ?? null,
      simulated: Number(source.simulated ?? false),
    }).lastInsertRowid;
  logEvent(database, {
    runId,
    kind: 'import',
    text: `${source.simulated ? 'Simulated' : 'Imported'} ${source.name}, SHA-256 ${source.sha256}`,
  });
  const insert = database.prepare(
    `INSERT INTO channel (sourceId, sourceColumn, name, unit, unitAssumed, role, startS, sampleRateHz, length, samplesSha256, warnings)
     VALUES (@sourceId, @column, @name, @unit, @unitAssumed, @role, @startS, @sampleRateHz, @length, @samplesSha256, @warnings)`,
  );
  for (const channel of channels) {
    insert.run({
      ...channel,
      sourceId,
      unitAssumed: Number(channel.unitAssumed),
      warnings: JSON.stringify(channel.warnings),
    });
  }
}

export function setChannelLabels(
  database: Database,
  runId: number,
  channel: Channel,
  changes: Partial<ChannelLabels>,
): void {
  const { name, unit, unitAssumed, role } = { ...channel, ...changes };
  database
    .prepare('UPDATE channel SET name = ?, unit = ?, unitAssumed = ?, role = ? WHERE id = ?')
    .run(name, unit, Number(unitAssumed), role, channel.id);
  logChanges(database, { runId, kind: 'settings', subject: channel.name }, channel, { ...channel, ...changes });
}

export function setSourceOffset(database: Database, runId: number, source: Source, offsetS: number): void {
  database.prepare('UPDATE source SET offsetS = ?, offsetGiven = 1 WHERE id = ?').run(offsetS, source.id);
  logChanges(database, { runId, kind: 'settings', subject: source.name }, source, {
    ...source,
    offsetS,
    offsetGiven: offsetS === source.offsetS || source.offsetGiven,
  });
}

/** Moves one of a run's files, with its channels, to another run. */
export function detachSource(database: Database, run: Run, source: Source, toRunId: number): void {
  if (run.sources.length < 2) throw new InputError(`${source.name} is the only file of run ${run.number}.`);
  database.prepare('UPDATE source SET runId = ?, offsetS = 0, offsetGiven = 0 WHERE id = ?').run(toRunId, source.id);
  logEvent(database, { runId: run.id, kind: 'import', text: `Moved ${source.name} to a run of its own` });
  logEvent(database, { runId: toRunId, kind: 'import', text: `Took ${source.name} from run ${run.number}` });
}

/** The numbers of the runs, not deleted, that hold this very file. */
export const runsWithSource = (database: Database, sha256: string): number[] =>
  database
    .prepare<[string], number>(
      'SELECT number FROM run JOIN source ON runId = run.id WHERE sha256 = ? AND deletedAt IS NULL',
    )
    .pluck()
    .all(sha256);

export function addSampleChunk(database: Database, samplesSha256: string, position: number, bytes: Uint8Array): void {
  // Replacing a chunk changes nothing, unless the stored one was damaged: then importing the file again mends it.
  database
    .prepare('INSERT OR REPLACE INTO sample_chunk (samplesSha256, position, bytes) VALUES (?, ?, ?)')
    .run(samplesSha256, position, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
}

export const getSampleChunk = (database: Database, samplesSha256: string, position: number): Uint8Array | null =>
  database
    .prepare<[string, number], Buffer>('SELECT bytes FROM sample_chunk WHERE samplesSha256 = ? AND position = ?')
    .pluck()
    .get(samplesSha256, position) ?? null;
