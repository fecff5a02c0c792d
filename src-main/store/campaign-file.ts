import { constants } from 'node:fs';
import { access, copyFile, open, rm, stat } from 'node:fs/promises';
import Database from 'better-sqlite3';
import { InputError } from '#shared/failure';
import { explainFileError } from '#shared/file-errors';
import type { Particulars } from '#shared/particulars';
import { explainStoreError, notACampaign } from './errors';
import { APPLICATION_ID, formatOf, migrate, MIGRATIONS } from './migrations';

const BUSY_TIMEOUT_MS = 3000;

function connect(path: string): Database.Database {
  const database = new Database(path, { fileMustExist: true, timeout: BUSY_TIMEOUT_MS });
  try {
    // The default rollback journal stays: write-ahead logging leaves side files, and fails on network shares.
    database.pragma('synchronous = FULL');
    database.pragma('fullfsync = ON');
    database.pragma('foreign_keys = ON');
    // Campaigns are mailed around, so a file's own schema may not call functions.
    database.pragma('trusted_schema = OFF');
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

/** SQLite gives one error for all of these causes. */
async function checkReadable(path: string): Promise<void> {
  try {
    await access(path, constants.R_OK);
    if (!(await stat(path)).isFile()) throw notACampaign(path);
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
}

/** An open campaign file. Every change is one transaction, and they run one after another. */
export class CampaignFile {
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(
    readonly path: string,
    private readonly database: Database.Database,
  ) {}

  /** Never overwrites a file. */
  static async create(path: string, particulars: Particulars): Promise<void> {
    try {
      await (await open(path, 'wx')).close();
    } catch (error) {
      throw explainFileError(error, 'write', path);
    }
    let database: Database.Database | undefined;
    try {
      const created = (database = connect(path));
      created.transaction(() => {
        migrate(created, MIGRATIONS);
        created.prepare('INSERT INTO campaign (id, particulars) VALUES (1, ?)').run(JSON.stringify(particulars));
      })();
      created.close();
    } catch (error) {
      database?.close();
      await rm(path, { force: true });
      throw explainStoreError(error, path);
    }
  }

  static async open(path: string, { readOnly = false, migrations = MIGRATIONS } = {}): Promise<CampaignFile> {
    await checkReadable(path);
    let database: Database.Database | undefined;
    try {
      database = connect(path);
      if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID) throw notACampaign(path);
      const format = formatOf(database);
      if (format > migrations.length) {
        throw new InputError(`${path} was saved by a newer Keelmark (format ${format}). Update Keelmark to open it.`);
      }
      if (format < migrations.length) {
        await copyFile(path, `${path}.format-${format}-${Date.now()}.backup`, constants.COPYFILE_EXCL);
        migrate(database, migrations);
      }
      // Not SQLite's read-only mode, which cannot roll back what a crash left half written.
      if (readOnly) database.pragma('query_only = ON');
      return new CampaignFile(path, database);
    } catch (error) {
      database?.close();
      throw explainFileError(explainStoreError(error, path), 'write', path);
    }
  }

  read<T>(query: (database: Database.Database) => T): T {
    if (!this.database.open) throw new InputError(`${this.path} was closed.`);
    try {
      return query(this.database);
    } catch (error) {
      throw explainStoreError(error, this.path);
    }
  }

  /** All of `change` or none of it. It may await between statements, so that a long write does not block. */
  write<T>(change: (database: Database.Database) => T | Promise<T>): Promise<T> {
    return this.inTurn(async () => {
      this.read((database) => database.exec('BEGIN IMMEDIATE'));
      try {
        const value = await change(this.database);
        this.database.exec('COMMIT');
        return value;
      } catch (error) {
        if (this.database.inTransaction) this.database.exec('ROLLBACK');
        throw error;
      }
    });
  }

  /** A consistent copy, even while another program has the campaign open. */
  copyTo(path: string): Promise<unknown> {
    return this.inTurn(() => this.database.backup(path));
  }

  /** Waits for the changes that are under way. */
  async close(): Promise<void> {
    await this.inTurn(() => this.database.close());
  }

  private inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const done = this.queue.then(work).catch((error: unknown) => {
      throw explainStoreError(error, this.path);
    });
    this.queue = done.catch(() => {});
    return done;
  }
}
