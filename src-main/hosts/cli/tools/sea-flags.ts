import { readFile, stat } from 'node:fs/promises';
import { Option, type Command } from 'commander';
import { z } from 'zod';
import { InputError } from '#shared/failure';
import { explainFileError } from '#shared/file-errors';
import { listed, quoted } from '#shared/format';
import { CAMPAIGN_EXTENSION } from '#shared/host';
import { fieldsOfSea, MOST_TABLE_CHARACTERS, SEA_FIELDS, SEA_KINDS, seaSchema, TABLE_AXES } from '#shared/tools/sea';
import type { SeaKind, SeaSettings, TableAxis } from '#shared/tools/sea';
import { WIND_FIELDS, windSchema } from '#shared/tools/settings';
import { warning } from '#shared/warnings';
import { openRecord } from '../../../services/loose-record';
import { openCampaign } from '../../../services/subject';
import { subjectOf } from '../../../services/windows';
import { measuredSea, seaFor, seaOfWind } from '../../../services/tools/seas';
import type { Work } from '../../../services/work';
import { getRun } from '../../../store/runs';
import { assignment, numberArgument } from '../options';
import { readRequest } from '../read-flags';
import { withCampaign } from '../work';
import { givenFields, withFieldFlags } from './field-flags';

export interface SeaFlags {
  spectrum?: SeaKind;
  gammaByRule?: boolean;
  table?: string;
  tableAxis: TableAxis;
  measured?: string;
  run?: number;
  channel?: string;
  unit?: [channel: string, unit: string];
}

export function withSeaFlags(command: Command): Command {
  command.addOption(new Option('--spectrum <name>', 'the kind of sea; jonswap by default').choices(SEA_KINDS));
  withFieldFlags(command, seaSchema, SEA_FIELDS)
    .addOption(new Option('--gamma-by-rule', "take γ from the height and period, by DNV's rule").conflicts('gamma'))
    .addOption(new Option('--table <file>', 'the spectrum as two columns: frequency and density').conflicts('measured'))
    .addOption(new Option('--table-axis <unit>', 'the unit of its frequencies').choices(TABLE_AXES).default('rad/s'))
    .option('--measured <file>', 'take the spectrum of this record, or of a run of this campaign')
    .option('--run <id>', 'that run, by the id that list prints', numberArgument(z.int().positive()))
    .option('--channel <name>', 'its channel; the first wave channel by default')
    .option('--unit <channel=unit>', "state that channel's unit, for a record that gives none", assignment);
  const speed = { ...WIND_FIELDS.speedMS, label: 'Take the height and period from this wind' };
  return withFieldFlags(command, windSchema.extend({ speedMS: windSchema.shape.speedMS.unwrap().optional() }), {
    ...WIND_FIELDS,
    speedMS: speed,
  });
}

async function tableText(path: string): Promise<string> {
  try {
    if ((await stat(path)).size > MOST_TABLE_CHARACTERS)
      throw new InputError(`${path} is over ${MOST_TABLE_CHARACTERS} bytes, too long for a table of a spectrum.`);
    const bytes = await readFile(path);
    return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
}

async function measured(path: string, { run: runId, channel, unit }: SeaFlags, command: Command, work: Work) {
  if (!path.toLowerCase().endsWith(CAMPAIGN_EXTENSION)) {
    if (runId !== undefined) command.error('error: --run needs a campaign after --measured.');
    const request = readRequest(path, { channel: channel === undefined ? [] : [channel], unit: unit && [unit] });
    return measuredSea(await openRecord({ ...request, settingsFor: () => ({}), scaling: null }, work), null, work);
  }
  if (unit) command.error('error: --unit is for a record; a run of a campaign has its own units.');
  if (runId === undefined) command.error('error: name the run of the campaign with --run.');
  return withCampaign(path, 'read', async (file) => {
    const run = file.read((database) => getRun(database, runId));
    const chosen = run.channels.find(({ name }) => name.toLowerCase() === channel?.toLowerCase());
    if (channel !== undefined && !chosen) throw new InputError(`Run ${run.number} has no channel ${quoted(channel)}.`);
    return measuredSea(await subjectOf(openCampaign(file), run, { fullScale: true }, work), chosen?.id ?? null, work);
  });
}

function ofWind(command: Command): Partial<SeaSettings> {
  const [wind, sea] = [givenFields(command, WIND_FIELDS), givenFields(command, SEA_FIELDS)];
  if (Object.keys(wind).length === 0) return {};
  if (!('speedMS' in wind)) command.error('error: --fetch and --hours need --wind.');
  if ('hsM' in sea || 'tpS' in sea)
    command.error('error: --wind sets the height and period, so leave out --hs and --tp.');
  return seaOfWind(windSchema.parse(wind));
}

export async function flaggedSea(flags: SeaFlags, command: Command, work: Work) {
  const [given, wind] = [givenFields(command, SEA_FIELDS), ofWind(command)];
  const fromFile = (['table', 'measured'] as const).find((name) => flags[name] !== undefined);
  const kind = flags.spectrum ?? fromFile ?? wind.kind ?? 'jonswap';
  if (fromFile && kind !== fromFile) command.error(`error: --${fromFile} cannot go with --spectrum ${kind}.`);
  if (!fromFile && (kind === 'table' || kind === 'measured')) command.error(`error: name the file with --${kind}.`);
  if (fromFile && wind.kind) command.error(`error: --${fromFile} cannot go with --wind.`);
  if (kind !== 'measured' && (flags.run ?? flags.channel ?? flags.unit))
    command.error('error: --run, --channel and --unit need --measured.');

  const table = flags.table === undefined ? '' : await tableText(flags.table);
  const byRule = flags.gammaByRule ? { gamma: null } : {};
  const settings = seaSchema.parse({ ...wind, ...given, ...byRule, kind, table, tableAxis: flags.tableAxis });
  const sea = await (flags.measured ? measured(flags.measured, flags, command, work) : seaFor(settings, null, work));
  const unused = Object.entries(SEA_FIELDS)
    .filter(([key]) => key in given && !fieldsOfSea(settings).some((field) => field === key))
    .map(([, { flag }]) => `--${flag}`);
  if (unused.length > 0) sea.warnings.push(warning('skipped', `This spectrum makes no use of ${listed(unused)}.`));
  return sea;
}
