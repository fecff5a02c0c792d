import { median } from '../signal/percentile';
import { cyclesBetweenCrossings, type Excursions } from './crossings';

/** The median period of the large cycles, in samples. Noise does not shorten it. Null if there is none. */
export function mainPeriodOf(excursions: Excursions, std: number): number | null {
  // The smaller threshold serves a lopsided record, which never goes a whole σ to one side.
  for (const threshold of [2 * std, std / 2]) {
    const large = cyclesBetweenCrossings(excursions, threshold, 1);
    if (large.count > 0) return median(large.periods);
  }
  return null;
}
