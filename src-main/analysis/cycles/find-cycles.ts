import type { CycleMethod } from '#shared/results';
import { crossingCycles } from './crossings';
import type { Cycles } from './cycles';
import { extremaCycles } from './extrema';

export function findCycles(samples: Float64Array, method: CycleMethod, mean: number, threshold: number): Cycles {
  if (method === 'extrema') return extremaCycles(samples, threshold);
  return crossingCycles(samples, mean, threshold, method === 'upCrossing' ? 1 : -1);
}
