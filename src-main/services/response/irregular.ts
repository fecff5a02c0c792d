import { type Warning } from '#shared/warnings';
import { soleWaveOmega } from '../../analysis/response/encounter';
import { BLUR_BINS } from '../../analysis/response/spectral-ratio';
import { unitOf } from '../../views/response/frame';
import type { MeasuredTransfer, MeasuredTransfers } from '../../views/response/transfer-view';
import { compute } from '../computing';
import type { Work } from '../work';
import { conditionsOf, type ResponseSubject } from './conditions';
import { channelDoubts, referredPoints, slotOf, waveSourceOf } from './wave-source';

/** Every channel of a run in irregular waves against its wave, or a warning that says why that cannot be. */
export async function measureTransfers(subject: ResponseSubject, work: Work): Promise<MeasuredTransfers | Warning> {
  const source = await waveSourceOf(subject, work);
  if ('code' in source) return source;
  const { run, campaign } = subject;
  const { segmentS, removeLeakage, leastCoherence, leastEnergyPercent } = run.settings.response;
  const input = { ...source.input, settings: { segmentS, removeLeakage, leastCoherence, leastEnergyPercent } };
  const { transfers, method, warnings } = await compute(
    campaign,
    { name: 'transfers', input, slot: slotOf(run) },
    work,
  );

  const { course } = conditionsOf(subject);
  const channels: MeasuredTransfer[] = [];
  for (const [index, channel] of input.channels.entries()) {
    const transfer = transfers[index];
    const blur = (BLUR_BINS * 2 * Math.PI) / (transfer.segmentS ?? Infinity);
    const points = transfer.omega.map((encounterOmega, bin) => ({
      encounterOmega,
      waveOmega: course && soleWaveOmega(encounterOmega, course, blur),
      gain: transfer.gain[bin],
      phaseDeg: transfer.phaseDeg[bin],
      error: transfer.error[bin],
    }));
    const { name, role } = channel;
    const units = { unit: unitOf(channel), waveUnit: unitOf(input.wave) };
    channels.push({
      channel,
      transfer,
      curve: { kind: 'irregular', name, role, ...units, points: referredPoints(points, source, subject) },
      warnings: [...transfer.warnings, ...(await channelDoubts(subject, channel, work))],
    });
  }
  return { wave: input.wave, waveName: source.waveName, method, channels, warnings: [...source.warnings, ...warnings] };
}
