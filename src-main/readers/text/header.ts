import { InputError } from '#shared/failure';
import { counted } from '#shared/format';
import { guessRole } from '#shared/role-guess';
import { timeUnitOf, unitKindOf } from '#shared/units';
import { note, warning, type Warning } from '#shared/warnings';
import { parseHeading, unitIn, type Heading } from '../table/heading';
import { isTimeName } from '../table/time-column';
import { isComment, splitCells } from './cells';
import type { Layout } from './layout';
import { parseNumber } from './numbers';

const ROWS_THAT_SHOW_AN_INDEX = 20;

interface HeaderLine {
  index: number;
  cells: string[];
}

/** In a space-separated header, a name may hold spaces itself, and its unit may stand apart. */
function spacedCells(line: string, width: number): string[] {
  const words = splitCells(line, 'space');
  const attached = line.trim().match(/[^\s[(]+(\s*(\[[^\]]*\]|\([^)]*\)))?\S*/g) ?? [];
  const wide = line.trim().split(/\s{2,}|\t/);
  const withUnits = line.trim().split(/(?<=[\])])\s+/);
  const startsEnclosed = /^\s*["[(]/.test(line);
  const splits = startsEnclosed ? [words, wide] : [wide, attached, withUnits, words];
  return splits.find((cells) => cells.length === width) ?? (startsEnclosed ? words : attached);
}

