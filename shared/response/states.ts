/** What a channel's first harmonic is worth in the window, and how that is said beside it. */
export const STATE_LABELS = {
  steady: '',
  growing: 'still growing',
  falling: 'beating or dying away',
  beating: 'beating',
  unresolved: 'below the sensor’s resolution',
  noise: 'does not follow the wave',
  echoed: 'spoiled by the echo',
  constant: 'constant',
  frozen: 'sensor frozen',
  missing: 'too few samples',
};
export type HarmonicState = keyof typeof STATE_LABELS;

/** Its amplitude was measured, but is not the one that the wave would give in the end. */
export const isUnsettled = (state: HarmonicState): boolean =>
  state === 'growing' || state === 'falling' || state === 'beating';

/** It has no amplitude, gain or phase. */
export const isWithheld = (state: HarmonicState): boolean =>
  state !== 'steady' && state !== 'constant' && !isUnsettled(state);
