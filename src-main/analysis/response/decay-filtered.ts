import type { Conditioning } from '#shared/conditioning';
import { note, warning } from '#shared/warnings';
import type { Decay, DecayResult } from './decay';

/** A corner nearer than this to the decay's frequency takes over 1 % off its amplitudes. */
const NEAR_CORNER = 1.35;
const MOST_PERIOD_RATIO = 1.25;
const NO_TERMS = { linear: null, linearError: null, quadratic: null, quadraticError: null };

const FIGURES = [
  ['periodS', 'periodErrorS'],
  ['dampingRatio', 'dampingRatioError'],
  ['linear', 'linearError'],
  ['quadratic', 'quadraticError'],
] as const;

/** Whether the filter moves a figure out of the interval that it has without one, or leaves it much less certain. */
const isSpoilt = (filtered: Decay, plain: Decay) =>
  FIGURES.some(([figure, error]) => {
    const [value, own, half] = [plain[figure], filtered[figure], plain[error] ?? 0];
    return value !== null && (own === null || Math.abs(own - value) > half || (filtered[error] ?? 0) > 2 * half);
  });

/** A filter rings after the release and bends the first peaks, so it is kept only where it does the figures no harm. */
export function unlessFilterSpoils(
  filtered: DecayResult,
  plain: DecayResult,
  { highPassHz, lowPassHz }: Pick<Conditioning, 'highPassHz' | 'lowPassHz'>,
): DecayResult {
  const passes = ({ periodS }: Decay, margin: number) =>
    (highPassHz ?? 0) * margin < 1 / periodS && (lowPassHz ?? Infinity) > margin / periodS;
  const { decay } = filtered;
  // Without the filter, the decay may be lost in what the filter was set to remove.
  const own = plain.decay?.isPlain ? plain.decay : null;
  const isSame =
    own && (decay ? Math.abs(Math.log(own.periodS / decay.periodS)) < Math.log(MOST_PERIOD_RATIO) : passes(own, 1));
  if (isSame && (!decay || !passes(own, NEAR_CORNER) || isSpoilt(decay, own))) {
    const message = 'The filter distorts the peaks after the release, so the decay is of the unfiltered record.';
    return { ...plain, warnings: [...plain.warnings, note('conditioned', message)] };
  }
  if (!decay || passes(decay, NEAR_CORNER)) return filtered;
  const message = 'The filter cuts into the decay’s own frequency and lowers its peaks. The two terms are withheld.';
  const releases = decay.releases.map((release) => ({ ...release, ...NO_TERMS }));
  return {
    ...filtered,
    decay: { ...decay, ...NO_TERMS, releases, fitted: [] },
    warnings: [warning('conditioned', message), ...filtered.warnings],
  };
}
