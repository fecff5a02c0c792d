import type { Plot, Point } from '#shared/charts/plot';
import { atScale, counted, fixed, period, significant, spanText } from '#shared/format';
import { joined, separated, symbol, type Label } from '#shared/label';
import { motionsAmong } from '#shared/response/conditions';
import { isUnsettled, isWithheld, STATE_LABELS } from '#shared/response/states';
import type { Figure, Trace } from '#shared/results';
import { isMotion } from '#shared/roles';
import { HEADING_CONVENTION } from '#shared/run';
import type { ShownChannel } from '#shared/shown-run';
import { numberCell, type Cell, type Table } from '#shared/tables/table';
import type { View } from '#shared/view';
import { warning, type TimeSpan, type Warning } from '#shared/warnings';
import { fittedAt, LEAST_SHARE } from '../../analysis/response/harmonics';
import type { RegularChannel, RegularRun } from '../../analysis/response/measure';
import type { SteadyFit } from '../../analysis/response/regular';
import { sharedWarnings } from './channel-warnings';
import type { Curve } from './curves';
import {
  dimensionlessMeasure,
  gainUnit,
  PHASE_CONVENTION,
  unitOf,
  wavelengthRatio,
  type Conditions,
  type Frequencies,
} from './frame';

/** The amplitudes of the first three. Null for one that is withheld. */
export type Harmonics = Figure[];

export interface MeasuredHarmonics {
  channel: ShownChannel;
  found: RegularChannel;
  harmonics: Harmonics;
  /** Of one point. */
  curve: Curve;
  /** Those of its warnings that are not the fit's own. */
  doubts: Warning[];
  warnings: Warning[];
}

export interface MeasuredRegular extends Frequencies {
  wave: ShownChannel;
  waveName: string;
  waveHarmonics: Harmonics;
  run: RegularRun;
  /** The one whose trace `run` holds. */
  lead: ShownChannel;
  isChosen: boolean;
  /** Otherwise the phases are against the wave at the probe. */
  isPlaced: boolean;
  channels: MeasuredHarmonics[];
  warnings: Warning[];
}

export interface WavelessRun {
  steady: RegularRun['steady'];
  channels: Omit<MeasuredHarmonics, 'curve' | 'warnings'>[];
}

export const tracePoints = ({ timeS, values }: Trace): Point[] => timeS.map((time, index) => [time, values[index]]);

const followsWave = ({ fit, state }: SteadyFit): boolean => !isWithheld(state) && (fit?.share ?? 0) >= LEAST_SHARE;

export const stateCell = (state: SteadyFit['state']): Cell => ({
  text: STATE_LABELS[state],
  tone: isUnsettled(state) ? 'warning' : 'muted',
});

const FIT_COLUMNS: Table['columns'] = [
  { heading: 'Channel' },
  { heading: 'Unit' },
  { heading: 'Mean', numeric: true },
  ...['1st', '2nd', '3rd'].map((order) => ({
    heading: order,
    numeric: true,
    hint: `Amplitude of the ${order} harmonic.`,
  })),
  { heading: '± [%]', numeric: true, hint: 'Half the range of the first harmonic from cycle to cycle.' },
];

function fitCells(
  channel: ShownChannel,
  { fit, spread }: SteadyFit,
  harmonics: Harmonics,
  name = channel.name,
): Cell[] {
  const cell = (value: Figure = null) =>
    numberCell(value, (size) => (harmonics[0] ? atScale(size, harmonics[0]) : significant(size)));
  const scatter = numberCell(spread === null || harmonics[0] === null ? null : 100 * spread, (value) =>
    fixed(value, 1),
  );
  return [{ text: name }, { text: unitOf(channel) }, cell(fit?.mean), ...harmonics.map((size) => cell(size)), scatter];
}

