import type { PlotAxis } from '#shared/charts/plot';
import { fixed, listed, significant } from '#shared/format';
import { joined, plainText, separated, symbol, type Label, type Span } from '#shared/label';
import type { LoadingCondition } from '#shared/particulars';
import { RUN_KIND_LABELS, SEA_SPECTRUM_LABELS, type Run } from '#shared/run';
import { numberCell, type Cell, type Column } from '#shared/tables/table';
import { gammaOf } from '#shared/tools/sea';
import { isSerious, note, WARNING_TITLES, type Warning } from '#shared/warnings';
import { groupBy, headingOf, type Condition } from '../../analysis/criteria/conditions';
import type { Verdict } from '../../analysis/criteria/verdict';

/** The tail of a Gaussian law says nothing real below this. */
const LEAST_SHOWN = 1e-4;

/** For probabilities, percentages and rates, which fall off faster than anything can be measured. */
export const rareText = (value: number): string => (value < LEAST_SHOWN ? `< ${LEAST_SHOWN}` : significant(value));

/** With its sign, since the water may fall as well. */
export const riseText = (metres: number): string => `${metres >= 0.005 ? '+' : ''}${fixed(metres, 2)}`;

export const valueText = (unit: string) => (['', '%', '1/min'].includes(unit) ? rareText : significant);

/** For the numbered rows of a table. */
export const numberedAxis = (noun: string, count: number): PlotAxis => ({
  name: `${noun}, by its number above`,
  min: 0,
  max: count + 1,
  interval: 1,
});

const VERDICT_CELLS: Record<Verdict, Cell & { text: string }> = {
  pass: { text: 'Pass', tone: 'good' },
  marginal: { text: 'Marginal', tone: 'warning' },
  fail: { text: 'Fail', tone: 'bad' },
  'not evaluated': { text: 'Not evaluated', tone: 'muted' },
};

export const DOUBT_FOOTNOTE = '* A warning above bears on it.';

export const marked = (text: string, warnings: Warning[]): string => (warnings.some(isSerious) ? `${text}*` : text);

/** A pass that a warning bears on does not get the colour of one. */
export function verdictCell(verdict: Verdict, warnings: Warning[]): Cell {
  const { text, tone } = VERDICT_CELLS[verdict];
  return { text: marked(text, warnings), tone: verdict === 'pass' && warnings.some(isSerious) ? 'warning' : tone };
}

/** Such as "Runs 2, 5 to 9 and 12". */
export function runNumbers(runs: Run[], most = 16): string {
  const numbers = [...new Set(runs.map(({ number }) => number))].sort((a, b) => a - b);
  const stretches = groupBy([...numbers.entries()], ([index, number]) => number - index);
  const texts = stretches.flatMap((stretch) => {
    const own = stretch.map(([, number]) => String(number));
    return own.length > 2 ? [`${own[0]} to ${own.at(-1)}`] : own;
  });
  return `${numbers.length === 1 ? 'Run' : 'Runs'} ${listed(texts, most)}`;
}

const MOST_SPELLED_OUT = { warning: 8, note: 4 };

/** Each message once, with its runs. Where that would be a long list, the rarer ones are given by their titles alone. */
export function acrossRuns(items: { run: Run; warnings: Warning[] }[]): Warning[] {
  const all = items.flatMap(({ run, warnings }) => warnings.map((item) => ({ run, item })));
  const groups = groupBy(all, ({ item }) => item.message).sort(
    (a, b) => Number(isSerious(b[0].item)) - Number(isSerious(a[0].item)) || b.length - a.length,
  );
  const told = (group: typeof all, message: string): Warning => {
    const runs = [...new Set(group.map(({ run }) => run))];
    return { code: group[0].item.code, severity: group[0].item.severity, message: `${runNumbers(runs)}: ${message}` };
  };
  return groupBy(groups, ([{ item }]) => item.severity).flatMap((alike) => {
    const most = MOST_SPELLED_OUT[alike[0][0].item.severity];
    const rest = groupBy(alike.slice(most).flat(), ({ item }) => item.code);
    return [
      ...alike.slice(0, most).map((group) => told(group, group[0].item.message)),
      ...rest.map((group) =>
        told(group, `more under “${WARNING_TITLES[group[0].item.code]}”, on each run’s own pages.`),
      ),
    ];
  });
}

