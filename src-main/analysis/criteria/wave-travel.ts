import { GRAVITY } from '#shared/dimensions';
import { delayed } from '../response/carry';
import { type Series } from '../signal/series';

/** From a probe to a point that moves with it. Both figures are taken along the direction in which the waves run. */
export interface Travel {
  distanceM: number;
  /** Of the ship: negative in head seas. */
  speedMS: number;
}

/** That of waves of 5 s. What passes the point this long before or after the record was not measured. */
const SLOW_GROUP_SPEED_MS = 4;

export function travelBetween(
  probe: { xM: number; yM: number },
  point: { xM: number; yM: number },
  headingDeg: number,
  shipSpeedMS: number,
): Travel {
  const heading = (headingDeg * Math.PI) / 180;
  const distanceM = (point.xM - probe.xM) * Math.cos(heading) + (point.yM - probe.yM) * Math.sin(heading);
  return { distanceM: Math.abs(distanceM) < 1e-9 ? 0 : distanceM, speedMS: shipSpeedMS * Math.cos(heading) };
}

/** In following seas, waves above this frequency [rad/s] are met at the same frequencies as those below it. */
export const foldingFrequency = (speedMS: number): number => (speedMS > 0 ? GRAVITY / (2 * speedMS) : Infinity);

/** In deep water, of the longest wave that is met at a frequency [rad/s]. */
function waveNumberMet(encounter: number, speedMS: number): number {
  const root = Math.sqrt(Math.max(0, 1 - (4 * encounter * speedMS) / GRAVITY));
  return Math.min((2 * encounter) / (1 + root), foldingFrequency(speedMS)) ** 2 / GRAVITY;
}

/** A long-crested wave, about its mean, as it is at another place. */
export function travelled(wave: Series, { distanceM, speedMS }: Travel): Series {
  const unknown = Math.ceil((Math.abs(distanceM) / SLOW_GROUP_SPEED_MS) * wave.sampleRateHz);
  return delayed(wave, (omega) => distanceM * waveNumberMet(omega, speedMS), [unknown, unknown]);
}
