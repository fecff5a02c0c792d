import type { TimeSpan } from '#shared/warnings';
import { windowed, type Series, type Stretch } from '../signal/series';
import {
  cycleSpan,
  cyclesIn,
  extentOf,
  spanOfPoints,
  STEPS_PER_CYCLE,
  trackOf,
  type Grid,
  type Track,
} from './amplitude-track';
import { groupSpeed } from './encounter';
import { fitHarmonics, LEAST_CYCLES, LEAST_SHARE, refinedOmega, strongestOmega } from './harmonics';
import { firstPlateau, lengthOf, levelOf, overlapOf, pointsFor, settledPart, withoutShoulders } from './steady';

export interface SteadyPart extends TimeSpan {
  omega: number;
  cycles: number;
}

/** Along the waves' path, for a model at rest. */
export interface Layout {
  /** Positive for a probe that the waves pass first. */
  probeToModelM: number;
  wavemakerToModelM: number | null;
  depthM: number | null;
  /** The wave has been separated from the model's echo. */
  isIncident: boolean;
}

/** A probe near the model has a long wave to itself for no more than this. */
export const LEAST_WAVE_CYCLES = 2;
export const TOO_FEW = `it needs ${LEAST_CYCLES} cycles of about the same amplitude`;

/** A channel's first steady part. */
export interface Plateau {
  series: Series;
  track: Track;
  points: Stretch;
}

const LEAST_OF_ITS_DOUBLE = 0.3;

/** Near a node of the standing wave, the free second harmonic can outdo the first. */
function fundamentalOf(series: Series, expectedOmega: number | null) {
  const strongest = strongestOmega(series, expectedOmega);
  const half = strongest && expectedOmega === null && strongestOmega(series, strongest.omega / 2);
  const isHalf = half && Math.abs((2 * half.omega) / strongest.omega - 1) < 0.03;
  return isHalf && half.share > LEAST_OF_ITS_DOUBLE * strongest.share ? half : strongest;
}

/** A string is the end of a sentence that begins "There is no steady part:". */
export function gridOf(lead: Series, expectedOmega: number | null, chosen: TimeSpan | null = null): Grid | string {
  const guess = fundamentalOf(windowed(lead, chosen), expectedOmega);
  if (!guess) return chosen ? 'the chosen part holds no waves' : 'the record holds no waves';
  const span = extentOf(lead);
  const omega = refinedOmega(lead, guess.omega, chosen ?? span);
  return omega > 0 && cyclesIn(span, omega) >= LEAST_CYCLES ? { ...span, omega } : TOO_FEW;
}

/** Grown about its middle, within the track. */
export function atLeast(cycles: number, { from, to }: Stretch, { amplitudes }: Track): Stretch {
  const length = Math.max(to - from, pointsFor(cycles));
  const start = Math.max(0, Math.min(Math.round((from + to - length) / 2), amplitudes.length - length));
  return { from: start, to: start + length };
}

export function plateauOf(series: Series, grid: Grid): Plateau | null {
  const track = trackOf(series, grid);
  const points = track && firstPlateau(track);
  return track && points && { series, track, points };
}

/** Null for a channel that does not follow the wave there. */
export function followingPlateau(series: Series, grid: Grid): Plateau | null {
  const plateau = plateauOf(series, grid);
  if (!plateau) return null;
  // A few cycles, so that a slightly wrong frequency does not count against it.
  const middle = Math.floor((plateau.points.from + plateau.points.to) / 2);
  const span = spanOfPoints(grid, atLeast(LEAST_CYCLES, { from: middle, to: middle }, plateau.track));
  return (fitHarmonics(series, grid.omega, span)?.share ?? 0) >= LEAST_SHARE ? plateau : null;
}

/** Whole cycles about the middle of these points. */
export function wholeCycles(grid: Grid, points: Stretch): TimeSpan {
  const span = spanOfPoints(grid, points);
  const cycles = cyclesIn(span, grid.omega);
  const spare = span.toS - cycleSpan(span.fromS, grid.omega, 0, cycles).toS;
  return cycleSpan(span.fromS + Math.max(0, spare) / 2, grid.omega, 0, cycles);
}

/** How many steps a wave train's front takes over a distance. */
export const stepsOver = (distanceM: number, { omega }: Grid, depthM: number | null): number =>
  Math.round(((distanceM / groupSpeed(omega, depthM)) * omega * STEPS_PER_CYCLE) / (2 * Math.PI));

/** Cut off at an echo, but for the cycles that it needs. */
const upTo = (echo: number, { from, to }: Stretch, cycles: number): Stretch => ({
  from,
  to: Math.min(to, Math.max(echo, from + pointsFor(cycles))),
});

