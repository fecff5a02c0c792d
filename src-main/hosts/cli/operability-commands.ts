import { Option, type Command } from 'commander';
import { InputError } from '#shared/failure';
import { POINT_QUANTITY_IDS } from '#shared/operability/quantities';
import { OPERABILITY_CAMPAIGN_SECTIONS } from '#shared/operability/sections';
import { STATISTIC_IDS } from '#shared/operability/statistics';
import { isScaleKnown } from '#shared/particulars';
import type { SheetOptions } from '#shared/preferences';
import { writeWhole } from '../../services/files';
import { answerOrRefuse, checkChannel, type Question } from '../../services/operability/answers';
import { typesetViews } from '../../services/reporting';
import { openCampaign } from '../../services/subject';
import {
  campaignWith,
  chosenRuns,
  oneOf,
  withCriteriaFlags,
  withVesselFlags,
  type OperabilityFlags,
} from './operability-flags';
import { campaignCommand, type JsonFlag } from './options';
import { print, printWarnings, viewText } from './output';
import { outFormat, sheetOptions, withSheetFlags } from './sheet-flags';
import { withCampaign } from './work';

type Flags = OperabilityFlags & JsonFlag & SheetOptions & { out?: string };

const TITLES: Partial<Record<Question, string>> = { points: 'Motions at named points', criteria: 'Criteria' };

const answer = (question: Question, path: string, flags: Flags): Promise<void> =>
  withCampaign(path, 'read', async (file, work) => {
    const campaign = campaignWith(openCampaign(file), flags);
    if (flags.fullScale && !isScaleKnown(campaign.particulars))
      throw new InputError(`${file.path} has no model scale. Give --scale, or enter it under Particulars.`);
    const options = {
      ...sheetOptions(flags),
      fullScale: flags.fullScale || flags.scale !== undefined,
      readingUnits: !flags.json,
    };
    const request = { campaign, runs: chosenRuns(campaign, flags), options };
    if (flags.channel !== undefined) checkChannel(request, flags.channel);
    const { views, json } = await answerOrRefuse(question, request, work);
    if (flags.out) {
      const titles = { title: TITLES[question] ?? 'Overview', subtitle: campaign.particulars.title };
      const sheet = await typesetViews({ ...titles, views, options, format: outFormat(flags.out) }, work);
      await writeWhole(flags.out, sheet.bytes);
      printWarnings(flags.out, sheet.warnings);
    }
    print(flags.json, flags.json && json(), () => views.map(viewText).join('\n\n'));
    for (const { title, warnings } of views) printWarnings(title, warnings);
  });

function overview(path: string, flags: Flags & { section?: Question }, command: Command): Promise<void> {
  const { channel, statistic, at, quantity } = flags;
  if ((at || quantity) && (channel || statistic)) command.error('error: follow either a channel or a point.');
  if (quantity && !at) command.error('error: --quantity needs --at.');
  const implied = channel || statistic || at ? 'statistic' : flags.set || flags.limit ? 'verdicts' : 'summary';
  return answer(flags.section ?? implied, path, flags);
}

export function addOperabilityCommands(program: Command): void {
  const add = (name: string, description: string) =>
    withSheetFlags(withVesselFlags(campaignCommand(program, name, description)), 'optional');
  add('points', 'motions, sickness and wetness at the named points').action((path: string, flags: Flags) =>
    answer('points', path, flags),
  );
  withCriteriaFlags(add('criteria', 'judge each run in irregular waves')).action((path: string, flags: Flags) =>
    answer('criteria', path, flags),
  );
  withCriteriaFlags(add('overview', 'the campaign as a whole'))
    .addOption(
      new Option('--section <name>', 'what to show (default: summary)').choices(
        Object.keys(OPERABILITY_CAMPAIGN_SECTIONS),
      ),
    )
    .option('--full-scale', "channels' statistics at full scale")
    .option('--channel <name>', 'the channel to follow or to overlay')
    .option('--statistic <id>', 'such as std, upCrossing.third or spectrum.tp', oneOf(STATISTIC_IDS))
    .option('--at <point>', 'follow a named point, in place of a channel')
    .addOption(new Option('--quantity <id>', 'what to follow at that point').choices(POINT_QUANTITY_IDS))
    .action(overview);
}
