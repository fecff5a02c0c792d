import type { ShownChannel, ShownRun } from '#shared/shown-run';
import { warning, type Warning } from '#shared/warnings';
import { carriedWaveNumber, phaseAtReference } from '../../analysis/response/encounter';
import type { ResponsePoint } from '../../views/response/curves';
import { conditionsOf, type ResponseSubject } from './conditions';
import type { WaveSource } from './wave-source';

/** Two files of a run share a time axis only once somebody has said so, by giving the offset of the one that was joined. */
export function untiedWarning(run: ShownRun, { holder, input }: WaveSource, channel: ShownChannel): Warning | null {
  if (holder !== run || channel.sourceId === input.wave.sourceId) return null;
  const untied = run.sources
    .slice(1)
    .find(({ id, offsetGiven }) => !offsetGiven && [channel.sourceId, input.wave.sourceId].includes(id));
  return untied
    ? warning(
        'time',
        `It has no phase, because nothing ties its file to the wave’s in time. Give or confirm the time offset of ${untied.name}.`,
      )
    : null;
}

/**
 * Takes phases from the probe to the point that the motions refer to. One that cannot be taken there is dropped.
 *
 * @param isCarried the wave was carried there before the phases were measured, as far as that can be done
 */
export function referredPoints(
  points: ResponsePoint[],
  source: WaveSource,
  channel: ShownChannel,
  subject: ResponseSubject,
  isCarried = false,
): ResponsePoint[] {
  const upwaveM = untiedWarning(subject.run, source, channel) ? null : source.upwaveM;
  if (upwaveM === 0) return points;
  const { course } = conditionsOf(subject);
  return points.map(({ phaseDeg, ...point }) => {
    if (phaseDeg === null || point.waveOmega === null || !course || upwaveM === null)
      return { ...point, phaseDeg: null };
    const doneDeg = isCarried ? (upwaveM * carriedWaveNumber(point.encounterOmega, course) * 180) / Math.PI : 0;
    return { ...point, phaseDeg: phaseAtReference(phaseDeg - doneDeg, point.waveOmega, course, upwaveM) };
  });
}
