import type { TimeSpan } from '#shared/warnings';
import { sampleStatistics } from '../signal/sample-statistics';
import { windowed, type Series, type Stretch } from '../signal/series';
import { cyclesIn, cycleSpan, extentOf } from './amplitude-track';
import { LEAST_LINE_SHARE, lineShare, strongestOmega } from './harmonics';

/** One of several regular waves that a record holds in turn. */
export interface WaveTrain {
  /** Where the probe has its waves. */
  waves: TimeSpan;
  /** Its part of the record, up to the next train: the model moves for longer than the probe has waves. */
  span: TimeSpan;
  /** Over the largest train's. */
  size: number;
}

/** Of the largest waves. */
const STILL = 0.1;
const CYCLES = { ofPause: 3, ofTrain: 5, ofLeadIn: 2 };
/** Anything smaller that comes first may be what the run before has left. */
const LEAST_OF_FIRST = 0.25;

/** The stretches of cycles that pauses part. A cycle without samples is no pause. */
function betweenPauses(sizes: number[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const [cycle, size] of sizes.entries()) {
    if (size < STILL) continue;
    const last = stretches.at(-1);
    if (last && cycle - last.to < CYCLES.ofPause) last.to = cycle + 1;
    else stretches.push({ from: cycle, to: cycle + 1 });
  }
  return stretches.filter(({ from, to }) => to - from >= CYCLES.ofTrain);
}

function isRegular(series: Series): boolean {
  const strongest = strongestOmega(series, null);
  return strongest !== null && lineShare(series, strongest.omega) >= LEAST_LINE_SHARE;
}

const largestOf = (values: number[]) => values.reduce((most, value) => (value > most ? value : most), 0);

/** Empty for a record of one train, and for a sea with lulls. */
export function waveTrainsIn(wave: Series): WaveTrain[] {
  const omega = strongestOmega(wave, null)?.omega;
  if (!omega) return [];
  const whole = extentOf(wave);
  const spanOf = (from: number, to: number) => cycleSpan(whole.fromS, omega, from, to);
  const deviations = Array.from(
    { length: cyclesIn(whole, omega) },
    (_, cycle) => sampleStatistics(windowed(wave, spanOf(cycle, cycle + 1)).samples).std ?? NaN,
  );
  // A size must hold for three cycles, so that a spike does not set it.
  const held = deviations.slice(2).map((last, cycle) => Math.min(deviations[cycle], deviations[cycle + 1], last));
  const largest = largestOf(held);
  const stretches = betweenPauses(deviations.map((deviation) => deviation / largest));
  if (stretches.length < 2) return [];
  const starts = stretches.map(({ from }, index) => (index ? spanOf(from - CYCLES.ofLeadIn, 0) : whole).fromS);
  const trains = stretches.map(({ from, to }, index) => ({
    waves: spanOf(from, to),
    span: { fromS: starts[index], toS: starts[index + 1] ?? whole.toS },
    size: largestOf(held.slice(from, to)) / largest,
  }));
  const large = trains.filter(({ size }) => size >= LEAST_OF_FIRST);
  return large.every(({ waves }) => isRegular(windowed(wave, waves))) ? trains : [];
}

export const firstTrain = (trains: WaveTrain[]): WaveTrain | undefined =>
  trains.find(({ size }) => size >= LEAST_OF_FIRST);

export const trainAround = (trains: WaveTrain[], { fromS, toS }: TimeSpan): WaveTrain | undefined =>
  trains.find(({ span }) => fromS >= span.fromS && toS <= span.toS);

/** The part of a record that holds its first train. Null where that is all of it. */
export const firstTrainSpan = (wave: Series): TimeSpan | null => firstTrain(waveTrainsIn(wave))?.span ?? null;

/** Without the small ones that follow it, which are what is left of its own waves. */
export const otherTrains = (trains: WaveTrain[], taken: WaveTrain): WaveTrain[] =>
  trains.filter(
    (train) => train !== taken && (train.size >= LEAST_OF_FIRST * taken.size || train.span.toS <= taken.span.fromS),
  );
