import type { Plot, PlotSeries, Point } from '#shared/charts/plot';
import type { Trace } from '#shared/results';
import type { Role } from '#shared/roles';
import type { ShownChannel } from '#shared/shown-run';
import type { Decay, DecayRelease } from '../../analysis/response/decay';
import { unitOf } from './frame';
import { tracePoints } from './regular-view';

const CURVE_POINTS = 30;
/** More releases than this would crowd a legend, and their labels each other. */
const MOST_NAMED = 6;

/** More peaks than this would hide the trace under their markers. */
const MOST_MARKED = 80;

type Look = Pick<PlotSeries, 'colour' | 'name'>;

const fallsOf = ({ peaks }: DecayRelease): Point[] =>
  peaks.slice(1).map(({ amplitude }, n) => [(peaks[n].amplitude + amplitude) / 2, peaks[n].amplitude - amplitude]);

/** Over the measured amplitudes only, since it need not hold beyond them. */
function fittedCurve({ releases, linear, quadratic }: Decay, look: Look): PlotSeries[] {
  if (linear === null) return [];
  const means = releases.flatMap(fallsOf).map(([mean]) => mean);
  const [least, most] = [Math.min(...means), Math.max(...means)];
  const points = Array.from({ length: CURVE_POINTS + 1 }, (_, index): Point => {
    const mean = least + ((most - least) * index) / CURVE_POINTS;
    return [mean, Math.PI * linear * mean + ((quadratic ?? 0) / 0.75) * mean ** 2];
  });
  return [{ kind: 'line', ...look, thin: true, points }];
}

export const extinctionSeries = (decay: Decay, look: Look): PlotSeries[] => [
  { kind: 'points', ...look, points: decay.releases.flatMap(fallsOf) },
  ...fittedCurve(decay, look),
];

export function seriesOfRun(decay: Decay, role: Role): PlotSeries[] {
  const { releases } = decay;
  const points: PlotSeries[] =
    releases.length > 1 && releases.length <= MOST_NAMED
      ? releases.map((one, n) => ({ kind: 'points', name: `Release ${n + 1}`, colour: n, points: fallsOf(one) }))
      : [{ kind: 'points', colour: role, points: releases.flatMap(fallsOf) }];
  return [...points, ...fittedCurve(decay, { colour: 'ink' })];
}

export const extinctionPlot = (title: string, unit: string, series: PlotSeries[]): Plot => ({
  title,
  x: { name: `Mean amplitude p [${unit}]`, min: 0 },
  y: { name: `Fall per half cycle d [${unit}]` },
  series,
});

export function recordPlot(channel: ShownChannel, decay: Decay | null, trace: Trace): Plot {
  const { fitted = [], peaks = [], releases = [], offSpeed = [] } = decay ?? {};
  const found = [
    { kind: 'line', name: 'Fitted decay', colour: 'ink', thin: true, dash: 'dashed', points: fitted },
    {
      kind: peaks.length > MOST_MARKED ? 'cloud' : 'points',
      name: 'Peaks used',
      colour: 'ink',
      points: peaks.map(({ timeS, value }): Point => [timeS, value]),
    },
  ] satisfies PlotSeries[];
  const labelOf = (n: number) =>
    releases.length === 1 ? 'Release' : releases.length > MOST_NAMED ? String(n + 1) : `Release ${n + 1}`;
  return {
    title: `Record of ${channel.name}`,
    wide: true,
    tallness: 1.15,
    x: { name: 'Time [s]', min: trace.timeS[0], max: trace.timeS.at(-1) },
    y: { name: `${channel.name} [${unitOf(channel)}]` },
    series: [
      { kind: 'line', name: 'Measured', colour: channel.role, points: tracePoints(trace) },
      ...found.filter(({ points }) => points.length > 0),
    ],
    rules: releases.map(({ releaseS }, n) => ({ axis: 'x', at: releaseS, label: labelOf(n) })),
    shades: offSpeed.map(({ fromS, toS }) => ({ from: fromS, to: toS, tone: 'veil' })),
    footnote: offSpeed.length > 0 ? 'In the grey parts the speed is not that of the peaks used.' : undefined,
  };
}