function harmonicsTable(measured: MeasuredRegular, conditions: Conditions): Table {
  const { wave, waveName, waveHarmonics, run, channels, waveOmega, isPlaced } = measured;
  const hasStates = [run.wave, ...channels.map(({ found }) => found)].some(({ state }) => state !== 'steady');
  const remark = ({ state }: SteadyFit) => (hasStates ? [stateCell(state)] : []);
  const rows = channels.map(({ channel, found, harmonics, curve }) => {
    const [{ gain, phaseDeg }] = curve.points;
    const factor = dimensionlessMeasure(curve, conditions)?.factorAt(waveOmega) ?? null;
    return [
      ...fitCells(channel, found, harmonics),
      { ...numberCell(gain), tone: isUnsettled(found.state) ? ('warning' as const) : ('strong' as const) },
      { text: gainUnit(curve) },
      numberCell(gain === null || factor === null ? null : gain * factor),
      numberCell(phaseDeg, (value) => fixed(value, 1)),
      ...remark(found),
    ];
  });
  const hint = 'A translation over the wave amplitude A, a rotation over kA, an acceleration over gA/L.';
  const place = isPlaced ? '' : ` It is against the wave at ${wave.name}, whose place is not given.`;
  return {
    title: 'Harmonics',
    wide: true,
    columns: [
      ...FIT_COLUMNS,
      { heading: 'Gain', numeric: true, hint: 'First harmonic over that of the wave.' },
      { heading: 'Unit' },
      { heading: 'Gain [–]', numeric: true, hint },
      { heading: 'Phase [deg]', numeric: true, hint: PHASE_CONVENTION },
      ...(hasStates ? [{ heading: 'Remark' }] : []),
    ],
    rows: [
      [...fitCells(wave, run.wave, waveHarmonics, waveName), ...Array<Cell>(4).fill({ text: '' }), ...remark(run.wave)],
      ...rows,
    ],
    footnote: `Gain [–]: ${hint.replace('A t', 'a t')} L is the length between perpendiculars. ${PHASE_CONVENTION}${place} ${HEADING_CONVENTION}`,
  };
}

const TIME_AXIS = { name: 'Time [s]' };

function steadyPlots({ run, lead, wave, channels }: MeasuredRegular): Plot[] {
  const shadeOf = ({ fromS, toS }: TimeSpan): Plot['shades'] => [{ from: fromS, to: toS, tone: 'accent' }];
  const deciding = motionsAmong(channels.map(({ channel }) => channel));
  const motions = channels.filter(({ channel, found }) => deciding.includes(channel) && followsWave(found));
  const shown = [...(run.lead === null ? [{ channel: wave, found: run.wave }] : []), ...motions];
  const isRoleEnough = new Set(shown.map(({ channel }) => channel.role)).size === shown.length;
  const x = { ...TIME_AXIS, min: run.trace.timeS[0], max: run.trace.timeS.at(-1) };
  return [
    {
      title: `${lead.name}, with its window shaded`,
      x,
      y: { name: `${lead.name} [${unitOf(lead)}]` },
      series: [{ kind: 'line', colour: lead.role, thin: true, points: tracePoints(run.trace) }],
      shades: shadeOf(run.lead === null ? run.waveSteady : run.steady),
    },
    {
      title: 'Amplitude from cycle to cycle, with the model’s window',
      x,
      y: { name: 'Over the steady amplitude [–]', min: 0 },
      series: shown.map(({ channel, found: { envelope, fit } }, index) => ({
        kind: 'line',
        name: channel.name,
        colour: isRoleEnough ? channel.role : index,
        points: envelope.map(([timeS, size]) => [
          timeS,
          size === null || !fit ? null : size / fit.harmonics[0].amplitude,
        ]),
      })),
      shades: shadeOf(run.steady),
    },
  ];
}

const FIT_POINTS = 150;

export function excerptPlot(channel: ShownChannel, { excerpt, fit }: SteadyFit): Plot[] {
  if (!fit || excerpt.timeS.length < 2) return [];
  const [fromS, toS] = [excerpt.timeS[0], excerpt.timeS[excerpt.timeS.length - 1]];
  const times = Array.from({ length: FIT_POINTS + 1 }, (_, index) => fromS + ((toS - fromS) * index) / FIT_POINTS);
  const fitted = times.map((timeS): Point => [timeS, fittedAt(fit, timeS)]);
  return [
    {
      title: `Fit to ${channel.name}`,
      x: { ...TIME_AXIS, min: fromS, max: toS },
      y: { name: `${channel.name} [${unitOf(channel)}]` },
      tallness: 0.85,
      series: [
        { kind: 'line', name: 'Measured', colour: channel.role, points: tracePoints(excerpt) },
        { kind: 'line', name: 'Three harmonics', colour: 'ink', thin: true, dash: 'dashed', points: fitted },
      ],
    },
  ];
}

