import { listed, percent, quoted, trimmed } from '#shared/format';
import { isSerious, type WarningCode } from '#shared/warnings';
import { absent, type Absent, type Term } from './combination';
import { SLOWEST_WAVE_HZ } from './motion-band';
import { sensorOf, traitsOf, type Sensor, type Situation } from './situation';
import { hasOwnFilter, ownLowPassHz, PASSED_SHARE_OF_CUTOFF } from './traits';

/** A figure is withheld if a filter moves σ by more than this factor, which is a tenth of the variance. */
export const MOST_FILTERED = 1.05;
const MOST_FROZEN_SHARE = 0.02;
/** Of a sum's σ. A fault in a smaller part does not bear on it. */
const LEAST_TELLING_PART = 0.1;

export const isMuchFiltered = (std: number, wholeStd: number): boolean =>
  wholeStd > MOST_FILTERED * std || std > MOST_FILTERED * wholeStd;

/** The shortest waves are quick, but too small to wet a deck or bare a keel. So of the water, only the bulk must pass. */
function neededHz(situation: Situation, channelId: number, isOfWater: boolean): number {
  const { topHz, bulkHz } = traitsOf(situation, channelId);
  return (isOfWater ? bulkHz : topHz) / PASSED_SHARE_OF_CUTOFF;
}

const conditioningOf = (situation: Situation, channelId: number) =>
  sensorOf(situation, channelId).channel.recipe.conditioning;

/** For each term, the low-pass that would keep its motion. Undefined where no filter can have taken any. */
export function wholeLowPasses(situation: Situation, terms: Term[], isOfWater: boolean): number[] | undefined {
  const { cutoffHz } = situation.settings;
  const passes = terms.map(({ channelId }) => {
    const keptHz = Math.min(cutoffHz, ownLowPassHz(conditioningOf(situation, channelId)));
    return Math.max(keptHz, neededHz(situation, channelId, isOfWater));
  });
  const isFiltered = terms.some(({ channelId }) => hasOwnFilter(conditioningOf(situation, channelId)));
  return isFiltered || passes.some((hz) => hz > cutoffHz) ? passes : undefined;
}

const roundedUp = (hz: number) => trimmed(hz < 2 ? Math.ceil(10 * hz) / 10 : Math.ceil(hz));

/** Which filters take motion from some channels, and what to change. */
export function filterReason(situation: Situation, channelIds: number[], cutoffHz: number, isOfWater = false): string {
  const names = [...new Set(channelIds)].flatMap((id) => {
    const conditioning = conditioningOf(situation, id);
    const bites =
      (conditioning.highPassHz ?? 0) > SLOWEST_WAVE_HZ ||
      ownLowPassHz(conditioning) < Math.min(cutoffHz, neededHz(situation, id, isOfWater));
    return bites ? quoted(sensorOf(situation, id).channel.name) : [];
  });
  const isCutOff = channelIds.some((id) => neededHz(situation, id, isOfWater) > cutoffHz);
  const mostHz = Math.max(...channelIds.map((id) => neededHz(situation, id, false)));
  const sentences = [
    isCutOff &&
      cutoffHz < Infinity &&
      `The low-pass at ${trimmed(cutoffHz)} Hz removes motion that belongs in the figure. Raise it to ${roundedUp(mostHz)} Hz (--cutoff on the command line). If the vessel is not that quick, check the scale.`,
    names.length > 0 &&
      `The filter or resampling of ${listed(names, 3)} removes motion that belongs in the figure. Widen or remove it under Conditioning.`,
  ];
  return sentences.filter(Boolean).join(' ') || 'A filter changes the figure. Widen or remove it under Conditioning.';
}

/** The share of the window that a kind of warning is about. */
function shareOf({ result: { warnings, count, sampleRateHz } }: Sensor, code: WarningCode): number {
  const spans = warnings.flatMap((item) => (item.code === code && isSerious(item) && item.spans) || []);
  return Math.min(0.99, spans.reduce((sum, { fromS, toS }) => sum + (toS - fromS) * sampleRateHz + 1, 0) / count);
}

/** A factor by which σ may be too low, and why that would matter. */
export interface Shortfall {
  factor: number;
  reason: string;
}

const STILL_WATER = 'Still water in the window lowers the figure. Set the window to the steady part.';

/** A channel in a sum, and its σ there. */
interface Part {
  sensor: Sensor;
  std: number;
}

/** The factor on a sum's variance, had its channels moved in the stretches that a kind of warning is about. */
function varianceGain(parts: Part[], code: WarningCode): number {
  const sumOf = (shareIn: (sensor: Sensor) => number) =>
    parts.reduce((sum, { sensor, std }) => sum + std ** 2 / (1 - shareIn(sensor)), 0);
  return sumOf((sensor) => shareOf(sensor, code)) / sumOf(() => 0);
}

/** Still water thins out a mean as it does a variance. */
export function meanWithoutStillWater(parts: Part[], mean: number) {
  const gain = varianceGain(parts, 'unsteady');
  return gain > 1 ? [{ instead: { mean: gain * mean }, reason: STILL_WATER }] : [];
}

const frozenReason = (sensor: Sensor) =>
  `${quoted(sensor.channel.name)} holds one value for ${percent(shareOf(sensor, 'flat'))} of the window, as a frozen sensor does. Exclude that part, or move the window.`;

/** What frozen sensors and still water in the window do to a sum of channels, whose σ is `std`. */
export function stillShortfalls(parts: Part[], std: number): Shortfall[] | Absent {
  const [frozen] = parts
    .map((part) => ({ ...part, share: shareOf(part.sensor, 'flat') }))
    .filter((part) => part.share > 0 && part.std / Math.sqrt(1 - part.share) >= LEAST_TELLING_PART * std)
    .sort((a, b) => b.share - a.share);
  if (frozen?.share > MOST_FROZEN_SHARE) return absent(frozenReason(frozen.sensor));
  return [
    ...(frozen ? [{ factor: Math.sqrt(varianceGain(parts, 'flat')), reason: frozenReason(frozen.sensor) }] : []),
    { factor: Math.sqrt(varianceGain(parts, 'unsteady')), reason: STILL_WATER },
  ].filter(({ factor }) => factor > 1);
}

/** For a figure of one channel, from which filters have taken what may be drift or vibration, or may be the response. */
export function outOfBandShortfalls(
  situation: Situation,
  { channel, result }: Sensor,
  keptStd = result.std,
): Shortfall[] {
  const factor = keptStd ? traitsOf(situation, channel.id).mostStd / keptStd : 1;
  const reason = `Filters remove slow or quick parts of ${quoted(channel.name)}, which may belong in the figure. Widen or remove them.`;
  return factor > MOST_FILTERED ? [{ factor, reason }] : [];
}