function headerCells(line: string, { separator, kinds }: Layout): string[] {
  // Fluent puts its quoted names in parentheses.
  const text = isComment(line) ? line.replace(/^\s*(#+|%+|\/\/) */, '') : line.replace(/^\((".*")\)\s*$/, '$1');
  if (kinds.length === 1) return [text.trim().replace(/^"(.*)"$/, '$1')];
  if (separator !== 'space') return splitCells(text, separator);
  const cells = spacedCells(text, kinds.length);
  // One name may stand over both a date and its clock time.
  const fewer = kinds[0] === 'text' && kinds[1] === 'stamp' ? spacedCells(text, kinds.length - 1) : [];
  return fewer.length === kinds.length - 1 && isTimeName(parseHeading(fewer[0]).name) && !isTimeName(cells[1] ?? '')
    ? ['', ...fewer]
    : cells;
}

/** It has a cell for every column of values, and nothing beyond the last column. */
const fitsColumns = (cells: string[], { kinds }: Layout): boolean =>
  cells.slice(kinds.length).every((cell) => !cell) &&
  kinds.slice(cells.length).every((kind) => kind === 'text' || kind === 'missing');

function isUnitsRow(cells: string[]): boolean {
  const filled = cells.filter(Boolean);
  const units = filled.filter((cell) => /^[[(].*[\])]$/.test(cell) || unitKindOf(cell));
  return filled.length > 0 && units.length >= filled.length / 2;
}

/** Units that are not known still stand in a units row, if the time has its unit there. */
const isUnitsRowUnder = (names: HeaderLine, { index, cells }: HeaderLine): boolean =>
  index > names.index &&
  (isUnitsRow(cells) || cells.some((cell, column) => timeUnitOf(cell) && isTimeName(names.cells[column] ?? '')));

const saysWhatItHolds = (cell: string): boolean => {
  const heading = parseHeading(cell);
  return heading.unit !== null || isTimeName(heading.name) || guessRole(heading) !== 'other';
};

/** The line that reads most like names: by what it says, by not being a comment, by its variety, then by nearness. */
function namesLine(block: HeaderLine[], head: string[]): HeaderLine | undefined {
  const filled = ({ cells }: HeaderLine) => cells.filter(Boolean).length;
  const candidates = block.filter(
    (line) => !block.some((above) => isUnitsRowUnder(above, line) && filled(above) >= filled(line)),
  );
  const distinct = (cells: string[]) => new Set(cells.filter(Boolean)).size;
  const merits = ({ index, cells }: HeaderLine) => [
    distinct(cells) / cells.length > 0.5 ? 1 : 0,
    cells.filter(saysWhatItHolds).length,
    isComment(head[index]) ? 0 : 1,
    distinct(cells),
  ];
  const ranked = candidates.map((line) => ({ line, merit: merits(line) }));
  return ranked.sort((a, b) => a.merit.map((value, rank) => b.merit[rank] - value).find(Boolean) ?? 0)[0]?.line;
}

/** R and pandas may number the rows, and give that column no cell in the header. The time then follows it. */
function startsWithRowNumbers(head: string[], { firstRow, separator, decimal }: Layout): boolean {
  const rows = head.slice(firstRow, firstRow + ROWS_THAT_SHOW_AN_INDEX).map((line) => splitCells(line, separator));
  const timeIn = ([, cell = '']: string[]) => parseNumber(cell, 0, cell.length, decimal);
  const follows = (row: string[], before: string[]) => +row[0] === +before[0] + 1 && timeIn(row) > timeIn(before);
  return rows.length === ROWS_THAT_SHOW_AN_INDEX && rows.slice(1).every((row, turn) => follows(row, rows[turn]));
}

/** The fitting lines just above the rows, nearest first. */
function headerBlock(head: string[], layout: Layout): HeaderLine[] {
  const block: HeaderLine[] = [];
  const isIndexed = startsWithRowNumbers(head, layout);
  for (let index = layout.firstRow - 1; index >= 0; index--) {
    const cells = headerCells(head[index], layout);
    if (isIndexed && cells.length === layout.kinds.length - 1 && isTimeName(parseHeading(cells[0] ?? '').name)) {
      cells.unshift('');
    }
    const isRule = !/[\p{L}\p{N}°%]/u.test(cells.join(''));
    // A comment is the header only if it reads like one.
    const isRemark = isComment(head[index]) && !cells.some(saysWhatItHolds) && !isUnitsRow(cells);
    if (isRule || isRemark) continue;
    if (fitsColumns(cells, layout)) block.push({ index, cells });
    else if (block.length > 0 || !isComment(head[index])) break;
  }
  return block;
}

function explainNoHeader(head: string[], layout: Layout): Warning[] {
  const above = head.slice(0, layout.firstRow).map((line, index) => ({ line, index }));
  const nearest = above.filter(({ line }) => /\p{L}/u.test(line) && !isComment(line)).at(-1);
  const names = nearest ? headerCells(nearest.line, layout).filter(Boolean).length : 0;
  if (!nearest || names < 2) return [];
  const mismatch = `${counted(names, 'name')}, but the rows under it have ${counted(layout.kinds.length, 'column')}`;
  if (layout.separator === 'space') {
    return [warning('skipped', `Line ${nearest.index + 1} has ${mismatch}, so the columns are left unnamed.`)];
  }
  throw new InputError(
    `line ${nearest.index + 1} has ${mismatch}. Give each column one name, and check the separator and the decimal mark.`,
  );
}

/** The name and unit of each column, from the lines above the rows. */
export function readHeader(head: string[], layout: Layout): { headings: Heading[]; warnings: Warning[] } {
  const block = headerBlock(head, layout);
  const names = namesLine(block, head);
  const units = names && block.filter((line) => isUnitsRowUnder(names, line)).at(-1);
  // pandas' 0, 1, 2 are no names.
  const labels = names?.cells.filter(Boolean).every((cell, index) => cell === String(index))
    ? []
    : (names?.cells ?? []);
  const headings = layout.kinds.map((_, column) => {
    const heading = parseHeading(labels[column] ?? '');
    return { ...heading, unit: unitIn(units?.cells[column] ?? '') ?? heading.unit };
  });

  const warnings = names ? [] : explainNoHeader(head, layout);
  const unused = head
    .slice(0, layout.firstRow)
    .filter(
      (line, index) =>
        /[\p{L}\p{N}]/u.test(line) && !isComment(line) && index !== names?.index && index !== units?.index,
    );
  if (unused.length > 0) {
    const lines = `${counted(unused.length, 'line')} of text above the rows`;
    warnings.push(note('skipped', `The rows start at line ${layout.firstRow + 1}. Not read: ${lines}.`));
  }
  return { headings, warnings };
}
