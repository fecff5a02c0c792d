import { bandText, counted, shortened, twoDigits } from '../format';
import { symbol } from '../label';
import {
  cycleQuantities,
  exceedanceQuantity,
  SAMPLE_QUANTITIES,
  SPECTRAL_QUANTITIES,
  unitOf,
  type Quantity,
} from '../quantities';
import type { ChannelInfo } from '../record';
import { CYCLE_METHOD_LABELS, CYCLE_METHODS, type CycleMethod, type Interval, type ChannelResult } from '../results';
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

function spectrumFootnote({ spectrum }: ChannelResult): string | undefined {
  const { description, tp, resolutionHz, bandHz } = spectrum;
  if (resolutionHz === null) return undefined;
  const bins = tp === null ? '' : ` At the peak the bins are ${twoDigits(tp * tp * resolutionHz)} s apart.`;
  return `${description}.${bins} Moments are summed from ${bandText(bandHz)}; m₄ and ε depend on that band.`;
}

/** Each figure with the interval that holds the true value 95 times in 100. */
export function confidenceTable({ channel, result }: Analysed): Table {
  const size = cycleSizeOf(channel.role);
  const { third, tMean } = cycleQuantities(size, 'upCrossing');
  const { confidence } = result;
  const rows: [Quantity, Interval | null][] = [
    [SAMPLE_QUANTITIES.twoSigma, confidence.twoSigma],
    [SAMPLE_QUANTITIES.fourSigma, confidence.fourSigma],
    [third, size === 'height' ? confidence.heightThird : confidence.amplitudeThird],
    [tMean, confidence.tz],
  ];
  return {
    title: titled('95 % intervals', channel),
    columns: columnsAround(['Value', 'From', 'To'].map((heading) => ({ heading, numeric: true }))).slice(1),
    rows: rows.map(([quantity, interval]) => {
      const ends = [0, 1].map((end) => figureCell({ ...quantity, of: () => interval?.[end] ?? null }, result));
      return rowAround(quantity, channel.unit, [figureCell(quantity, result), ...ends]).slice(1);
    }),
    footnote: `From ${counted(result.upCrossing.count, 'cycle')}. The scatter of a record this long, without the sensor's own error.`,
  };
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
