import { GRAVITY } from '#shared/dimensions';

/** How the vessel meets the waves, at the scale on show. */
export interface Course {
  /** V·cos(heading): positive when the vessel goes the way of the waves. */
  withWavesMs: number;
  /** Null for deep water. */
  depthM: number | null;
  /** Above this frequency the sea is known to have no energy. Null when nothing is known of it. */
  highestOmega: number | null;
}

/** In rad/m, from ω² = g·k·tanh(k·h), by Newton's method from the larger of the deep and the shallow limit. */
export function waveNumber(omega: number, depthM: number | null): number {
  const deep = omega ** 2 / GRAVITY;
  if (depthM === null) return deep;
  let k = Math.max(deep, Math.sqrt(deep / depthM));
  for (let step = 0; step < 5; step++) {
    const tanh = Math.tanh(k * depthM);
    k -= (k * tanh - deep) / (tanh + k * depthM * (1 - tanh * tanh));
  }
  return k;
}

export const omegaOfWaveNumber = (k: number, depthM: number | null): number =>
  Math.sqrt(GRAVITY * k * (depthM === null ? 1 : Math.tanh(k * depthM)));

/** Negative for waves that the vessel overtakes. */
export const encounterOmega = (omega: number, { withWavesMs, depthM }: Course): number =>
  omega - waveNumber(omega, depthM) * withWavesMs;

/** dωe/dω, by which a spectral density changes between the two axes. */
export function encounterSlope(omega: number, course: Course): number {
  const step = 1e-5 * omega;
  return (encounterOmega(omega + step, course) - encounterOmega(omega - step, course)) / (2 * step);
}

const [LOWEST_OMEGA, HIGHEST_OMEGA] = [1e-6, 1e6];

/** Where a test that holds at `low` stops holding, by bisection on the logarithm. */
function boundary(holds: (omega: number) => boolean, low: number, high: number): number {
  for (let step = 0; step < 50; step++) {
    const middle = Math.sqrt(low * high);
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return Math.sqrt(low * high);
}

/** In following seas, the wave whose groups keep pace with the vessel. It is met most often of those that overtake. */
const turningOmega = (course: Course): number =>
  boundary((omega) => encounterSlope(omega, course) > 0, LOWEST_OMEGA, HIGHEST_OMEGA);

/** Every wave frequency that is met at this encounter frequency, the lowest first: one, or in following seas up to three. */
export function waveOmegas(encounter: number, course: Course): number[] {
  const met = (omega: number) => encounterOmega(omega, course);
  if (course.withWavesMs === 0) return [encounter];
  if (course.withWavesMs < 0) return [boundary((omega) => met(omega) < encounter, LOWEST_OMEGA, encounter)];
  const turn = turningOmega(course);
  const overtaken = boundary((omega) => met(omega) > -encounter, turn, HIGHEST_OMEGA);
  if (encounter > met(turn)) return [overtaken];
  return [
    boundary((omega) => met(omega) < encounter, LOWEST_OMEGA, turn),
    boundary((omega) => met(omega) > encounter, turn, HIGHEST_OMEGA),
    overtaken,
  ];
}

/**
 * The wave frequency behind an encounter frequency in an irregular sea. Null where more than one may have energy.
 *
 * @param blur how far a spectral estimate spreads energy along the encounter axis, in rad/s
 */
export function soleWaveOmega(encounter: number, course: Course, blur: number): number | null {
  const [first, second] = waveOmegas(encounter, course);
  if (course.withWavesMs <= 0) return first;
  if (second !== undefined) return second > (course.highestOmega ?? Infinity) ? first : null;
  return encounter - blur > encounterOmega(turningOmega(course), course) ? first : null;
}

export const wrappedDeg = (degrees: number): number => degrees - 360 * Math.ceil((degrees - 180) / 360);

/** A phase against a probe, as the phase against the wave `upwaveM` further on. */
export function phaseAtReference(phaseDeg: number, omega: number, course: Course, upwaveM: number): number {
  const turn = Math.sign(encounterOmega(omega, course)) * waveNumber(omega, course.depthM) * upwaveM;
  return wrappedDeg(phaseDeg + (turn * 180) / Math.PI);
}

/** At which a wave train's front and its echoes travel, in m/s. */
export const groupSpeed = (omega: number, depthM: number | null): number =>
  (0.002 * omega) / (waveNumber(1.001 * omega, depthM) - waveNumber(0.999 * omega, depthM));

/** Of the longest wave that is met at a frequency. In following seas it stays that of the wave that keeps pace, above its frequency. */
export function carriedWaveNumber(encounter: number, course: Course): number {
  const omegas = waveOmegas(encounter, course);
  return waveNumber(course.withWavesMs > 0 && omegas.length === 1 ? turningOmega(course) : omegas[0], course.depthM);
}
