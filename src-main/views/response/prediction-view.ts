import { FREQUENCY_AXIS } from '#shared/charts/frequency-axis';
import type { Plot, Point } from '#shared/charts/plot';
import { fixed, period, trimmed } from '#shared/format';
import { joined, symbol, type Label } from '#shared/label';
import type { Figure } from '#shared/results';
import type { ShownChannel } from '#shared/shown-run';
import { numberCell, numericColumn, type Table } from '#shared/tables/table';
import type { View } from '#shared/view';
import type { Warning } from '#shared/warnings';
import type { Prediction } from '../../analysis/response/prediction';
import { seaFigures } from '../../analysis/response/sea-state';
import type { SeaSpectrum } from '../../analysis/synthesis/sea-spectra';
import { axisName, unitOf, type Frame } from './frame';

/** Its σ, period and largest amplitude are null where there is a reason against them. */
export interface PredictedChannel extends Prediction {
  channel: ShownChannel;
  /** The most probable largest amplitude in the exposure. */
  largest: Figure;
  /** σ of the part that the gains give, whether or not that is the response. */
  linearStd: Figure;
  /** The share of the channel's variance in the tested run that the gains account for. */
  explained: Figure;
  reason: string | null;
}

export interface Predicted {
  /** At the scale on show. */
  sea: SeaSpectrum;
  /** At full scale. */
  seaLabel: Label;
  gamma: Figure;
  exposureH: number;
  channels: PredictedChannel[];
  warnings: Warning[];
}

export const MOST_UNCOVERED = 0.1;
/** With less, σ would be over a tenth too low. */
export const LEAST_EXPLAINED = 0.8;
const SEA_POINTS = 200;

const isPartOnly = ({ std, linearStd }: PredictedChannel): boolean => std === null && linearStd !== null;

function statisticsTable({ channels, exposureH }: Predicted): Table {
  const times = (std: Figure, factor: number) => numberCell(std === null ? null : factor * std);
  const hasPart = channels.some(isPartOnly);
  return {
    title: 'Predicted response',
    wide: true,
    columns: [
      { heading: 'Channel' },
      { heading: 'Unit' },
      { heading: 'σ', numeric: true, hint: 'Standard deviation, or RMS about the mean.' },
      { heading: '2σ', numeric: true, hint: 'Significant single amplitude.' },
      { heading: '4σ', numeric: true, hint: 'Significant double amplitude.' },
      { heading: symbol('T_{z} [s]'), numeric: true, hint: 'Mean zero-crossing period, as encountered.' },
      { heading: `Largest in ${trimmed(exposureH)} h`, numeric: true, hint: 'Most probable largest single amplitude.' },
      numericColumn('Explained [%]', 'The share of the variance measured in this run that the gains account for.'),
      { heading: 'Not covered [%]', numeric: true, hint: 'The share of the sea’s energy without a measured gain.' },
      ...(hasPart
        ? [
            numericColumn(
              'σ of the linear part only',
              'What the measured gains give at wave frequencies. The response is larger.',
            ),
          ]
        : []),
    ],
    rows: channels.map(({ channel, std, tzS, largest, uncovered, explained, linearStd, reason }) => [
      { text: channel.name },
      { text: unitOf(channel) },
      { ...times(std, 1), hint: reason ?? undefined },
      times(std, 2),
      times(std, 4),
      numberCell(tzS, period),
      numberCell(largest),
      {
        ...numberCell(explained && 100 * explained, (value) => fixed(value, 0)),
        tone: (explained ?? 1) < LEAST_EXPLAINED ? 'warning' : undefined,
      },
      {
        ...numberCell(100 * uncovered, (value) => fixed(value, 1)),
        tone: uncovered > MOST_UNCOVERED ? 'warning' : undefined,
      },
      ...(hasPart ? [std === null ? numberCell(linearStd) : { text: '' }] : []),
    ]),
    footnote:
      '“Explained” is the share of the variance measured in this run that the gains account for. The rest, and the waves that are not covered, add nothing, so the amplitudes are lower bounds.',
  };
}

function densityPlot(title: string, unit: string, frame: Frame): Pick<Plot, 'title' | 'x' | 'y'> {
  const { densityName } = FREQUENCY_AXIS[frame.frequencyAxis];
  return { title, x: { name: axisName({ ...frame, axis: 'wave' }) }, y: { name: densityName(unit), min: 0 } };
}

/** From densities against ω. */
function densityPoints(spectrum: Point[], { frequencyAxis }: Pick<Frame, 'frequencyAxis'>): Point[] {
  const { at, densityFactor } = FREQUENCY_AXIS[frequencyAxis];
  return spectrum.map(([omega, density]) => [
    at(omega / (2 * Math.PI)),
    density === null ? null : 2 * Math.PI * density * densityFactor,
  ]);
}

function seaPlot({ sea, channels }: Predicted, frame: Frame): Plot {
  const best = channels.reduce((most, channel) => (channel.uncovered < most.uncovered ? channel : most));
  const peak = (2 * Math.PI) / seaFigures(sea).tpS;
  const whole = Array.from({ length: SEA_POINTS }, (_, index) => peak * (0.5 + (3 * index) / SEA_POINTS));
  const covered = best.spectrum
    .filter(([omega]) => omega >= whole[0] && omega <= whole[SEA_POINTS - 1])
    .map(([omega, density]): Point => [omega, density === null ? null : sea(omega)]);
  const curve = whole.map((omega): Point => [omega, sea(omega)]);
  return {
    ...densityPlot('The sea, and what the measurement covers', 'm', frame),
    series: [
      { kind: 'line', name: 'Sea', colour: 'ink', thin: true, points: densityPoints(curve, frame) },
      { kind: 'area', name: `Covered for ${best.channel.name}`, colour: 'wave', points: densityPoints(covered, frame) },
    ],
  };
}

export function predictionView(predicted: Predicted, frame: Frame): View {
  const { channels, seaLabel, warnings } = predicted;
  const spectra = channels
    .filter(({ std }) => std !== null)
    .map(({ channel, spectrum }): Plot => ({
      ...densityPlot(`Predicted spectrum of ${channel.name}`, unitOf(channel), frame),
      series: [{ kind: 'area', colour: channel.role, points: densityPoints(spectrum, frame) }],
    }));
  return {
    title: 'Prediction',
    says: joined(
      `A linear response, at this run’s speed and heading, in this ${frame.scale === 1 ? '' : 'full-scale '}sea: `,
      seaLabel,
      '.',
    ),
    warnings,
    parts: channels.length ? [statisticsTable(predicted), seaPlot(predicted, frame), ...spectra] : [],
  };
}
