import type { Axes } from '#shared/axes';
import type { Motion } from '#shared/operability/motions';
import type { Body } from '#shared/ship-axes';
import { crossingCycles } from './cycles/crossings';
import { median } from './signal/percentile';
import { sampleStatistics } from './signal/sample-statistics';
import { unwrapInPlace } from './signal/unwrap';

/** Positions in one unit, and angles in radians. */
type Tracked = Body<Float64Array>;
type Angles = Record<'roll' | 'pitch' | 'yaw', Float64Array>;

const TURN = 2 * Math.PI;

/** The same attitude, from turns about X, the new Y and the new Z to the ship's: yaw, then pitch, then roll. */
function shipAngle(motion: keyof Angles, { roll, pitch, yaw }: Angles): Float64Array {
  return roll.map((a, i) => {
    const [sa, ca, sb, cb, sc, cc] = [
      Math.sin(a),
      Math.cos(a),
      Math.sin(pitch[i]),
      Math.cos(pitch[i]),
      Math.sin(yaw[i]),
      Math.cos(yaw[i]),
    ];
    if (motion === 'roll') return Math.atan2(sa * cc + ca * sb * sc, ca * cb);
    if (motion === 'pitch') return Math.asin(Math.max(-1, Math.min(1, ca * sb * cc - sa * sc)));
    const heading = Math.atan2(ca * sc + sa * sb * cc, cb * cc);
    return heading - TURN * Math.round((heading - yaw[i]) / TURN);
  });
}

/** The mean of what is there within `reach` samples to each side. */
function movingMean(values: Float64Array, reach: number): Float64Array {
  const [sums, counts] = [new Float64Array(values.length + 1), new Float64Array(values.length + 1)];
  values.forEach((value, i) => {
    sums[i + 1] = sums[i] + (value || 0);
    counts[i + 1] = counts[i] + Number(!Number.isNaN(value));
  });
  return values.map((_, i) => {
    const [from, to] = [Math.max(0, i - reach), Math.min(values.length, i + reach + 1)];
    return (sums[to] - sums[from]) / (counts[to] - counts[from]);
  });
}

const meanOf = (values: Float64Array) => sampleStatistics(values).mean ?? 0;

/** To each side, in wave periods and at most in records. */
const SMOOTHED = { periods: 1.5, records: 0.02 };
const STEADY_HEADING = (10 * Math.PI) / 180;

/** The heading without its yawing in the waves. One that hardly changes is taken as fixed, as seakeeping axes are. */
function courseOf(heading: Float64Array): Float64Array {
  const longest = Math.ceil(SMOOTHED.records * heading.length);
  const slow = movingMean(heading, longest);
  const yawing = heading.map((angle, i) => angle - slow[i]);
  const { count, periods } = crossingCycles(yawing, 0, sampleStatistics(yawing).std ?? 0, 1);
  const reach = count ? Math.min(longest, Math.ceil(SMOOTHED.periods * median(periods))) : longest;
  const course = movingMean(movingMean(heading, reach), reach);
  const mean = meanOf(course);
  return course.some((angle) => Math.abs(angle - mean) > STEADY_HEADING) ? course : course.fill(mean);
}

/** Each third of the record lies about the same place. */
function keepsStation(position: Float64Array[]): boolean {
  const spread = Math.hypot(...position.map((values) => sampleStatistics(values).std ?? 0));
  const third = Math.floor(position[0].length / 3);
  return [0, 1, 2].every((part) => {
    const offsets = position.map(
      (values) => meanOf(values.subarray(part * third, (part + 1) * third)) - meanOf(values),
    );
    return Math.hypot(...offsets) < spread / 2;
  });
}

/**
 * Along or across the course. A model that turns on the spot is measured from that spot. One that turns as it moves
 * about has its steps summed, since any fixed origin would swing round it.
 */
function shipTranslation(
  motion: 'surge' | 'sway',
  x: Float64Array,
  y: Float64Array,
  heading: Float64Array,
): Float64Array {
  const course = courseOf(heading);
  const along = (dx: number, dy: number, angle: number) =>
    motion === 'surge' ? dx * Math.cos(angle) + dy * Math.sin(angle) : dy * Math.cos(angle) - dx * Math.sin(angle);
  if (course.every((angle) => angle === course[0])) return x.map((_, i) => along(x[i], y[i], course[0]));
  if (keepsStation([x, y])) {
    const [x0, y0] = [meanOf(x), meanOf(y)];
    return x.map((_, i) => along(x[i] - x0, y[i] - y0, course[i]));
  }
  let [last, sum] = [-1, 0];
  return x.map((_, i) => {
    if (Number.isNaN(x[i] + y[i] + course[i])) return NaN;
    if (last >= 0) sum += along(x[i] - x[last], y[i] - y[last], (course[i] + course[last]) / 2);
    last = i;
    return sum;
  });
}

/** One of the ship's motions, from those of `neededToTurn` as they were tracked in the basin's axes. */
export function shipMotion(motion: Exclude<Motion, 'heave'>, axes: Axes, body: Tracked): Float64Array {
  const tracked = body as Required<Tracked>;
  if (motion === 'roll' || motion === 'pitch') return shipAngle(motion, tracked);
  const heading = axes === 'basin-xyz' ? shipAngle('yaw', tracked) : tracked.yaw.slice();
  unwrapInPlace(heading, TURN);
  return motion === 'yaw' ? heading : shipTranslation(motion, tracked.surge, tracked.sway, heading);
}
