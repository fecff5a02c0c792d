import { Option, type Command } from 'commander';
import { z } from 'zod';
import { AXES, type Axes } from '#shared/axes';
import { NO_CONDITIONING } from '#shared/conditioning';
import { calibrationOf } from '#shared/instruments';
import type { Channel } from '#shared/run';
import { thresholdSchema, type RunSettings } from '#shared/settings';
import { openRecord } from '../../services/loose-record';
import type { Work } from '../../services/work';
import { checkDerivable, conditioningOf, withConditioningFlags, type ConditioningFlags } from './conditioning-flags';
import { numberArgument, withJsonFlag, type JsonFlag } from './options';
import { readRequest, withReadFlags, type ReadFlags } from './read-flags';

/** What every command on one record takes. All but the scale are in the file's own scale. */
export interface RecordFlags extends ReadFlags, ConditioningFlags, JsonFlag {
  from?: number;
  to?: number;
  threshold: number;
  findWindow?: boolean;
  axes?: Axes;
  asTracked?: boolean;
  scale?: number;
  densityRatio?: number;
}

export const recordCommand = (program: Command, name: string, description: string): Command =>
  withConditioningFlags(
    withJsonFlag(withReadFlags(program.command(name).description(description).argument('<file>', 'a record'))),
  )
    .option('--from <s>', "the start of the window, on the file's time axis", numberArgument(z.number()))
    .option('--to <s>', 'the end of the window', numberArgument(z.number()))
    .addOption(
      new Option('--axes <name>', "those that the motions are in; the basin's are turned into the ship's").choices(
        AXES,
      ),
    )
    .option('--as-tracked', 'also give the turned motions as they were tracked')
    .option('--threshold <x>', "the cycle threshold, in the channel's unit", numberArgument(thresholdSchema), 0)
    .option('--scale <n>', "report at full scale, by Froude's law", numberArgument(z.number().min(1).max(1e4)))
    .option('--density-ratio <r>', 'sea water over basin water', numberArgument(z.number().min(0.5).max(2)));

export const withFindWindowFlag = (command: Command): Command =>
  command.addOption(
    new Option('--find-window', 'leave out still water and ramps, as an import does').conflicts(['from', 'to']),
  );

export interface Opening {
  settings?: Partial<RunSettings>;
  /** The channels that are spared the factor, the offset and the sign. */
  isUncalibrated?: (channel: Channel) => boolean;
  /** The channels that `--channel` leaves out stay, hidden, since a found window rests on the whole record. */
  keepsOthers?: boolean;
}

/** Reads the record that the flags describe. The conditioning applies to every chosen channel. */
export function openFlaggedRecord(
  path: string,
  flags: RecordFlags,
  command: Command,
  work: Work,
  { settings, isUncalibrated, keepsOthers = flags.findWindow }: Opening = {},
) {
  const { from = -Infinity, to = Infinity, scale, densityRatio = null } = flags;
  if (from >= to) command.error('error: --to must be later than --from.');
  if (densityRatio !== null && scale === undefined) command.error('error: --density-ratio needs --scale.');
  const conditioning = conditioningOf(flags, command);
  const uncalibrated = { ...conditioning, ...calibrationOf(NO_CONDITIONING) };
  const conditioningFor = (channel: Channel, chosen: Channel[]) => {
    // A hidden probe is set against the chosen ones, but a filter on a motion must not reach the carriage.
    const isLike = (other: Channel) => other === channel || (other.role === 'wave' && channel.role === 'wave');
    if (!chosen.some(isLike)) return { ...NO_CONDITIONING, excluded: conditioning.excluded };
    return isUncalibrated?.(channel) ? uncalibrated : conditioning;
  };
  const settingsFor = (chosen: Channel[], all: Channel[]) => {
    checkDerivable(flags, chosen);
    return {
      window: flags.from === undefined && flags.to === undefined ? null : { fromS: from, toS: to },
      thresholds: Object.fromEntries(chosen.map(({ id }) => [id, flags.threshold])),
      conditioning: Object.fromEntries(all.map((channel) => [channel.id, conditioningFor(channel, chosen)])),
      findsWindow: Boolean(flags.findWindow),
      showsTracked: Boolean(flags.asTracked),
      ...settings,
    };
  };
  const scaling = scale === undefined ? null : { scale, densityRatio };
  return openRecord({ ...readRequest(path, flags), axes: flags.axes, keepsOthers, settingsFor, scaling }, work);
}
