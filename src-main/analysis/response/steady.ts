import { median } from '../signal/percentile';
import type { Stretch } from '../signal/series';
import { STEPS_PER_CYCLE, type Track } from './amplitude-track';

/** How far an amplitude may lie from the middle of its range, and be level. */
const LEVEL = 0.03;
/** The range that noise alone gives a dozen cycles, in standard errors. It does not count against them. */
const NOISE_RANGE = 3;
const MOST_NOISE_SHARE = 0.25;
/** A plateau is at least this many times less steep than the ramp before it. */
const LEAST_FLATTENING = 3;
const LEAST_POINTS = 3;
/** An amplitude that rises by less in two cycles has ended its ramp. */
const STALLED = 0.005;
/** Of the longest, for a plateau that no ramp leads up to. */
const LEAST_OF_LONGEST = 0.25;

export const lengthOf = ({ from, to }: Stretch): number => Math.max(0, to - from);

/** A stretch of points reaches half a cycle beyond each end. */
export const pointsFor = (cycles: number): number => (cycles - 1) * STEPS_PER_CYCLE + 1;

export const overlapOf = (one: Stretch, other: Stretch): Stretch => ({
  from: Math.max(one.from, other.from),
  to: Math.min(one.to, other.to),
});

export function spreadOf(amplitudes: number[]): number {
  const present = amplitudes.filter(Number.isFinite);
  const [low, high] = [Math.min, Math.max].map((pick) => present.reduce((a, b) => pick(a, b), present[0]));
  return (high - low) / (high + low) || 0;
}

const allowance = ({ noise }: Track, level: number, tolerance: number) =>
  2 * tolerance * level + Math.min(NOISE_RANGE * noise, MOST_NOISE_SHARE * level);

/** For each point, where the level stretch that starts at it ends. A NaN ends a stretch. */
function levelEnds(track: Track, tolerance: number): number[] {
  const { amplitudes } = track;
  // The points that may yet be the lowest and the highest of a stretch, in order.
  const [lows, highs]: number[][] = [[], []];
  let to = amplitudes.length;
  const ends = new Array<number>(to);
  for (let from = to - 1; from >= 0; from--) {
    const value = amplitudes[from];
    if (Number.isNaN(value)) [to, lows.length, highs.length] = [from, 0, 0];
    else {
      while (amplitudes[lows[lows.length - 1]] >= value) lows.pop();
      while (amplitudes[highs[highs.length - 1]] <= value) highs.pop();
      lows.push(from);
      highs.push(from);
      for (;;) {
        const [low, high] = [amplitudes[lows[0]], amplitudes[highs[0]]];
        if (high - low <= allowance(track, (high + low) / 2, tolerance)) break;
        to = (lows[0] > highs[0] ? lows : highs).shift() as number;
      }
    }
    ends[from] = to;
  }
  return ends;
}

/** The earliest of the longest. */
function longestLevel(track: Track, within: Stretch, tolerance = LEVEL): Stretch {
  const ends = levelEnds(track, tolerance);
  let best = { from: within.from, to: within.from };
  for (let from = within.from; from < within.to; from++) {
    const stretch = { from, to: Math.min(ends[from], within.to) };
    if (lengthOf(stretch) > lengthOf(best)) best = stretch;
  }
  return best;
}

export const levelOf = ({ amplitudes }: Track, { from, to }: Stretch): number => median(amplitudes.slice(from, to));

const FINEST = 0.003;

/** Without the last of the ramp and the first of the echo, which the tolerance let in. */
export function withoutShoulders(track: Track, stretch: Stretch, leastPoints: number): Stretch {
  const level = levelOf(track, stretch);
  const offs = track.amplitudes.map((value) => Math.abs(value - level));
  const most = Math.max(FINEST * level, 3 * median(offs.slice(stretch.from, stretch.to)), track.noise);
  let { from, to } = stretch;
  while (to - from > leastPoints && Math.max(offs[from], offs[to - 1]) > most) {
    if (offs[from] > offs[to - 1]) from++;
    else to--;
  }
  return { from, to };
}

/** The most that the amplitude rises in a step, on the way to a point. */
function steepestBefore({ amplitudes, onset }: Track, point: number): number {
  let steepest = 0;
  for (let at = onset + STEPS_PER_CYCLE; at <= point; at++)
    steepest = Math.max(steepest, (amplitudes[at] - amplitudes[at - STEPS_PER_CYCLE]) / STEPS_PER_CYCLE || 0);
  return steepest;
}

