import type { Warning } from '#shared/warnings';
import { mainOctave } from '../signal/octaves';
import type { Series, Stretch } from '../signal/series';
import { exclusionMend, inspect, placedWarning, placesText, type Inspection } from './inspection';
import { sensorStep, usualHoldOf } from './sensor-grain';

const LEAST_STUCK_SAMPLES = 10;
/** In periods. The shorter hold counts only beside a jump, since a coarse sensor rests on a crest too. */
const LEAST_STUCK = { anyhow: 0.5, withJump: 0.1 };
/** A slow sensor on a fast logger repeats every value. */
const LEAST_USUAL_HOLDS = 3;
/** The range of the period before a rest, in σ or in the sensor's steps. */
const FADED = { inStd: 0.35, inSteps: 5.5 };
/** A rest of fewer periods can follow a larger cycle, if it is approached slowly. */
const LULL = { periods: 3, inSteps: 8.5 };
const LEAST_JUMP = { inStd: 0.25, inSteps: 5.5, inNextSteps: 2 };
const FLICKER = { periods: 2, leastHeld: 0.2, leastSamples: 4, neighbours: 50 };
/** In σ. A sensor whose least change is larger shows its step plainly. */
const PLAIN_STEP = 0.01;
const LEAST_RESTS_AT_EXTREME = 3;
/** Of the window. So long a hold can upset the mean, and with it σ and the main period. */
const UPSETTING_SHARE = 0.02;
/** Beyond so many periods of the waves, the main cycles are a slow drift. */
const SLOW_DRIFT = 2;
const BLOCKS_PER_CYCLE = 3;
/** In usual holds. So long a hold counts whatever the period, if the record has just swung both ways in that time. */
const VERY_LONG = 100;
const ROUNDING = 1e-9;

const lengthOf = ({ from, to }: Stretch) => to - from;

function heldStretches(samples: Float64Array, least: number): Stretch[] {
  const stretches: Stretch[] = [];
  // Any stretch that is long enough holds two neighbouring probes.
  const stride = Math.floor(least / 2);
  for (let probe = 0; probe + stride < samples.length; probe += stride) {
    if (samples[probe] !== samples[probe + stride] || probe < (stretches.at(-1)?.to ?? 0)) continue;
    let [from, to] = [probe, probe + 1];
    while (samples[from - 1] === samples[probe]) from--;
    while (samples[to] === samples[probe]) to++;
    if (to - from >= least) stretches.push({ from, to });
  }
  return stretches;
}

function rangeOf(samples: Float64Array, from: number, to: number): number {
  let [low, high] = [Infinity, -Infinity];
  for (let i = Math.max(0, from); i < Math.min(to, samples.length); i++) {
    if (samples[i] < low) low = samples[i];
    if (samples[i] > high) high = samples[i];
  }
  return high - low;
}

/** The lesser of the largest rise and the largest fall. */
function swingOf(samples: Float64Array, from: number, to: number): number {
  let [low, high, rise, fall] = [Infinity, -Infinity, 0, 0];
  for (let i = Math.max(0, from); i < to; i++) {
    [low, high] = [Math.min(low, samples[i]), Math.max(high, samples[i])];
    [rise, fall] = [Math.max(rise, samples[i] - low), Math.max(fall, high - samples[i])];
  }
  return Math.min(rise, fall);
}

function cutOut(samples: Float64Array, stretches: Stretch[]): Float64Array {
  const blanked = samples.slice();
  for (const { from, to } of stretches) blanked.fill(NaN, from + 1, to);
  return withoutGaps(blanked).samples;
}

/** The size of the motion and its period in samples, without the long holds. */
function motionBeside(
  inspection: Inspection,
  samples: Float64Array,
  holds: Stretch[],
): { std: number; period: number } {
  const crest = Math.min(LEAST_STUCK.anyhow * (inspection.mainPeriod ?? 0), samples.length / 10);
  const long = holds.filter((hold) => lengthOf(hold) >= Math.max(crest, UPSETTING_SHARE * samples.length));
  const live = long.length ? cutOut(samples, long) : samples;
  const { std, mainPeriod } = (long.length && inspect({ ...inspection.series, samples: live }, null)) || inspection;
  const ofWaves = BLOCKS_PER_CYCLE * (mainOctave(live)?.main.block ?? samples.length / 15);
  return { std, period: Math.ceil(mainPeriod !== null && mainPeriod <= SLOW_DRIFT * ofWaves ? mainPeriod : ofWaves) };
}

/**
 * A camera's steps are uneven, and interpolation hides them. But at rest it flickers: it holds for much of the time
 * around, and comes back to the very same value. So do drop-outs, but to zero.
 *
 * @param holds all of the record's, in order
 */
