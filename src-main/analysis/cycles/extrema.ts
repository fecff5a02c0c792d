import { validStretches, type Stretch } from '../signal/series';
import { Cycles } from './cycles';

/** Where the record has first moved by more than the threshold, and which way. */
function firstSwing(samples: Float64Array, { from, to }: Stretch, threshold: number) {
  let [low, high] = [samples[from], samples[from]];
  for (let index = from + 1; index < to; index++) {
    if (samples[index] - low > threshold) return { index, direction: 1 };
    if (high - samples[index] > threshold) return { index, direction: -1 };
    low = Math.min(low, samples[index]);
    high = Math.max(high, samples[index]);
  }
  return null;
}

/**
 * Cycles from each turning point to the next, with twice that time as the period.
 * A turning point counts when the record has both reached it and come back from it by more than the threshold,
 * so the ends of a stretch are never turning points. A run of equal samples is one, at its middle.
 */
export function extremaCycles(samples: Float64Array, threshold: number): Cycles {
  const cycles = new Cycles();
  for (const stretch of validStretches(samples)) {
    const swing = firstSwing(samples, stretch, threshold);
    if (!swing) continue;
    let { direction } = swing;
    let peakFrom = swing.index;
    let peakTo = swing.index;
    let previousTime = -1;
    let previousValue = 0;
    for (let i = swing.index + 1; i < stretch.to; i++) {
      const gain = direction * (samples[i] - samples[peakFrom]);
      if (gain > 0) {
        peakFrom = peakTo = i;
      } else if (gain === 0) {
        if (peakTo === i - 1) peakTo = i;
      } else if (-gain > threshold) {
        const time = (peakFrom + peakTo) / 2;
        if (previousTime >= 0)
          cycles.add(previousTime, time, 2 * (time - previousTime), previousValue, samples[peakFrom]);
        previousTime = time;
        previousValue = samples[peakFrom];
        direction = -direction;
        peakFrom = peakTo = i;
      }
    }
  }
  return cycles;
}
