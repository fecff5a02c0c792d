import { GRAVITY } from '#shared/dimensions';
import type { TimeSpan } from '#shared/warnings';
import { median } from '../signal/percentile';
import { durationOf, stretchIn, timeAt, type Series, type Stretch } from '../signal/series';
import { extentOf } from './amplitude-track';

/** A channel that may tell how the model travels. */
export interface Travel {
  series: Series;
  is: 'position' | 'speed';
  /** What takes it to m or m/s. */
  toSi: number;
  isUnitKnown: boolean;
}

/** A stretch at one speed, which may be rest. */
export interface Leg extends TimeSpan {
  /** Over the fastest leg's, so 0 at rest. */
  pace: number;
}

const STEPS_PER_PERIOD = 8;
/** U/(g·T). A model that drifts is slower, and the drift does nothing to its damping. */
const LEAST_SPEED = 0.002;
/** Of the speed: a leg begins and ends within the first, and may wander within the second. */
const STEADY = 0.02;
const WANDERING = 0.1;
const LEAST_LEG_PERIODS = 1;
/** A surge that swings slowly spends less of its way than this at any one speed. */
const LEAST_STEADY_TRAVEL = 0.4;

function meanIn(series: Series, span: TimeSpan): number {
  const { from, to } = stretchIn(series, span);
  let [sum, count] = [0, 0];
  for (let i = from; i < Math.max(to, from + 1); i++) {
    if (!Number.isFinite(series.samples[i])) continue;
    sum += series.samples[i];
    count++;
  }
  return sum / count;
}

/** The mean speed over each period of the decay, which takes out the swing that the decay puts into it. */
function speedOf({ series, is, toSi }: Travel, periodS: number): Series {
  const stepS = periodS / STEPS_PER_PERIOD;
  const count = Math.floor((series.samples.length - 1) / series.sampleRateHz / stepS);
  const means = Float64Array.from({ length: count }, (_, n) =>
    meanIn(series, { fromS: series.startS + n * stepS, toS: series.startS + (n + 1) * stepS }),
  );
  const samples = means.slice(STEPS_PER_PERIOD).map((last, n) => {
    const total = means.subarray(n, n + STEPS_PER_PERIOD).reduce((sum, mean) => sum + mean, 0);
    return toSi * (is === 'position' ? (last - means[n]) / periodS : total / STEPS_PER_PERIOD);
  });
  return { samples, startS: series.startS + periodS / 2, sampleRateHz: 1 / stepS };
}

/** The longest stretch about a place that stays near a speed. Missing samples do not end it. */
function stretchAbout(speeds: Float64Array, free: Stretch, at: number, speed: number, band: number, edge: number) {
  const isOff = (n: number) => Math.abs(speeds[n] - speed) > band;
  const isOn = (n: number) => Math.abs(speeds[n] - speed) <= edge;
  let [from, to] = [at, at + 1];
  while (from > free.from && !isOff(from - 1)) from--;
  while (to < free.to && !isOff(to)) to++;
  // Only a change of speed is trimmed back to where it starts; the ends of the record are not.
  while (from > 0 && from < to && !isOn(from)) from++;
  while (to < speeds.length && to > from && !isOn(to - 1)) to--;
  return { from, to };
}

function steadyStretches(speeds: Float64Array, top: number): (Stretch & { speed: number })[] {
  const found: (Stretch & { speed: number })[] = [];
  const least = LEAST_LEG_PERIODS * STEPS_PER_PERIOD;
  const scaleOf = (speed: number) => Math.max(Math.abs(speed), top / 2);
  for (let at = 0; at + least <= speeds.length; at++) {
    const seed = speeds.subarray(at, at + least);
    if (!(Math.max(...seed) - Math.min(...seed) < STEADY * scaleOf(seed[0]))) continue;
    const free = { from: found.at(-1)?.to ?? 0, to: speeds.length };
    const about = (speed: number) =>
      stretchAbout(speeds, free, at, speed, WANDERING * scaleOf(speed), STEADY * scaleOf(speed));
    const rough = about(seed[0]);
    const speed = median(speeds.slice(rough.from, rough.to).filter(Number.isFinite));
    const { from, to } = about(speed);
    if (to - from < least || to <= at) continue;
    found.push({ from, to, speed });
    at = to - 1;
  }
  return found;
}

const fastestOf = ({ samples }: Series) => samples.reduce((most, speed) => Math.max(most, Math.abs(speed) || 0), 0);

/** The stretches of the record at a steady speed or at rest. Null when nothing shows that the speed changes. */
export function steadyLegs(travels: Travel[], periodS: number): Leg[] | null {
  // Without a unit, a channel is only asked when none with one travels.
  const [speed] = travels
    .map((travel) => ({ series: speedOf(travel, periodS), isKnown: travel.isUnitKnown }))
    .map((one) => ({ ...one, top: fastestOf(one.series) }))
    .filter(({ top }) => top > LEAST_SPEED * GRAVITY * periodS)
    .sort((a, b) => Number(b.isKnown) - Number(a.isKnown) || b.top - a.top);
  if (!speed) return null;
  const { series, top } = speed;
  const stretches = steadyStretches(series.samples, top);
  const wayIn = ({ from, to }: Stretch) =>
    series.samples.subarray(from, to).reduce((sum, one) => sum + (Math.abs(one) || 0), 0);
  const whole = { from: 0, to: series.samples.length };
  const steadyWay = stretches.reduce((sum, stretch) => sum + wayIn(stretch), 0);
  if (steadyWay < LEAST_STEADY_TRAVEL * wayIn(whole) || stretches[0].to - stretches[0].from === whole.to) return null;
  return stretches.map(({ from, to, speed: own }) => ({
    fromS: from === 0 ? -Infinity : timeAt(series, from),
    toS: to === whole.to ? Infinity : timeAt(series, to - 1),
    pace: Math.abs(own) < WANDERING * top ? 0 : own / top,
  }));
}

export const isSamePace = (one: Leg, other: Leg): boolean => Math.abs(one.pace - other.pace) <= 2.5 * STEADY;

/** Of the record: the time over which the speed is averaged, and the shortest run that counts. */
const [AVERAGED, LEAST_RUN] = [0.01, 0.05];

/** The longest stretch at one speed, of a carriage that also rests within the record. Null for any other. */
export function runAtSpeed(travels: Travel[]): TimeSpan | null {
  const runs = travels.flatMap((travel) => {
    const whole = extentOf(travel.series);
    const durationS = durationOf(whole);
    const periodS = Math.max(AVERAGED * durationS, STEPS_PER_PERIOD / travel.series.sampleRateHz);
    const legs = steadyLegs([travel], periodS) ?? [];
    if (!legs.some(({ pace }) => pace === 0)) return [];
    return legs
      .filter(({ pace }) => pace !== 0)
      .map(({ fromS, toS }) => ({ fromS: Math.max(fromS, whole.fromS), toS: Math.min(toS, whole.toS) }))
      .filter((run) => durationOf(run) >= LEAST_RUN * durationS);
  });
  return runs.sort((a, b) => durationOf(b) - durationOf(a))[0] ?? null;
}
