import { InputError } from '#shared/failure';
import { listed, quoted } from '#shared/format';
import type { ChannelLabels } from '#shared/record';
import type { Role } from '#shared/roles';
import { parseHeading } from './table/heading';
import type { RecordChannel } from './table/to-record';

/** Channels are named without their units, in any letter case. */
export interface ChannelChoice {
  /** Empty for every channel. */
  only: string[];
  units: [channel: string, unit: string][];
  roles: [channel: string, role: Role][];
}

/**
 * The channel that a user means by a name, in any letter case: by its own name, or by what else the file calls it and
 * no other channel. A unit, or a remark in parentheses, may follow.
 */
function channelNamed(channels: RecordChannel[], text: string): RecordChannel | undefined {
  const withName = (wanted: string) => {
    const matches = (name: string) => name.toLowerCase() === wanted.trim().toLowerCase();
    const byAlias = channels.filter(({ aliases }) => aliases?.some(matches));
    return channels.find(({ info }) => matches(info.name)) ?? (byAlias.length === 1 ? byAlias[0] : undefined);
  };
  return withName(text) ?? withName(parseHeading(text).name) ?? withName(text.replace(/ \([^()]*\)\s*$/, ''));
}

/** Each with what the user has stated of it. */
export function chooseChannels(
  channels: RecordChannel[],
  choice: ChannelChoice,
  fileName: string,
): (RecordChannel & { stated: Partial<ChannelLabels> })[] {
  const find = (name: string): RecordChannel => {
    const channel = channelNamed(channels, name);
    if (channel) return channel;
    const names = listed(
      channels.map(({ info }) => quoted(info.name)),
      40,
    );
    throw new InputError(`${fileName}: there is no channel ${quoted(name)}. It has ${names}.`);
  };
  const only = choice.only.map(find);
  const units = new Map(choice.units.map(([name, unit]) => [find(name), unit]));
  const roles = new Map(choice.roles.map(([name, role]) => [find(name), role]));
  return channels
    .filter((channel) => only.length === 0 || only.includes(channel))
    .map((channel) => {
      const [unit, role] = [units.get(channel), roles.get(channel)];
      const stated = { ...(unit && { unit, unitAssumed: false }), ...(role && { role }) };
      return { ...channel, info: { ...channel.info, ...stated }, stated };
    });
}
