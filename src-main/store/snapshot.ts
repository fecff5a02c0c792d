import type { Database } from 'better-sqlite3';

/** All that a figure depends on, but for the samples, which never change. */
const INPUT_TABLES = ['campaign', 'loading', 'run', 'source', 'channel'] as const;

export type Snapshot = Record<(typeof INPUT_TABLES)[number], Record<string, unknown>[]>;

export const takeSnapshot = (database: Database): Snapshot =>
  Object.fromEntries(
    INPUT_TABLES.map((table) => [table, database.prepare(`SELECT * FROM main.${table} ORDER BY id`).all()]),
  ) as Snapshot;

/**
 * Makes this connection see the campaign as it was: SQLite looks for a table among the temporary ones first.
 * The file does not change. A column that an older snapshot lacks is null, which must read as that format's default.
 */
export function applySnapshot(database: Database, snapshot: Snapshot): void {
  database.pragma('temp_store = MEMORY');
  for (const table of INPUT_TABLES) {
    database.exec(`CREATE TEMP TABLE ${table} AS SELECT * FROM main.${table} WHERE 0`);
    const columns = database.prepare(`SELECT * FROM temp.${table}`).columns();
    const insert = database.prepare(`INSERT INTO temp.${table} VALUES (${columns.map(() => '?').join(', ')})`);
    for (const row of snapshot[table]) insert.run(columns.map(({ name }) => row[name] ?? null));
  }
  database.pragma('query_only = ON');
}
