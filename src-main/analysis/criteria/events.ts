import { GRAVITY } from '#shared/dimensions';

/** The probability that a cycle of a narrow-band Gaussian record passes a level above its mean. */
export const exceedance = (level: number, std: number): number => (level ? Math.exp(-0.5 * (level / std) ** 2) : 1);

/** A deck that is under water on average is wet in every cycle. */
export const wetnessProbability = (freeboardM: number, stdM: number): number =>
  exceedance(Math.max(0, freeboardM), stdM);

/**
 * Ochi (1964): the keel emerges and re-enters faster than a threshold. The two are independent. It holds too for a keel
 * that runs clear of the water, with a negative draught.
 */
export const slamProbability = (draughtM: number, thresholdMS: number, stdM: number, velocityStdMS: number): number =>
  exceedance(draughtM, stdM) * exceedance(thresholdMS, velocityStdMS);

/** Ochi's 12 ft/s for a ship of 520 ft, scaled by Froude's law [m/s]. */
export const slamThreshold = (lppM: number): number => 0.093 * Math.sqrt(GRAVITY * lppM);

/**
 * Motion-induced interruptions per minute: Graham (1990).
 *
 * @param sides the tipping estimator to port and to starboard, with its mean [m/s²]
 */
export const interruptionsPerMinute = (
  sides: { mean: number; std: number; periodS: number }[],
  tippingCoefficient: number,
): number =>
  sides.reduce(
    (sum, { mean, std, periodS }) =>
      sum + (60 / periodS) * exceedance(Math.max(0, tippingCoefficient * GRAVITY - mean), std),
    0,
  );
