import { spectrumChart } from '#shared/charts/spectrum-chart';
import { PRINT } from '#shared/charts/style';
import { traceChart } from '#shared/charts/trace-chart';
import { spanText, trimmed } from '#shared/format';
import type { SheetOptions } from '#shared/preferences';
import { cycleTable, sampleTable, spectrumTable } from '#shared/tables/channel-tables';
import { withUnit } from '#shared/units';
import type { Block } from './document';
import type { SheetChannel } from './input';

function traceBlocks({ channel, result, trace }: SheetChannel): Block[] {
  if (result.count < 2) return [];
  const chart = { channel, trace, view: result.window, window: null, warnings: result.warnings, mean: result.mean };
  return [{ type: 'chart', option: traceChart(chart, PRINT), heightPt: 135 }];
}

export function channelBlocks(sheetChannel: SheetChannel, { frequencyAxis }: SheetOptions): Block[] {
  const { channel, result } = sheetChannel;
  const facts = [
    `Role: ${channel.role}`,
    `${trimmed(result.sampleRateHz)} Hz`,
    ...(result.count + result.missing > 0 ? [spanText(result.window, result.sampleRateHz)] : []),
    `threshold ${withUnit(String(result.threshold), channel.unit)}`,
  ];
  const spectrum: Block[] =
    result.spectrum.m0 === null
      ? [{ type: 'paragraph', text: 'This channel has no spectrum.' }]
      : [{ type: 'chart', option: spectrumChart(channel, result.curve, frequencyAxis, PRINT), heightPt: 140 }];
  return [
    { type: 'heading', text: channel.name, aside: facts.join('  ·  ') },
    { type: 'warnings', warnings: result.warnings },
    ...traceBlocks(sheetChannel),
    {
      type: 'columns',
      columns: [
        { share: 0.58, blocks: [{ type: 'table', table: cycleTable(sheetChannel) }, ...spectrum] },
        {
          share: 0.42,
          blocks: [sampleTable, spectrumTable].map((table) => ({ type: 'table', table: table(sheetChannel) })),
        },
      ],
    },
  ];
}
