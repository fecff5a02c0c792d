import type { Plot } from '#shared/charts/plot';
import { spectraPlot, spectrumPoints } from '#shared/charts/spectrum-plot';
import { GRAVITY } from '#shared/dimensions';
import { listed, period, significant, trimmed } from '#shared/format';
import { symbol } from '#shared/label';
import { MOTIONS, SIGN_CONVENTIONS } from '#shared/operability/motions';
import { POINT_QUANTITIES, type PointQuantity } from '#shared/operability/quantities';
import type { SheetOptions } from '#shared/preferences';
import { scaleText, scalingOf } from '#shared/scaling';
import { numberCell, numericColumn, type Cell, type Table } from '#shared/tables/table';
import type { View } from '#shared/view';
import { note, warning, type Warning } from '#shared/warnings';
import type { Assessment } from '../../analysis/criteria/assessment';
import { isAbsent, type Absent } from '../../analysis/criteria/combination';
import { groupBy } from '../../analysis/criteria/conditions';
import { runDoubts } from '../../analysis/criteria/doubts';
import { isHeld } from '../../analysis/criteria/inputs';
import { pointMeasure, sicknessFrequencyHz, slamVelocityOf } from '../../analysis/criteria/measures';
import { eventsCounted, type PointResult, type Signal } from '../../analysis/criteria/points';
import { vomitingFromDose } from '../../analysis/criteria/sickness';
import { distinctWarnings, isSeaway, type Situation } from '../../analysis/criteria/situation';
import { rareText, riseText } from './wording';

export const DIRECTIONS = {
  Vertical: ['z', 'zVelocity', 'zAcceleration', 'vertical'],
  Lateral: ['y', 'yVelocity', 'yAcceleration', 'lateral'],
  Longitudinal: ['x', 'xVelocity', 'xAcceleration', 'longitudinal'],
} as const;

const COMFORT: PointQuantity[] = ['msi1974', 'msi', 'msdv', 'mii'];

function cellOf<Found>(found: Found | Absent, value: (found: Found) => number | null, text = significant): Cell {
  return isAbsent(found) ? { ...numberCell(null), hint: found.reason } : numberCell(value(found), text);
}

export const fullScaleText = ({ particulars }: Situation): string => {
  const scaling = scalingOf(particulars);
  return scaling || particulars.kind === 'sea-trial' ? `${scaleText(scaling, particulars)}.` : 'The scale is unknown.';
};

export function restraintNotes(situation: Situation): Warning[] {
  const held = MOTIONS.filter((motion) => isHeld(situation, motion));
  return held.length ? [note('input', `Declared as restrained, and taken as zero: ${listed(held)}.`)] : [];
}

function motionsTable({ situation: { particulars, settings }, points }: Assessment): Table {
  const rows = points.flatMap(({ point, signals }) =>
    Object.entries(DIRECTIONS).map(([direction, names]): Cell[] => {
      const [displacement, velocity, acceleration, felt] = names.map((name) => signals[name]);
      const rms = (signal: Signal | Absent) => cellOf(signal, ({ std }) => std);
      const peak = (signal: Signal | Absent) => cellOf(signal, (found) => found.peak);
      return [
        { text: point.name, tone: direction === 'Vertical' ? 'strong' : 'muted' },
        { text: direction },
        ...[rms(displacement), peak(displacement), rms(velocity), rms(acceleration), rms(felt), peak(felt)],
        { ...cellOf(felt, ({ std }) => std / GRAVITY), tone: 'strong' },
      ];
    }),
  );
  const places = points.map(
    ({ point: { name, xM, yM, zM } }) => `${name} (${[xM, yM, zM].map((m) => m ?? '?').join(', ')})`,
  );
  const sensors = points.flatMap(({ point }) =>
    [point.verticalChannel, point.lateralChannel].flatMap((name) => name || []),
  );
  const felt = 'What a person or a sensor on deck feels: with the share of gravity that roll or pitch brings.';
  return {
    title: 'Motions',
    wide: true,
    columns: [
      { heading: 'Point' },
      { heading: 'Direction' },
      numericColumn('Displacement RMS [m]'),
      numericColumn('Displacement peak [m]', 'The largest excursion from the mean.'),
      numericColumn('Velocity RMS [m/s]'),
      numericColumn('Acceleration RMS [m/s²]', 'Of the point itself, without gravity.'),
      numericColumn('On deck RMS [m/s²]', felt),
      numericColumn('On deck peak [m/s²]', 'The largest excursion from the mean.'),
      numericColumn('On deck RMS [g]', felt),
    ],
    rows,
    footnote:
      `“On deck” is the acceleration with the share of gravity that roll or pitch brings${sensors.length ? `, or as measured by ${listed(sensors)}` : ''}. ` +
      `Low-pass ${trimmed(settings.cutoffHz)} Hz. From ${particulars.motionReference || 'the reference point of the motions'}, x forward, y to port, z up [m]: ${places.join('; ')}. ` +
      `Positive in the record: ${SIGN_CONVENTIONS[particulars.motionSigns ?? 'z-up'].positive}.`,
  };
}

