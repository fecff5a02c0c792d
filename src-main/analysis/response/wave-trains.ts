import type { TimeSpan } from '#shared/warnings';
import { sampleStatistics } from '../signal/sample-statistics';
import { windowed, type Series, type Stretch } from '../signal/series';
import { cyclesIn, cycleSpan, extentOf } from './amplitude-track';
import { LEAST_LINE_SHARE, lineShare, strongestOmega } from './harmonics';

/** Regular waves between two pauses. */
export interface WaveTrain {
  waves: TimeSpan;
  /** In the pause before it, or where the record begins. */
  startS: number;
  /** Over the largest train's. */
  size: number;
  /** Null for waves that are not regular. */
  omega: number | null;
}

/** Of the largest waves. */
const STILL = 0.1;
const CYCLES = { ofPause: 3, ofTrain: 5, ofLeadIn: 2 };
/** Anything smaller may be what other waves have left. */
export const LEAST_OF_OTHERS = 0.25;

/** Missing samples are no waves, but on their own they are no pause either. */
function betweenPauses(sizes: number[]): Stretch[] {
  const stretches: Stretch[] = [];
  let wasStill = false;
  for (const [cycle, size] of sizes.entries()) {
    wasStill ||= size < STILL;
    if (!(size >= STILL)) continue;
    const last = stretches.at(-1);
    if (last && !(wasStill && cycle - last.to >= CYCLES.ofPause)) last.to = cycle + 1;
    else stretches.push({ from: cycle, to: cycle + 1 });
    wasStill = false;
  }
  return stretches.filter(({ from, to }) => to - from >= CYCLES.ofTrain);
}

export function regularOmegaOf(series: Series): number | null {
  const strongest = strongestOmega(series, null);
  return strongest && lineShare(series, strongest.omega) >= LEAST_LINE_SHARE ? strongest.omega : null;
}

const largestOf = (values: number[]) => values.reduce((most, value) => (value > most ? value : most), 0);

/** Where a channel swings, between the pauses. */
export function swingsOf(series: Series): Omit<WaveTrain, 'omega'>[] {
  const omega = strongestOmega(series, null)?.omega;
  if (!omega) return [];
  const whole = extentOf(series);
  const spanOf = (from: number, to: number) => cycleSpan(whole.fromS, omega, from, to);
  const deviations = Array.from(
    { length: cyclesIn(whole, omega) },
    (_, cycle) => sampleStatistics(windowed(series, spanOf(cycle, cycle + 1)).samples).std ?? NaN,
  );
  // A size must hold for three cycles, so that a spike does not set it.
  const held = deviations.slice(2).map((last, cycle) => Math.min(deviations[cycle], deviations[cycle + 1], last));
  const largest = largestOf(held);
  return betweenPauses(deviations.map((deviation) => deviation / largest)).map(({ from, to }, index) => ({
    waves: spanOf(from, to),
    startS: (index ? spanOf(from - CYCLES.ofLeadIn, 0) : whole).fromS,
    size: largestOf(held.slice(from, to)) / largest,
  }));
}

/** Empty for a record of one train, and for a sea with lulls. */
export function waveTrainsIn(wave: Series): WaveTrain[] {
  const swings = swingsOf(wave);
  if (swings.length < 2) return [];
  const trains = swings.map((swing) => ({ ...swing, omega: regularOmegaOf(windowed(wave, swing.waves)) }));
  return trains.every(({ size, omega }) => omega || size < LEAST_OF_OTHERS) ? trains : [];
}
