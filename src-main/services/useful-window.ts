import { usualProbe } from '#shared/response/conditions';
import { allChannels, within, type ShownChannel } from '#shared/shown-run';
import type { TimeSpan } from '#shared/warnings';
import { compute } from './computing';
import { carriageRunOf } from './response/carriage';
import type { Subject } from './subject';
import type { Work } from './work';

export const tellingMotions = (channels: ShownChannel[]): ShownChannel[] =>
  ['heave', 'pitch', 'roll'].flatMap((wanted) => channels.find(({ role }) => role === wanted) ?? []);

/** What a run's wave and main motions have between their ramps, while any carriage holds its speed. Null for the whole record. */
export async function usefulWindowOf(subject: Subject, work: Work): Promise<TimeSpan | null> {
  const { run, campaign } = subject;
  const atSpeed = await carriageRunOf(subject, work);
  if (run.kind === 'calm-water') return atSpeed;
  const all = allChannels(run).filter(({ recipe }) => !recipe.derivation);
  const probe = usualProbe(all, campaign?.settings.operability.probe.channel);
  const telling = [
    probe,
    // A calibration judges every probe, and the waves leave each at a time of its own.
    ...(run.kind === 'wave-calibration' ? all.filter((one) => one !== probe && one.role === 'wave') : []),
    ...tellingMotions(all),
  ].filter((channel): channel is ShownChannel => channel !== undefined);
  const mayBeRegular = run.kind !== 'irregular' && run.targetSpectrum === null;
  const input = {
    channels: (telling.length ? telling : all.slice(0, 1)).map((one) => within(one, atSpeed)),
    mayBeRegular,
  };
  return (await compute(campaign, { name: 'usefulWindow', input, slot: `${run.id}` }, work)) ?? atSpeed;
}
