import type { ChannelInfo } from '#shared/record';
import { unitDoubt } from '#shared/role-guess';
import type { AnalysedChannel } from '#shared/run';
import { note, warning, type Warning } from '#shared/warnings';

/** What there is to say about a channel before any analysis. */
export function channelWarnings({ role, unit, unitAssumed, warnings }: ChannelInfo): Warning[] {
  const doubt = role === 'force' && unitDoubt({ role, unit });
  if (doubt) return [warning('unit', `${doubt}.`), ...warnings];
  if (unitAssumed)
    return [warning('unit', `The file gives no unit; ${unit} is assumed, and has not been confirmed.`), ...warnings];
  return unit === null
    ? [...warnings, note('unit', 'No unit was found in the file, so the figures have none.')]
    : warnings;
}

export const withChannelWarnings = <Analysed extends AnalysedChannel<ChannelInfo>>(analysed: Analysed): Analysed => ({
  ...analysed,
  result: { ...analysed.result, warnings: [...analysed.result.warnings, ...channelWarnings(analysed.channel)] },
});