/** The points at which the waves have risen at the model, and at which echoes reach the probe and the model. */
function arrivals({ track, points }: Plateau, grid: Grid, layout: Layout | null) {
  // Without the front in the record, nothing dates its echoes.
  if (!layout || track.onset === 0) return { risen: 0, probeEcho: Infinity, modelEcho: Infinity };
  const [there, back] = [layout.probeToModelM, 2 * (layout.wavemakerToModelM ?? Infinity)].map((distanceM) =>
    stepsOver(distanceM, grid, layout.depthM),
  );
  const probeEcho = track.onset + (layout.isIncident || there <= 0 ? back : 2 * there);
  return { risen: Math.min(points.from, probeEcho) + there, probeEcho, modelEcho: track.onset + there + back };
}

/** Of the amplitude, from cycle to cycle. */
const QUIET = 0.015;

/** Noise lets a ramp or an echo pass for level, so only the quietest motions may lead. */
function quietest(motions: Plateau[]): Plateau[] {
  const noiseOf = ({ track, points }: Plateau) => track.noise / levelOf(track, points);
  const most = Math.max(QUIET, 1.5 * Math.min(...motions.map(noiseOf)));
  return motions.filter((motion) => noiseOf(motion) <= most);
}

/**
 * The motion that settles soonest shows for how long the model has clean waves, and so does the probe. Within that
 * time, the slower motions get what they need to settle.
 */
export function modelPoints(
  motions: Plateau[],
  wave: Plateau | null,
  { risen = 0, modelEcho = Infinity } = {},
): Stretch {
  const quiet = quietest(motions);
  const delay = wave ? Math.min(...quiet.map(({ track }) => track.onset)) - wave.track.onset : 0;
  // The ramp ends at the model as much later than at the probe as it began.
  const notBefore = Math.max(risen, wave?.track.onset ? wave.points.from + delay : 0);
  const leaders = quiet.map(({ track, points }) => ({ track, points: firstPlateau(track, notBefore) ?? points }));
  const merit = ({ points }: (typeof leaders)[0]) => lengthOf(points) - 2 * points.from;
  const prompt = leaders.reduce((best, one) => (merit(one) > merit(best) ? one : best));
  const { from, to } = withoutShoulders(prompt.track, prompt.points, pointsFor(LEAST_CYCLES));
  const clean = upTo(modelEcho, { from, to: Math.max(to, wave ? wave.points.to - Math.abs(delay) : 0) }, LEAST_CYCLES);
  const tracks = motions.map(({ track }) => track);
  return atLeast(LEAST_CYCLES, settledPart(tracks, clean), prompt.track);
}

export interface SteadySpans {
  wave: TimeSpan;
  model: TimeSpan;
  /** The motions that follow the wave. */
  following: Series[];
  /** The model's echo had reached the probe before the ramp had passed it. */
  isEchoed: boolean;
}

/** Of the model's part. A wave that is steady for as much of it is taken over the same cycles. */
const MOST_OF_IT = 0.8;

/** The first steady part of the wave and of the model. Null when the wave has none. */
export function findSteadySpans(
  wave: Series,
  motions: Series[],
  grid: Grid,
  layout: Layout | null,
): SteadySpans | null {
  const plateau = plateauOf(wave, grid);
  if (!plateau) return null;
  const { risen, probeEcho, modelEcho } = arrivals(plateau, grid, layout);
  const clean = upTo(probeEcho, plateau.points, LEAST_WAVE_CYCLES);
  const level = withoutShoulders(plateau.track, clean, pointsFor(LEAST_WAVE_CYCLES));
  const ofWave = atLeast(LEAST_WAVE_CYCLES, level, plateau.track);

  const plateaus = motions.flatMap((motion) => followingPlateau(motion, grid) ?? []);
  const ofModel = plateaus.length ? modelPoints(plateaus, plateau, { risen, modelEcho }) : ofWave;
  const shared = overlapOf(ofWave, ofModel);
  const isShared = lengthOf(shared) >= Math.max(MOST_OF_IT * lengthOf(ofModel), pointsFor(LEAST_CYCLES));
  return {
    wave: wholeCycles(grid, isShared ? shared : ofWave),
    model: wholeCycles(grid, isShared ? shared : ofModel),
    following: plateaus.map(({ series }) => series),
    isEchoed: (ofWave.from + ofWave.to) / 2 > probeEcho,
  };
}

const LEAST_CUT_CYCLES = 2;

/** Null for a record that is steady throughout, and is left whole. */
export const windowOfPart = ({ fromS, toS, omega, cycles }: SteadyPart, whole: TimeSpan): TimeSpan | null =>
  cyclesIn(whole, omega) - cycles < LEAST_CUT_CYCLES ? null : { fromS, toS };
