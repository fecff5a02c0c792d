const MOST_LAGS = 40;
const MOST_PAIRS = 4000;
const LEAST_CYCLES = 1.9;
/** Of the mismatch after half a period. For a sine it allows noise of a third of its σ. */
const MOST_MISMATCH = 0.05;

/** The variance of the change over a lag, to which a level or a trend adds nothing. */
function mismatchAt(samples: Float64Array, lag: number): number {
  const stride = Math.ceil(samples.length / MOST_PAIRS);
  let [count, sum, squares] = [0, 0, 0];
  for (let i = 0; i + lag < samples.length; i += stride) {
    const change = samples[i + lag] - samples[i];
    if (Number.isNaN(change)) continue;
    count++;
    sum += change;
    squares += change * change;
  }
  return squares / count - (sum / count) ** 2;
}

/**
 * The time after which a record repeats itself, whatever its harmonics. Null if it does not, between these bounds.
 * All three are in samples.
 */
export function repeatPeriod(samples: Float64Array, shortest: number, longest: number): number | null {
  const [first, last] = [Math.floor(shortest) - 1, Math.ceil(Math.min(longest, samples.length / LEAST_CYCLES)) + 1];
  if (first < 1 || last - first < 2) return null;
  const step = Math.ceil((last - first) / MOST_LAGS);
  const mismatches = Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) =>
    mismatchAt(samples, first + index * step),
  );
  const least = mismatches.indexOf(Math.min(...mismatches));
  if (least < 1 || least === mismatches.length - 1) return null;

  // A wide parabola, since noise roughens the floor of the valley.
  const lag = first + least * step;
  const reach = Math.max(1, Math.round(lag / MOST_LAGS));
  const [before, at, after] = [lag - reach, lag, lag + reach].map((trial) => mismatchAt(samples, trial));
  const shift = (before - after) / (2 * (before - 2 * at + after));
  const floor = at - ((before - after) * shift) / 4;
  return Math.abs(shift) <= 1 && floor < MOST_MISMATCH * mismatchAt(samples, Math.round(lag / 2))
    ? lag + reach * shift
    : null;
}
