import { Argument, type Command } from 'commander';
import { z } from 'zod';
import { InputError } from '#shared/failure';
import { plainText } from '#shared/label';
import { DEFAULT_PREFERENCES } from '#shared/preferences';
import { scaleText, scalingOf } from '#shared/scaling';
import { CAMPAIGN_SECTION_IDS, RUN_SECTION_IDS } from '#shared/sections';
import { isPlot, type View } from '#shared/view';
import { campaignViews, runViews } from '../../services/sections';
import { openCampaign, storedRun, usableRuns } from '../../services/subject';
import { subjectOf } from '../../services/windows';
import { campaignCommand, numberArgument, type JsonFlag } from './options';
import { print, printWarnings, viewText } from './output';
import { withCampaign } from './work';

const viewJson = ({ title, warnings, parts }: View) => ({
  title,
  warnings,
  tables: parts.flatMap((part) =>
    isPlot(part)
      ? []
      : [
          {
            title: part.title,
            columns: part.columns.map(({ heading }) => plainText(heading)),
            rows: part.rows.map((row) => row.map(({ text, value }) => (value === undefined ? plainText(text) : value))),
          },
        ],
  ),
});

async function view(
  path: string,
  section: string,
  flags: JsonFlag & { run?: number; fullScale?: boolean },
  command: Command,
): Promise<void> {
  const ofRun = flags.run === undefined ? undefined : RUN_SECTION_IDS.find((id) => id === section);
  const ofCampaign = flags.run === undefined ? CAMPAIGN_SECTION_IDS.find((id) => id === section) : undefined;
  if (!ofRun && !ofCampaign)
    command.error(
      `error: ${section} ${flags.run === undefined ? 'needs --run' : 'is of the whole campaign, and takes no --run'}.`,
    );
  const options = {
    paper: DEFAULT_PREFERENCES.paper,
    frequencyAxis: DEFAULT_PREFERENCES.frequencyAxis,
    fullScale: flags.fullScale,
    readingUnits: !flags.json,
  };

  await withCampaign(path, 'read', async (file, work) => {
    const campaign = openCampaign(file);
    const scaling = flags.fullScale ? scalingOf(campaign.particulars) : null;
    if (flags.fullScale && !scaling && campaign.particulars.kind !== 'sea-trial')
      throw new InputError(`${file.path} has no model scale. Enter it under Particulars.`);
    const views: View[] = [];
    if (ofCampaign)
      views.push(...(await campaignViews(ofCampaign, { campaign, runs: usableRuns(campaign), options }, work)));
    if (ofRun) {
      const subject = await subjectOf(campaign, storedRun(campaign, flags.run ?? 0), options, work);
      views.push(...(await runViews(ofRun, { ...subject, channels: subject.run.channels, options }, work)));
    }
    const scale = scaleText(scaling, campaign.particulars);
    print(flags.json, { scale, views: views.map(viewJson) }, () =>
      [scale, ...(views.length ? views.map(viewText) : ['This section does not apply here.'])].join('\n\n'),
    );
    for (const { title, warnings } of views) printWarnings(title, warnings);
  });
}

export function addViewCommand(program: Command): void {
  campaignCommand(program, 'view', "print the tables of any of the window's views, with the saved settings")
    .addArgument(new Argument('<section>').choices([...new Set([...RUN_SECTION_IDS, ...CAMPAIGN_SECTION_IDS])]))
    .option('--run <id>', 'of this run, by the id that list prints', numberArgument(z.int().positive()))
    .option('--full-scale', 'at full scale')
    .action(view);
}
