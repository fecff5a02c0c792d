import type { Plot, PlotSeries, Point } from '#shared/charts/plot';
import { conversion } from '#shared/dimensions';
import { fixed, significant } from '#shared/format';
import { symbol, type Label } from '#shared/label';
import type { HarmonicState } from '#shared/response/states';
import type { Figure } from '#shared/results';
import type { Role } from '#shared/roles';
import { numberCell, type Cell, type Column } from '#shared/tables/table';
import { note, warning, type Warning } from '#shared/warnings';
import { axisName, measureOf, placeOf, type Frame, type Frequencies, type GainUnits } from './frame';

export interface ResponsePoint extends Frequencies {
  gain: Figure;
  phaseDeg: Figure;
  /** The half-width of the gain's 95 % interval, as a share of the gain. */
  error: Figure;
  /** Of a point from regular waves. */
  state?: HarmonicState;
}

/** One channel's transfer function from one run or table. */
export interface Curve extends GainUnits {
  kind: 'irregular' | 'regular' | 'computed';
  /** Of the channel. */
  name: string;
  role: Role;
  points: ResponsePoint[];
}

export interface DrawnCurve extends Curve {
  /** For the legend. */
  label?: Label;
  colour: PlotSeries['colour'];
}

/** What a gain is multiplied by to be in other units. Null when they cannot be compared. */
export function unitFactor(from: GainUnits, to: GainUnits): Figure {
  const [response, wave] = (['unit', 'waveUnit'] as const).map((key) =>
    from[key] === to[key] ? 1 : conversion(from[key], to[key]),
  );
  return response && wave ? response / wave : null;
}

/** All that has no one wave frequency, masked or not, so that every channel shows the same range. Null if no gain is in it. */
function ambiguousRange(curves: Curve[]): [number, number] | null {
  const ambiguous = curves.flatMap(({ points }) => points.filter(({ waveOmega }) => waveOmega === null));
  if (ambiguous.every(({ gain }) => gain === null)) return null;
  const omegas = ambiguous.map(({ encounterOmega }) => encounterOmega);
  return [omegas.reduce((a, b) => Math.min(a, b)), omegas.reduce((a, b) => Math.max(a, b))];
}

/** The frame in which measured curves can be drawn, and why it is not the one that was asked for. */
export function frameFor(curves: Curve[], wanted: Frame): { frame: Frame; warnings: Warning[] } {
  const [frame, warnings] = [{ ...wanted }, [] as Warning[]];
  const range = ambiguousRange(curves);
  if (range) {
    Object.assign(frame, { axis: 'encounter', dimensionless: false });
    const [from, to] = range.map((omega) => significant(omega));
    const where = from === to ? `At ${from} rad/s` : `From ${from} to ${to} rad/s`;
    const message = `${where}, up to three wave frequencies are met at one encounter frequency, and the gain is a blend of theirs. That range is marked, and the gains are drawn with dimensions against encounter frequency.`;
    if (wanted.course) warnings.push(warning('encounter', message));
  } else if (frame.axis === 'wavelength' && frame.lppM === null) {
    frame.axis = 'wave';
    warnings.push(note('input', 'λ/Lpp needs the length Lpp and the scale, so the axis is the wave frequency.'));
  }
  const dimensional = curves.filter((curve) => frame.dimensionless && measureOf(curve, frame).unit !== '–');
  if (dimensional.length > 0) {
    const message =
      'A gain keeps its dimensions unless both units are confirmed and it is of a translation, a rotation or, given Lpp, an acceleration.';
    warnings.push(note('unit', message));
  }
  return { frame, warnings };
}

/** Each point that has a place on the axis, with its values. */
function placed<Values>(curve: Curve, frame: Frame, values: (point: ResponsePoint) => Values): [number, Values][] {
  return curve.points.flatMap((point): [number, Values][] => {
    const x = placeOf(point, frame);
    return x === null ? [] : [[x, values(point)]];
  });
}

type Estimate = [value: number, halfWidth: Figure] | null;

