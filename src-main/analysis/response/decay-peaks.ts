import { median } from '../signal/percentile';
import { leastSquares } from './least-squares';

/** A crest or a trough. Its place is in samples. */
export interface Top {
  at: number;
  value: number;
  /** The standard deviation of the record about it. */
  noise: number;
}

/** From one turning point to the next, in samples. */
export interface Swing {
  from: number;
  to: number;
  height: number;
}

/** The free motion that starts with one swing. Places and lengths are in samples. */
export interface FreeSwing {
  release: number;
  /** Crests and troughs in turn. */
  tops: Top[];
  half: number;
  /** Of the swing that it starts with. */
  height: number;
  /** What ended the peaks before the motion had died down, if that is known. */
  endsAt: 'gap' | 'break' | null;
}

const DEGREE = 4;
const LEAST_PRESENT = 0.7;
/** Of the half period. */
const MOST_LATENESS = 0.3;
const MOST_FIRST_LATENESS = 0.1;
const LEAST_OVER_NOISE = 3;
const LEAST_OF_FIRST = 0.01;
const MOST_GROWTH = 1.1;
const MOST_PEAKS = 2000;
/** A swing breaks with those before it when it misses their trend by this share of itself, and by this many of their own misses. */
const BREAK = { ofSwing: 0.03, ofMisses: 8, leastMisses: 3 };

/** The top of a quartic through the half cycle around a sample, which noise and a coarse sample rate hardly move. */
function peakNear(samples: Float64Array, around: number, half: number, sign: number): Top | null {
  const reach = Math.max(2, Math.round(half / 2));
  let top: Top | null = null;
  for (let pass = 0; pass < 2; pass++) {
    const centre: number = Math.round(top?.at ?? around);
    const level = samples.subarray(Math.max(0, centre - reach), centre + reach + 1).find(Number.isFinite) ?? 0;
    const fit = leastSquares(2 * reach + 1, DEGREE + 1, (index, terms) => {
      terms[0] = 1;
      for (let power = 1; power <= DEGREE; power++) terms[power] = terms[power - 1] * (index / reach - 1);
      return (samples[centre - reach + index] ?? NaN) - level;
    });
    if (!fit || fit.rows < LEAST_PRESENT * (2 * reach + 1)) return null;
    const [c0, c1, c2, c3, c4] = fit.coefficients;
    if (!(sign * c2 < 0)) return null;
    let x = 0;
    for (let step = 0; step < 5; step++)
      x -= (c1 + x * (2 * c2 + x * (3 * c3 + x * 4 * c4))) / (2 * c2 + x * (6 * c3 + x * 12 * c4));
    if (!(Math.abs(x) < 1)) return null;
    top = { at: centre + x * reach, value: level + c0 + x * (c1 + x * (c2 + x * (c3 + x * c4))), noise: fit.scatter };
  }
  return top;
}

/** The peak that ends a swing, and the half period there. The swing's own length says nothing if it began with a hold. */
function endOf(samples: Float64Array, { from, to, height }: Swing, sign: number) {
  const middle = samples[Math.round(to)] - (sign * height) / 2;
  // Counting the samples past the middle finds its crossing in any noise.
  const past = samples.subarray(Math.round(from), Math.round(to)).filter((value) => sign * (value - middle) > 0).length;
  const crossing = Math.round(to) - past - 0.5;
  const rough = peakNear(samples, to, 2 * (to - crossing), sign);
  if (!rough || rough.at <= crossing) return null;
  let [top, half]: [Top | null, number] = [rough, 2 * (rough.at - crossing)];
  for (let pass = 0; pass < 2; pass++) {
    const next = peakNear(samples, top.at + half, half, -sign);
    if (!next || next.at <= top.at) return null;
    half = next.at - top.at;
    top = peakNear(samples, top.at, half, sign);
    if (!top) return null;
  }
  return { top, half };
}

export const swingsBetween = (tops: { value: number }[]): number[] =>
  tops.slice(1).map(({ value }, n) => Math.abs(value - tops[n].value));

/** How many peaks come before a hand or a clamp takes hold of the model. Null if none does. */
function countBeforeBreak(tops: Top[]): number | null {
  const swings = swingsBetween(tops);
  const noise = median(tops.map((top) => top.noise));
  let squares = 0;
  for (let n = 3; n < swings.length; n++) {
    // Swings in the same direction are compared, since a drift lengthens one kind and shortens the other.
    const miss = Math.abs(swings[n] - (swings[n - 2] * swings[n - 1]) / swings[n - 3]);
    const most = Math.max(BREAK.ofSwing * swings[n - 1], BREAK.ofMisses * Math.sqrt(squares / (n - 3)), 4 * noise);
    // The peak before the break may already be touched.
    if (n - 3 >= BREAK.leastMisses && miss > most) return n;
    squares += miss ** 2;
  }
  return null;
}

/** Follows the peaks from a swing on, as far as they fall and stand above the noise. */
export function freeSwing(samples: Float64Array, start: Swing): FreeSwing | null {
  const { height } = start;
  const towards = samples[Math.round(start.to)] > samples[Math.round(start.from)] ? 1 : -1;
  const end = endOf(samples, start, towards);
  if (!end) return null;
  const second = end.top;

  // A model that was held before its release has a plateau there, and no peak.
  const first = peakNear(samples, second.at - end.half, end.half, -towards);
  const isFree =
    first !== null &&
    Math.abs(second.at - first.at - end.half) < MOST_FIRST_LATENESS * end.half &&
    Math.abs(samples[Math.round(first.at - end.half / 2)] - first.value) > height / 4;
  const tops = isFree ? [first, second] : [second];
  let [sign, half, leastSwing] = [-towards, end.half, height];
  while (tops.length < MOST_PEAKS) {
    const last = tops[tops.length - 1];
    const top = peakNear(samples, last.at + half, half, sign);
    if (!top || Math.abs(top.at - last.at - half) > MOST_LATENESS * half) break;
    const swing = sign * (top.value - last.value);
    if (swing < Math.max(2 * LEAST_OVER_NOISE * top.noise, LEAST_OF_FIRST * height)) break;
    if (swing > MOST_GROWTH * leastSwing + 2 * top.noise) break;
    tops.push(top);
    [sign, half, leastSwing] = [-sign, 0.8 * half + 0.2 * (top.at - last.at), Math.min(leastSwing, swing)];
  }

  // A motion that was pumped up has its last forced peak at the start of the largest swing, and that one is too low.
  const [one, two, three] = swingsBetween(tops.slice(0, 4));
  if (isFree && two - three - (one - two) > Math.max((two - three) / 5, second.noise)) tops.shift();

  const next = tops[tops.length - 1].at + half;
  const hasGap = samples.subarray(Math.round(next - half / 2), Math.round(next + half / 2)).some(Number.isNaN);
  const unbroken = countBeforeBreak(tops);
  // A heel that is held from the start of the record is no turning point, and so begins no swing.
  const before = Math.max(0, tops[0].at - end.half);
  const isFromFurther = Math.abs(samples[Math.round(before)] - tops[0].value) > height;
  return {
    release: isFree && !isFromFurther ? tops[0].at : before,
    tops: tops.slice(0, unbroken ?? tops.length),
    half: end.half,
    height,
    endsAt: unbroken !== null ? 'break' : hasGap ? 'gap' : null,
  };
}
