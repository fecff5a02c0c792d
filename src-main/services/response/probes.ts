import { NO_CONDITIONING } from '#shared/conditioning';
import { conversion } from '#shared/dimensions';
import { listed } from '#shared/format';
import { instrumentNamed } from '#shared/instruments';
import { canBeSeparated } from '#shared/response/conditions';
import type { Figure } from '#shared/results';
import { allChannels, unwindowed, type PlacedProbe, type ShownChannel, type ShownRun } from '#shared/shown-run';
import type { TimeSpan } from '#shared/warnings';
import { middleOf } from '../../analysis/response/reflection';
import {
  basinOf,
  conditionsOf,
  instrumentsOf,
  responseSettingsOf,
  shownInBasin,
  type ResponseSubject,
} from './conditions';

/** From the wavemaker, at the scale on show. Null for a probe that has no place in the basin. */
export const placeInBasin = (subject: ResponseSubject, { name }: ShownChannel): Figure =>
  shownInBasin(subject, instrumentNamed(instrumentsOf(subject), name)?.fromWavemakerM ?? null);

/** Null for a model that is under way, or has no place. */
export const modelPlace = (subject: ResponseSubject): Figure =>
  subject.run.speedKn ? null : shownInBasin(subject, basinOf(subject).modelFromWavemakerM);

export const isInLee = (subject: ResponseSubject, probe: ShownChannel): boolean =>
  (placeInBasin(subject, probe) ?? -Infinity) > (modelPlace(subject) ?? Infinity);

/** Whether a run is meant to have its waves separated. */
export const hasProbeLine = (subject: ResponseSubject): boolean =>
  canBeSeparated(subject.run, allChannels(subject.run), instrumentsOf(subject));

/** As the run says, or else the campaign, unless the run has chosen a probe, or its wave is from no line of fixed probes. */
export function usesIncident(subject: ResponseSubject, holder: ShownRun = subject.run): boolean {
  const { usesIncident: own, waveChannelId } = subject.run.settings.response;
  const isUsual =
    responseSettingsOf(subject).usesIncident && (!subject.campaign || hasProbeLine({ ...subject, run: holder }));
  return own ?? (waveChannelId === null && isUsual);
}

export interface ProbeLine {
  probes: PlacedProbe[];
  depthM: number;
  /** Of the model, if it is in the water. */
  reflectorM: Figure;
}

/** Two probes without a unit are taken to share one. */
const factorInto = ({ unit }: ShownChannel, other: ShownChannel): Figure =>
  other.unit === unit ? 1 : conversion(other.unit, unit ?? '');

/** A regular wave is steady for longest near the model, and keeps its phase best over a short way. */
const MOST_FOR_REGULAR = 3;

/**
 * The probes of a run that can tell the incident wave from its reflection. A string is the end of a sentence that
 * begins "The waves cannot be separated:".
 */
export function probeLineOf(subject: ResponseSubject, holder: ShownRun = subject.run): ProbeLine | string {
  const reflectorM = holder.kind === 'wave-calibration' ? null : modelPlace(subject);
  const placed = allChannels(holder).flatMap((channel) => {
    const xM = channel.role === 'wave' ? placeInBasin(subject, channel) : null;
    return xM !== null && xM < (reflectorM ?? Infinity) ? [{ channel: unwindowed(channel, holder), xM }] : [];
  });
  if (placed.length < 2) return 'it takes the places of two or more probes between the wavemaker and the model';
  if (holder.speedKn) return 'the model is under way';
  // A command's probes are named for the purpose.
  if (subject.campaign && reflectorM === null && holder.kind !== 'wave-calibration')
    return 'the model’s distance from the wavemaker is not given, so it is not known which probes stand before it';
  const { depthM } = conditionsOf(subject);
  if (depthM === null) return 'the water depth is not given';
  const isNarrowed = subject.campaign && holder.kind === 'regular';
  const used = placed.sort((a, b) => a.xM - b.xM).slice(isNarrowed ? -MOST_FOR_REGULAR : 0);
  const probes = used.map((one) => ({
    ...one,
    factor: factorInto(used[0].channel, one.channel) ?? NaN,
  }));
  if (probes.some(({ factor }) => Number.isNaN(factor)))
    return `${listed(used.map(({ channel }) => channel.name))} are not in units that can be compared`;
  return { probes, depthM, reflectorM };
}

/** Below any stored channel's id, and that of any channel that is derived from one. */
export const incidentId = ({ id }: ShownChannel): number => -id;

/** A channel of its own, in the middle of the probes. */
export function incidentChannel(
  { probes, depthM }: ProbeLine,
  window: TimeSpan | null,
): ShownChannel & { atM: number } {
  const { channel } = probes[0];
  const { startS, sampleRateHz, length } = channel;
  const atM = middleOf(probes.map(({ xM }) => xM));
  return {
    ...channel,
    id: incidentId(channel),
    name: 'Incident wave',
    atM,
    blend: { kind: 'incident', probes, atM, depthM },
    recipe: {
      stored: { samplesSha256: channel.samplesSha256, startS, sampleRateHz, length },
      window,
      conditioning: NO_CONDITIONING,
      scaleFactor: 1,
      sourceUnit: channel.recipe.sourceUnit,
      derivation: null,
    },
  };
}

/** The other probes of its file, each with the factor into its unit. */
export const probesLike = (wave: ShownChannel, channels: ShownChannel[]): Omit<PlacedProbe, 'xM'>[] =>
  channels.flatMap((channel) => {
    const factor = factorInto(wave, channel);
    const isLike = channel !== wave && channel.role === 'wave' && channel.sourceId === wave.sourceId;
    return isLike && factor ? [{ channel, factor }] : [];
  });