function seriesOf({ kind, label, colour }: DrawnCurve, all: [number, Estimate][], withBand: boolean): PlotSeries[] {
  const isThere = (index: number) => Boolean(all[index]?.[1]);
  // The masked ends would only stretch the axis.
  const present = all.map((_, index) => isThere(index));
  const estimates = all.slice(Math.max(0, present.indexOf(true)), present.lastIndexOf(true) + 1);
  const points = estimates.map(([x, estimate]): Point => [x, estimate?.[0] ?? null]);
  if (kind === 'regular') return [{ kind: 'points', name: label, colour, points }];
  if (kind === 'computed') return [{ kind: 'line', name: label, colour, thin: true, dash: 'dashed', points }];
  const lone = all.flatMap(([x, estimate], index): Point[] =>
    estimate && !isThere(index - 1) && !isThere(index + 1) ? [[x, estimate[0]]] : [],
  );
  // Specks suit the fringes of a curve. Where they are most of it, they must be seen.
  const loneKind: 'points' | 'cloud' = 2 * lone.length > present.filter(Boolean).length ? 'points' : 'cloud';
  const ranges = estimates.map(([x, estimate]): [number, Figure, Figure] =>
    !estimate || estimate[1] === null ? [x, null, null] : [x, estimate[0] - estimate[1], estimate[0] + estimate[1]],
  );
  return [
    ...(withBand ? [{ kind: 'band' as const, colour, ranges }] : []),
    { kind: 'line', name: label, colour, dash: 'solid', points },
    ...(lone.length ? [{ kind: loneKind, colour, points: lone }] : []),
  ];
}

export function framed(curves: Curve[], frame: Frame): Pick<Plot, 'x' | 'shades'> {
  const range = frame.course && ambiguousRange(curves);
  const [from, to] = (range ?? []).map((omega) => placeOf({ encounterOmega: omega, waveOmega: null }, frame) ?? 0);
  const shades: Plot['shades'] = range ? [{ from, to, tone: 'veil', label: 'Several wave frequencies' }] : [];
  return { x: { name: axisName(frame) }, shades };
}

const LEAST_JUMP_DEG = 120;
const MOST_BANDS = 2;
const hasBands = (curves: Curve[]) => curves.filter(({ kind }) => kind === 'irregular').length <= MOST_BANDS;

/** In the units of the first curve, with which the others must be comparable. */
export function gainPlot(curves: DrawnCurve[], frame: Frame): Plot {
  const measure = measureOf(curves[0], frame);
  const series = curves.flatMap((curve) => {
    const toFirst = unitFactor(curve, curves[0]) ?? NaN;
    const estimates = placed(curve, frame, ({ gain, error, waveOmega }): Estimate => {
      const value = (gain ?? NaN) * toFirst * (measure.factorAt(waveOmega) ?? NaN);
      return Number.isNaN(value) ? null : [value, error === null ? null : value * Math.min(1, error)];
    });
    return seriesOf(curve, estimates, hasBands(curves));
  });
  return { title: `Gain of ${curves[0].name}`, ...framed(curves, frame), y: { name: measure.name, min: 0 }, series };
}

export function phasePlot(curves: DrawnCurve[], frame: Frame): Plot {
  const series = curves.flatMap((curve) => {
    const estimates = placed(curve, frame, ({ phaseDeg, error }): Estimate => {
      return phaseDeg === null
        ? null
        : [phaseDeg, error === null ? null : (Math.asin(Math.min(1, error)) * 180) / Math.PI];
    });
    // Where the phase passes ±180°, or flips as the gain passes zero, the line is broken.
    const broken = estimates.flatMap(([x, estimate], index): [number, Estimate][] => {
      const before = estimates[index - 1]?.[1];
      const wraps = before && estimate && Math.abs(estimate[0] - before[0]) > LEAST_JUMP_DEG;
      return [...(wraps ? [[x, null] as [number, Estimate]] : []), [x, estimate]];
    });
    return seriesOf(curve, broken, hasBands(curves));
  });
  const y = { name: 'Phase lead [deg]', min: -180, max: 180, interval: 90 };
  return { title: `Phase of ${curves[0].name}`, ...framed(curves, frame), y, series };
}

export const POINT_COLUMNS: Column[] = [symbol('ω_{e} [rad/s]'), 'ω [rad/s]', 'Gain', '± 95 %', 'Phase [deg]'].map(
  (heading) => ({
    heading,
    numeric: true,
  }),
);

export const pointCells = ({ encounterOmega, waveOmega, gain, error, phaseDeg }: ResponsePoint): Cell[] => [
  ...[encounterOmega, waveOmega, gain].map((value) => numberCell(value, (figure) => significant(figure, 4))),
  numberCell(gain === null || error === null ? null : gain * error, (value) => significant(value, 2)),
  numberCell(phaseDeg, (value) => fixed(value, 1)),
];
