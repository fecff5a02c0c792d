import type { Trace } from '#shared/results';
import type { TimeSpan } from '#shared/warnings';
import { stretchIn, timeAt, type Series, type Stretch } from './series';

/** The indices, in order, of the lowest, the highest and the first missing sample of each column. */
export function peakIndices(samples: Float64Array, { from, to }: Stretch, columns: number): number[] {
  if (to - from <= 2 * columns) return Array.from({ length: to - from }, (_, offset) => from + offset);
  const width = Math.ceil((to - from) / columns);
  const indices = [from];
  // Columns start at multiples of their width, so that a panned trace does not shimmer.
  for (let start = from - (from % width); start < to; start += width) {
    let [low, high] = [Infinity, -Infinity];
    let [lowAt, highAt, missingAt] = [-1, -1, -1];
    const end = Math.min(start + width, to);
    for (let i = Math.max(start, from); i < end; i++) {
      const value = samples[i];
      if (value < low) {
        low = value;
        lowAt = i;
      }
      if (value > high) {
        high = value;
        highAt = i;
      }
      if (missingAt < 0 && Number.isNaN(value)) missingAt = i;
    }
    for (const index of [lowAt, highAt, missingAt].sort((a, b) => a - b)) {
      if (index > indices[indices.length - 1]) indices.push(index);
    }
  }
  if (indices[indices.length - 1] < to - 1) indices.push(to - 1);
  return indices;
}

/** A trace for a plot that is `columns` wide. Every point is a real sample, and no peak or gap is lost. */
export function decimate(series: Series, span: TimeSpan, columns: number): Trace {
  const inside = stretchIn(series, span);
  // One sample beyond each edge carries the line to the frame.
  const stretch = { from: Math.max(0, inside.from - 1), to: Math.min(series.samples.length, inside.to + 1) };
  const indices = peakIndices(series.samples, stretch, columns);
  return {
    timeS: indices.map((index) => timeAt(series, index)),
    values: indices.map((index) => (Number.isNaN(series.samples[index]) ? null : series.samples[index])),
    everySample: indices.length === stretch.to - stretch.from,
  };
}
