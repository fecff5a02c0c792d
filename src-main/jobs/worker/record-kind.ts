import { conversion } from '#shared/dimensions';
import type { ChannelInfo } from '#shared/record';
import type { RunKind } from '#shared/run';
import { tellsCarriageRun, travelOf } from '#shared/travel';
import { windowed, type Series } from '../../analysis/signal/series';
import type { RecordChannel } from '../../readers/table/to-record';

export const seriesOf = ({ info, samples }: RecordChannel): Series => ({
  samples,
  startS: info.startS,
  sampleRateHz: info.sampleRateHz,
});

const factorTo = (wanted: string, { unit, unitAssumed }: ChannelInfo) =>
  unitAssumed ? null : conversion(unit, wanted);

/** The kind that a record looks like, while any carriage holds its speed. */
export async function kindOf(channels: RecordChannel[]): Promise<RunKind | null> {
  const { proposedKind } = await import('../../analysis/run-shape');
  const { runAtSpeed } = await import('../../analysis/response/carriage');
  const travels = channels.flatMap((channel) => {
    const travel = tellsCarriageRun(channel.info) && travelOf(channel.info);
    return travel ? [{ ...travel, series: seriesOf(channel) }] : [];
  });
  const atSpeed = runAtSpeed(travels);
  return proposedKind(
    channels.map((channel) => ({
      ...windowed(seriesOf(channel), atSpeed),
      role: channel.info.role,
      metres: factorTo('m', channel.info),
      radians: factorTo('rad', channel.info),
    })),
  );
}
