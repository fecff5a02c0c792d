import { conversion, GRAVITY } from '#shared/dimensions';
import { listed, spanText } from '#shared/format';
import { motionsAmong } from '#shared/response/conditions';
import { isRotation } from '#shared/roles';
import { allChannels, type ShownChannel } from '#shared/shown-run';
import { note, warning } from '#shared/warnings';
import type { Decay, DecayResult } from '../../analysis/response/decay';
import { releasedApart, releasedMotion } from '../../analysis/response/decay-motion';
import type { MeasuredDecay } from '../../views/response/decay-view';
import { unitOf } from '../../views/response/frame';
import { compute, slotOf } from '../computing';
import type { Work } from '../work';
import { travelsOf } from './carriage';
import { channelDoubts } from './channel-doubts';
import { conditionsOf, type ResponseSubject } from './conditions';

/** The chosen channel, or the motions that the run is named after, or all that could have been released. */
function candidatesOf({ run, campaign }: ResponseSubject): ShownChannel[] {
  const { name, settings } = run;
  // A command leaves out a channel by choice, but a campaign only hides it.
  const channels = campaign ? allChannels(run) : run.channels;
  const motions = motionsAmong(channels);
  const words: string[] = name.toLowerCase().match(/\p{L}+/gu) ?? [];
  return (
    [
      channels.filter(({ id }) => id === settings.response.decayChannelId),
      motions.filter(({ role }) => words.includes(role)),
    ].find(({ length }) => length > 0) ?? motions
  );
}

/** I = m·g·GM/ω₀², which holds the added inertia too. */
function rollInertia(subject: ResponseSubject, channel: ShownChannel, decay: Decay | null): MeasuredDecay['fullScale'] {
  const loading = subject.campaign?.loadings.find(({ id }) => id === subject.run.loadingId);
  const { scale } = conditionsOf(subject);
  if (channel.role !== 'roll' || !decay || !scale || !loading?.displacementT || !((loading.gmM ?? 0) > 0)) return null;
  const omega = (2 * Math.PI) / (decay.undampedPeriodS * Math.sqrt(scale));
  return { omega, inertiaKgM2: (1000 * loading.displacementT * GRAVITY * (loading.gmM ?? 0)) / omega ** 2 };
}

export async function measureDecay(subject: ResponseSubject, work: Work): Promise<MeasuredDecay> {
  const { run, campaign } = subject;
  const { skippedPeaks, mostPeaks } = run.settings.response;
  const travels = travelsOf(subject);
  const tried: (DecayResult & { channel: ShownChannel })[] = [];
  for (const channel of candidatesOf(subject)) {
    const job = {
      name: 'decay' as const,
      input: {
        channel,
        skippedPeaks,
        mostPeaks,
        travels: travels.filter((travel) => travel.channel.id !== channel.id),
      },
      slot: `${channel.id} ${slotOf(run)}`,
    };
    tried.push({ channel, ...(await compute(campaign, job, work)) });
  }
  const decaying = tried.flatMap(({ decay, ...result }) => {
    const { role } = result.channel;
    const toSi = conversion(unitOf(result.channel), isRotation(role) ? 'rad' : 'm');
    return decay ? [{ ...result, decay, role, toSi }] : [];
  });
  const choice = releasedMotion(decaying);
  const { channel, decay, trace, warnings } =
    choice?.chosen ?? tried.find((one) => one.channel.role === 'roll') ?? tried[0];
  const rivals = choice?.rivals.map((other) => other.channel.name) ?? [];
  const apart = choice ? releasedApart(choice.chosen, decaying) : [];
  const perUnit =
    'It has no unit, so the quadratic damping is per its own unit. That is per radian only if it is in radians.';
  return {
    run,
    channel,
    decay,
    trace,
    span: decay?.span ?? null,
    fullScale: rollInertia(subject, channel, decay),
    warnings: [
      ...warnings,
      ...(await channelDoubts(subject, channel, work)),
      ...(decay && decay.quadratic !== null && channel.unit === null
        ? [(isRotation(channel.role) ? warning : note)('unit', perUnit)]
        : []),
      ...(rivals.length
        ? [note('input', `${channel.name} was taken as the released motion, but it could be ${listed(rivals, 5)}.`)]
        : []),
      ...apart.map((other) =>
        note(
          'skipped',
          `${other.channel.name} also decays, from ${spanText(other.decay.span, 1)}, and is not analysed. For its figures, choose it as the motion.`,
        ),
      ),
    ],
  };
}
