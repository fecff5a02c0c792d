import { isPlot, partRows, type Part, type View } from '#shared/view';
import type { Block } from './document';

const PLOT_HEIGHT_PT = 124;
const MOST_PLOT_HEIGHT_PT = 420;

const partBlock = (part: Part): Block =>
  isPlot(part)
    ? {
        type: 'plot',
        plot: part,
        heightPt: Math.min(MOST_PLOT_HEIGHT_PT, PLOT_HEIGHT_PT * (part.tallness ?? 1) + (part.polar ? 14 : 0)),
      }
    : { type: 'table', table: part };

function rowBlock(row: Part[]): Block {
  const [first, second] = row;
  // A lone plot keeps the size of those that come in pairs.
  if (!second && (first.wide || !isPlot(first))) return partBlock(first);
  const columns = [first, second].map((part) => ({ share: 0.5, blocks: part ? [partBlock(part)] : [] }));
  return { type: 'columns', columns };
}

/** @param chapter the title above it, which it does not repeat */
export function viewBlocks(
  { title, says, warnings, parts, uncut }: View,
  { chapter, aside }: { chapter?: string; aside?: string } = {},
): Block[] {
  const rows = partRows(parts).map(rowBlock);
  const lead: Block[] = [
    ...(title === chapter ? [] : [{ type: 'heading', text: title, marked: true, uncut, aside } as const]),
    ...(says ? [{ type: 'paragraph', text: says } as const] : []),
    { type: 'warnings', warnings },
  ];
  return [{ type: 'together', blocks: [...lead, ...rows.slice(0, 1)] }, ...rows.slice(1)];
}
