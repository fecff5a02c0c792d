import { isMotion, isResponse, type Role } from '#shared/roles';
import type { RunKind } from '#shared/run';
import type { TimeSpan } from '#shared/warnings';
import { crossingCycles } from './cycles/crossings';
import { usefulPart } from './quality/useful-part';
import { amplitudeOf, cyclesIn, extentOf } from './response/amplitude-track';
import { windowOfPart } from './response/steady-parts';
import { looksLikeDecay } from './response/decay-likeness';
import { LEAST_SHARE, lineShare } from './response/harmonics';
import { measureWave, type RegularWave } from './response/measure';
import type { SteadyFit } from './response/regular';
import { oneTrain } from './response/train-choice';
import { percentileOfUnsorted } from './signal/percentile';
import { sampleStatistics } from './signal/sample-statistics';
import { durationOf, windowed, type Series } from './signal/series';

/** The steady part of a regular wave, and else what lies between the ramps on every channel. Null for all of it. */
export function usefulWindow(channels: Series[], mayBeRegular: boolean): TimeSpan | null {
  const regular = mayBeRegular ? measureWave(channels[0], null) : '';
  if (typeof regular !== 'string') {
    return windowOfPart(regular.steady, extentOf(channels[0]));
  }
  const parts = channels.flatMap((series) => usefulPart(series) ?? []);
  if (parts.length === 0) return null;
  const shared = { fromS: Math.max(...parts.map(({ fromS }) => fromS)), toS: Math.min(...parts.map(({ toS }) => toS)) };
  return durationOf(shared) > durationOf(parts[0]) / 2 ? shared : parts[0];
}

export interface RoledSeries extends Series {
  role: Role;
  /** Of one unit of its values, where that is a known length. */
  metres: number | null;
  /** The same of an angle. */
  radians?: number | null;
}

/** Longer records are judged by their middle. */
const MOST_SAMPLES = 2 ** 18;
/** A lightly damped roll in a sea is narrow too, so without a probe it takes a purer line. */
const LEAST_LINE_OF_MOTION = 0.9;
const LEAST_SEA_CYCLES = 20;
const MOST_CALM_STD_M = 0.0005;
/** A released model makes small waves of its own. */
const MOST_RADIATED_STD_M = 0.01;

function middleOf<Item extends Series>(series: Item): Item {
  const from = Math.max(0, Math.floor((series.samples.length - MOST_SAMPLES) / 2));
  return {
    ...series,
    samples: series.samples.subarray(from, from + MOST_SAMPLES),
    startS: series.startS + from / series.sampleRateHz,
  };
}

/** Of the large amplitudes. A group ends below the first, and the next begins above the second. */
const [FADED, RISEN] = [0.4, 0.65];
/** Echoes can cancel a regular wave at a probe once or twice. */
const MOST_GROUPS = 3;

/** A following sea is met at nearly one frequency, but still comes in groups. */
function groupsIn(envelope: SteadyFit['envelope']): number {
  const amplitudes = Float64Array.from(envelope.flatMap(([, amplitude]) => amplitude ?? []));
  const large = percentileOfUnsorted(amplitudes.slice(), 90);
  let [groups, isInside] = [0, false];
  for (const amplitude of amplitudes) {
    if (!isInside && amplitude > RISEN * large) groups++;
    isInside = amplitude > (isInside ? FADED : RISEN) * large;
  }
  return groups;
}

/** Of the steady amplitude. A lull of a random motion is seldom as still. */
const STILL = 0.05;

/** A resonant motion in a sea is level for a few cycles too, but neither from still water nor for most of the record. */
function isDriven({ steady, wave }: RegularWave, series: Series): boolean {
  const startsStill = (wave.envelope[0]?.[1] ?? Infinity) < STILL * amplitudeOf(wave.fit);
  return startsStill || 2 * steady.cycles >= cyclesIn(extentOf(series), steady.omega);
}

/** Null for a channel that is no regular wave. */
function regularOmega(whole: Series, leastLine = 0): number | null {
  const series = middleOf(whole);
  const found = measureWave(series, null);
  if (typeof found === 'string' || (found.wave.fit?.share ?? 0) < LEAST_SHARE) return null;
  const { envelope } = found.wave;
  const isSingle = groupsIn(envelope) <= MOST_GROUPS && (!leastLine || isDriven(found, series));
  return isSingle && lineShare(series, found.steady.omega) >= leastLine ? found.steady.omega : null;
}

const SAME_PERIOD = 0.1;

/** Between neighbouring samples. Waves of five samples a cycle have 0.3, and noise has none. */
const LEAST_CORRELATION = 0.25;

/** Many cycles, each of several samples, unlike noise. */
function isSeaway({ samples }: Series): boolean {
  const { mean, std } = sampleStatistics(samples);
  const cycles = std ? crossingCycles(samples, mean ?? 0, std, 1).count : 0;
  const steps = sampleStatistics(samples.subarray(1).map((value, index) => value - samples[index]));
  return cycles >= LEAST_SEA_CYCLES && 1 - ((steps.std ?? 0) / (std ?? 1)) ** 2 / 2 > LEAST_CORRELATION;
}

/** The length of the heading's mean direction. It is this for a scatter of 10°. */
const LEAST_HELD = 0.985;

function changesHeading({ role, samples, radians }: RoledSeries): boolean {
  if (role !== 'yaw' || !radians) return false;
  const [x, y] = [Math.cos, Math.sin].map(
    (part) => sampleStatistics(samples.map((angle) => part(angle * radians))).mean ?? 1,
  );
  return Math.hypot(x, y) < LEAST_HELD;
}

/** The kind of run that a record looks like. Null where it does not tell. */
export function proposedKind(channels: RoledSeries[]): RunKind | null {
  const probe = channels.find(({ role }) => role === 'wave');
  const motions = channels.filter(({ role }) => isMotion(role));
  const stdM = probe?.metres && (sampleStatistics(probe.samples).std ?? 0) * probe.metres;
  const isCalm = typeof stdM === 'number' && stdM < MOST_CALM_STD_M;
  const isEmpty = channels.some(({ role }) => role === 'wavemaker') && !channels.some(({ role }) => isResponse(role));
  const inWaves = (kind: RunKind) => (isEmpty ? 'wave-calibration' : kind);
  if (!(stdM && stdM > MOST_RADIATED_STD_M) && looksLikeDecay(motions)) return 'decay';
  if (isCalm) return 'calm-water';
  const telling = (['heave', 'pitch', 'roll'] as const).flatMap(
    (role) => motions.find((one) => one.role === role) ?? [],
  );
  const ofProbe = probe && regularOmega(probe);
  if (probe && !ofProbe) return isSeaway(probe) ? inWaves('irregular') : null;
  const train = probe ? oneTrain(middleOf(probe)).ofWave : null;
  const [first, ...others] = [
    ...(ofProbe ? [ofProbe] : []),
    ...telling.flatMap((motion) => regularOmega(windowed(motion, train), LEAST_LINE_OF_MOTION) ?? []),
  ];
  if (!first) return telling.some(isSeaway) ? 'irregular' : null;
  // The first steady part would be that of one heading among several.
  if (motions.some(changesHeading)) return null;
  // Steady swings at periods of their own are not the work of one wave.
  return others.every((omega) => Math.abs(omega / first - 1) < SAME_PERIOD) ? inWaves('regular') : null;
}