function firstLevel(track: Track, notBefore: number): Stretch | null {
  const { amplitudes, onset } = track;
  const ends = levelEnds(track, LEVEL);
  const lengths = ends.map((to, from) => to - from);
  const longest = lengths.reduce((most, length) => Math.max(most, length), 0);
  for (let from = Math.max(onset, notBefore); from < ends.length; from++) {
    const length = lengths[from];
    if (length < LEAST_POINTS) continue;
    const level = amplitudes[from];
    const isRising = !(amplitudes[from + 2 * STEPS_PER_CYCLE] <= (1 + STALLED) * level);
    // Still on the ramp's shoulder.
    if (isRising && lengths.slice(from, from + STEPS_PER_CYCLE + 1).some((later) => later > length)) continue;
    const isAfterRamp = onset > 0 || amplitudes[0] < level / 2;
    const onRamp = allowance(track, level, LEVEL) / steepestBefore(track, from);
    const least = isAfterRamp ? Math.min(LEAST_FLATTENING * onRamp, longest) : LEAST_OF_LONGEST * longest;
    const stretch = { from, to: ends[from] };
    if (length >= least || (length >= pointsFor(SHORT_CYCLES) && lengthOf(acrossBlips(track, stretch, ends)) >= least))
      return stretch;
  }
  return null;
}

/** The tolerance of a wobble, and of the ringing behind a steep front or a beat, whose first crest is the highest. */
const [WOBBLE, RINGING] = [0.08, 0.22];
const LEAST_SWINGS = 3;
const SHORT_CYCLES = 6;

/** How often the amplitude passes from one side of its level to the other. */
function swingsIn(track: Track, stretch: Stretch): number {
  const level = levelOf(track, stretch);
  const sides = track.amplitudes
    .slice(stretch.from, stretch.to)
    .flatMap((value) => (Math.abs(value / level - 1) > LEVEL / 2 ? Math.sign(value - level) : []));
  return sides.filter((side, index) => index > 0 && side !== sides[index - 1]).length;
}

/** An echo moves the amplitude to another level. If it only swings about one, a short crest of it is no plateau. */
function beyondSwings(track: Track, first: Stretch): Stretch {
  if (lengthOf(first) > pointsFor(SHORT_CYCLES)) return first;
  const crest = Math.max(...track.amplitudes.slice(first.from, first.to));
  for (const tolerance of [WOBBLE, RINGING]) {
    const loose = { from: first.from, to: levelEnds(track, tolerance)[first.from] };
    const later = track.amplitudes.slice(first.to, loose.to);
    if (tolerance === RINGING && later.some((value) => value > crest)) break;
    if (lengthOf(loose) < LEAST_FLATTENING * lengthOf(first) || swingsIn(track, loose) < LEAST_SWINGS) continue;
    const settled = longestLevel(track, loose);
    return lengthOf(settled) > 2 * lengthOf(first) ? settled : { from: first.to, to: loose.to };
  }
  return first;
}

/** A spike or a short gap shows in the track for this many cycles. */
const BLIP_CYCLES = 3;

/** An echo does not go away again. What does is a fault of the record, for the checks to name. */
function acrossBlips(track: Track, first: Stretch, ends = levelEnds(track, LEVEL)): Stretch {
  const level = levelOf(track, first);
  let { to } = first;
  for (;;) {
    const resumed = { from: to + BLIP_CYCLES * STEPS_PER_CYCLE, to: ends[to + BLIP_CYCLES * STEPS_PER_CYCLE] ?? 0 };
    if (lengthOf(resumed) < pointsFor(SHORT_CYCLES) || !(Math.abs(levelOf(track, resumed) / level - 1) < LEVEL / 2))
      return { ...first, to };
    to = resumed.to;
  }
}

/** The first stretch after the ramp over which the amplitude is level. It ends where an echo changes it. */
export function firstPlateau(track: Track, notBefore = 0): Stretch | null {
  const first = firstLevel(track, notBefore);
  return first && acrossBlips(track, beyondSwings(track, first));
}

/** Of the time since a motion began. One that creeps up is level for less, while it is still 3 % short. */
const LEAST_SETTLED_SHARE = 0.5;
const LEAST_SETTLED_CYCLES = 5;

/** The part of a clean stretch in which the tracks have settled. One that never does has no say. */
export function settledPart(tracks: Track[], clean: Stretch): Stretch {
  const least = Math.min(pointsFor(LEAST_SETTLED_CYCLES), lengthOf(clean));
  const settled = tracks.flatMap((track) => {
    const level = longestLevel(track, clean);
    return lengthOf(level) >= Math.max(least, LEAST_SETTLED_SHARE * (level.to - track.onset)) ? [{ track, level }] : [];
  });
  return settled
    .sort((a, b) => lengthOf(b.level) - lengthOf(a.level))
    .reduce((part, { track, level }) => {
      const shared = overlapOf(part, withoutShoulders(track, level, least));
      return lengthOf(shared) >= least ? shared : part;
    }, clean);
}
