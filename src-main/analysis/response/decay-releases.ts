import { cyclesBetweenTurns, turnsOf } from '../cycles/extrema';
import { percentileOfUnsorted } from '../signal/percentile';
import { sampleStatistics } from '../signal/sample-statistics';
import { freeSwing, swingsBetween, type FreeSwing, type Swing } from './decay-peaks';
import { fitExtinction, LEAST_PEAKS } from './extinction';

export interface Release extends FreeSwing {
  /** For how many half cycles the motion grew before it. Infinity if it only goes on from a wider one. */
  buildUp: number;
  /** Whether it starts as only a motion that is let go does, and not as a group of waves, a beat or an echo. */
  isPlain: boolean;
}

export interface Releases {
  /** In order of time. */
  releases: Release[];
  /** The ends of the wide swings that belong to no release or its build-up, in samples. */
  otherSwings: number[];
}

/** Thresholds, as shares of the range. Noise cuts a swing up at a low one, and heavy damping hides its end at a high one. */
const SWING_SHARES = [0.3, 0.1, 0.03, 0.008];
/** Of the largest release. */
const LEAST_RELEASE = 0.12;
const LARGEST_ECHO = 0.4;
/** The ratio of one swing to the last stays about the same in a decay, and shrinks in a group of waves. */
const LEAST_KEPT_PACE = 0.85;
const WIDE_SWING = 1 / 3;
const MOST_PERIOD_RATIO = 1.25;
const MOST_MISSES = { beforeFirst: 8, inAll: 200 };
const MOST_RELEASES = 50;
/** A long record in waves is given up after this many swings have been listed, or peaks followed. */
const MOST_WORK = 6000;
/** Of a release's first swing: the motion before it counts as calm below this. */
const CALM = 0.5;
/** In half cycles. */
const SUDDEN = 1;
const MOST_BUILD_UP = 400;
const PEAKS_TO_JUDGE = 5;
const LONG_DECAY = 15;
/** Of the first amplitude. */
const MOST_SCATTER = { ifSudden: 0.06, ifPumped: 0.015 };
const LEAST_FALL = 0.05;
/** Of the first swing. */
const DIED_OUT = 0.15;

/** The swings that could start a release, the largest first. */
function largeSwings(samples: Float64Array): Swing[] {
  const { min, max } = sampleStatistics(samples);
  if (min === null || max === null || min === max) return [];
  const turns = turnsOf(samples);
  const byEnd = new Map<number, Swing>();
  for (const share of SWING_SHARES) {
    const { from, to, heights } = cyclesBetweenTurns(turns, share * (max - min));
    const least = (LEAST_RELEASE / 2) * heights.reduce((most, height) => Math.max(most, height), 0);
    const large = heights.filter((height) => height > least);
    const isCrowded = large.length > MOST_WORK;
    const cut = isCrowded
      ? percentileOfUnsorted(Float64Array.from(large), 100 * (1 - MOST_WORK / large.length))
      : least;
    heights.forEach((height, n) => {
      if (height >= cut && !byEnd.has(to[n])) byEnd.set(to[n], { from: from[n], to: to[n], height });
    });
    // A record may start with the model held over, which is no turning point.
    const fromStart = Math.abs(samples[Math.round(from[0])] - samples[0]);
    if (fromStart >= cut && !byEnd.has(from[0])) byEnd.set(from[0], { from: 0, to: from[0], height: fromStart });
    if (isCrowded) break;
  }
  return [...byEnd.values()].sort((a, b) => b.height - a.height);
}

/** The lesser of the largest rise and the largest fall, so that heeling the model over counts for nothing. */
export function toAndFro(samples: Float64Array, from: number, to: number): number {
  let [low, high, rise, fall] = [Infinity, -Infinity, 0, 0];
  for (let i = Math.max(0, Math.round(from)); i <= to; i++) {
    const value = samples[i];
    if (value < low) low = value;
    if (value > high) high = value;
    if (value - low > rise) rise = value - low;
    if (high - value > fall) fall = high - value;
  }
  return Math.min(rise, fall);
}

function buildUpOf(samples: Float64Array, { release, half, height }: FreeSwing): number {
  for (let back = 0; back < MOST_BUILD_UP; back++) {
    const [from, to] = [release - (back + 3) * half, release - back * half];
    if (to <= 0) return back;
    if (samples.subarray(Math.max(0, Math.round(from)), Math.round(to)).some(Number.isNaN) && back < 20) continue;
    const swing = toAndFro(samples, from, to);
    if (swing < CALM * height) return back;
    if (back > SUDDEN && swing > height) break;
  }
  return Infinity;
}

