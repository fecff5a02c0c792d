import { extname, resolve } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { runTitle } from '#shared/run';
import { SYNTHESIS_FIELDS, synthesisSchema } from '#shared/tools/settings';
import { exportSynthesis, saveSynthesis } from '../../../services/tools/synthesising';
import { sheetOptions } from '../sheet-flags';
import { withCampaign, withWork } from '../work';
import { givenFields, withFieldFlags } from './field-flags';
import { showResult, withResultFlags, type ToolFlags } from './result';
import { flaggedSea, withSeaFlags, type SeaFlags } from './sea-flags';

function recordPath(path: string): string {
  if (!['.csv', '.txt', '.dat'].includes(extname(path).toLowerCase()))
    throw new InvalidArgumentError('The record is written as CSV: end the name in .csv.');
  return resolve(path);
}

async function synth(flags: SeaFlags & ToolFlags & { out?: string; into?: string }, command: Command): Promise<void> {
  const { out = null, into } = flags;
  if (!out && !into) command.error('error: say where the record goes, with --out or --into.');
  const files = [out, flags.sheet, flags.table, flags.measured].flatMap((path) => (path ? [resolve(path)] : []));
  if (new Set(files).size < files.length) command.error('error: one file is named twice, and would be overwritten.');
  const settings = synthesisSchema.parse(givenFields(command, SYNTHESIS_FIELDS));
  await withWork(async (work) => {
    const sea = await flaggedSea(flags, command, work);
    const input = { sea, settings, options: sheetOptions(flags) };
    const { figures, views } = await (out
      ? exportSynthesis(input, out, work)
      : work.pool.heavy.run('synthesiseSea', input, work));
    const run = into ? await withCampaign(into, 'write', (file) => saveSynthesis(file, sea, settings, work)) : null;
    const { sampleRateHz, scale, components, seed } = settings;
    const made = {
      simulated: true,
      out,
      runId: run?.id ?? null,
      spectrum: sea.name,
      gamma: sea.gamma,
      sampleRateHz,
      scale,
    };
    const lastLines = [...(out ? [`Wrote ${out}`] : []), ...(run ? [`Saved as ${runTitle(run)} (id ${run.id})`] : [])];
    await showResult(command, { tool: 'synthesis', json: { ...made, components, seed, ...figures }, views, lastLines });
  });
}

export function addSynthCommand(program: Command): void {
  const command = withSeaFlags(program.command('synth').description('synthesise a simulated wave record'));
  withFieldFlags(command, synthesisSchema, SYNTHESIS_FIELDS);
  withResultFlags(command)
    .option('--out <file.csv>', 'write the record here', recordPath)
    .option('--into <campaign>', "add it to this campaign as a run, at the campaign's scale")
    .action(synth);
}