function comfortTable({ situation, points }: Assessment): Table {
  const { exposureH, tippingCoefficient, bodyHeightM } = situation.settings;
  const { msi1974, msi, msdv, mii } = POINT_QUANTITIES;
  return {
    title: 'Sickness and interruptions',
    wide: true,
    columns: [
      { heading: 'Point' },
      numericColumn('Frequency [Hz]', '√(m₄/m₂)/2π of the vertical motion.'),
      numericColumn('MSI (1974), 2 h [%]', msi1974.definition),
      numericColumn(`MSI, ${exposureH} h [%]`, msi.definition),
      numericColumn(`MSDV, ${exposureH} h [m/s¹·⁵]`, msdv.definition),
      numericColumn('Vomiting by dose [%]', 'A third of the dose value, for unadapted adults.'),
      numericColumn('MII [1/min]', mii.definition),
    ],
    rows: points.map((result) => {
      const [lloyd, mcCauley, dose, interruptions] = COMFORT.map((id) => pointMeasure(situation, result, id));
      return [
        { text: result.point.name, tone: 'strong' },
        numberCell(sicknessFrequencyHz(result)),
        ...[lloyd, mcCauley].map((measure) => cellOf(measure, ({ valueAt }) => valueAt(1), rareText)),
        cellOf(dose, ({ valueAt }) => valueAt(1)),
        cellOf(dose, ({ valueAt }) => vomitingFromDose(valueAt(1))),
        cellOf(interruptions, ({ valueAt }) => valueAt(1), rareText),
      ];
    }),
    footnote: `MSI is the share who vomit, MSDV the dose value of ISO 2631-1, and MII how often a standing person tips sideways, with a tipping coefficient of ${tippingCoefficient} and the body’s centre of gravity at the point, ${bodyHeightM} m above the deck. Sources differ on both.`,
  };
}

const wantsRelative = ({ point, signals, freeboard, draught }: PointResult): boolean =>
  Boolean(point.relativeChannel) || [signals.relative, freeboard, draught].some((found) => !isAbsent(found));

function relativeTable(situation: Situation, points: PointResult[]): Table {
  const threshold = slamVelocityOf(situation);
  const rows = points.map((result): Cell[] => {
    const { relative, relativeVelocity } = result.signals;
    const events = (['wetness', 'slamming'] as const).flatMap((quantity, index) => {
      const clearance = index ? 'draught' : 'freeboard';
      return [
        cellOf(result[clearance], ({ heightM }) => heightM, String),
        cellOf(pointMeasure(situation, result, quantity), ({ valueAt }) => valueAt(1), rareText),
        cellOf(eventsCounted(result, clearance), (count) => count, String),
      ];
    });
    return [
      { text: result.point.name, tone: 'strong' },
      cellOf(relative, ({ std }) => std),
      cellOf(relativeVelocity, ({ std }) => std),
      cellOf(relative, ({ periodS }) => periodS, period),
      cellOf(result.rise, ({ mean }) => mean, riseText),
      ...(isSeaway(situation.run) ? events : []),
    ];
  });
  const columns = [
    { heading: 'Point' },
    numericColumn('RMS [m]', POINT_QUANTITIES.relative.definition),
    numericColumn('Velocity RMS [m/s]'),
    numericColumn(symbol('T_{z} [s]'), 'The mean period of the relative motion.'),
    numericColumn('Mean rise [m]', 'Of the water against the point, from its level at rest.'),
    numericColumn('Freeboard [m]'),
    numericColumn('Wetness per cycle', POINT_QUANTITIES.wetness.definition),
    numericColumn('Wettings counted', 'How often the record itself passes the freeboard.'),
    numericColumn('Draught [m]'),
    numericColumn('Slamming per cycle', POINT_QUANTITIES.slamming.definition),
    numericColumn('Emergences counted', 'How often the record itself passes the draught, at any velocity.'),
  ];
  const slam = threshold === null ? '' : ` A slam is a re-entry faster than ${trimmed(threshold, 3)} m/s.`;
  return {
    title: 'Relative motion',
    wide: true,
    columns: columns.slice(0, rows[0].length),
    rows,
    footnote: `Freeboard and draught are those at rest. The mean rise of the water, from sinkage, trim and heel, takes from the one and adds to the other. Only a point’s own probe sees the bow wave.${slam}`,
  };
}

