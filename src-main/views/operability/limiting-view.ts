import type { Plot } from '#shared/charts/plot';
import { fixed, listed } from '#shared/format';
import { plainText, symbol } from '#shared/label';
import { HEADING_CONVENTION, type Run } from '#shared/run';
import { numberCell, type Cell, type Table } from '#shared/tables/table';
import type { View } from '#shared/view';
import { warning } from '#shared/warnings';
import { isAbsent } from '../../analysis/criteria/combination';
import { alikeIn, headingOf } from '../../analysis/criteria/conditions';
import { limitingHeight, type LimitingHeight } from '../../analysis/criteria/limiting-height';
import { curvePlots } from './curves';
import { fullScaleText } from './points-view';
import { hasPlace, setNotes, setTitle, unplacedNotes, type JudgedRun } from './verdicts-view';
import {
  acrossRuns,
  conditionCells,
  conditionColumns,
  conditionsLabel,
  DOUBT_FOOTNOTE,
  marked,
  riseText,
} from './wording';

interface Limited {
  run: Run;
  limit: LimitingHeight;
}

/** Further above the tested height than this, no figure is given. */
const MOST_SHOWN_GAIN = 3;

const shownHeight = ({ heightM, tested }: LimitingHeight) => Math.min(heightM, MOST_SHOWN_GAIN * tested.heightM);
const metres = (heightM: number) => fixed(heightM, heightM < 1 ? 2 : 1);

/** Of runs that differ in height alone. Runs that lack a condition are not known to be alike. */
const lowestOfEach = (limited: Limited[]): Limited[] => {
  const isKnown = (one: Limited) => hasPlace(one) && one.run.targetPeriodS !== null;
  const groups = alikeIn(limited.filter(isKnown), ['shape', 'period', 'speed', 'heading']);
  const lowest = groups.map((group) =>
    group.reduce((least, one) => (one.limit.heightM < least.limit.heightM ? one : least)),
  );
  return [...lowest, ...limited.filter((one) => !isKnown(one))];
};

function heightCell(limit: LimitingHeight): Cell {
  const { heightM, unjudged, warnings } = limit;
  const shown = shownHeight(limit);
  const text = marked(
    `${shown < heightM ? `over ${Math.floor(10 * shown) / 10}` : metres(shown)}${unjudged.length ? '\u00a0‡' : ''}`,
    warnings,
  );
  const hint = unjudged.length ? `Not evaluated: ${unjudged.join('; ')}` : undefined;
  return { text, value: heightM, hint, tone: unjudged.length || marked('', warnings) ? 'warning' : 'strong' };
}

const limitsTable = (limited: Limited[]): Table => ({
  title: 'For each sea, speed and heading',
  wide: true,
  columns: [
    ...conditionColumns(limited[0].run),
    { heading: symbol('Tested H_{s} [m]'), hint: '4σ of the wave probe, or else the target.', numeric: true },
    { heading: symbol('Limiting H_{s} [m]'), numeric: true },
    { heading: 'Reached first' },
  ],
  rows: limited.map(({ run, limit }) => [
    ...conditionCells(run),
    numberCell(limit.tested.heightM, (heightM) => fixed(heightM, 2)),
    heightCell(limit),
    { text: limit.governing + (limit.meanRiseM === null ? '' : ` (mean rise ${riseText(limit.meanRiseM)} m)`) },
  ]),
  footnote:
    `Of runs that differ in height alone, the one with the lowest limit is shown. ${DOUBT_FOOTNOTE} ` +
    `‡ Not every criterion was evaluated, so the true limit may be lower. ${HEADING_CONVENTION}`,
});

function limitPlots(limited: Limited[]): Plot[] {
  return alikeIn(limited.filter(hasPlace), ['shape', 'period']).flatMap((sea) => {
    const plotted = sea.map(({ run, limit }) => ({ run, value: shownHeight(limit) }));
    const label = conditionsLabel(sea[0].run, ['shape', 'period']);
    const title = plainText(label) ? label : 'No target period';
    const isCut = sea.some(({ limit }) => shownHeight(limit) < limit.heightM);
    const name = symbol('Limiting H_{s} [m]');
    const polar = curvePlots(title, name, plotted, 'heading', ['speed']);
    const plots = polar.length ? polar : curvePlots(title, name, plotted, 'speed', ['heading']);
    return plots.map((plot) => {
      const points = sea
        .filter(({ limit }) => limit.unjudged.length > 0)
        .map(({ run, limit }): [number, number] => [
          (plot.polar ? headingOf(run) : run.speedKn) ?? 0,
          shownHeight(limit),
        ]);
      const flagged = { kind: 'points', name: 'May be lower ‡', colour: 'warning', points } as const;
      const cut = isCut ? `Cut off at ${MOST_SHOWN_GAIN} times the tested height.` : '';
      return {
        ...plot,
        series: [...plot.series, ...(points.length ? [flagged] : [])],
        footnote: [plot.footnote, cut].filter(Boolean).join(' ') || undefined,
      };
    });
  });
}

export function limitingView(judged: JudgedRun[]): View {
  const all = judged.map(({ run, assessment, set }) => ({ run, limit: limitingHeight(assessment, set) }));
  const limited = lowestOfEach(all.filter((one): one is Limited => !isAbsent(one.limit)));
  const doubts = all.map(({ run, limit }) => {
    if (isAbsent(limit)) return { run, warnings: [warning('input', `No limiting height. ${limit.reason}`)] };
    const message = `The true limit may be lower, since these have no value: ${listed(limit.unjudged.map((label) => `“${label}”`))}.`;
    return { run, warnings: [...(limit.unjudged.length ? [warning('input', message)] : []), ...limit.warnings] };
  });
  return {
    title: `Limiting wave height: ${setTitle(judged[0])}`,
    says: `It is assumed that every motion is proportional to the wave height, at the same period and spectral shape, and that the mean rise of the water stays as measured. ${fullScaleText(judged[0].assessment.situation)}`,
    warnings: [...acrossRuns(doubts), ...unplacedNotes(judged, 'the plots'), ...setNotes(judged)],
    parts: limited.length ? [...limitPlots(limited), limitsTable(limited)] : [],
  };
}
