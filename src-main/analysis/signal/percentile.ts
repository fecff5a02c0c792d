/** Linear interpolation between order statistics. `ascending` must be sorted and not empty. */
export function percentile(ascending: Float64Array, percent: number): number {
  const position = ((ascending.length - 1) * percent) / 100;
  const below = Math.floor(position);
  const above = Math.min(below + 1, ascending.length - 1);
  return ascending[below] + (position - below) * (ascending[above] - ascending[below]);
}

export const median = (values: ArrayLike<number>): number => percentile(Float64Array.from(values).sort(), 50);
