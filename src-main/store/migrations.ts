import type { Database } from 'better-sqlite3';

/** "KLMK". It tells a campaign from any other SQLite file. */
export const APPLICATION_ID = 0x4b4c4d4b;

const firstFormat = `
  CREATE TABLE campaign (
    id          INTEGER PRIMARY KEY CHECK (id = 1),
    particulars TEXT NOT NULL
  ) STRICT;

  CREATE TABLE loading (
    id     INTEGER PRIMARY KEY AUTOINCREMENT,
    fields TEXT NOT NULL
  ) STRICT;

  CREATE TABLE run (
    id              INTEGER PRIMARY KEY AUTOINCREMENT,
    number          INTEGER NOT NULL UNIQUE,
    name            TEXT NOT NULL,
    kind            TEXT,
    loadingId       INTEGER REFERENCES loading (id),
    speedKn         REAL,
    headingDeg      REAL,
    targetSpectrum  TEXT,
    targetHeightM   REAL,
    targetPeriodS   REAL,
    targetGamma     REAL,
    status          TEXT NOT NULL,
    rejectionReason TEXT NOT NULL DEFAULT '',
    notes           TEXT NOT NULL DEFAULT '',
    settings        TEXT NOT NULL DEFAULT '{}',
    deletedAt       TEXT
  ) STRICT;

  CREATE TABLE source (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    runId      INTEGER NOT NULL REFERENCES run (id),
    name       TEXT NOT NULL,
    sha256     TEXT NOT NULL,
    format     TEXT NOT NULL,
    timeAxis   TEXT NOT NULL,
    warnings   TEXT NOT NULL,
    importedAt TEXT NOT NULL
  ) STRICT;
  CREATE INDEX source_by_run ON source (runId);

  CREATE TABLE channel (
    id            INTEGER PRIMARY KEY AUTOINCREMENT,
    sourceId      INTEGER NOT NULL REFERENCES source (id),
    sourceColumn  INTEGER NOT NULL,
    name          TEXT NOT NULL,
    unit          TEXT,
    unitAssumed   INTEGER NOT NULL,
    role          TEXT NOT NULL,
    startS        REAL NOT NULL,
    sampleRateHz  REAL NOT NULL,
    length        INTEGER NOT NULL,
    samplesSha256 TEXT NOT NULL,
    warnings      TEXT NOT NULL
  ) STRICT;
  CREATE INDEX channel_by_source ON channel (sourceId);

  -- Little-endian doubles, NaN where a sample is missing. Equal channels share their chunks.
  CREATE TABLE sample_chunk (
    samplesSha256 TEXT NOT NULL,
    position      INTEGER NOT NULL,
    bytes         BLOB NOT NULL,
    PRIMARY KEY (samplesSha256, position)
  ) STRICT;

  CREATE TABLE result (
    channelId INTEGER PRIMARY KEY REFERENCES channel (id),
    key       TEXT NOT NULL,
    json      TEXT NOT NULL
  ) STRICT;`;

const secondFormat = `
  ALTER TABLE campaign ADD COLUMN settings TEXT NOT NULL DEFAULT '{}';

  -- Added to the file's own time axis, so that the files of one run line up.
  ALTER TABLE source ADD COLUMN offsetS REAL NOT NULL DEFAULT 0;
  ALTER TABLE source ADD COLUMN simulated INTEGER NOT NULL DEFAULT 0;
  CREATE INDEX source_by_hash ON source (sha256);

  -- Only a cache, so nothing is lost.
  DROP TABLE result;
  CREATE TABLE result (
    slot TEXT PRIMARY KEY,
    key  TEXT NOT NULL,
    json TEXT NOT NULL
  ) STRICT;

  CREATE TABLE history (
    id    INTEGER PRIMARY KEY AUTOINCREMENT,
    at    TEXT NOT NULL,
    runId INTEGER REFERENCES run (id),
    kind  TEXT NOT NULL,
    text  TEXT NOT NULL,
    -- Of a change: what was changed, and its value before, so that a burst of typing becomes one entry.
    field TEXT,
    was   TEXT
  ) STRICT;
  INSERT INTO history (at, runId, kind, text)
    SELECT importedAt, runId, 'import', 'Imported ' || name || ', SHA-256 ' || sha256 FROM source ORDER BY id;

  CREATE TABLE logo (
    id    INTEGER PRIMARY KEY CHECK (id = 1),
    bytes BLOB NOT NULL
  ) STRICT;

  -- An issue never changes. Its runId is null for the campaign report.
  CREATE TABLE issue (
    id       INTEGER PRIMARY KEY AUTOINCREMENT,
    runId    INTEGER REFERENCES run (id),
    revision TEXT NOT NULL,
    details  TEXT NOT NULL,
    seal     TEXT NOT NULL,
    inputs   TEXT NOT NULL,
    figures  TEXT NOT NULL
  ) STRICT;

  CREATE TABLE issue_file (
    issueId INTEGER NOT NULL REFERENCES issue (id),
    format  TEXT NOT NULL,
    sha256  TEXT NOT NULL,
    bytes   BLOB NOT NULL,
    PRIMARY KEY (issueId, format)
  ) STRICT;`;

const thirdFormat = `
  ALTER TABLE run ADD COLUMN kindProposed INTEGER NOT NULL DEFAULT 0;

  -- Those that the file's motions are in, where it tells.
  ALTER TABLE source ADD COLUMN axes TEXT;
  -- Somebody has given the time offset, even if as 0.
  ALTER TABLE source ADD COLUMN offsetGiven INTEGER NOT NULL DEFAULT 0;

  -- The values that the channel kept as its own when its instrument was last changed, as JSON.
  ALTER TABLE channel ADD COLUMN kept TEXT;`;

/** The entry at index n takes a file from format n to n + 1. A released entry is never edited. */
export const MIGRATIONS = [firstFormat, secondFormat, thirdFormat];

export const formatOf = (database: Database): number => database.pragma('user_version', { simple: true }) as number;

/** Applies every missing step, or none. */
export function migrate(database: Database, migrations: string[]): void {
  database
    .transaction(() => {
      for (const sql of migrations.slice(formatOf(database))) database.exec(sql);
      database.pragma(`application_id = ${APPLICATION_ID}`);
      database.pragma(`user_version = ${migrations.length}`);
    })
    .immediate();
}
