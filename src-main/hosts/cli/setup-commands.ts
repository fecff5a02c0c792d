import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { z } from 'zod';
import { AXES, type Axes } from '#shared/axes';
import { InputError } from '#shared/failure';
import { explainFileError } from '#shared/file-errors';
import { counted } from '#shared/format';
import { RUN_KIND_LABELS, RUN_STATUS_LABELS, type RunFields } from '#shared/run';
import type { WindowChoice } from '#shared/windows';
import { applySetup, changeRuns, setupOf } from '../../services/setup';
import { campaignCommand, numberArgument, type JsonFlag } from './options';
import { print } from './output';
import { withCampaign } from './work';

const MOST_SETUP_BYTES = 5 * 2 ** 20;

async function readJson(path: string): Promise<unknown> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw explainFileError(error, 'read', path);
  });
  if (bytes.length > MOST_SETUP_BYTES) throw new InputError(`${basename(path)} is over 5 MB, so it is no set-up.`);
  // PowerShell writes UTF-16, and Notepad may put a mark before UTF-8.
  const text = new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${basename(path)} is not JSON: ${(error as Error).message}`);
  }
}

async function setup(path: string, { from }: { from?: string }): Promise<void> {
  const given = from === undefined ? undefined : await readJson(from);
  await withCampaign(path, from === undefined ? 'read' : 'write', async (file) => {
    if (from !== undefined) await file.write((database) => applySetup(database, given, basename(from)));
    print(true, file.read(setupOf), () => '');
  });
}

type Ranges = [from: number, to: number][] | 'all';

function rangesArgument(text: string): Ranges {
  if (text === 'all') return text;
  return text.split(',').map((range) => {
    const [, from, to = from] = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(range) ?? [];
    if (!(Number(from) <= Number(to))) throw new InvalidArgumentError('Write it as 1,3-5 or as all.');
    return [Number(from), Number(to)];
  });
}

interface SetFlags extends JsonFlag, Partial<Pick<RunFields, 'kind' | 'status'>> {
  runs: Ranges;
  reason?: string;
  from?: number;
  to?: number;
  waveFrom?: number;
  waveTo?: number;
  window?: 'found' | 'whole';
  axes?: Axes | 'campaign';
  asTracked?: boolean;
}

function windowChoices(flags: SetFlags, command: Command): WindowChoice[] {
  const spans = [
    { name: 'model', fromS: flags.from, toS: flags.to, flag: '--' },
    { name: 'wave', fromS: flags.waveFrom, toS: flags.waveTo, flag: '--wave-' },
  ] as const;
  const chosen = spans.flatMap(({ name, fromS, toS, flag }): WindowChoice[] => {
    if (fromS === undefined && toS === undefined) return [];
    if (fromS === undefined || toS === undefined || toS <= fromS)
      command.error(`error: ${flag}to must be given with ${flag}from, and be later.`);
    return [{ name, span: { fromS, toS } }];
  });
  return [...(flags.window ? [flags.window] : []), ...chosen];
}

function set(path: string, flags: SetFlags, command: Command): Promise<void> {
  const { kind, status, reason: rejectionReason, axes, asTracked: showsTracked } = flags;
  const given = <Fields extends object>(fields: Fields) =>
    Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<Fields>;
  const changes = {
    fields: given({ kind, status, rejectionReason }),
    settings: given({ axes: axes === 'campaign' ? null : axes, showsTracked }),
    windows: windowChoices(flags, command),
  };
  if (Object.values(changes).every((part) => Object.keys(part).length === 0))
    command.error('error: give something to set.');
  return withCampaign(path, 'write', async (file) => {
    const ids = await file.write((database) => changeRuns(database, flags.runs, changes));
    print(flags.json, { runs: ids }, () => `Changed ${counted(ids.length, 'run')}`);
  });
}

export function addSetupCommands(program: Command): void {
  campaignCommand(
    program,
    'setup',
    'print the particulars, instruments, points and criteria as JSON, or apply such a file',
  )
    .option('--from <file.json>', 'first apply this; whatever it leaves out stays as it is')
    .action(setup);
  const time = numberArgument(z.number());
  campaignCommand(program, 'set', 'change some runs; all of them, or none')
    .requiredOption('--runs <ids>', 'by the ids that list prints, such as 1,3-5, or all', rangesArgument)
    .addOption(new Option('--kind <kind>', 'the kind of run').choices(Object.keys(RUN_KIND_LABELS)))
    .addOption(new Option('--status <status>', 'its status').choices(Object.keys(RUN_STATUS_LABELS)))
    .option('--reason <text>', 'why it is rejected')
    .option('--from <s>', "the start of the window, on the record's time axis; in regular waves, of the model's", time)
    .option('--to <s>', 'its end', time)
    .option('--wave-from <s>', "in regular waves, the start of the wave's window", time)
    .option('--wave-to <s>', 'its end', time)
    .addOption(
      new Option('--window <how>', 'have the window found, or take the whole record').choices(['found', 'whole']),
    )
    .addOption(new Option('--axes <name>', 'those that the motions are in').choices([...AXES, 'campaign']))
    .option('--as-tracked', 'also show the turned motions as they were tracked')
    .option('--no-as-tracked', 'stop showing them')
    .action(set);
}
