import { existsSync } from 'node:fs';
import { parse, resolve } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '#shared/failure';
import { counted } from '#shared/format';
import { blankParticulars, particularsSchema } from '#shared/particulars';
import { SAMPLE_QUANTITIES } from '#shared/quantities';
import type { AnalysedChannel } from '#shared/run';
import type { ShownRun } from '#shared/shown-run';
import { statusText } from '#shared/tables/run-table';
import { figureCell, type Table } from '#shared/tables/table';
import { complaint } from '#shared/validation';
import { warningTitles } from '#shared/warnings';
import { isWindowChosen } from '#shared/windows';
import { analyseRun } from '../../services/analysing';
import { openCampaign, storedRun } from '../../services/subject';
import { subjectOf } from '../../services/windows';
import { listRuns } from '../../store/runs';
import { CampaignFile } from '../../store/campaign-file';
import { campaignCommand, type JsonFlag } from './options';
import { print, printable, tableText } from './output';
import { withCampaign } from './work';

async function create(path: string, flags: JsonFlag & { name?: string }, command: Command): Promise<void> {
  const title = particularsSchema.shape.title.safeParse(flags.name ?? parse(path).name);
  if (!title.success) command.error(`error: the name ${complaint(title.error.issues[0])}.`);
  const campaign = resolve(path);
  if (existsSync(campaign))
    throw new InputError(`${campaign} already exists, and is never overwritten. Choose another name.`);
  await CampaignFile.create(campaign, blankParticulars(title.data));
  print(flags.json, { campaign, name: title.data }, () => printable(`Created ${campaign}`));
}

interface Listed {
  run: ShownRun;
  channels: AnalysedChannel[];
}

function runJson({ run, channels }: Listed) {
  const { id, number, name, status, kind, kindProposed, sources, windows } = run;
  return {
    id,
    number,
    name,
    status,
    source: sources[0]?.name ?? null,
    sha256: sources[0]?.sha256 ?? null,
    kind,
    kindProposed,
    window: windows.model,
    waveWindow: windows.wave,
    windowFound: !isWindowChosen(run, 'model'),
    warnings: sources.flatMap(({ warnings }) => warnings),
    channels: channels.map(({ channel: { name, unit, role }, result: { count, std, warnings } }) => ({
      name,
      unit,
      role,
      count,
      std,
      warnings,
    })),
  };
}

function listTable(listed: Listed[]): Table {
  const { count, std } = SAMPLE_QUANTITIES;
  const headings = ['Id', 'No.', 'Name', 'Status', 'Channel', 'Samples', 'σ', 'Unit', 'Warnings'];
  return {
    title: counted(listed.length, 'run'),
    columns: headings.map((heading) => ({ heading, numeric: ['Id', 'No.', 'Samples', 'σ'].includes(heading) })),
    rows: listed.flatMap(({ run, channels }) => {
      const first = [String(run.id), String(run.number), run.name, statusText(run)];
      const rest = channels.map(({ channel, result }) => [
        { text: channel.name },
        figureCell(count, result),
        figureCell(std, result),
        { text: channel.unit ?? '' },
        { text: warningTitles(result.warnings).join(', ') },
      ]);
      return (rest.length ? rest : [headings.slice(first.length).map(() => ({ text: '' }))]).map((cells, index) => [
        ...first.map((text) => ({ text: index ? '' : text })),
        ...cells,
      ]);
    }),
  };
}

async function list(path: string, flags: JsonFlag): Promise<void> {
  const listed = await withCampaign(path, 'read', async (file, work) => {
    const campaign = openCampaign(file);
    const runs: Listed[] = [];
    for (const { id } of file.read(listRuns).filter(({ deleted }) => !deleted)) {
      const subject = await subjectOf(campaign, storedRun(campaign, id), {}, work);
      runs.push({ run: subject.run, channels: await analyseRun(subject, work) });
    }
    return runs;
  });
  print(flags.json, { runs: listed.map(runJson) }, () => tableText(listTable(listed)));
}

export function addCampaignCommands(program: Command): void {
  campaignCommand(program, 'new', 'create an empty campaign')
    .option('--name <text>', 'the title on its sheets')
    .action(create);
  campaignCommand(program, 'list', 'list the runs and their channels').action(list);
}
