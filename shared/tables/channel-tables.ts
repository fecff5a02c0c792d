import { counted, period, shortened, trimmed } from '../format';
import { symbol } from '../label';
import {
  cycleQuantities,
  exceedanceQuantity,
  peakBinText,
  SAMPLE_QUANTITIES,
  SPECTRAL_QUANTITIES,
  unitOf,
  type Quantity,
} from '../quantities';
import type { ChannelInfo } from '../record';
import { CYCLE_METHOD_LABELS, CYCLE_METHODS, type CycleMethod, type ChannelResult } from '../results';
import { cycleSizeOf } from '../roles';
import type { AnalysedChannel } from '../run';
import { figureCell, type Cell, type Column, type Table } from './table';

type Analysed = AnalysedChannel<ChannelInfo>;

const METHOD_HINTS: Record<CycleMethod, string> = {
  upCrossing: 'A cycle runs from one upward crossing of the mean to the next.',
  downCrossing: 'A cycle runs from one downward crossing of the mean to the next.',
  extrema: 'A cycle runs from a turning point to the next; its period is twice that time.',
};

const columnsAround = (values: Column[]): Column[] => [
  { heading: 'Quantity' },
  { heading: '' },
  ...values,
  { heading: 'Unit' },
];

const rowAround = (quantity: Quantity, unit: string | null, values: Cell[]): Cell[] => [
  { text: quantity.name, hint: quantity.definition },
  { text: quantity.symbol, hint: quantity.definition },
  ...values,
  { text: unitOf(quantity, unit), tone: 'muted' },
];

const titled = (subject: string, { name }: ChannelInfo): string => `${subject} of ${shortened(name, 30)}`;

const listTable = (title: string, quantities: Quantity[], { channel, result }: Analysed): Table => ({
  title: titled(title, channel),
  columns: columnsAround([{ heading: 'Value', numeric: true }]),
  rows: quantities.map((quantity) => rowAround(quantity, channel.unit, [figureCell(quantity, result)])),
});

export const sampleTable = (analysed: Analysed): Table =>
  listTable('Samples', Object.values(SAMPLE_QUANTITIES), analysed);

function spectrumFootnote({ spectrum, sampleRateHz }: ChannelResult): string | undefined {
  if (spectrum.segmentSamples === null || spectrum.tp === null) return undefined;
  const segmentS = spectrum.segmentSamples / sampleRateHz;
  const segments = `${counted(spectrum.segments, 'segment')} of ${period(segmentS)} s`;
  const band = spectrum.bandHz.map((hz) => trimmed(hz, 4)).join(' to ');
  return (
    `Welch, ${segments}, Hann window, 50 % overlap. The peak bin spans ${peakBinText(spectrum.tp, segmentS)}. ` +
    `Moments are summed from ${band} Hz; m₄ and ε depend on that band.`
  );
}

export const spectrumTable = (analysed: Analysed): Table => ({
  ...listTable('Spectrum', Object.values(SPECTRAL_QUANTITIES), analysed),
  footnote: spectrumFootnote(analysed.result),
});

export function cycleTable({ channel, result }: Analysed): Table {
  const size = cycleSizeOf(channel.role);
  const levels = Object.keys(result.upCrossing.height.exceedance)
    .map(Number)
    .sort((a, b) => a - b);
  const byMethod = CYCLE_METHODS.map((method) => {
    const { tMean, tS, ...sizes } = cycleQuantities(size, method);
    const exceedances = levels.map((level) => exceedanceQuantity(size, method, level));
    // Only up-crossings give T_z, and this row holds all three methods.
    return [...Object.values(sizes), ...exceedances, { ...tMean, symbol: symbol('T_{mean}') }, tS];
  });
  return {
    title: `${titled('Cycles', channel)}, as ${size === 'height' ? 'heights' : 'single amplitudes'}`,
    columns: columnsAround(
      CYCLE_METHODS.map((method) => ({
        heading: CYCLE_METHOD_LABELS[method],
        hint: METHOD_HINTS[method],
        numeric: true,
      })),
    ),
    rows: byMethod[0].map((quantity, row) =>
      rowAround(
        quantity,
        channel.unit,
        byMethod.map((quantities) => figureCell(quantities[row], result)),
      ),
    ),
    footnote:
      'Adjacent extrema count every ripple between two crossings, so a broad-banded record gives more and smaller cycles by that method.',
  };
}
