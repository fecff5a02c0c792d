import { resolve } from 'node:path';
import type { Command } from 'commander';
import { spanText, trimmed } from '#shared/format';
import { MODEL_SECTION_IDS } from '#shared/model-sections';
import type { SheetOptions } from '#shared/preferences';
import type { AnalysedChannel } from '#shared/run';
import { exceedanceLevelSchema, MOST_ADDED_LEVELS } from '#shared/settings';
import { bareUnit, shownSteps, type ShownChannel } from '#shared/shown-run';
import { confidenceTable, cycleTable, sampleTable, spectrumTable } from '#shared/tables/channel-tables';
import { summaryTables } from '#shared/tables/summary-tables';
import { bracketed } from '#shared/units';
import { analyseRun } from '../../services/analysing';
import { exportRun } from '../../services/exporting-runs';
import { modelChannel } from '../../services/modelling';
import type { Modelled } from '../../views/models/subject';
import { modelSettings, withModelFlags, type ModelFlags } from './model-flags';
import { numberArgument, repeated } from './options';
import { print, printable, printWarnings, tableText, viewText } from './output';
import { openFlaggedRecord, recordCommand, withFindWindowFlag, type RecordFlags } from './record-flags';
import { recordHeading, recordJson, writeRecordSheet } from './record-output';
import { sheetOptions, withSheetFlags } from './sheet-flags';
import { withWork } from './work';

interface Flags extends RecordFlags, ModelFlags, SheetOptions {
  exceedance?: number[];
  out?: string;
  recordCsv?: string;
  cyclesCsv?: string;
}

type Analysed = AnalysedChannel<ShownChannel> & { modelled: Modelled[] };

/** Several models share their assumptions, and so their warnings. */
const modelWarnings = ({ modelled }: Analysed) => [
  ...new Map(modelled.flatMap(({ view }) => view.warnings).map((item) => [item.message, item])).values(),
];

function channelJson(analysed: Analysed) {
  const { channel, result, modelled } = analysed;
  return {
    name: channel.name,
    unit: bareUnit(channel),
    role: channel.role,
    scaledBy: channel.scaledBy,
    conditioning: shownSteps(channel),
    ...result,
    curve: undefined,
    ...(modelled.length > 0 && {
      models: Object.assign({}, ...modelled.map(({ figures }) => figures), { warnings: modelWarnings(analysed) }),
    }),
  };
}

function channelText(analysed: Analysed): string {
  const { channel, result } = analysed;
  const facts = [
    channel.role,
    `${trimmed(result.sampleRateHz)} Hz`,
    spanText(result.window, result.sampleRateHz),
    `threshold ${trimmed(result.threshold)}`,
    ...shownSteps(channel),
  ];
  const tables = [sampleTable, cycleTable, confidenceTable, spectrumTable].map((table) => tableText(table(analysed)));
  return [
    printable(`== ${bracketed(channel.name, channel.unit)}: ${facts.join(', ')}`),
    ...tables,
    ...analysed.modelled.map(({ view }) => viewText(view)),
  ].join('\n\n');
}

async function analyse(path: string, flags: Flags, command: Command): Promise<void> {
  const { exceedance = [] } = flags;
  if (exceedance.length > MOST_ADDED_LEVELS)
    command.error(`error: --exceedance can be given at most ${MOST_ADDED_LEVELS} times.`);
  const settings = {
    addedExceedanceLevels: exceedance,
    ...modelSettings(flags),
  };

  await withWork(async (work) => {
    const record = await openFlaggedRecord(path, flags, command, work, { settings });
    const sections = flags.models ? MODEL_SECTION_IDS : [];
    const channels: Analysed[] = [];
    for (const analysed of await analyseRun(record, work)) {
      const modelled = sections.map((section) => modelChannel(record, analysed, section, sheetOptions(flags), work));
      channels.push({ ...analysed, modelled: await Promise.all(modelled) });
    }
    const sheetWarnings = await writeRecordSheet(record, sections, flags, work);
    if (flags.recordCsv) await exportRun(record, 'record', resolve(flags.recordCsv), work);
    if (flags.cyclesCsv) await exportRun(record, 'cycles', resolve(flags.cyclesCsv), work);
    const json = recordJson(record);
    print(flags.json, { ...json, channels: channels.map(channelJson) }, () =>
      [recordHeading(record), ...channels.map(channelText), ...summaryTables(channels).map(tableText)].join('\n\n'),
    );
    printWarnings(json.source.name, [...json.warnings, ...sheetWarnings]);
    for (const one of channels) printWarnings(one.channel.name, [...one.result.warnings, ...modelWarnings(one)]);
  });
}

export function addAnalyseCommand(program: Command): void {
  const command = recordCommand(program, 'analyse', 'print the statistics of one record')
    .alias('analyze')
    .option('--record-csv <file>', 'write the conditioned samples here')
    .option('--cycles-csv <file>', 'write every cycle here')
    .option(
      '--exceedance <percent>',
      'one more exceedance level; repeatable',
      repeated(numberArgument(exceedanceLevelSchema)),
    );
  withSheetFlags(withModelFlags(withFindWindowFlag(command)), 'optional').action(analyse);
}
