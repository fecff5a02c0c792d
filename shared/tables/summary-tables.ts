import { joined } from '../label';
import { cycleQuantities, SAMPLE_QUANTITIES, SPECTRAL_QUANTITIES, type Quantity } from '../quantities';
import type { ChannelInfo } from '../record';
import { cycleSizeOf, type CycleSize } from '../roles';
import type { AnalysedChannel } from '../run';
import { printedUnit } from '../units';
import { warningTitles } from '../warnings';
import { figureCell, type Column, type Table } from './table';

const TITLES: Record<CycleSize, string> = {
  height: 'Waves and other channels, as heights',
  amplitude: 'Motions, as single amplitudes',
};

const columnOf = (quantity: Quantity): Column => ({
  heading: quantity.dimension === 'period' ? joined(quantity.symbol, ' [s]') : quantity.symbol,
  hint: `${quantity.name}. ${quantity.definition}`,
  numeric: true,
});

function summaryTable(size: CycleSize, channels: AnalysedChannel<ChannelInfo>[]): Table {
  const { mean, std, twoSigma, fourSigma } = SAMPLE_QUANTITIES;
  const { third, max, tMean, count } = cycleQuantities(size, 'upCrossing');
  const quantities = [mean, std, twoSigma, fourSigma, third, max, tMean, SPECTRAL_QUANTITIES.tp, count];
  return {
    title: TITLES[size],
    columns: [{ heading: 'Channel' }, { heading: 'Unit' }, ...quantities.map(columnOf), { heading: 'Warnings' }],
    rows: channels.map(({ channel, result }) => [
      { text: channel.name, hint: channel.name, tone: 'strong' },
      { text: printedUnit(channel.unit), tone: 'muted' },
      ...quantities.map((quantity) => ({
        ...figureCell(quantity, result),
        tone: quantity === third ? ('strong' as const) : undefined,
      })),
      { text: warningTitles(result.warnings).join(', ').toLowerCase(), tone: 'warning' },
    ]),
  };
}

/** One row for each channel. Heights and amplitudes never share a column. */
export function summaryTables(channels: AnalysedChannel<ChannelInfo>[]): Table[] {
  const tables = (['height', 'amplitude'] as const)
    .map((size) =>
      summaryTable(
        size,
        channels.filter(({ channel }) => cycleSizeOf(channel.role) === size),
      ),
    )
    .filter((table) => table.rows.length > 0);
  const footnote =
    'Cycles are by zero up-crossings. 2σ is the significant single amplitude and 4σ the significant double amplitude.';
  return tables.map((table) => (table === tables.at(-1) ? { ...table, footnote } : table));
}
