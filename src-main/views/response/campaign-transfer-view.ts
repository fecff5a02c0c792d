import type { Plot, Point } from '#shared/charts/plot';
import { listed, quoted } from '#shared/format';
import type { Label } from '#shared/label';
import type { ComputedTable } from '#shared/response/computed-table';
import { isUnsettled } from '#shared/response/states';
import type { Figure } from '#shared/results';
import { isMotion } from '#shared/roles';
import { HEADING_CONVENTION } from '#shared/run';
import { numberCell, type Table } from '#shared/tables/table';
import type { View } from '#shared/view';
import { warning, type Warning } from '#shared/warnings';
import { computedCurve } from './computed-curves';
import {
  frameFor,
  gainPlot,
  phasePlot,
  POINT_COLUMNS,
  pointCells,
  unitFactor,
  type Curve,
  type DrawnCurve,
} from './curves';
import { gainUnit, PHASE_CONVENTION, type Frame } from './frame';
import { stateCell } from './regular-view';
import { repeatPhaseWarnings, SAME_WAVE } from './repeat-phases';

/** The runs of one loading condition, speed and heading. */
export interface ConditionCurves {
  name: string;
  frame: Frame;
  densityRatio: Figure;
  runs: { number: number; label: Label; curves: Curve[] }[];
  tables: ComputedTable[];
  warnings: Warning[];
}

/** The measured curves that can share a plot: those of one channel, in comparable units. */
function byChannel({ runs }: ConditionCurves): DrawnCurve[][] {
  const groups: DrawnCurve[][] = [];
  const irregular = runs.filter(({ curves }) => curves[0]?.kind === 'irregular');
  for (const run of runs) {
    for (const curve of run.curves.filter(({ points }) => points.some(({ gain }) => gain !== null))) {
      const look: Pick<DrawnCurve, 'label' | 'colour'> =
        curve.kind === 'regular'
          ? isUnsettled(curve.points[0].state ?? 'steady')
            ? { label: 'Not steady', colour: 'muted' }
            : { label: irregular.length ? 'Regular waves' : 'Steady', colour: irregular.length ? 'ink' : curve.role }
          : { label: run.label, colour: irregular.indexOf(run) };
      const group = groups.find(
        ([first]) => first.name.toLowerCase() === curve.name.toLowerCase() && unitFactor(curve, first),
      );
      if (group) group.push({ ...curve, ...look });
      else groups.push([{ ...curve, ...look }]);
    }
  }
  return groups.sort(([a], [b]) => Number(isMotion(b.role)) - Number(isMotion(a.role)));
}

const LEAST_JOINED = 3;

/** Where regular waves are all there is, a line through their points, by the mean of any repeats, shows the curve. */
function withLine(plot: Plot): Plot {
  if (plot.series.some(({ kind }) => kind !== 'points')) return plot;
  const points = plot.series.flatMap((one) => ('points' in one ? one.points : [])).filter(([, gain]) => gain !== null);
  const waves: Point[][] = [];
  for (const point of points.sort((a, b) => a[0] - b[0])) {
    const last = waves.at(-1);
    if (last && point[0] <= (1 + SAME_WAVE) * last[0][0]) last.push(point);
    else waves.push([point]);
  }
  const meanOf = (repeats: Point[], axis: 0 | 1) =>
    repeats.reduce((sum, point) => sum + (point[axis] ?? 0), 0) / repeats.length;
  const line = waves.map((repeats): Point => [meanOf(repeats, 0), meanOf(repeats, 1)]);
  return line.length < LEAST_JOINED
    ? plot
    : { ...plot, series: [{ kind: 'line', colour: 'muted', thin: true, points: line }, ...plot.series] };
}

export function conditionView(condition: ConditionCurves, withPhases: boolean): View {
  const groups = byChannel(condition);
  const { frame, warnings } = frameFor(groups.flat(), condition.frame);
  const unused = new Map(
    condition.tables.map((table) => [table, 'none of its columns is named after a measured channel']),
  );
  const misfits = new Set<string>();
  const parts = groups.flatMap((measured) => {
    const computed = condition.tables.flatMap((table, index): DrawnCurve[] => {
      const curve = computedCurve(table, measured[0], frame, condition.densityRatio);
      if (curve !== null) unused.delete(table);
      if (typeof curve === 'string') misfits.add(`${quoted(table.name)} is not drawn: ${curve}.`);
      return curve && typeof curve !== 'string'
        ? [{ ...curve, label: table.name, colour: index ? 6 - (index % 7) : 'ink' }]
        : [];
    });
    const curves = [...measured, ...computed];
    return [withLine(gainPlot(curves, frame)), ...(withPhases ? [phasePlot(curves, frame)] : [])];
  });
  for (const [{ name }, cause] of unused) misfits.add(`${quoted(name)} is not drawn: ${cause}.`);
  const numbers = condition.runs.map(({ number }) => String(number));
  return {
    title: `Transfer functions, ${condition.name}`,
    says: `From run${numbers.length === 1 ? '' : 's'} ${listed(numbers)}. ${HEADING_CONVENTION}${withPhases ? ` ${PHASE_CONVENTION}` : ''}`,
    warnings: [
      ...warnings,
      ...condition.warnings,
      ...repeatPhaseWarnings(condition.runs),
      ...[...misfits].map((message) => warning('input', message)),
    ],
    parts: [...parts, { ...conditionTable(condition), title: 'Largest gains', wide: true }],
    uncut: true,
  };
}

const hasStates = (runs: ConditionCurves['runs']) =>
  runs.some(({ curves }) => curves.some(({ points }) => (points[0]?.state ?? 'steady') !== 'steady'));

/** Each point from regular waves, and the largest gain of each curve from irregular waves. */
export const conditionTable = ({ name, runs }: ConditionCurves): Table => ({
  title: `Largest gains, ${name}`,
  columns: [
    { heading: 'Run', numeric: true },
    { heading: 'Waves' },
    { heading: 'Channel' },
    { heading: 'Unit' },
    ...POINT_COLUMNS,
    ...(hasStates(runs) ? [{ heading: 'Remark' }] : []),
  ],
  rows: runs.flatMap(({ number, curves }) =>
    curves.map((curve) => [
      numberCell(number, String),
      ...[curve.kind, curve.name, gainUnit(curve)].map((text) => ({ text })),
      ...pointCells(curve.points.reduce((most, point) => ((point.gain ?? 0) > (most.gain ?? 0) ? point : most))),
      ...(hasStates(runs) ? [stateCell(curve.points[0].state ?? 'steady')] : []),
    ]),
  ),
});
