import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Command } from 'commander';
import { z } from 'zod';
import type { ImportOutcome } from '#shared/calls/import';
import { InputError } from '#shared/failure';
import { counted, listed, quoted } from '#shared/format';
import { RUN_KIND_LABELS, runTitle, type RunSummary } from '#shared/run';
import { scalingOf } from '#shared/scaling';
import { matrixTable } from '#shared/tables/matrix-table';
import { guessFields, headingRow } from '#shared/test-matrix';
import { warning } from '#shared/warnings';
import { importEach, importRecords, withFindings } from '../../services/importing';
import { recordsAt } from '../../services/picking';
import { openCampaign } from '../../services/subject';
import { applyMatrix } from '../../services/test-matrix';
import { campaignCommand, numberArgument, type JsonFlag } from './options';
import { print, printable, printWarnings, tableText } from './output';
import { READ_FLAGS, readRequest, withReadFlags, type ReadFlags } from './read-flags';
import { withCampaign } from './work';

interface ImportFlags extends ReadFlags, JsonFlag {
  keepGoing?: boolean;
  remembered?: boolean;
  into?: number;
  timeOffset?: number;
}

const isFolder = (path: string) => statSync(path, { throwIfNoEntry: false })?.isDirectory();

const proposal = ({ kind, kindProposed }: RunSummary) =>
  kind && kindProposed ? `, proposed as ${RUN_KIND_LABELS[kind]}` : '';

function printOutcomes(outcomes: ImportOutcome[], asJson?: boolean): void {
  const imported = outcomes.filter((one) => one.outcome === 'imported');
  const others = outcomes.filter((one) => one.outcome !== 'imported');
  const runs = imported.map(({ run: { id, number, name, kind, kindProposed }, warnings }) => ({
    id,
    number,
    name,
    kind,
    kindProposed,
    warnings,
  }));
  const leftOut = others.map(({ name, outcome, problem }) => ({ file: name, outcome, problem }));
  print(
    asJson,
    { runs, leftOut },
    () =>
      imported
        .map(({ run }) =>
          printable(
            `Imported ${runTitle(run)} (id ${run.id}, ${counted(run.channelCount, 'channel')})${proposal(run)}`,
          ),
        )
        .join('\n') || 'Nothing was imported.',
  );
  for (const { name, warnings } of imported) printWarnings(name, warnings);
  for (const { name, outcome, problem, option } of others) {
    if (outcome === 'duplicate') printWarnings(name, [warning('duplicate', `${problem} It was left out.`)]);
    else console.error(printable(`keelmark: ${problem}${option ? ` (${READ_FLAGS[option]})` : ''}`));
  }
  if (others.some(({ outcome }) => outcome === 'refused')) process.exitCode = 1;
}

async function importFiles(campaign: string, given: string[], flags: ImportFlags, command: Command): Promise<void> {
  const eachAlone = flags.keepGoing || given.some(isFolder);
  if (flags.timeOffset !== undefined && flags.into === undefined) command.error('error: --time-offset needs --into.');
  if (eachAlone && flags.into !== undefined) command.error('error: --into takes files, and no folder or --keep-going.');
  const paths = await recordsAt(given.map((path) => resolve(path)));

  await withCampaign(campaign, 'write', async (file, work) => {
    const mapping = flags.remembered ? openCampaign(file).settings.mapping : undefined;
    const requests = paths
      .map((path) => readRequest(path, flags))
      .map((request) => ({ ...request, choice: { ...request.choice, mapping } }));
    if (eachAlone) return printOutcomes(await importEach(file, requests, work), flags.json);

    const target =
      flags.into === undefined
        ? { runId: 'by-name' as const }
        : { runId: flags.into, joinOffsetS: flags.timeOffset ?? 0, offsetGiven: flags.timeOffset !== undefined };
    const outcomes: ImportOutcome[] = [];
    for (const imported of await importRecords(
      file,
      requests.map((request) => ({ ...request, ...target })),
      work,
    )) {
      outcomes.push({
        name: requests[outcomes.length].file.name,
        outcome: 'imported',
        ...(await withFindings(file, imported, work)),
      });
    }
    printOutcomes(outcomes, flags.json);
  });
}

function importMatrix(campaign: string, path: string, flags: JsonFlag & { modelScale?: boolean }): Promise<void> {
  return withCampaign(campaign, 'write', async (file, work) => {
    const { particulars, loadings } = openCampaign(file);
    const scale = flags.modelScale ? scalingOf(particulars)?.scale : 1;
    if (!scale) throw new InputError(`${file.path} has no model scale. Enter it under Particulars.`);
    const grid = await work.pool.heavy.run('readGrid', { path: resolve(path), name: basename(path) }, work);
    const headings = grid[headingRow(grid)] ?? [];
    const fields = guessFields(headings);
    const rows = await file.write((database) => applyMatrix(database, grid, { fields, scale }));

    const unused = headings.filter((heading, column) => heading.trim() && !fields[column]).map(quoted);
    const warnings = unused.length ? [warning('skipped', `These columns were not used: ${listed(unused)}.`)] : [];
    const planned = rows.filter(({ run }) => !run).length;
    print(flags.json, { updated: rows.length - planned, planned, warnings }, () =>
      tableText({ ...matrixTable(rows, loadings), title: 'Stored, at full scale' }),
    );
    printWarnings(basename(path), warnings);
  });
}

export function addImportCommands(program: Command): void {
  withReadFlags(campaignCommand(program, 'import', 'add one run for each file; all of them, or none'))
    .argument('<files...>', 'records, or folders of them')
    .option('--accept-truncated', 'import what a cut-off file holds')
    .option('--keep-going', 'import each file by itself, and leave out bad ones and duplicates; a folder implies it')
    .option('--remembered', 'name and leave out channels as was last done in the window')
    .option('--into <id>', 'add the files to this run, by the id that list prints', numberArgument(z.int().positive()))
    .option('--time-offset <s>', "add this to the files' times", numberArgument(z.number()))
    .action(importFiles);
  campaignCommand(
    program,
    'matrix',
    'fill in the test conditions from a spreadsheet, and plan the runs that are not there yet',
  )
    .argument('<file>', 'a table in .xlsx or CSV')
    .option('--model-scale', "its speeds, heights and periods are the model's")
    .action(importMatrix);
}