/** A free motion falls fastest at first. A group of waves has a round top. */
function startsSteeply(swings: number[]): boolean {
  const rateTo = (n: number) => Math.log(swings[0] / swings[n]) / n;
  const halved = swings.findIndex((swing) => swing < swings[0] / 4);
  const last = halved < 0 ? swings.length - 1 : Math.max(halved, 2);
  return rateTo(Math.max(1, Math.round(last / 4))) > 0.7 * rateTo(last);
}

function isPlain({ tops, height }: FreeSwing, buildUp: number): boolean {
  const swings = swingsBetween(tops);
  const curve = fitExtinction(tops.map(({ value }) => value));
  const last = swings[swings.length - 1];
  if (!curve || last > (1 - LEAST_FALL) * swings[0]) return false;
  // Any few peaks fit a curve, so they must show the motion dying out.
  if (tops.length < PEAKS_TO_JUDGE && last > DIED_OUT * height) return false;
  if (buildUp <= SUDDEN) return curve.scatter < MOST_SCATTER.ifSudden * curve.first;
  return (
    buildUp < Infinity &&
    tops.length >= PEAKS_TO_JUDGE &&
    curve.scatter < MOST_SCATTER.ifPumped * curve.first &&
    startsSteeply(swings)
  );
}

/** A small group of returning waves can come as suddenly as a release, but it does not fall as one does. */
function mayBeEcho({ tops, height }: FreeSwing, largest: FreeSwing): boolean {
  if (height >= LARGEST_ECHO * largest.height) return false;
  const swings = swingsBetween(tops);
  return !startsSteeply(swings) || swings[2] / swings[1] < (LEAST_KEPT_PACE * swings[1]) / swings[0];
}

/** A disturbance just after the release can cut the first peaks off from the long decay that follows them. */
const isFalseStart = (first: Release, next: FreeSwing) =>
  !first.isPlain &&
  first.tops.length < PEAKS_TO_JUDGE &&
  next.tops.length >= LONG_DECAY &&
  next.height > first.height / 2;

const lastOf = ({ tops }: FreeSwing) => tops[tops.length - 1].at;

/** A release ends before the next begins. Its last peak is left out too if the hand may have been on the model by then. */
function endedBefore(release: Release, next: Release | undefined): Release {
  if (!next) return release;
  const tops = release.tops.filter(({ at }) => at < next.release - next.half / 2);
  const isAlive = (swingsBetween(tops).at(-1) ?? 0) > 0.05 * release.height;
  const isTouched = release.endsAt === null && isAlive && tops.length > PEAKS_TO_JUDGE;
  return { ...release, tops: isTouched ? tops.slice(0, -1) : tops };
}

/** The free motion from the record's largest swing, and every other of about its period that was plainly released. */
export function releasesIn(samples: Float64Array): Releases {
  const swings = largeSwings(samples);
  const found: Release[] = [];
  const tried: FreeSwing[] = [];
  const holds = (at: number) => (free: FreeSwing) =>
    at > free.release - free.half / 2 && at < lastOf(free) + free.half / 2;
  let [misses, followed] = [0, 0];
  for (const swing of swings) {
    let largest: Release | undefined = found[0];
    if (misses > (largest ? MOST_MISSES.inAll : MOST_MISSES.beforeFirst) || found.length === MOST_RELEASES) break;
    if (swing.height < LEAST_RELEASE * (largest ?? swing).height || followed > MOST_WORK) break;
    if (tried.some(holds(swing.to))) continue;
    const free = freeSwing(samples, swing);
    misses++;
    if (!free || free.tops.length < LEAST_PEAKS) continue;
    tried.push(free);
    followed += free.tops.length;
    if (largest && isFalseStart(largest, free)) {
      found.length = 0;
      largest = undefined;
    }
    if (largest && Math.max(free.half / largest.half, largest.half / free.half) > MOST_PERIOD_RATIO) continue;
    const buildUp = buildUpOf(samples, free);
    const release = { ...free, buildUp, isPlain: isPlain(free, buildUp) };
    if (largest && (!release.isPlain || found.some(holds(free.tops[0].at)))) continue;
    if (largest && mayBeEcho(free, largest)) continue;
    found.push(release);
    misses--;
  }

  const wide = WIDE_SWING * (found[0] ?? swings[0])?.height;
  const releases = found
    .sort((a, b) => a.release - b.release)
    .map((release, n) => endedBefore(release, found[n + 1]))
    .filter(({ tops }) => tops.length >= LEAST_PEAKS);
  const startOf = ({ release, half, buildUp, isPlain }: Release) => release - (isPlain ? 2 * buildUp + 3 : 1) * half;
  const isOwn = (at: number) => releases.some((one) => at > startOf(one) && at < lastOf(one) + 2.5 * one.half);
  const otherSwings = swings.filter(({ to, height }) => height > wide && !isOwn(to)).map(({ to }) => to);
  return { releases, otherSwings: otherSwings.sort((a, b) => a - b) };
}
