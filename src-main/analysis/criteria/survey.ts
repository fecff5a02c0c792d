import { GRAVITY } from '#shared/dimensions';
import type { Run } from '#shared/run';
import { KNOT_M_S } from '../planning/encounter';
import type { Sensor } from './situation';

/** What must be known of the run to find a channel's traits. */
export interface Survey {
  reachHz: number;
  openingS: number;
}

/** A Bretschneider sea has 1.5 % of its energy above this multiple of its peak frequency. */
const TAIL_IN_PEAK_FREQUENCIES = 3;
/** No sea leaves both the water and the hull still for this long. */
const OPENING = { leastS: 10, periods: 1.5 };
/** Stands in for a speed that is not given. */
const HIGH_SPEED_KN = 40;

export function surveyOf({ speedKn, headingDeg, targetPeriodS }: Run, sensors: Sensor[]): Survey {
  const periods = ['wave', 'heave', 'pitch', 'roll'].flatMap((role) =>
    sensors.flatMap(({ channel, result }) => (channel.role === role && result.spectrum.tm01) || []),
  );
  const periodS = periods[0] ?? sensors[0]?.result.spectrum.tm01 ?? 0;
  const omega = (TAIL_IN_PEAK_FREQUENCIES * 2 * Math.PI) / Math.max(periodS, targetPeriodS ?? 0, 1);
  const towardsMS = Math.abs((speedKn ?? HIGH_SPEED_KN) * KNOT_M_S * Math.cos(((headingDeg ?? 180) * Math.PI) / 180));
  return {
    reachHz: (omega + (omega ** 2 * towardsMS) / GRAVITY) / (2 * Math.PI),
    openingS: Math.max(OPENING.leastS, OPENING.periods * periodS),
  };
}
