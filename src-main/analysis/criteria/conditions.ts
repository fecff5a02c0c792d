import type { Run } from '#shared/run';
import { gammaOf } from '#shared/tools/sea';

/** The test conditions of a run, each as a value that is equal where the condition is. */
const CONDITIONS = {
  kind: (run: Run) => run.kind,
  loading: (run: Run) => run.loadingId,
  shape: (run: Run) => [run.targetSpectrum, gammaOf(run)],
  height: (run: Run) => run.targetHeightM,
  period: (run: Run) => run.targetPeriodS,
  speed: (run: Run) => run.speedKn,
  heading: ({ headingDeg }: Run) => headingDeg && headingDeg % 360,
};
export type Condition = keyof typeof CONDITIONS;
export const ALL_CONDITIONS = Object.keys(CONDITIONS) as Condition[];

export const headingOf = CONDITIONS.heading;

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return [...groups.values()];
}

export const alikeIn = <Item extends { run: Run }>(items: Item[], conditions: Condition[]): Item[][] =>
  groupBy(items, ({ run }) => conditions.map((condition) => CONDITIONS[condition](run)));

const rankOf = (run: Run): number[] =>
  [run.targetHeightM, run.targetPeriodS, run.speedKn, run.headingDeg && -run.headingDeg, run.number].map(
    (value) => value ?? Infinity,
  );

/** By sea, then speed, then from head seas to following. What is not given comes last. */
export const inConditionOrder = <Item extends { run: Run }>(items: Item[]): Item[] =>
  [...items].sort(
    (a, b) =>
      rankOf(a.run)
        .map((rank, index) => rank - rankOf(b.run)[index])
        .find(Boolean) ?? 0,
  );

/** Two blanks are not the same condition. A decay is left out, since its size is that of its release. */
function canRepeat({ kind, speedKn, headingDeg, targetHeightM, targetPeriodS }: Run): boolean {
  if (kind === 'calm-water') return speedKn !== null;
  const hasSea = targetHeightM !== null && targetPeriodS !== null;
  return kind !== 'decay' && hasSea && (kind === 'wave-calibration' || (speedKn !== null && headingDeg !== null));
}

export const repeatsAmong = <Item extends { run: Run }>(items: Item[]): Item[][] =>
  alikeIn(
    items.filter(({ run }) => canRepeat(run)),
    ALL_CONDITIONS,
  ).filter((group) => group.length > 1);
