import { allChannels, bareUnit, within, type ShownChannel } from '#shared/shown-run';
import { tellsCarriageRun, travelOf } from '#shared/travel';
import type { TimeSpan } from '#shared/warnings';
import type { DecayInput } from '../../jobs/worker/decay-job';
import { compute, slotOf } from '../computing';
import type { Subject } from '../subject';
import type { Work } from '../work';

const labelsOf = (channel: ShownChannel) => ({ ...channel, unit: bareUnit(channel) });

export function travelsOf({ run }: Subject): DecayInput['travels'] {
  return allChannels(run).flatMap((channel) => {
    const travel = channel.recipe.derivation ? null : travelOf(labelsOf(channel));
    if (!travel) return [];
    // Its time axis is at full scale even where its values are not.
    const scale = channel.scaledBy === null ? (run.scaling?.scale ?? 1) ** (travel.is === 'speed' ? 0.5 : 1) : 1;
    return [{ ...travel, channel, toSi: travel.toSi * scale }];
  });
}

/** Where a carriage that starts or stops in the record holds its speed. Null too where the user has set the window, or no speed. */
export async function carriageRunOf(subject: Subject, work: Work): Promise<TimeSpan | null> {
  const { run, campaign } = subject;
  const travels = travelsOf(subject)
    .filter(({ channel }) => tellsCarriageRun(labelsOf(channel)))
    .map((travel) => ({ ...travel, channel: within(travel.channel, null) }));
  if (travels.length === 0 || run.settings.window || run.speedKn === 0) return null;
  return compute(campaign, { name: 'carriageRun', input: { travels }, slot: slotOf(run) }, work);
}
