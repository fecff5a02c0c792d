import { validStretches } from '../signal/series';
import { Cycles } from './cycles';

/**
 * Cycles from one crossing of `mean` to the next: upward for `sign` 1, downward for -1.
 * With a threshold h, a crossing counts once the record has gone from below -h/2 to above +h/2,
 * and lies where the record last passed the mean on the way.
 */
export function crossingCycles(samples: Float64Array, mean: number, threshold: number, sign: 1 | -1): Cycles {
  const cycles = new Cycles();
  const half = threshold / 2;
  for (const { from, to } of validStretches(samples)) {
    let armed = false;
    let lastBelow = -1;
    let start = -1;
    let startTime = 0;
    for (let i = from; i < to; i++) {
      const x = sign * (samples[i] - mean);
      if (x < 0) {
        lastBelow = i;
        if (x < -half) armed = true;
      } else if (armed && (x > half || half === 0)) {
        const before = samples[lastBelow] - mean;
        const time = lastBelow + before / (before - (samples[lastBelow + 1] - mean));
        if (start >= 0) {
          let [low, high] = [Infinity, -Infinity];
          for (let k = start; k <= lastBelow; k++) {
            if (samples[k] < low) low = samples[k];
            if (samples[k] > high) high = samples[k];
          }
          cycles.add(startTime, time, time - startTime, high, low);
        }
        armed = false;
        start = lastBelow + 1;
        startTime = time;
      }
    }
  }
  return cycles;
}
