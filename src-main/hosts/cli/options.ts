import { basename, extname, resolve } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { z } from 'zod';
import { FREQUENCY_AXES, PAPERS, DEFAULT_PREFERENCES, type SheetOptions } from '#shared/preferences';
import { DECIMAL_MARKS, readOptionsSchema, sampleRateSchema, SEPARATORS, type ReadOptions } from '#shared/record';
import { ROLES, type Role } from '#shared/roles';
import { TIME_UNITS } from '#shared/units';
import { complaint } from '#shared/validation';
import type { ChannelChoice } from '../../readers/choose-channels';
import type { FileReference } from '../../readers/record-file';

export const numberArgument =
  (schema: z.ZodType) =>
  (text: string): number => {
    const value = text.trim() === '' ? NaN : Number(text);
    const issue = schema.safeParse(value).error?.issues[0];
    if (issue) throw new InvalidArgumentError(`It ${complaint(issue)}.`);
    return value;
  };

export const repeated =
  <T>(parse: (text: string) => T) =>
  (text: string, earlier: T[] = []): T[] => [...earlier, parse(text)];

function assignment(text: string): [string, string] {
  const at = text.lastIndexOf('=');
  if (at < 1 || at === text.length - 1) throw new InvalidArgumentError('Write it as CHANNEL=VALUE.');
  return [text.slice(0, at), text.slice(at + 1)];
}

function roleAssignment(text: string): [string, Role] {
  const [channel, name] = assignment(text);
  const role = ROLES.find((known) => known === name.toLowerCase());
  if (!role) throw new InvalidArgumentError(`The role must be one of ${ROLES.join(', ')}.`);
  return [channel, role];
}

/** The flag that settles each question that the reader can ask. */
export const READ_FLAGS: Record<keyof ReadOptions, string> = {
  sampleRateHz: '--rate HZ',
  separator: `--separator ${SEPARATORS.join('|')}`,
  decimal: `--decimal ${DECIMAL_MARKS.join('|')}`,
  timeColumn: '--time-column N|none',
  timeUnit: `--time-unit ${TIME_UNITS.join('|')}`,
  acceptTruncated: '--accept-truncated',
};

export interface ReadFlags extends Omit<ReadOptions, 'sampleRateHz'> {
  rate?: number;
  channel?: string[];
  unit?: ChannelChoice['units'];
  role?: ChannelChoice['roles'];
}

export const withReadFlags = (command: Command): Command =>
  command
    .option('--channel <name>', 'only this channel; repeatable', repeated(String))
    .option('--rate <hz>', 'the sample rate, for a file with no time column', numberArgument(sampleRateSchema))
    .option('--unit <channel=unit>', "state a channel's unit; nothing is converted; repeatable", repeated(assignment))
    .option(
      '--role <channel=role>',
      `state a channel's role (${ROLES.join(', ')}); repeatable`,
      repeated(roleAssignment),
    )
    .addOption(new Option('--separator <name>', 'the column separator').choices(SEPARATORS))
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(DECIMAL_MARKS))
    .option('--time-column <n|none>', 'the time column, counted from 1', (text) =>
      text === 'none' ? text : numberArgument(readOptionsSchema.shape.timeColumn)(text),
    )
    .addOption(new Option('--time-unit <unit>', 'the unit of the time column').choices(TIME_UNITS));

export function readRequest(
  path: string,
  flags: ReadFlags,
): { file: FileReference; options: ReadOptions; choice: ChannelChoice } {
  const { rate, separator, decimal, timeColumn, timeUnit, acceptTruncated } = flags;
  return {
    file: { path: resolve(path), name: basename(path) },
    options: { sampleRateHz: rate, separator, decimal, timeColumn, timeUnit, acceptTruncated },
    choice: { only: flags.channel ?? [], units: flags.unit ?? [], roles: flags.role ?? [] },
  };
}

function pdfPath(path: string): string {
  if (extname(path).toLowerCase() !== '.pdf')
    throw new InvalidArgumentError('Sheets are written as PDF: end the name in .pdf.');
  return resolve(path);
}

function paperName(text: string): SheetOptions['paper'] {
  const paper = PAPERS.find((name) => name.toLowerCase() === text.toLowerCase());
  if (!paper) throw new InvalidArgumentError(`It must be ${PAPERS.join(' or ')}.`);
  return paper;
}

export const withSheetFlags = (command: Command, out: 'required' | 'optional'): Command =>
  command
    .addOption(
      new Option('--out <file.pdf>', 'write the result sheet here')
        .argParser(pdfPath)
        .makeOptionMandatory(out === 'required'),
    )
    .option('--paper <size>', PAPERS.join(' or '), paperName, DEFAULT_PREFERENCES.paper)
    .addOption(
      new Option('--frequency-axis <unit>', 'for the spectra on the sheet')
        .choices(FREQUENCY_AXES)
        .default(DEFAULT_PREFERENCES.frequencyAxis),
    );

export const sheetOptions = ({ paper, frequencyAxis }: SheetOptions): SheetOptions => ({ paper, frequencyAxis });

export interface JsonFlag {
  json?: boolean;
}

export const withJsonFlag = (command: Command): Command =>
  command.option('--json', 'print one JSON value and nothing else');
