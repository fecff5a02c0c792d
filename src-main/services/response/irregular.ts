import { duration, percent } from '#shared/format';
import type { ShownChannel } from '#shared/shown-run';
import { namedWarnings, note, type Warning } from '#shared/warnings';
import { passedShare } from '../../analysis/conditioning/filters';
import { soleWaveOmega } from '../../analysis/response/encounter';
import { canSeparate } from '../../analysis/response/reflection';
import { BLUR_BINS } from '../../analysis/response/spectral-ratio';
import { coveredShare, type Transfer } from '../../analysis/response/transfer';
import { durationOf } from '../../analysis/signal/series';
import { unitOf } from '../../views/response/frame';
import type { MeasuredTransfer, MeasuredTransfers } from '../../views/response/transfer-view';
import { compute, slotOf } from '../computing';
import type { Subject } from '../subject';
import type { Work } from '../work';
import { channelDoubts, deadSpansOf, withExcluded } from './channel-doubts';
import { conditionsOf, type ResponseSubject } from './conditions';
import { referredPoints, untiedWarning } from './phases';
import { waveDoubts, waveSourceOf, type WaveSource } from './wave-source';

/** Of the gain, by filters that the wave and the response do not share. */
const MOST_FILTERING = 0.03;

/** A dead sensor's stretches would lower every gain, so they are left out like gaps. */
async function livePart(subject: Subject, channel: ShownChannel, work: Work) {
  const dead = channel.blend?.kind === 'incident' ? [] : await deadSpansOf(subject, channel, work);
  const seconds = dead.reduce((sum, span) => sum + durationOf(span), 0);
  const message = `Its sensor was dead or frozen for ${duration(seconds)}. The gains are from the rest.`;
  return {
    channel: dead.length ? withExcluded(channel, dead) : channel,
    warnings: dead.length ? [note('flat', message)] : [],
  };
}

/** Without the gains that a filter has changed, or at which the incident wave is not known. */
function withoutSpoiled(transfer: Transfer, channel: ShownChannel, { input: { wave }, probes }: WaveSource): Transfer {
  const passed = ({ recipe }: ShownChannel, omega: number) =>
    passedShare(recipe.conditioning, omega / (2 * Math.PI), recipe.stored.sampleRateHz);
  const isFiltered = (omega: number) =>
    probes.some((probe) => !(Math.abs(passed(channel, omega) / passed(probe, omega) - 1) <= MOST_FILTERING));
  const array = wave.blend?.kind === 'incident' && {
    placesM: wave.blend.probes.map(({ xM }) => xM),
    depthM: wave.blend.depthM,
  };
  const causes = [
    { code: 'conditioned' as const, cause: 'it and the wave are not filtered alike', isSpoiled: isFiltered },
    {
      code: 'reflection' as const,
      cause: 'the probes cannot separate the incident wave',
      isSpoiled: (omega: number) => array && !canSeparate(omega, array),
    },
  ];
  return causes.reduce((sound, { code, cause, isSpoiled }) => {
    const spoiled = sound.omega.map((omega, bin) => sound.gain[bin] !== null && isSpoiled(omega));
    if (!spoiled.includes(true)) return sound;
    const [gain, phaseDeg, error] = [sound.gain, sound.phaseDeg, sound.error].map((values) =>
      values.map((value, bin) => (spoiled[bin] ? null : value)),
    );
    const covered = coveredShare(sound.waveEnergy, gain);
    const message = `No gain is given where ${cause}. That is ${percent(sound.covered - covered)} of the wave’s energy.`;
    return { ...sound, gain, phaseDeg, error, covered, warnings: [...sound.warnings, note(code, message)] };
  }, transfer);
}

/** Every channel of a run in irregular waves against its wave, or a warning that says why that cannot be. */
export async function measureTransfers(subject: ResponseSubject, work: Work): Promise<MeasuredTransfers | Warning> {
  const source = await waveSourceOf(subject, work);
  if ('code' in source) return source;
  const ofWave = await waveDoubts(subject, source, work);
  if ('code' in ofWave) return ofWave;
  const { run, campaign } = subject;
  const { course } = conditionsOf(subject);
  const { wave, link } = source.input;
  const responses = run.channels.filter((channel) => source.input.channels.includes(channel));
  const liveWave = await livePart({ campaign, run: source.holder }, wave, work);
  const live = [];
  for (const channel of responses) live.push(await livePart(subject, channel, work));

  const { segmentS, removeLeakage, leastCoherence, leastEnergyPercent } = run.settings.response;
  const input = {
    ...{ wave: liveWave.channel, channels: live.map(({ channel }) => channel), link },
    settings: { segmentS, removeLeakage, leastCoherence, leastEnergyPercent },
    carry: source.upwaveM && course ? { distanceM: source.upwaveM, course } : null,
  };
  const { transfers, method, warnings } = await compute(
    campaign,
    { name: 'transfers', input, slot: slotOf(run) },
    work,
  );

  const channels: MeasuredTransfer[] = [];
  for (const [index, channel] of responses.entries()) {
    const transfer = withoutSpoiled(transfers[index], channel, source);
    const blur = (BLUR_BINS * 2 * Math.PI) / (transfer.segmentS ?? Infinity);
    const measured = transfer.omega.map((encounterOmega, bin) => ({
      encounterOmega,
      waveOmega: course && soleWaveOmega(encounterOmega, course, blur),
      gain: transfer.gain[bin],
      phaseDeg: transfer.phaseDeg[bin],
      error: transfer.error[bin],
    }));
    const points = referredPoints(measured, source, channel, subject, true);
    const { name, role } = channel;
    channels.push({
      channel,
      transfer,
      curve: { kind: 'irregular', name, role, unit: unitOf(channel), waveUnit: unitOf(wave), points },
      warnings: [
        ...transfer.warnings,
        ...live[index].warnings,
        ...[untiedWarning(run, source, channel) ?? []].flat(),
        ...(await channelDoubts(subject, channel, work)),
      ],
    });
  }
  const { waveName } = source;
  return {
    wave,
    waveName,
    method,
    channels,
    warnings: [...source.warnings, ...ofWave, ...namedWarnings(waveName, liveWave.warnings), ...warnings],
  };
}
