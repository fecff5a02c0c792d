import type { Recipe } from '#shared/shown-run';
import { MOST_UNSETTLED_PERIODS } from '../signal/butterworth';
import { antiAliasHz } from '../signal/resample';
import { timeAt, type Series, type Stretch } from '../signal/series';

/** For the widest difference or interpolation. */
const STENCIL_SAMPLES = 8;
/** In the window's largest steps. The checks do not see a fault outside the window, so it must not be let in. */
const MOST_STEP = 3;

/** How many samples beyond the window the steps of a recipe draw on. */
export function runInLength({ conditioning, derivation, stored: { sampleRateHz } }: Recipe): number {
  const { highPassHz, lowPassHz, resampleHz, integrationHz } = conditioning;
  const corners = [
    highPassHz,
    lowPassHz,
    resampleHz && antiAliasHz(sampleRateHz, resampleHz),
    derivation?.kind === 'displacement' ? integrationHz : null,
  ].filter((hz) => hz !== null);
  if (corners.length === 0 && !derivation && resampleHz === null) return 0;
  const settlingS = corners.reduce((sum, hz) => sum + MOST_UNSETTLED_PERIODS / hz, 0);
  return Math.ceil(sampleRateHz * (settlingS + STENCIL_SAMPLES / Math.min(sampleRateHz, resampleHz ?? Infinity)));
}

function largestStep(samples: Float64Array): number {
  let largest = 0;
  for (let i = 1; i < samples.length; i++) {
    const step = Math.abs(samples[i] - samples[i - 1]);
    if (step > largest) largest = step;
  }
  return largest;
}

/**
 * A copy of the window, with as much of the record on each side as joins it without a gap or a jump.
 *
 * @param around the record about the window, which lies at `place` in it
 */
export function withRunIn(inside: Series, around: Series, place: Stretch): { series: Series; window: Stretch } {
  const { samples } = around;
  const limit = samples.length > inside.samples.length ? MOST_STEP * largestStep(inside.samples) : 0;
  const joined = samples.slice();
  joined.set(inside.samples, place.from);
  let { from, to } = place;
  while (Math.abs(joined[from - 1] - joined[from]) <= limit) from--;
  while (Math.abs(joined[to] - joined[to - 1]) <= limit) to++;
  return {
    series: { ...around, samples: joined.subarray(from, to), startS: timeAt(around, from) },
    window: { from: place.from - from, to: place.to - from },
  };
}
