import type { Plot } from '#shared/charts/plot';
import { plainText } from '#shared/label';
import type { Cell, Table } from '#shared/tables/table';
import { blocksOf, warningCaption, type Block, type SheetDocument } from './document';

/** One thing that a document states, with the way to it. */
export interface Entry {
  kind: 'figure' | 'text' | 'warning' | 'plot';
  /** A chapter, or a run's sheet. */
  part: string;
  heading: string;
  table: string;
  row: string;
  column: string;
  unit: string;
  /** Unrounded. Null for a figure that is absent, and for text. */
  value: number | null;
  text: string;
}

type Local = Pick<Entry, 'kind' | 'row' | 'text'> & Partial<Entry>;

const BRACKETED = /^(.*?) ?\[([^[\]]*)\]$/s;

/** Columns of counts and ratios, to which their row's unit does not apply. */
const PURE_NUMBERS = /^([Nn]|Cycles|Runs|Peaks|Coherence|Ratio.*|Linear|(Target )?γ)$/;

const isFigure = ({ value }: Cell) => value !== undefined;

/** For each column, the "Unit" column that speaks for it: one that closes its group of figures, or one that opens the row. */
function unitColumnsOf(headings: string[], naming: number): (number | undefined)[] {
  const opening = headings.slice(0, naming).indexOf('Unit');
  return headings.map((_, index) => {
    const closing = headings.findIndex((heading, at) => at > index && (heading === 'Unit' || BRACKETED.test(heading)));
    return headings[closing] === 'Unit' ? closing : opening < 0 ? undefined : opening;
  });
}

function tableEntries({ title, columns, rows, footnote }: Table): Local[] {
  const headings = columns.map(({ heading }) => plainText(heading));
  const firstNumeric = columns.findIndex(({ numeric }, index) => numeric && index > 0);
  const naming = firstNumeric < 0 ? 1 : firstNumeric;
  const unitColumns = unitColumnsOf(headings, naming);
  const entries = rows.flatMap((cells) => {
    const texts = cells.map(({ text }) => plainText(text));
    const names = texts.slice(0, naming).filter((text, index) => text && headings[index] !== 'Unit');
    const row = (isFigure(cells[0]) ? [`${headings[0]} ${names[0]}`, ...names.slice(1)] : names).join(', ');
    return cells.flatMap((cell, index): Local[] => {
      const place = { table: title, row, column: headings[index], text: texts[index] };
      if (!isFigure(cell)) {
        const isSaid = index < naming || headings[index] === 'Unit' || !texts[index];
        return isSaid ? [] : [{ ...place, kind: cell.tone === 'warning' ? 'warning' : 'text' }];
      }
      const [, column = headings[index], own] = BRACKETED.exec(headings[index]) ?? [];
      const isPure = index < naming || PURE_NUMBERS.test(column);
      const unit = own ?? (isPure ? '' : (texts[unitColumns[index] ?? -1] ?? BRACKETED.exec(row)?.[2] ?? ''));
      return [{ ...place, kind: 'figure', column, unit, value: cell.value }];
    });
  });
  return footnote ? [...entries, { kind: 'text', table: title, row: 'Footnote', text: footnote }] : entries;
}

export const PLOT_SUM = 'Sum of the plotted values';

/** A plot's points are too many to keep. Their sum changes with any of them. */
function plotEntry({ title, series }: Plot): Local {
  const points = series.flatMap((one): (number | null)[][] =>
    'points' in one ? one.points : 'bars' in one ? one.bars : one.ranges,
  );
  const value = points.reduce((sum, [, ...ys]) => ys.reduce<number>((sum, y) => sum + Math.abs(y ?? 0), sum), 0);
  return {
    kind: 'plot',
    table: title || 'Trace',
    row: PLOT_SUM,
    value: Number.isFinite(value) ? value : null,
    text: value.toPrecision(6),
  };
}

function blockEntries(block: Block): Local[] {
  switch (block.type) {
    case 'cover':
    case 'title':
      return [
        { kind: 'text', row: 'Title', text: block.title },
        ...block.stamps.map((text): Local => ({ kind: 'text', row: 'Marked', text })),
      ];
    case 'heading':
      return block.aside ? [{ kind: 'text', row: 'Basis', text: block.aside }] : [];
    case 'paragraph':
      return [{ kind: 'text', row: 'Text', text: plainText(block.text) }];
    case 'fields':
      return block.fields.map(({ name, value }) => ({ kind: 'text', row: plainText(name), text: plainText(value) }));
    case 'signatures':
      return block.signers
        .filter(({ name }) => name)
        .map(({ role, name }) => ({ kind: 'text', row: role, text: name }));
    case 'warnings':
      return block.warnings.map((item) => ({ kind: 'warning', row: warningCaption(item), text: item.message }));
    case 'table':
      return tableEntries(block.table);
    case 'plot':
      return [plotEntry(block.plot)];
    default:
      return [];
  }
}

/** All that a document states, in reading order. */
export function entriesOf({ sections }: SheetDocument): Entry[] {
  let [part, heading] = ['Report', ''];
  return blocksOf(sections).flatMap((block) => {
    if (block.type === 'title') [part, heading] = [block.part, ''];
    if (block.type === 'chapter') [part, heading] = [block.text, ''];
    if (block.type === 'heading') heading = block.text;
    return blockEntries(block).map((entry) => ({
      part,
      heading,
      table: '',
      column: '',
      unit: '',
      value: null,
      ...entry,
    }));
  });
}
