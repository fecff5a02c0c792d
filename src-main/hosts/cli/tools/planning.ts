import { Option, type Command } from 'commander';
import { RECORD_LENGTH_FIELDS, recordLengthSchema, RUN_LENGTH_FIELDS, runLengthSchema } from '#shared/tools/settings';
import { WIND_FIELDS, WINDS_LABELS, windSchema } from '#shared/tools/settings';
import { windToWaves } from '../../../services/tools/wind';
import { sheetOptions } from '../sheet-flags';
import { withWork } from '../work';
import { givenFields, withFieldFlags } from './field-flags';
import { showResult, withResultFlags, type ToolFlags } from './result';
import { flaggedSea, withSeaFlags, type SeaFlags } from './sea-flags';

async function wind(_: ToolFlags, command: Command): Promise<void> {
  const { figures, views } = windToWaves(windSchema.parse(givenFields(command, WIND_FIELDS)));
  await showResult(command, { tool: 'wind', json: figures, views });
}

async function runLength(flags: SeaFlags & ToolFlags, command: Command): Promise<void> {
  const settings = runLengthSchema.parse(givenFields(command, RUN_LENGTH_FIELDS));
  await withWork(async (work) => {
    const sea = await flaggedSea(flags, command, work);
    const input = { sea, settings, options: sheetOptions(flags) };
    const { figures, views } = await work.pool.heavy.run('planRunLength', input, work);
    const json = { spectrum: sea.name, gamma: sea.gamma, ...settings, ...figures };
    await showResult(command, { tool: 'runLength', json, views });
  });
}

async function plan({ winds }: ToolFlags & { winds: string }, command: Command): Promise<void> {
  const given = givenFields(command, RECORD_LENGTH_FIELDS);
  if (winds !== 'gaussian' && 'meanOverSigma' in given)
    command.error('error: --mean-over-sigma needs --winds gaussian.');
  const settings = recordLengthSchema.parse({ ...given, winds });
  const { figures, views } = await withWork((work) => work.pool.heavy.run('planRecordLength', settings, work));
  const { phi, length, lengths, height, period } = figures;
  const json = {
    phi,
    heightClasses: height.classes,
    periodClasses: period.classes,
    heightErrorPercent: height.errorPercent,
    periodErrorPercent: period.errorPercent,
    wantedErrorPercent: settings.wantedErrorPercent,
    heightYears: height.years,
    periodYears: period.years,
    heightLaw: { fitted: height.fitted, published: height.published },
    periodLaw: { fitted: period.fitted, published: period.published },
    length,
    lengths,
  };
  await showResult(command, { tool: 'recordLength', json, views });
}

export function addPlanningCommands(program: Command): void {
  const ofWind = program.command('wind').description('the sea that a wind raises in deep water');
  withFieldFlags(ofWind, windSchema, WIND_FIELDS, ['speedMS']);
  withResultFlags(ofWind).action(wind);

  const ofRun = program
    .command('run-length')
    .description('the encounters in a run, and the duration that an accuracy needs');
  withFieldFlags(withSeaFlags(ofRun), runLengthSchema, RUN_LENGTH_FIELDS);
  withResultFlags(ofRun).action(runLength);

  const ofRecord = program.command('plan').description('how many years of waves a wave climate needs');
  withFieldFlags(ofRecord, recordLengthSchema, RECORD_LENGTH_FIELDS, ['leastWindMS', 'mostWindMS']);
  withResultFlags(ofRecord)
    .addOption(
      new Option('--winds <kind>', 'how they are spread').choices(Object.keys(WINDS_LABELS)).default('uniform'),
    )
    .action(plan);
}