export function simulatedNotes(runs: Run[]): Warning[] {
  const simulated = runs.filter((run) => run.simulated);
  return simulated.length ? [note('simulated', `${runNumbers(simulated)}: simulated, not measured.`)] : [];
}

/** With its leading comma. Empty in a campaign that has no loading conditions. */
export const loadingSuffix = ({ loadingId }: Run, loadings: LoadingCondition[]): string =>
  loadings.length ? `, ${loadings.find(({ id }) => id === loadingId)?.name ?? 'no loading condition'}` : '';

export const groupTitle = (run: Run, loadings: LoadingCondition[]): string =>
  (run.kind ? RUN_KIND_LABELS[run.kind] : 'Runs of no stated kind') +
  (run.kind === 'wave-calibration' && run.loadingId === null ? '' : loadingSuffix(run, loadings));

const seaSymbols = ({ kind }: Run) => (kind === 'regular' ? ['H', 'T'] : ['H_{s}', 'T_{p}']).map(symbol);

/** Some of a run's conditions, such as "12 kn, 135°". Empty where none of them is given. */
export function conditionsLabel(run: Run, conditions: Condition[]): Span[] {
  const [height, period] = seaSymbols(run);
  const given = (value: number | null, before: Label, after: string) =>
    value === null ? '' : joined(before, `${value}${after}`);
  const spectrum = run.targetSpectrum ? SEA_SPECTRUM_LABELS[run.targetSpectrum] : '';
  const labels: Partial<Record<Condition, Label>> = {
    shape: separated([spectrum, given(gammaOf(run), 'γ ', '')], ' '),
    height: given(run.targetHeightM, joined(height, ' '), ' m'),
    period: given(run.targetPeriodS, joined(period, ' '), ' s'),
    speed: given(run.speedKn, '', ' kn'),
    heading: given(headingOf(run), '', '°'),
  };
  return separated(
    conditions.map((condition) => labels[condition] ?? ''),
    ', ',
  );
}

export const conditionsText = (run: Run, conditions: Condition[]): string =>
  plainText(conditionsLabel(run, conditions));

export const orNotGiven = (label: Span[]): Label => (label.length ? label : 'Not given');

export function conditionColumns(run: Run): Column[] {
  const [height, period] = seaSymbols(run);
  return [
    { heading: 'Run', numeric: true },
    { heading: [...height, { text: ' [m]' }], hint: 'The target, at full scale.', numeric: true },
    { heading: [...period, { text: ' [s]' }], hint: 'The target, at full scale.', numeric: true },
    { heading: 'V [kn]', hint: 'Ship speed at full scale.', numeric: true },
    { heading: 'Heading [°]', hint: '180° is head seas.', numeric: true },
  ];
}

export const conditionCells = (run: Run): Cell[] => [
  { text: String(run.number), value: run.number, hint: run.name, tone: 'strong' },
  ...[run.targetHeightM, run.targetPeriodS, run.speedKn, run.headingDeg].map((value) => numberCell(value, String)),
];

export const inChunks = <Item>(items: Item[], most: number): Item[][] => {
  const count = Math.ceil(items.length / most);
  const size = Math.ceil(items.length / count);
  return Array.from({ length: count }, (_, index) => items.slice(index * size, (index + 1) * size));
};

/** Tells apart the pieces of a table or a plot that was too much for one. */
export const pieceTitle = (title: string, index: number, { length }: unknown[]): string =>
  length > 1 ? `${title} (${index + 1} of ${length})` : title;
