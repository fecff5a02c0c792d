import type { TimeSpan } from '#shared/warnings';
import { bendAt, mainOctave } from '../signal/octaves';
import { spanOfStretch, type Series, type Stretch } from '../signal/series';

/** There are about four blocks to a cycle. */
const LEAST_BLOCKS = 40;
/** Of the variance, as white noise. It keeps the prediction from sinking to the sensor's noise, which has no ramp. */
const UNPREDICTED_SHARE = 0.02;
/** The power of still water over that of the sea. Anything stiller is no stronger evidence. */
const STILL = { least: 1e-3, most: 0.12 };
/** The margin, in ramp lengths, covers the scatter of the fit and a ramp that rounds off. */
const RAMP = { steps: 8, growth: 1.15, mostStarts: 500, margin: 0.4 };
/** Of squared Gaussian values that are independent. */
const LEAST_SCATTER = 2;
/**
 * A batch, in blocks, must outlast a group. The evidence is the logarithm of how much likelier the record must be with
 * a ramp than without.
 */
const TRIALS = { ofSurprises: { batch: 8, evidence: 8 }, ofMotion: { batch: 48, evidence: 18 } };
type Trial = typeof TRIALS.ofMotion;
/** A channel that rests this much between its events, as a slamming gauge does, shows no ramp. */
const RESTING = { blocks: 8, power: 0.1, mostShare: 0.35 };

function covarianceAt(values: Float64Array, lag: number): number {
  let sum = 0;
  let count = 0;
  for (let i = lag; i < values.length; i++) {
    const product = values[i] * values[i - lag];
    if (Number.isNaN(product)) continue;
    sum += product;
    count++;
  }
  return sum / count;
}

/**
 * What the two values before do not predict of each. A narrow-banded motion has long lulls, but this part of it has
 * none: it follows the waves that drive the motion.
 */
function surprisesOf(motion: Float64Array): Float64Array {
  const [r0, r1, r2] = [0, 1, 2].map((lag) => covarianceAt(motion, lag) * (lag ? 1 : 1 + UNPREDICTED_SHARE));
  const second = (r0 * r2 - r1 * r1) / (r0 * r0 - r1 * r1);
  const first = (r1 * (1 - second)) / r0;
  const surprises = new Float64Array(motion.length).fill(NaN);
  for (let i = 1; i < motion.length - 1; i++) surprises[i] = motion[i + 1] - first * motion[i] - second * motion[i - 1];
  return surprises;
}

/** The running sum of the squares of the values that are there, and the place of each. */
function energyOf(values: Float64Array): { sums: Float64Array; places: Int32Array } {
  const [sums, places] = [new Float64Array(values.length + 1), new Int32Array(values.length)];
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) continue;
    sums[count + 1] = sums[count] + values[i] * values[i];
    places[count++] = i;
  }
  return { sums: sums.subarray(0, count + 1), places: places.subarray(0, count) };
}

interface Sea {
  power: number;
  /** The variance of the mean of n squares is scatter · power² / n. Groups raise it. */
  scatter: number;
}

/** Null for a channel that mostly rests. */
function seaIn(sums: Float64Array, { from, to }: Stretch, batch: number): Sea | null {
  const power = (sums[to] - sums[from]) / (to - from);
  let [rests, squares, batches] = [0, 0, 0];
  for (let at = from; at + RESTING.blocks <= to; at++)
    if (sums[at + RESTING.blocks] - sums[at] < RESTING.power * RESTING.blocks * power) rests++;
  for (let at = from; at + batch <= to; at += 2, batches++)
    squares += ((sums[at + batch] - sums[at]) / (batch * power) - 1) ** 2;
  if (to - from < 2 * batch || rests > RESTING.mostShare * (to - from)) return null;
  // The batches scatter about their own mean, and so less than about the true one.
  return { power, scatter: Math.max(LEAST_SCATTER, (batch * squares) / batches / (1 - batch / (to - from))) };
}

/**
 * How many values the likeliest run-up of still water and a linear ramp takes, with a margin; 0 if a steady sea will do.
 *
 * @param energyTo the sum of the squares of so many values, counted from the end in question
 */
function lengthOfRunUp(energyTo: (count: number) => number, power: number, longest: number, needed: number): number {
  const meanPower = (from: number, to: number) => (energyTo(to) - energyTo(from)) / ((to - from) * power);
  const evidenceOf = (from: number, to: number, share: number) =>
    to > from ? (to - from) * (meanPower(from, to) * (1 - 1 / share) - Math.log(share)) : 0;
  const stride = Math.ceil(longest / RAMP.mostStarts);
  let best = { evidence: needed, end: 0 };
  for (let start = 0; start < longest; start += stride) {
    if (start > 0 && meanPower(0, start) > STILL.most) continue;
    for (let length = stride; start + length <= longest; length = Math.ceil(length * RAMP.growth)) {
      const edge = (step: number) => start + Math.ceil((step * length) / RAMP.steps);
      const still = Math.max(STILL.least, meanPower(0, edge(1)));
      if (still > STILL.most) continue;
      let evidence = evidenceOf(0, edge(1), still);
      for (let step = 1; step < RAMP.steps; step++)
        evidence += evidenceOf(edge(step), edge(step + 1), Math.max(still, ((step + 0.5) / RAMP.steps) ** 2));
      if (evidence > best.evidence) best = { evidence, end: start + Math.ceil(length * (1 + RAMP.margin)) + stride };
    }
  }
  return best.end;
}

/** Of values about zero. A side with nothing to cut is null. */
function steadyEdges(values: Float64Array, { batch, evidence }: Trial): { from: number | null; to: number | null } {
  const { sums, places } = energyOf(values);
  const count = places.length;
  const total = sums[count];
  const [early, middle, late] = [0.1, 0.5, 0.9].map((share) => sums.findIndex((sum) => sum >= share * total));
  const sea = total > 0 && seaIn(sums, { from: early - 1, to: late }, batch);
  if (!sea) return { from: null, to: null };
  const head = lengthOfRunUp((length) => sums[length], sea.power, middle, evidence * sea.scatter);
  const tail = lengthOfRunUp(
    (length) => total - sums[count - length],
    sea.power,
    count - middle,
    evidence * sea.scatter,
  );
  return { from: head ? (places[head] ?? values.length) : null, to: tail ? (places[count - tail] ?? 0) : null };
}

/**
 * The part of an irregular record after the still water and the ramp up, and before the ramp down and the calm.
 * Null when there is nothing to cut, or fewer than about ten cycles would be left.
 */
export function usefulPart(series: Series): TimeSpan | null {
  const octave = mainOctave(series.samples)?.finer;
  if (!octave) return null;
  const { means, block } = octave;
  const motion = new Float64Array(means.length).fill(NaN);
  for (let i = 1; i < means.length - 1; i++) motion[i] = bendAt(means, i);

  // Noise can hide the surprises of a narrow-banded motion. The motion itself then still shows a long calm.
  const [sharp, plain] = [steadyEdges(surprisesOf(motion), TRIALS.ofSurprises), steadyEdges(motion, TRIALS.ofMotion)];
  const [from, to] = [sharp.from ?? plain.from, sharp.to ?? plain.to];
  if ((from ?? to) === null || (to ?? means.length) - (from ?? 0) < LEAST_BLOCKS) return null;
  return spanOfStretch(series, { from: (from ?? 0) * block, to: to === null ? series.samples.length : to * block });
}
