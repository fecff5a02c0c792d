import { isMissing, kindOf, splitCells } from './cells';
import type { Layout } from './layout';

const LEAST_ROWS_FOR_A_PATTERN = 10;

const lengthAfterMark = (cell: string): number => cell.length - cell.search(/[.,]|$/);

/**
 * Whether a last line without a line end was cut short. Editors often leave off the last line end, so only a line
 * that falls short of the rows before it counts: in its cells, or in the digits of a fixed number format.
 */
export function isCutOff(line: string, rowsBefore: string[], { separator, decimal, kinds }: Layout): boolean {
  const cells = splitCells(line, separator);
  const column = cells.length - 1;
  if (kinds.slice(cells.length).some((kind) => kind === 'number' || kind === 'stamp')) return true;
  if (kinds[column] !== 'number' && kinds[column] !== 'stamp') return false;

  const last = cells[column];
  const before = rowsBefore.map((row) => splitCells(row, separator)[column] ?? '');
  if (last === '' || last === '-') return !before.includes(last);
  if (isMissing(last)) return false;
  if (kindOf(last, decimal) !== kinds[column]) return /^"?[-+\d.,:eEdD]*$/.test(last);
  const lengths = before.filter((cell) => !isMissing(cell)).map(lengthAfterMark);
  const isFixedFormat = lengths.length >= LEAST_ROWS_FOR_A_PATTERN && lengths.every((length) => length === lengths[0]);
  return isFixedFormat && lengthAfterMark(last) < lengths[0];
}
