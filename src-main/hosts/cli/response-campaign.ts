import { basename, resolve } from 'node:path';
import type { Command } from 'commander';
import { counted } from '#shared/format';
import { DEFAULT_PREFERENCES } from '#shared/preferences';
import { scaleText, scalingOf } from '#shared/scaling';
import { campaignCurves } from '../../services/response/campaign';
import { importComputed } from '../../services/response/computed-tables';
import { openCampaign, usableRuns } from '../../services/subject';
import { conditionTable, type ConditionCurves } from '../../views/response/campaign-transfer-view';
import { campaignCommand, type JsonFlag } from './options';
import { print, printable, printWarnings, tableText } from './output';
import { withCourseFlags, type CourseFlags } from './response-flags';
import { curveJson } from './response-json';
import { withCampaign } from './work';

const conditionJson = ({ name, frame, runs, warnings }: ConditionCurves) => ({
  name,
  runs: runs.map(({ number, curves }) => ({
    number,
    kind: curves[0].kind,
    channels: curves.map((curve) => ({
      name: curve.name,
      unit: curve.unit,
      waveUnit: curve.waveUnit,
      ...curveJson(curve, frame),
      state: curve.points[0].state,
    })),
  })),
  warnings,
});

const transfer = (path: string, flags: JsonFlag & { fullScale?: boolean }) =>
  withCampaign(path, 'read', async (file, work) => {
    const campaign = openCampaign(file);
    const options = { ...DEFAULT_PREFERENCES, fullScale: flags.fullScale, readingUnits: !flags.json };
    const conditions = await campaignCurves({ campaign, runs: usableRuns(campaign), options }, work);
    const scale = scaleText(flags.fullScale ? scalingOf(campaign.particulars) : null, campaign.particulars);
    print(flags.json, { scale, conditions: conditions.map(conditionJson) }, () =>
      conditions.length
        ? [scale, ...conditions.map(conditionTable).map(tableText)].join('\n\n')
        : 'The campaign has no measured run in waves.',
    );
    for (const { name, warnings } of conditions) printWarnings(name, warnings);
  });

const overlay = (path: string, table: string, flags: JsonFlag & CourseFlags) =>
  withCampaign(path, 'write', async (file, work) => {
    const { speed = null, heading = null } = flags;
    const course = speed === null && heading === null ? null : { speedKn: speed, headingDeg: heading };
    const name = basename(table);
    const { count, warnings } = await importComputed(file, { path: resolve(table), name }, course, work);
    print(flags.json, { tables: count, warnings }, () =>
      printable(`Imported ${counted(count, 'computed table')} from ${name}`),
    );
    printWarnings(name, warnings);
  });

export function addCampaignResponseCommand(program: Command): void {
  campaignCommand(program, 'transfer', 'print the transfer functions of every run in waves')
    .option('--full-scale', 'report at full scale')
    .action(transfer);
  withCourseFlags(
    campaignCommand(program, 'overlay', 'add a computed transfer function, to draw over the measured ones'),
  )
    .argument('<table>', 'a table of gains against frequency, at full scale')
    .action(overlay);
}
