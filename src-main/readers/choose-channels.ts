import { InputError } from '#shared/failure';
import { listed, quoted } from '#shared/format';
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

export function chooseChannels(channels: RecordChannel[], choice: ChannelChoice, fileName: string): RecordChannel[] {
  const withName = (name: string) => channels.find(({ info }) => info.name.toLowerCase() === name.trim().toLowerCase());
  const find = (name: string): RecordChannel => {
    const channel = withName(name) ?? withName(parseHeading(name).name);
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
    .map((channel) => ({
      ...channel,
      info: {
        ...channel.info,
        unit: units.get(channel) ?? channel.info.unit,
        role: roles.get(channel) ?? channel.info.role,
      },
    }));
}
