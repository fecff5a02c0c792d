import { filterForward, withMirroredEnds } from './butterworth';
import { removeLine } from './line-fit';
import { validStretches, type Series } from './series';

/** Central differences of rising order. The widest errs by under 0.01 % at ten samples a cycle. */
const FIRST = [[1 / 2], [2 / 3, -1 / 12], [3 / 4, -3 / 20, 1 / 60], [4 / 5, -1 / 5, 4 / 105, -1 / 280]];
const SECOND = [[1], [4 / 3, -1 / 12], [3 / 2, -3 / 20, 1 / 90], [8 / 5, -1 / 5, 8 / 315, -1 / 560]];

function differences(values: Float64Array, order: 1 | 2): Float64Array {
  const last = values.length - 1;
  const result = new Float64Array(values.length).fill(NaN);
  if (last < 3) return result;
  for (let i = 1; i < last; i++) {
    const weights = (order === 1 ? FIRST : SECOND)[Math.min(i, last - i, FIRST.length) - 1];
    let sum = 0;
    for (let k = 1; k <= weights.length; k++) {
      sum +=
        weights[k - 1] * (order === 1 ? values[i + k] - values[i - k] : values[i + k] + values[i - k] - 2 * values[i]);
    }
    result[i] = sum;
  }
  result[0] = 2 * result[1] - result[2];
  result[last] = 2 * result[last - 1] - result[last - 2];
  return result;
}

/** The first or second derivative over time. Nothing reaches across a gap, and a stretch under four samples has none. */
export function derivative(series: Series, order: 1 | 2): Series {
  const samples = new Float64Array(series.samples.length).fill(NaN);
  for (const { from, to } of validStretches(series.samples))
    samples.set(differences(series.samples.subarray(from, to), order), from);
  const perSecond = series.sampleRateHz ** order;
  return { ...series, samples: samples.map((value) => value * perSecond) };
}

/** The running integral, in place: trapezoids with the Euler–Maclaurin correction for their slopes. */
function accumulate(values: Float64Array): void {
  const slopes = differences(values, 1);
  let [sum, previous] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    sum += (previous + values[i]) / 2;
    previous = values[i];
    values[i] = sum - slopes[i] / 12;
  }
}

/** How far from an end a displacement is unknown, in periods of its lowest frequency. */
export const UNSETTLED_PERIODS = 3;

/** Integrates twice, keeping nothing below `lowestHz`. The unsettled ends of each stretch are left missing. */
export function displacementOf(series: Series, lowestHz: number): Series {
  const corner = lowestHz / series.sampleRateHz;
  const unsettled = Math.ceil(UNSETTLED_PERIODS / corner);
  const samples = new Float64Array(series.samples.length).fill(NaN);
  for (const { from, to } of validStretches(series.samples)) {
    if (to - from <= 2 * unsettled) continue;
    const values = series.samples.slice(from, to);
    removeLine(values);
    withMirroredEnds(values, 'plain', corner, (padded) => {
      for (let turn = 0; turn < 2; turn++) {
        filterForward(padded, 'high', corner);
        accumulate(padded);
        padded.reverse();
      }
    });
    // The backward integral has the opposite sign.
    samples.set(
      values.subarray(unsettled, -unsettled).map((value) => -value / series.sampleRateHz ** 2),
      from + unsettled,
    );
  }
  return { ...series, samples };
}
