import { GRAVITY } from '#shared/dimensions';
import { KNOT_M_S } from '../../planning/encounter';
import { encounterOmega, waveNumber } from '../../response/encounter';
import { FULL_SCALE_DEPTH_M } from './basin';
import { phasor, product, type Phasor } from './phasor';

/** The fictional ship of the example campaign, at full scale. */
export const SHIP = { lppM: 120, beamM: 19, draughtM: 5.5, gmM: 1.8, rollGyradiusM: 7 };

export const MOTIONS = ['surge', 'sway', 'heave', 'roll', 'pitch', 'yaw'] as const;
export type Motion = (typeof MOTIONS)[number];

export const byMotion = <Value>(valueOf: (motion: Motion) => Value) =>
  Object.fromEntries(MOTIONS.map((motion) => [motion, valueOf(motion)])) as Record<Motion, Value>;

export interface Mode {
  omega: number;
  dampingRatio: number;
}

const ROLL_ADDED_INERTIA = 0.2;
const ROLL: Mode = {
  omega: Math.sqrt((GRAVITY * SHIP.gmM) / (1 + ROLL_ADDED_INERTIA)) / SHIP.rollGyradiusM,
  dampingRatio: 0.08,
};
/** In calm water; the quadratic term is per radian. At an amplitude of 7° the two are worth the ratio above. */
export const ROLL_DAMPING = { linear: 0.05, quadratic: 0.6 };
const HEAVE: Mode = { omega: 0.9, dampingRatio: 0.19 };
const PITCH: Mode = { omega: 0.95, dampingRatio: 0.2 };
/** The soft springs that keep the model on station. */
const MOORING: Mode = { omega: 0.2, dampingRatio: 0.7 };
export const MODES = { surge: MOORING, sway: MOORING, heave: HEAVE, roll: ROLL, pitch: PITCH, yaw: MOORING };

const ADDED_MASS_SHARE = 0.45;
const EFFECTIVE_SLOPE = 0.75;
/** No model holds its heading exactly, so it rolls a little in head seas and pitches a little in beam seas. */
const LEAST_DIRECTION_COSINE = 0.06;

export function oscillator({ omega, dampingRatio }: Mode, forcing: number): Phasor {
  const { gain, phase } = phasor(1 - (forcing / omega) ** 2, (2 * dampingRatio * forcing) / omega);
  return { gain: 1 / gain, phase: -phase };
}

/** A wave averaged along a parabolic waterplane, and its slope likewise. Both are 1 for a long wave. */
const meanAlongHull = (u: number) => (u < 0.05 ? 1 : (3 * (Math.sin(u) - u * Math.cos(u))) / u ** 3);
const slopeAlongHull = (u: number) =>
  u < 0.05 ? 1 : (15 * ((3 - u * u) * Math.sin(u) - 3 * u * Math.cos(u))) / u ** 5;

const offAxis = (cosine: number) => (Math.abs(cosine) < LEAST_DIRECTION_COSINE ? LEAST_DIRECTION_COSINE : cosine);

/**
 * The wave pressure along the hull, as the motion that it would hold against the restoring force. In m or rad per metre
 * of wave at midships; x is forward, y to port and z up, and at 90° the waves come from starboard.
 *
 * @param k negative for a wave that runs the other way
 */
export function excitation(motion: Motion, omega: number, k: number, headingDeg: number): Phasor {
  const heading = (headingDeg * Math.PI) / 180;
  const [along, across] = [Math.sign(k) * offAxis(Math.cos(heading)), Math.sign(k) * offAxis(Math.sin(heading))];
  const u = Math.abs(k * along * SHIP.lppM) / 2;
  const atDepth = Math.exp(-0.8 * Math.abs(k) * SHIP.draughtM);
  const [mean, slope] = [atDepth * meanAlongHull(u), Math.abs(k) * atDepth * slopeAlongHull(u)];
  const ratio = omega / MODES[motion].omega;
  const buoyant = phasor(1 - ADDED_MASS_SHARE * ratio ** 2, 2 * MODES[motion].dampingRatio * ratio);
  switch (motion) {
    case 'surge':
      return phasor(0, 0.9 * along * mean * ratio ** 2);
    case 'sway':
      return phasor(0, 0.85 * across * mean * ratio ** 2);
    case 'heave':
      return product(phasor(mean), buoyant);
    case 'roll':
      return phasor(0, -EFFECTIVE_SLOPE * Math.abs(k) * across * mean);
    case 'pitch':
      return product(phasor(0, along * slope), buoyant);
    case 'yaw':
      return phasor(0.6 * along * across * slope * ratio ** 2);
  }
}

/** Negative where the ship overtakes the waves. */
export function omegaMet(omega: number, speedKn: number, headingDeg: number): number {
  const withWavesMs = speedKn * KNOT_M_S * Math.cos((headingDeg * Math.PI) / 180);
  return encounterOmega(omega, { withWavesMs, depthM: FULL_SCALE_DEPTH_M, highestOmega: null });
}

/** Six uncoupled oscillators, driven at the encounter frequency. */
export function shipResponse(omega: number, speedKn: number, headingDeg: number): Record<Motion, Phasor> {
  const [k, met] = [waveNumber(omega, FULL_SCALE_DEPTH_M), omegaMet(omega, speedKn, headingDeg)];
  return byMotion((motion) => product(excitation(motion, omega, k, headingDeg), oscillator(MODES[motion], met)));
}
