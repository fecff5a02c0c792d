import type { Difference, Differences } from '#shared/reports/issue';
import { PLOT_SUM, type Entry } from './entries';

/** What an issue keeps of a document: each table's place, and in it each entry's name, text and unrounded value. */
export type FrozenFigures = [place: string, entries: [name: string, text: string, value?: number | null][]][];

const SEPARATOR = ' › ';
const MOST_DIFFERENCES = 200;
/** Another processor or runtime may round the last bits differently. */
const TOLERANCE = { relative: 1e-9, absolute: 1e-12 };

export function freeze(entries: Entry[]): FrozenFigures {
  const frozen: FrozenFigures = [];
  for (const { kind, part, heading, table, row, column, unit, value, text } of entries) {
    const place = [part, heading, table].filter(Boolean).join(SEPARATOR);
    if (frozen.at(-1)?.[0] !== place) frozen.push([place, []]);
    const name = [row, column].filter(Boolean).join(SEPARATOR) + (unit ? ` [${unit}]` : '');
    frozen[frozen.length - 1][1].push(kind === 'figure' || kind === 'plot' ? [name, text, value] : [name, text]);
  }
  return frozen;
}

interface Stated {
  text: string;
  value?: number | null;
}

function byPlace(frozen: FrozenFigures): Map<string, Stated> {
  const stated = new Map<string, Stated>();
  const counts = new Map<string, number>();
  for (const [place, entries] of frozen) {
    for (const [name, text, value] of entries) {
      const key = place + SEPARATOR + name;
      const count = (counts.get(key) ?? 0) + 1;
      counts.set(key, count);
      stated.set(count > 1 ? `${key} (${count})` : key, { text, value });
    }
  }
  return stated;
}

export const figureCount = (frozen: FrozenFigures): number =>
  frozen.reduce((sum, [, entries]) => sum + entries.filter(({ length }) => length > 2).length, 0);

const isClose = (a: number, b: number): boolean =>
  Math.abs(a - b) <= TOLERANCE.relative * Math.max(Math.abs(a), Math.abs(b)) + TOLERANCE.absolute;

const isSame = (a: Stated, b: Stated): boolean =>
  typeof a.value === 'number' && typeof b.value === 'number'
    ? isClose(a.value, b.value)
    : a.value === b.value && a.text === b.text;

/** Whether every number and flag of `fresh` stands at the same place in `kept`, and no list has lost a warning. */
export function hasSameNumbers(kept: unknown, fresh: unknown): boolean {
  if (typeof fresh === 'number') return typeof kept === 'number' && isClose(kept, fresh);
  if (fresh === null || typeof fresh === 'boolean') return kept === fresh;
  if (typeof fresh !== 'object') return true;
  if (Array.isArray(fresh) && fresh.length !== Object(kept).length) return false;
  return Object.entries(fresh).every(([key, value]) => hasSameNumbers(Object(kept)[key], value));
}

/**
 * Changes that show in print come first, then what came or went, then changes in digits that are not printed.
 *
 * @param only compares just the printed figures that both state, as between two versions, whose wording and plots differ
 */
export function compareFrozen(issued: FrozenFigures, present: FrozenFigures, only?: 'figures'): Differences {
  const [before, after] = [byPlace(issued), byPlace(present)];
  const ranks: Difference[][] = [[], [], []];
  for (const place of new Set([...before.keys(), ...after.keys()])) {
    const [was, is] = [before.get(place), after.get(place)];
    if (only && (was?.value === undefined || !is || was.text === is.text || place.includes(PLOT_SUM))) continue;
    if (!was || !is) ranks[1].push({ place, issued: was?.text ?? null, now: is?.text ?? null });
    else if (isSame(was, is)) continue;
    else if (was.text !== is.text) ranks[0].push({ place, issued: was.text, now: is.text });
    else ranks[2].push({ place, issued: String(was.value), now: String(is.value) });
  }
  const all = ranks.flat();
  return { count: all.length, differences: all.slice(0, MOST_DIFFERENCES) };
}
