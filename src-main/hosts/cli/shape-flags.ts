import { readFile, stat } from 'node:fs/promises';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { z } from 'zod';
import { InputError } from '#shared/failure';
import { explainFileError } from '#shared/file-errors';
import { listed, quoted } from '#shared/format';
import type { SheetOptions } from '#shared/preferences';
import { MOST_LOGO_BYTES, reportSettingsSchema, type ReportSettings } from '#shared/reports/settings';
import { canBeReported, REPORT_PARTS, SHEET_PARTS } from '#shared/reports/shape';
import { complaint } from '#shared/validation';
import type { ReportRequest } from '../../services/reporting';
import type { Work } from '../../services/work';
import { openCampaign, shownChannelNames, storedRun } from '../../services/subject';
import type { CampaignFile } from '../../store/campaign-file';
import { getCampaignSettings } from '../../store/campaign-settings';
import { getParticulars } from '../../store/particulars';
import { getRunSummary, listRuns } from '../../store/runs';
import { numberArgument, repeated } from './options';
import { sheetOptions } from './sheet-flags';

export interface ShapeFlags extends SheetOptions {
  run?: number;
  runs?: number[];
  with?: string[];
  without?: string[];
  channel?: string[];
  modelScale?: boolean;
  documentNumber?: string;
  remarks?: string;
  logo?: string;
}

const PARTS: string[] = [...REPORT_PARTS, ...SHEET_PARTS];
const runId = numberArgument(z.int().positive());

function partName(text: string): string {
  const part = PARTS.find((id) => id.toLowerCase() === text.replaceAll('-', '').toLowerCase());
  if (!part) throw new InvalidArgumentError(`It must be one of ${PARTS.join(', ')}.`);
  return part;
}

export const textArgument = (schema: z.ZodType<string | undefined>) => (text: string) => {
  const parsed = schema.safeParse(text);
  if (!parsed.success) throw new InvalidArgumentError(`It ${complaint(parsed.error.issues[0])}.`);
  return parsed.data;
};

export const withRunFlag = (command: Command): Command =>
  command.option('--run <id>', 'only this run, by the id that list prints', runId);

/** Each of them overrides, for this once, what is saved with the campaign. */
export const withShapeFlags = (command: Command): Command =>
  command
    .addOption(
      new Option('--runs <ids>', 'only these runs, such as 1,2,5')
        .argParser((text) => text.split(',').map(runId))
        .conflicts('run'),
    )
    .option('--with <section>', `add a section; repeatable. One of ${PARTS.join(', ')}`, repeated(partName))
    .option('--without <section>', 'leave a section out; repeatable', repeated(partName))
    .option('--channel <name>', 'only this channel on the sheets; repeatable', repeated(String))
    .option('--full-scale', 'give the results at full scale')
    .addOption(new Option('--model-scale', 'give the results as they were recorded').conflicts('fullScale'))
    .option(
      '--document-number <text>',
      'printed on every page',
      textArgument(reportSettingsSchema.shape.documentNumber),
    )
    .option('--remarks <text>', 'printed at the front of the report', textArgument(reportSettingsSchema.shape.remarks))
    .option('--logo <file>', 'a PNG or JPEG picture');

async function readLogo(path: string, work: Work): Promise<Uint8Array> {
  try {
    if ((await stat(path)).size > MOST_LOGO_BYTES)
      throw new InputError(`${path} is over 5 MiB. Choose a smaller logo.`);
    return await work.pool.heavy.run('prepareLogo', await readFile(path), work);
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
}

function chosenRuns(file: CampaignFile, ids: number[]): ReportSettings['runs'] {
  for (const id of ids) {
    const run = file.read((database) => getRunSummary(database, id));
    if (!canBeReported(run))
      throw new InputError(`Run ${run.number} is rejected, deleted or without a record, so it cannot be reported.`);
  }
  return Object.fromEntries(file.read(listRuns).map(({ id }) => [id, ids.includes(id)]));
}

function otherChannels(file: CampaignFile, { channel: wanted = [], run }: ShapeFlags): string[] {
  const ids = run ? [run] : file.read(listRuns).map(({ id }) => id);
  const campaign = openCampaign(file);
  const names = shownChannelNames(
    campaign,
    ids.map((id) => storedRun(campaign, id)),
  );
  const same = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();
  const unknown = wanted.find((name) => !names.some((other) => same(name, other)));
  if (unknown !== undefined) {
    throw new InputError(`There is no channel named ${quoted(unknown)}. There are ${listed(names.map(quoted), 12)}.`);
  }
  return names.filter((name) => !wanted.some((other) => same(name, other)));
}

function checkScale(file: CampaignFile): void {
  const { kind, scale } = file.read(getParticulars);
  if (kind !== 'sea-trial' && scale === null) {
    throw new InputError(
      `${file.path} has no model scale, so it cannot be reported at full scale. Enter one under Particulars.`,
    );
  }
}

export async function shapedRequest(
  file: CampaignFile,
  flags: ShapeFlags,
  command: Command,
  work: Work,
): Promise<ReportRequest> {
  const saved = file.read(getCampaignSettings).report;
  const ticks = Object.fromEntries([
    ...(flags.with ?? []).map((part) => [part, true]),
    ...(flags.without ?? []).map((part) => [part, false]),
  ]);
  const sheets = Object.entries(saved.sheets).map(([id, { sections, channels }]) => [
    id,
    { sections: { ...sections, ...ticks }, channels: flags.channel ? {} : channels },
  ]);
  const report: ReportSettings = {
    ...saved,
    documentNumber: flags.documentNumber ?? saved.documentNumber,
    remarks: flags.remarks ?? saved.remarks,
    runs: flags.runs ? chosenRuns(file, flags.runs) : saved.runs,
    sections: { ...saved.sections, ...ticks },
    omittedChannels: flags.channel ? otherChannels(file, flags) : saved.omittedChannels,
    sheets: Object.fromEntries(sheets),
  };
  if (flags.fullScale) checkScale(file);
  const paper = command.getOptionValueSource('paper') === 'default' ? (saved.paper ?? flags.paper) : flags.paper;
  const options = { ...sheetOptions(flags), paper, fullScale: flags.modelScale ? false : flags.fullScale };
  return { runId: flags.run ?? null, options, report, logo: flags.logo ? await readLogo(flags.logo, work) : undefined };
}