function isAmidFlicker(samples: Float64Array, holds: Stretch[], index: number, std: number, period: number): boolean {
  const { from, to } = holds[index];
  const reach = FLICKER.periods * period;
  const others = holds
    .slice(Math.max(0, index - FLICKER.neighbours), index + FLICKER.neighbours + 1)
    .filter((other) => other.from !== from);
  const heldIn = (start: number) =>
    others.reduce(
      (sum, other) => sum + Math.max(0, Math.min(other.to, start + reach) - Math.max(other.from, start)),
      0,
    );
  return (
    samples[from] !== 0 &&
    Math.max(heldIn(from - reach), heldIn(to)) >= FLICKER.leastHeld * reach &&
    others.some((other) => Math.abs(samples[other.from] - samples[from]) < ROUNDING * std)
  );
}

/** The valid samples, so that a hold reaches across a gap, and the place of each in the record. */
function withoutGaps(all: Float64Array): { samples: Float64Array; placeOf: (index: number) => number } {
  if (!all.includes(NaN)) return { samples: all, placeOf: (index) => index };
  const [samples, places] = [new Float64Array(all.length), new Int32Array(all.length)];
  let count = 0;
  for (let i = 0; i < all.length; i++) {
    if (Number.isNaN(all[i])) continue;
    samples[count] = all[i];
    places[count++] = i;
  }
  return { samples: samples.subarray(0, count), placeOf: (index) => places[index] };
}

/** Where the sensor is dead. A motion fades before it rests; a sensor stops in mid-swing, or jumps. */
export function stuckStretches(inspection: Inspection): Stretch[] {
  const { samples, placeOf } = withoutGaps(inspection.series.samples);
  const holds = heldStretches(samples, LEAST_STUCK_SAMPLES);
  if (holds.length === 0) return [];
  const { std, period } = motionBeside(inspection, samples, holds);
  const isLasting = (hold: Stretch) => lengthOf(hold) >= Math.max(LEAST_STUCK_SAMPLES, LEAST_STUCK.withJump * period);
  if (!holds.some(isLasting)) return [];
  const [step, usualHold] = [sensorStep(samples), usualHoldOf(samples)];
  const unusual = heldStretches(samples, Math.max(FLICKER.leastSamples, LEAST_USUAL_HOLDS * usualHold));

  const stepAt = (index: number) =>
    placeOf(index) - placeOf(index - 1) === 1 ? Math.abs(samples[index] - samples[index - 1]) || 0 : 0;
  const isJump = (index: number) => stepAt(index) > Math.max(LEAST_JUMP.inStd * std, LEAST_JUMP.inSteps * step);
  // A steep flank has large steps too, but several in a row.
  const isSudden = (index: number, beside: number) =>
    isJump(index) && stepAt(index) > LEAST_JUMP.inNextSteps * rangeOf(samples, beside, beside + usualHold + 1);
  const isLong = ({ from, to }: Stretch) =>
    to - from >= LEAST_STUCK.anyhow * period ||
    (to - from >= VERY_LONG * usualHold &&
      swingOf(samples, 2 * from - to, from) > Math.max(FADED.inStd * std, FADED.inSteps * step));
  const isExtreme = ({ from }: Stretch) => samples[from] === inspection.min || samples[from] === inspection.max;
  // A gauge rests there between its events, and a clipped one at each peak.
  const restsAtExtreme =
    unusual.filter((hold) => isLong(hold) && isExtreme(hold) && !isJump(hold.from)).length >= LEAST_RESTS_AT_EXTREME;

  function isStuck(hold: Stretch, index: number): boolean {
    const { from, to } = hold;
    if (!isLasting(hold) || (step < PLAIN_STEP * std && isAmidFlicker(samples, unusual, index, std, period)))
      return false;
    if (!isLong(hold))
      return isExtreme(hold) ? isSudden(from, from - usualHold - 1) || isSudden(to, to) : isJump(from) || isJump(to);
    if (isJump(from)) return true;
    if (isExtreme(hold) && restsAtExtreme) return false;
    const rangeBefore = (periods: number) => rangeOf(samples, from - Math.ceil(periods * period), from + 1);
    const approach = Math.min(1, lengthOf(hold) / (LULL.periods * period));
    const steps = approach < 1 ? LULL.inSteps : FADED.inSteps;
    if (rangeBefore(1) > FADED.inStd * std && rangeBefore(approach) > steps * step) return true;
    return isSudden(to, to);
  }
  return unusual.filter(isStuck).map(({ from, to }) => ({ from: placeOf(from), to: placeOf(to - 1) + 1 }));
}

export function checkStuck(series: Series, stuck: Stretch[]): Warning[] {
  if (stuck.length === 0) return [];
  const message =
    `The channel holds exactly one value ${placesText(series, stuck)}. If the sensor was stuck, ` +
    'the cycles there are wrong, and so are σ and the spectrum.';
  return [{ ...placedWarning('flat', series, stuck, message), mend: exclusionMend(series, stuck) }];
}
