import { InputError } from '#shared/failure';
import type { ReadOptions } from '#shared/record';
import { note, warning } from '#shared/warnings';
import type { Findings, Table } from '../table/table';
import { isCutOff } from './cut-off';
import { detectDialect } from './dialect';
import { readHeader } from './header';
import { detectLayout } from './layout';
import { LineSplitter } from './lines';
import { RowReader } from './row-reader';

const HEAD_LINES = 1000;
const SHOWN_LINES = 12;
const SHOWN_CHARACTERS = 200;

function startReading(head: string[], sizeBytes: number, options: ReadOptions, findings: Findings) {
  findings.firstLines = head.slice(0, SHOWN_LINES).map((line) => line.slice(0, SHOWN_CHARACTERS));
  if (head.every((line) => !line.trim())) throw new InputError('the file is empty.');
  const dialect = detectDialect(head, options);
  Object.assign(findings.layout, dialect);
  const layout = detectLayout(head, dialect);
  const { headings, warnings } = readHeader(head, layout);
  findings.layout.columnNames = headings.map(({ name }) => name);
  const firstRows = head.slice(layout.firstRow);
  const expectedRows = Math.ceil((1.05 * sizeBytes * firstRows.length) / (firstRows.join('\n').length + 1));
  return { layout, warnings, firstRows, reader: new RowReader(layout, headings, expectedRows) };
}

/** Reads delimited text as a stream: only the first lines and the numbers are ever held. */
export async function readDelimited(
  pieces: AsyncIterable<Buffer>,
  sizeBytes: number,
  options: ReadOptions,
  findings: Findings,
): Promise<Table> {
  const splitter = new LineSplitter();
  let reading: ReturnType<typeof startReading> | undefined;
  let waiting: string[] = [];
  for await (const piece of pieces) {
    waiting = waiting.concat(splitter.push(piece));
    if (!reading && waiting.length >= HEAD_LINES) {
      reading = startReading(waiting.slice(0, HEAD_LINES), sizeBytes, options, findings);
      waiting = waiting.slice(reading.layout.firstRow);
    }
    if (!reading) continue;
    for (const line of waiting) reading.reader.read(line);
    waiting = [];
  }

  const { lines, unfinished, zeroPadded } = splitter.finish();
  waiting = waiting.concat(lines);
  const hasUnfinished = unfinished.trim() !== '';
  if (!reading) {
    reading = startReading(hasUnfinished ? [...waiting, unfinished] : waiting, sizeBytes, options, findings);
    waiting = waiting.slice(reading.layout.firstRow);
    if (hasUnfinished) reading.firstRows.pop();
  }
  const { reader, layout, warnings, firstRows } = reading;
  for (const line of waiting) reader.read(line);
  if (zeroPadded || (hasUnfinished && isCutOff(unfinished, firstRows, layout))) {
    const how = zeroPadded ? 'and padded with zero bytes' : 'in the middle of a row';
    warnings.push(
      warning('truncated', `The file is cut off at line ${reader.line + 1}, ${how}. That line is not read.`),
    );
  } else if (hasUnfinished) {
    reader.read(unfinished);
  }

  const table = reader.finish();
  if (splitter.encoding === 'windows-1252' && table.columns.some(({ heading }) => /[^ -~°²³µ]/.test(heading))) {
    warnings.push(note('encoding', 'The file is not UTF-8, and its names were read as Western European. Check them.'));
  }
  const separated = table.columns.length === 1 ? 'One column of' : `${layout.separator}-separated`;
  const format = `${separated[0].toUpperCase()}${separated.slice(1)} text${layout.decimal === 'comma' ? ', decimal comma' : ''}`;
  return { ...table, format, warnings };
}
