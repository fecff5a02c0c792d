import { usualProbe } from '#shared/response/conditions';
import { allChannels, type ShownChannel } from '#shared/shown-run';
import type { TimeSpan } from '#shared/warnings';
import { compute } from './computing';
import type { Subject } from './subject';
import type { Work } from './work';

const TELLING_ROLES = ['heave', 'pitch', 'roll'];

/** What a run's wave and main motions have between their ramps. Null for the whole record. */
export function usefulWindowOf({ run, campaign }: Subject, work: Work): Promise<TimeSpan | null> {
  const all = allChannels(run).filter(({ recipe }) => !recipe.derivation);
  const probe = usualProbe(all, campaign?.settings.operability.probe.channel);
  const telling = [
    probe,
    // A calibration judges every probe, and the waves leave each at a time of its own.
    ...(run.kind === 'wave-calibration' ? all.filter((one) => one !== probe && one.role === 'wave') : []),
    ...TELLING_ROLES.map((wanted) => all.find(({ role }) => role === wanted)),
  ].filter((channel): channel is ShownChannel => channel !== undefined);
  const mayBeRegular = run.kind !== 'irregular' && run.targetSpectrum === null;
  const input = { channels: telling.length ? telling : all.slice(0, 1), mayBeRegular };
  return compute(campaign, { name: 'usefulWindow', input, slot: `${run.id}` }, work);
}
