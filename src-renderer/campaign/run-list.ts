import type { LoadingCondition } from '#shared/particulars';
import type { RunSummary } from '#shared/run';
import { RUN_COLUMNS, type RunColumn } from '#shared/tables/run-table';
import type { Sorting } from '../common/sorting';

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

/** Every word must match some column: text anywhere within it, a number exactly. */
export function filteredRuns(runs: RunSummary[], loadings: LoadingCondition[], filter: string): RunSummary[] {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = (value: string | number | null, word: string) =>
    typeof value === 'number' ? value === Number(word.replace(',', '.')) : value?.toLowerCase().includes(word);
  return runs.filter((run) =>
    words.every((word) => RUN_COLUMNS.some((column) => matches(column.of(run, loadings), word))),
  );
}

/** Blanks come last in either direction. */
export function sortedRuns(
  runs: RunSummary[],
  loadings: LoadingCondition[],
  { key, descending }: Sorting<RunColumn>,
): RunSummary[] {
  return [...runs].sort((one, other) => {
    const [a, b] = [one, other].map((run) => key.of(run, loadings) ?? '');
    if (a === '' || b === '') return Number(a === '') - Number(b === '');
    const order = typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));
    return descending ? -order : order;
  });
}
