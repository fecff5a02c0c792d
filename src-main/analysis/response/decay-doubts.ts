import { counted, listed, percent } from '#shared/format';
import { warning, type Warning } from '#shared/warnings';
import {
  asLinearAt,
  doubtShare,
  errorOf,
  wholeDamping,
  type DecayFigures,
  type Estimates,
  type ReleaseFit,
} from './decay-figures';
import { disagree } from './decay-pooling';
import { LEAST_PEAKS_FOR_QUADRATIC } from './extinction';

export const FEW_PEAKS = 6;
/** Of the first amplitude. */
export const MOST_SCATTER = 0.03;
/** A term is in doubt when its interval is wider than this share of the whole damping at the first amplitude. */
const MOST_DOUBT = { fromScatter: 0.1, fromBend: 0.2 };
/** From here a/π is over 3 % below the damping ratio of a linear system. */
const HEAVY_DAMPING = 0.29;
const ROUNDING = 0.01;

const CAUSES = 'Reflected waves, a beat with another motion or damping of another form do this.';

/** Names the releases that a finding is about, unless it is about all. */
function where(fits: ReleaseFit[], isMeant: (fit: ReleaseFit) => boolean): string {
  const numbers = fits.flatMap((fit, n) => (isMeant(fit) ? [String(n + 1)] : []));
  return numbers.length === fits.length ? '' : ` of release${numbers.length > 1 ? 's' : ''} ${listed(numbers, 6)}`;
}

const isBent = (fit: ReleaseFit) => fit.curve.isBent && doubtShare(fit, fit.curve.first) > MOST_DOUBT.fromBend;

/** The one thing that most limits the two terms. */
function doubtOfTerms(fits: ReleaseFit[], pooled: Estimates, { linear }: DecayFigures, first: number): string | null {
  const misfit = `The peaks${where(fits, isBent)} do not follow linear and quadratic damping.`;
  const differ = disagree(fits.map((fit) => fit.linear));
  if (linear === null) {
    const cause = fits.some(isBent)
      ? `${misfit} ${CAUSES}`
      : differ
        ? 'The releases disagree.'
        : 'The peaks do not tell linear from quadratic damping.';
    return `${cause} The two terms are withheld.`;
  }
  if (fits.some(isBent) && doubtShare(pooled, first) > MOST_DOUBT.fromBend)
    return `${misfit} ${CAUSES} The intervals are widened for it.`;
  const isWide = (estimates: Estimates, amplitude: number) =>
    doubtShare(estimates, amplitude, 'random') > MOST_DOUBT.fromScatter;
  if (differ && isWide(pooled, first)) return 'The releases disagree, which widens the intervals: compare them.';
  if (!pooled.quadratic) return null;
  if (isWide(pooled, first) && fits.every((fit) => !fit.quadratic || isWide(fit, fit.curve.first)))
    return 'The peaks hardly tell linear from quadratic damping: see the intervals. A larger release would.';
  const least = ROUNDING * wholeDamping(pooled, first);
  const isNegative = (key: 'linear' | 'quadratic', asLinear: number) =>
    (pooled[key]?.value ?? 0) * asLinear < -Math.max((errorOf(pooled[key]) ?? Infinity) * asLinear, least);
  return isNegative('linear', 1) || isNegative('quadratic', asLinearAt(first))
    ? 'One damping term is negative, so the two hold only between the measured amplitudes.'
    : null;
}

export function doubtsOf(fits: ReleaseFit[], pooled: Estimates, figures: DecayFigures, first: number): Warning[] {
  const warnings: Warning[] = [];
  const peaks = fits.reduce((sum, fit) => sum + fit.peaks.length, 0);
  if (peaks < FEW_PEAKS || !pooled.quadratic) {
    const most = counted(Math.max(...fits.map((fit) => fit.peaks.length)), 'peak');
    const effect = pooled.quadratic
      ? 'The damping is uncertain.'
      : `Quadratic damping needs ${LEAST_PEAKS_FOR_QUADRATIC}.`;
    warnings.push(
      warning('short', `${fits.length > 1 ? 'No release has more than' : 'It rests on only'} ${most}. ${effect}`),
    );
  }
  const scatterOf = ({ curve }: ReleaseFit) => curve.scatter / curve.first;
  const isScattered = (fit: ReleaseFit) => scatterOf(fit) > MOST_SCATTER && !fit.curve.isBent;
  if (fits.some(isScattered)) {
    const share = percent(Math.max(...fits.filter(isScattered).map(scatterOf)));
    const message = `The peaks${where(fits, isScattered)} scatter about the fit by ${share} of the first. Waves or another motion may disturb the decay.`;
    warnings.push(warning('fit', message));
  }
  const ofTerms = doubtOfTerms(fits, pooled, figures, first);
  if (ofTerms) warnings.push(warning('fit', ofTerms));
  if ((figures.linear ?? 0) > HEAVY_DAMPING)
    warnings.push(warning('fit', 'The damping is so heavy that the linear term a/π reads low. Use the damping ratio.'));
  return warnings;
}
