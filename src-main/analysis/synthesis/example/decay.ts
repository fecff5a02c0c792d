import { rampAt } from '../superpose';
import { BOW_PROBE, FULL_SCALE_RATE_HZ } from './basin';
import { byMotion, MODES, ROLL_DAMPING, type Mode, type Motion } from './ship';
import type { Happening } from './waves';

const TIMES = { restS: 25, heelingS: 15, releaseS: 55, wholeS: 200 };
const LENGTH = TIMES.wholeS * FULL_SCALE_RATE_HZ;
const STEPS_PER_SAMPLE = 250;

function released(held: number, { omega, dampingRatio }: Mode, quadraticDamping = 0): Float64Array {
  const stepS = 1 / (FULL_SCALE_RATE_HZ * STEPS_PER_SAMPLE);
  let [value, rate] = [held, 0];
  return new Float64Array(LENGTH).map((_, i) => {
    const timeS = i / FULL_SCALE_RATE_HZ;
    if (timeS <= TIMES.releaseS) return held * rampAt(timeS - TIMES.restS, TIMES.heelingS);
    for (let step = 0; step < STEPS_PER_SAMPLE; step++) {
      const damping = 2 * dampingRatio * omega + quadraticDamping * Math.abs(rate);
      rate -= stepS * (damping * rate + omega ** 2 * value);
      value += stepS * rate;
    }
    return value;
  });
}

const HEEL_RAD = (12 * Math.PI) / 180;
/** The hand that heels the model also sinks it, trims it and pushes it aside: in m or rad. */
const PUSHED: Record<Exclude<Motion, 'roll'>, number> = {
  surge: 0.03,
  sway: -0.2,
  heave: -0.15,
  pitch: 0.001,
  yaw: 0.004,
};

/** In calm water, the model is pressed down at one side, held and let go. */
export const rollDecay = (): Happening => ({
  waves: { [BOW_PROBE.name]: new Float64Array(LENGTH) },
  motions: byMotion((motion) =>
    motion === 'roll'
      ? released(HEEL_RAD, { ...MODES.roll, dampingRatio: ROLL_DAMPING.linear }, ROLL_DAMPING.quadratic)
      : released(PUSHED[motion], MODES[motion]),
  ),
});
