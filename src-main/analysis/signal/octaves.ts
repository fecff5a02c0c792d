/** A record averaged over blocks of one length. */
interface Octave {
  /** In samples. */
  block: number;
  /** NaN where a block has no valid sample. */
  means: Float64Array;
  /** The variance of the motion whose period is about two blocks. A level or a trend adds nothing to it. */
  variance: number;
}

const LEAST_BLOCKS = 20;
/** Of the strongest octave's variance. */
const LEAST_SHARE_OF_WAVES = 0.1;
const LEAST_BENDS_SAMPLED = 10_000;
const STRIDES = [79, 37, 17, 7, 3];
const ROUNDING = 1e-12;

/** Scaled so that white noise, and a sine of two blocks' period, keep about their variance. */
export const bendAt = (means: Float64Array, index: number): number =>
  (means[index - 1] - 2 * means[index] + means[index + 1]) * Math.sqrt(1 / 6);

function varianceOfBends(means: Float64Array): number {
  // A prime stride does not lock on to a sensor that is slower than its logger.
  const stride = STRIDES.find((trial) => means.length / trial >= LEAST_BENDS_SAMPLED) ?? 1;
  let sum = 0;
  let count = 0;
  for (let i = 1; i < means.length - 1; i += stride) {
    const bend = bendAt(means, i);
    if (Number.isNaN(bend)) continue;
    sum += bend * bend;
    count++;
  }
  return count ? sum / count : 0;
}

function halved(means: Float64Array): Float64Array {
  const pairs = new Float64Array(means.length >> 1);
  for (let i = 0; i < pairs.length; i++) {
    const one = means[2 * i];
    const other = means[2 * i + 1];
    pairs[i] = Number.isNaN(one) ? other : Number.isNaN(other) ? one : (one + other) / 2;
  }
  return pairs;
}

/** Blocks of 1, 2, 4 … samples, each with its Hadamard variance: a rough spectrum in linear time. */
function octavesOf(samples: Float64Array): Octave[] {
  const octaves: Octave[] = [];
  for (let block = 1, means = samples; means.length >= LEAST_BLOCKS; block *= 2, means = halved(means))
    octaves.push({ block, means, variance: varianceOfBends(means) });
  return octaves;
}

/**
 * The octave of the fastest motion that matters, so of the waves and not of a stronger slow drift, and the next finer
 * one. Their blocks last about a half and a quarter of a cycle. Null for a record that is too short, or a straight line.
 */
export function mainOctave(samples: Float64Array): { main: Octave; finer: Octave } | null {
  const octaves = octavesOf(samples);
  const strongest = Math.max(0, ...octaves.map(({ variance }) => variance));
  const level = octaves.at(-1)?.means.reduce((most, mean) => Math.max(most, Math.abs(mean) || 0), 0) ?? 0;
  if (!(strongest > (ROUNDING * level) ** 2)) return null;
  // White noise peaks in the first octave.
  const main = octaves.findIndex(
    ({ variance }, index) =>
      variance >= (index ? LEAST_SHARE_OF_WAVES : 1) * strongest &&
      variance >= (octaves[index - 1]?.variance ?? 0) &&
      variance >= (octaves[index + 1]?.variance ?? 0),
  );
  return { main: octaves[main], finer: octaves[Math.max(0, main - 1)] };
}
