import { listed } from '#shared/format';
import type { ShownChannel } from '#shared/shown-run';
import { namedWarnings, type Warning } from '#shared/warnings';

const MOST_NAMED = 8;

/** The warnings of several channels, each said once, after the names of those that it is about. */
export function sharedWarnings(channels: { channel: ShownChannel; warnings: Warning[] }[]): Warning[] {
  const byMessage = new Map<string, { item: Warning; names: string[] }>();
  for (const { channel, warnings } of channels) {
    for (const item of warnings)
      byMessage.set(item.message, { item, names: [...(byMessage.get(item.message)?.names ?? []), channel.name] });
  }
  return [...byMessage.values()].flatMap(({ item, names }) =>
    namedWarnings(listed([...new Set(names)], MOST_NAMED), [item]),
  );
}