function spectra({ points }: Assessment, direction: 'vertical' | 'lateral', options: SheetOptions): Plot[] {
  const drawn = points.flatMap(({ point, signals: { [direction]: signal } }, colour) =>
    isAbsent(signal) || !signal.curve ? [] : [{ name: point.name, colour, curve: signal.curve, std: signal.std }],
  );
  if (drawn.length === 0) return [];
  const largest = drawn.reduce((most, one) => (one.std > most.std ? one : most));
  const series = drawn.map(({ name, colour, curve }) => ({
    kind: 'line' as const,
    name,
    colour,
    points: spectrumPoints(curve, options.frequencyAxis),
  }));
  return [spectraPlot(`Spectra of ${direction} acceleration on deck`, 'm/s²', largest.curve, series, options)];
}

/** What is in doubt, and why each absent figure is absent. */
export function pointWarnings({ situation, points }: Assessment): Warning[] {
  const found = points.flatMap((result) => {
    const { point, signals, freeboard, draught } = result;
    const quantities = [
      ...COMFORT,
      ...(isAbsent(freeboard) ? [] : ['wetness' as const]),
      ...(isAbsent(draught) ? [] : ['slamming' as const]),
    ];
    return [
      ...Object.values(DIRECTIONS).flatMap((names) => names.map((name) => signals[name])),
      ...(wantsRelative(result) ? [signals.relative, signals.relativeVelocity, result.rise] : []),
      ...(isSeaway(situation.run) ? quantities.map((quantity) => pointMeasure(situation, result, quantity)) : []),
    ].map((figure) => ({ name: point.name, figure }));
  });
  const absences = found.flatMap(({ name, figure }) => (isAbsent(figure) ? [{ name, ...figure }] : []));
  return distinctWarnings([
    ...groupBy(absences, ({ reason }) => reason).map((group) => {
      const names = listed([...new Set(group.map(({ name }) => name))], 4);
      return warning('input', `Figures are absent at ${names}. ${group[0].reason}`);
    }),
    ...runDoubts(situation),
    ...found.flatMap(({ figure }) => (isAbsent(figure) ? [] : figure.warnings)),
    ...restraintNotes(situation),
  ]);
}

export function pointsView(assessment: Assessment, options: SheetOptions): View {
  const { situation, points } = assessment;
  const withRelative = points.filter(wantsRelative);
  const hasFigures = points.some(({ signals }) => Object.values(signals).some((signal) => !isAbsent(signal)));
  const parts = () => [
    motionsTable(assessment),
    ...spectra(assessment, 'vertical', options),
    ...spectra(assessment, 'lateral', options),
    ...(withRelative.length ? [relativeTable(situation, withRelative)] : []),
    ...(isSeaway(situation.run) ? [comfortTable(assessment)] : []),
  ];
  return {
    title: 'Motions at named points',
    says: `The six motions, carried to each point of a rigid hull. ${fullScaleText(situation)}`,
    warnings: pointWarnings(assessment),
    parts: hasFigures ? parts() : [],
  };
}
