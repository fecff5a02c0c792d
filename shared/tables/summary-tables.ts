import { joined } from '../label';
import { leadsWithLevels, LEVEL_QUANTITIES } from '../leading';
import { cycleQuantities, SAMPLE_QUANTITIES, SPECTRAL_QUANTITIES, type Quantity } from '../quantities';
import type { ChannelInfo } from '../record';
import { cycleSizeOf, isLoad, type CycleSize } from '../roles';
import type { AnalysedChannel, RunKind } from '../run';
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

function summaryTable(
  title: string,
  quantities: Quantity[],
  strong: Quantity,
  channels: AnalysedChannel<ChannelInfo>[],
): Table {
  return {
    title,
    columns: [{ heading: 'Channel' }, { heading: 'Unit' }, ...quantities.map(columnOf), { heading: 'Warnings' }],
    rows: channels.map(({ channel, result }) => [
      { text: channel.name, hint: channel.name, tone: 'strong' },
      { text: printedUnit(channel.unit), tone: 'muted' },
      ...quantities.map((quantity) => ({
        ...figureCell(quantity, result),
        tone: quantity === strong ? ('strong' as const) : undefined,
      })),
      { text: warningTitles(result.warnings).join(', ').toLowerCase(), tone: 'warning' },
    ]),
  };
}

function cycleSummary(size: CycleSize, channels: AnalysedChannel<ChannelInfo>[]): Table {
  const { mean, std, twoSigma, fourSigma } = SAMPLE_QUANTITIES;
  const { third, max, tMean, count } = cycleQuantities(size, 'upCrossing');
  const quantities = [mean, std, twoSigma, fourSigma, third, max, tMean, SPECTRAL_QUANTITIES.tp, count];
  return summaryTable(
    TITLES[size],
    quantities,
    third,
    channels.filter(({ channel }) => cycleSizeOf(channel.role) === size),
  );
}

/** One row for each channel. Heights and amplitudes never share a column, and what leads with its levels has neither. */
export function summaryTables(channels: AnalysedChannel<ChannelInfo>[], kind: RunKind | null = null): Table[] {
  const levelled = channels.filter(({ channel }) => leadsWithLevels(kind, channel.role));
  const counted = channels.filter((one) => !levelled.includes(one));
  const tables = (['height', 'amplitude'] as const)
    .map((size) => cycleSummary(size, counted))
    .filter((table) => table.rows.length > 0);
  const footnote =
    'Cycles are by zero up-crossings. 2σ is the significant single amplitude and 4σ the significant double amplitude.';
  const title = levelled.every(({ channel }) => isLoad(channel.role)) ? 'Loads' : 'Levels in the window';
  return [
    ...tables.map((table) => (table === tables.at(-1) ? { ...table, footnote } : table)),
    ...(levelled.length ? [summaryTable(title, LEVEL_QUANTITIES, SAMPLE_QUANTITIES.mean, levelled)] : []),
  ];
}