/** The table names each channel's state, so a motion that has not settled needs one line, and the rest none. */
function stateWarnings(channels: WavelessRun['channels'], figure = 'gain'): Warning[] {
  const deciding = motionsAmong(channels.map(({ channel }) => channel));
  return sharedWarnings(
    channels.map(({ channel, found: { state, warnings }, doubts }) => {
      const ofFit = warnings.filter(({ code }) => code !== 'fit' && code !== 'coarse');
      const message = `${STATE_LABELS[state]} in the window, so the ${figure} is not the steady one.`;
      const unsettled = isUnsettled(state) && deciding.includes(channel) ? [warning('fit', message)] : [];
      return { channel, warnings: [...unsettled, ...ofFit, ...doubts] };
    }),
  );
}

/** Which cycles were taken, and the wave's period. */
function regularBasis(measured: MeasuredRegular, conditions: Conditions): Label {
  const { run, encounterOmega, waveOmega, isChosen, lead } = measured;
  const ratio = wavelengthRatio(waveOmega, conditions);
  const periodOf = (omega: number) => `${period((2 * Math.PI) / omega)} s`;
  const facts = [
    waveOmega === null ? '' : `wave period ${periodOf(waveOmega)}`,
    conditions.course?.withWavesMs === 0 ? '' : `encounter period ${periodOf(encounterOmega)}`,
    ratio === null ? '' : joined(symbol('λ/L_{pp}'), ` ${significant(ratio)}`),
  ];
  const [ofModel, ofWave] = [run.steady, run.waveSteady].map(
    (part) => `${counted(part.cycles, 'cycle')} from ${spanText(part, lead.sampleRateHz)}`,
  );
  const spans =
    ofModel === ofWave || run.lead !== null ? ofModel : `The wave over ${ofWave}, and the model over ${ofModel}`;
  return joined(`${spans}, ${isChosen ? 'as chosen' : 'found steady'}: `, separated(facts, ', '), '.');
}

export function regularView(measured: MeasuredRegular, conditions: Conditions): View {
  const { run, channels } = measured;
  const following = channels.filter(({ channel, found }) => channel.role !== 'wave' && followsWave(found));
  const motions = following.filter(({ channel }) => isMotion(channel.role));
  return {
    title: 'Regular waves',
    says: regularBasis(measured, conditions),
    warnings: [...measured.warnings, ...stateWarnings(channels)],
    parts: [
      harmonicsTable(measured, conditions),
      ...steadyPlots(measured),
      ...excerptPlot(measured.wave, run.wave),
      ...(motions.length ? motions : following).flatMap(({ channel, found }) => excerptPlot(channel, found)),
    ],
  };
}

export function wavelessView({ steady, channels }: WavelessRun): View {
  const span = spanText(steady, channels[0]?.channel.sampleRateHz ?? 1);
  const rows = channels.map(({ channel, found, harmonics }) => [
    ...fitCells(channel, found, harmonics),
    stateCell(found.state),
  ]);
  return {
    title: 'Regular waves',
    says: `${counted(steady.cycles, 'cycle')} of ${period((2 * Math.PI) / steady.omega)} s, from ${span}. There are no gains, because no channel is a wave: join the probe’s file, or choose a calibration run.`,
    warnings: stateWarnings(channels, 'amplitude'),
    parts: [
      { title: 'Harmonics', wide: true, columns: [...FIT_COLUMNS, { heading: 'Remark' }], rows },
      ...channels.flatMap(({ channel, found }) => (followsWave(found) ? excerptPlot(channel, found) : [])),
    ],
  };
}
