import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { InputError } from '#shared/failure';
import { explainFileError } from '#shared/file-errors';
import { LIMITS } from '#shared/limits';
import type { ReadOptions, SourceInfo } from '#shared/record';
import type { Findings, Table } from './table/table';
import { toRecord, type RecordChannel } from './table/to-record';
import { readDelimited } from './text/read-delimited';

export interface FileReference {
  path: string;
  /** As the user knows it; an uploaded file has another name on disk. */
  name: string;
}

export interface ReadRecord {
  source: SourceInfo;
  channels: RecordChannel[];
}

const PIECE_BYTES = 2 ** 20;

/** One record on disk. It keeps the parsed table, so that a corrected option does not read the file again. */
export class RecordFile {
  findings: Findings = { firstLines: [], layout: { columnNames: [] } };
  private parsed?: { key: string; table: Table; sha256: string };

  constructor(readonly file: FileReference) {}

  async read(options: ReadOptions, onProgress: (fraction: number) => void = () => {}): Promise<ReadRecord> {
    const { path, name } = this.file;
    try {
      const { table, sha256 } = await this.parse(options, onProgress);
      const { channels, ...source } = toRecord(table, options, this.findings);
      return { source: { name, sha256, ...source }, channels };
    } catch (error) {
      if (error instanceof InputError) throw new InputError(`${name}: ${error.message}`, error.failure.option);
      throw explainFileError(error, 'read', path);
    }
  }

  private async parse(options: ReadOptions, onProgress: (fraction: number) => void) {
    const { path } = this.file;
    const { size, mtimeMs } = await stat(path);
    if (size > LIMITS.fileBytes) {
      throw new InputError(`the file is larger than the limit of ${LIMITS.fileBytes / 2 ** 30} GiB. Split the record.`);
    }
    const key = JSON.stringify([size, mtimeMs, options.separator, options.decimal]);
    if (this.parsed?.key === key) return this.parsed;
    this.parsed = undefined;
    this.findings = { firstLines: [], layout: { columnNames: [] } };

    // The hash is of the very bytes that were parsed, even if the file is still being written.
    const hash = createHash('sha256');
    async function* pieces(): AsyncIterable<Buffer> {
      const stream = createReadStream(path, { highWaterMark: PIECE_BYTES });
      for await (const piece of stream) {
        hash.update(piece);
        yield piece;
        onProgress(Math.min(1, stream.bytesRead / size));
      }
    }
    const table = await readDelimited(pieces(), size, options, this.findings);
    return (this.parsed = { key, table, sha256: hash.digest('hex') });
  }
}
