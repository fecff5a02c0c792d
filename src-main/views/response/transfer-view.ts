import type { Plot, Point } from '#shared/charts/plot';
import { fixed, percent, period, significant } from '#shared/format';
import { symbol } from '#shared/label';
import { HEADING_CONVENTION } from '#shared/run';
import type { ShownChannel } from '#shared/shown-run';
import { numberCell, type Table } from '#shared/tables/table';
import type { View } from '#shared/view';
import type { Warning } from '#shared/warnings';
import type { Transfers } from '../../analysis/response/measure-transfers';
import type { Transfer } from '../../analysis/response/transfer';
import { sharedWarnings } from './channel-warnings';
import {
  framed,
  frameFor,
  gainPlot,
  phasePlot,
  POINT_COLUMNS,
  pointCells,
  type Curve,
  type ResponsePoint,
} from './curves';
import { gainUnit, measureOf, PHASE_CONVENTION, placeOf, type Frame } from './frame';

export interface MeasuredTransfer {
  channel: ShownChannel;
  transfer: Transfer;
  curve: Curve;
  warnings: Warning[];
}

export interface MeasuredTransfers {
  wave: ShownChannel;
  /** The probe, and the run that it is in if that is another. */
  waveName: string;
  method: Transfers['method'];
  channels: MeasuredTransfer[];
  warnings: Warning[];
}

const hasGain = ({ points }: Curve): boolean => points.some(({ gain }) => gain !== null);

function peakTable(channels: MeasuredTransfer[], frame: Frame): Table {
  const rows = channels.map(({ channel, curve, transfer }) => {
    const measure = measureOf(curve, frame);
    const shown = ({ gain, waveOmega }: ResponsePoint) => (gain ?? NaN) * (measure.factorAt(waveOmega) ?? NaN);
    const sound = curve.points.filter((point) => !Number.isNaN(shown(point)));
    const peak = sound.length ? sound.reduce((most, point) => (shown(point) > shown(most) ? point : most)) : null;
    const periodOf = (omega?: number | null) => numberCell(omega ? (2 * Math.PI) / omega : null, period);
    return [
      { text: channel.name },
      numberCell(peak && shown(peak)),
      numberCell(peak?.error ? shown(peak) * peak.error : null, (value) => significant(value, 2)),
      { text: measure.unit },
      periodOf(peak?.waveOmega),
      periodOf(peak?.encounterOmega),
      numberCell(peak?.phaseDeg ?? null, (value) => fixed(value, 1)),
      numberCell(peak && transfer.coherence[curve.points.indexOf(peak)], (value) => fixed(value, 3)),
      numberCell(100 * transfer.covered, (value) => fixed(value, 0)),
    ];
  });
  return {
    title: 'Largest measured gain',
    wide: true,
    columns: [
      { heading: 'Channel' },
      { heading: 'Gain', numeric: true, hint: 'Amplitude of the response over that of the wave.' },
      { heading: '± 95 %', numeric: true, hint: 'Half the width of the 95 % interval of the gain.' },
      { heading: 'Unit' },
      { heading: 'T [s]', numeric: true, hint: 'Wave period.' },
      { heading: symbol('T_{e} [s]'), numeric: true, hint: 'Encounter period.' },
      { heading: 'Phase [deg]', numeric: true, hint: PHASE_CONVENTION },
      { heading: 'Coherence', numeric: true, hint: 'The share of the response that follows the wave linearly.' },
      { heading: 'Covered [%]', numeric: true, hint: 'The share of the wave’s energy at which there is a gain.' },
    ],
    rows,
    footnote: `${PHASE_CONVENTION} ${HEADING_CONVENTION}`,
  };
}

function coherencePlot(
  channels: MeasuredTransfer[],
  frame: Frame,
  { leastCoherence, leastEnergyPercent }: Masks,
): Plot {
  const pointsOf = ({ curve, transfer }: MeasuredTransfer, values: (number | null)[]) =>
    curve.points.flatMap((point, index): Point[] => {
      const x = placeOf(point, frame);
      return x === null || transfer.waveEnergy[index] < leastEnergyPercent / 100 ? [] : [[x, values[index]]];
    });
  const curves = channels.map(({ curve }) => curve);
  const isRoleEnough = new Set(curves.map(({ role }) => role)).size === curves.length;
  return {
    title: 'Coherence',
    wide: true,
    ...framed(curves, frame),
    y: { name: 'Coherence γ² [–]', min: 0, max: 1 },
    rules: [{ axis: 'y', at: leastCoherence, label: 'No gain below' }],
    series: [
      {
        kind: 'area',
        name: 'Wave spectrum over its peak',
        colour: 'muted',
        thin: true,
        points: pointsOf(channels[0], channels[0].transfer.waveEnergy),
      },
      ...channels.map((one, index) => ({
        kind: 'line' as const,
        name: one.channel.name,
        colour: isRoleEnough ? one.channel.role : index,
        points: pointsOf(one, one.transfer.coherence),
      })),
    ],
  };
}

interface Masks {
  leastCoherence: number;
  leastEnergyPercent: number;
}

export function transferView(measured: MeasuredTransfers, wanted: Frame, masks: Masks): View {
  const { channels, method, waveName } = measured;
  const estimated = channels.filter(({ transfer }) => transfer.omega.length > 0);
  const drawn = estimated.filter(({ curve }) => hasGain(curve));
  const { frame, warnings } = frameFor(
    drawn.map(({ curve }) => curve),
    wanted,
  );
  const { segments, segmentS } = estimated[0]?.transfer ?? {};
  const isCross = method === 'cross-spectrum';
  const plots = drawn.flatMap(({ curve }) => {
    const curves = [{ ...curve, colour: curve.role }];
    return isCross ? [gainPlot(curves, frame), phasePlot(curves, frame)] : [gainPlot(curves, frame)];
  });
  const basis = segmentS ? `, from ${segments} segments of ${period(segmentS)} s` : '';
  const mask = `where the wave has ${percent(masks.leastEnergyPercent / 100)} of its peak energy`;
  return {
    title: 'Transfer functions',
    says: `Against ${waveName}${basis}, with 95 % bands, ${mask}.`,
    warnings: [...measured.warnings, ...warnings, ...sharedWarnings(channels)],
    parts: estimated.length
      ? [peakTable(channels, frame), ...plots, ...(isCross ? [coherencePlot(estimated, frame, masks)] : [])]
      : [],
  };
}

/** Every frequency that has a gain, for the command line, which cannot draw. */
export function gainTable({ curve, transfer }: MeasuredTransfer): Table[] {
  const rows = curve.points.flatMap((point, index) =>
    point.gain === null
      ? []
      : [[...pointCells(point), numberCell(transfer.coherence[index], (value) => fixed(value, 3))]],
  );
  const columns = [...POINT_COLUMNS, { heading: 'Coherence', numeric: true }];
  return rows.length ? [{ title: `${curve.name} [${gainUnit(curve)}]`, columns, rows }] : [];
}
