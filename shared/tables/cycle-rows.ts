import { atScale, instant, period } from '../format';
import { sizeLetter, sizeText } from '../quantities';
import type { CycleOrder, CycleRow } from '../results';
import { cycleSizeOf } from '../roles';
import type { AnalysedChannel } from '../run';
import { bracketed } from '../units';
import type { Column, Table } from './table';

export interface CycleColumn extends Column {
  order?: CycleOrder;
  of: (row: CycleRow) => number;
  text: (value: number) => string;
}

export function cycleColumns({ channel, result }: AnalysedChannel): CycleColumn[] {
  const size = cycleSizeOf(channel.role);
  const time = (value: number) => instant(value, channel.sampleRateHz);
  const level = (value: number) => atScale(value, result.twoSigma);
  const columns: CycleColumn[] = [
    { heading: 'Cycle', order: 'number', of: (row) => row.number, text: String },
    { heading: 'From [s]', of: (row) => row.fromS, text: time },
    { heading: 'To [s]', of: (row) => row.toS, text: time },
    { heading: 'Period T [s]', order: 'periodS', of: (row) => row.periodS, text: period },
    {
      heading: bracketed(`${size === 'height' ? 'Height' : 'Amplitude'} ${sizeLetter(size)}`, channel.unit),
      order: 'height',
      of: (row) => (size === 'height' ? row.height : row.height / 2),
      text: (value) => sizeText(value, result),
    },
    {
      heading: bracketed('Highest', channel.unit),
      hint: 'The highest sample of the cycle, as recorded.',
      of: (row) => row.highest,
      text: level,
    },
    {
      heading: bracketed('Lowest', channel.unit),
      hint: 'The lowest sample of the cycle, as recorded.',
      of: (row) => row.lowest,
      text: level,
    },
  ];
  return columns.map((column) => ({ ...column, numeric: true }));
}

export const cycleRowsTable = (columns: CycleColumn[], rows: CycleRow[]): Table => ({
  title: 'Cycles',
  columns,
  rows: rows.map((row) => columns.map(({ of, text }) => ({ text: text(of(row)), value: of(row) }))),
});
