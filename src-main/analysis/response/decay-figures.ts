import type { Figure } from '#shared/results';
import { estimateOf, fitAlongPeaks, halfWidth, type Estimate } from './decay-intervals';
import { fitExtinction, type Extinction } from './extinction';

export interface Peak {
  timeS: number;
  value: number;
}

/** Of x″ + 2·linear·ω₀·x′ + quadratic·x′|x′| + ω₀²·x = 0, with x in the channel's own unit. */
export interface Estimates {
  /** As measured, so with the damping in it. */
  period: Estimate;
  ratio: Estimate;
  linear: Estimate;
  quadratic: Estimate | null;
}

/** What the peaks of one release give. */
export interface ReleaseFit extends Estimates {
  peaks: (Peak & { amplitude: number })[];
  curve: Extinction;
}

/** The same as plain figures. Errors are half-widths of 95 % intervals. */
export interface DecayFigures {
  periodS: number;
  periodErrorS: Figure;
  undampedPeriodS: number;
  dampingRatio: number;
  dampingRatioError: Figure;
  /** Both terms are null when the peaks do not follow the equation well enough to give them. */
  linear: Figure;
  linearError: Figure;
  quadratic: Figure;
  quadraticError: Figure;
}

const LEAST_FALL = 0.05;
/** What the finding of the peaks may be off by in a record without noise, as a share of each figure. */
const PEAK_ERROR = { period: 5e-4, damping: 2e-3 };
/** A bend moves the damping ratio less than it moves the two terms, which can trade against each other. */
const BEND_IN_SLOPE = 0.6;

/** A quadratic term of 1 damps as much as this linear one does, at an amplitude. */
export const asLinearAt = (amplitude: number): number => (4 * amplitude) / (3 * Math.PI);

export const wholeDamping = ({ linear, quadratic }: Estimates, amplitude: number): number =>
  Math.abs(linear.value + (quadratic?.value ?? 0) * asLinearAt(amplitude));

export const errorOf = (estimate: Estimate | null): Figure => (estimate?.doubt ? halfWidth(estimate.doubt) : null);

const widened = ({ value, doubt }: Estimate, by: number): Estimate => ({
  value,
  doubt: doubt && { ...doubt, shared: doubt.shared + by },
});

function periodOf(peaks: Peak[]): Estimate | null {
  const [{ timeS: firstS }, count] = [peaks[0], peaks.length];
  const roughS = (peaks[count - 1].timeS - firstS) / (count - 1);
  const lateness = peaks.map(({ timeS }, n) => timeS - firstS - n * roughS);
  const rows = peaks.map((_, n) => [1, n / count]);
  const fit = fitAlongPeaks(rows, lateness, 2);
  if (!fit) return null;
  const periodS = 2 * (roughS + fit.coefficients[1] / count);
  return widened(estimateOf(periodS, fit.doubt, (2 * fit.sensitivities[1]) / count), PEAK_ERROR.period * periodS);
}

/** From the slope of ln(amplitude) against the peak's number. */
function ratioOf(amplitudes: number[], { doubt }: Extinction): Estimate | null {
  const count = amplitudes.length;
  const weights = amplitudes.map((_, n) => (12 * ((count - 1) / 2 - n)) / (count * (count ** 2 - 1)));
  const decrement = weights.reduce((sum, weight, n) => sum + weight * Math.log(amplitudes[n]), 0);
  if (!(decrement * (count - 1) > LEAST_FALL && Number.isFinite(decrement))) return null;
  const ratio = decrement / Math.hypot(Math.PI, decrement);
  const sensitivity = Math.hypot(...weights.map((weight, n) => weight / amplitudes[n])) / Math.PI;
  const ofSlope = doubt && { ...doubt, shared: BEND_IN_SLOPE * doubt.shared };
  return widened(estimateOf(ratio, ofSlope, sensitivity), PEAK_ERROR.damping * ratio);
}

/** The energy balance behind a/π and 3b/4 takes each half cycle for a sine, which it is less as the damping grows. */
function termsOf({ a, b, doubt, sensitivities, first }: Extinction): Pick<Estimates, 'linear' | 'quadratic'> {
  const whole = Math.abs(a + (b ?? 0) * first) / Math.PI;
  const share = PEAK_ERROR.damping / 2 + 0.5 * whole ** 2;
  return {
    linear: widened(estimateOf(a / Math.PI, doubt, sensitivities[0] / Math.PI), share * whole),
    quadratic:
      b === null
        ? null
        : widened(estimateOf(0.75 * b, doubt, 0.75 * sensitivities[1]), (2 * share * whole) / asLinearAt(first)),
  };
}

/** Null when the peaks do not fall steadily. */
export function fitRelease(used: Peak[]): ReleaseFit | null {
  const curve = fitExtinction(used.map(({ value }) => value));
  if (!curve) return null;
  const peaks = used.map((peak, n) => ({ ...peak, amplitude: Math.abs(peak.value - curve.equilibrium[n]) }));
  const amplitudes = peaks.map(({ amplitude }) => amplitude);
  const [period, ratio] = [periodOf(used), ratioOf(amplitudes, curve)];
  return period && ratio && { peaks, curve, period, ratio, ...termsOf(curve) };
}

/** The interval of the linear term, or its random part, as a share of the whole damping at an amplitude. */
export const doubtShare = (estimates: Estimates, amplitude: number, part?: 'random'): number =>
  ((part ? estimates.linear.doubt?.[part] : errorOf(estimates.linear)) ?? 0) / wholeDamping(estimates, amplitude);

/** The terms mean nothing when either could be nil, or when their doubt exceeds the whole damping. */
export function hasMeaningfulTerms(estimates: Estimates, amplitude: number, isBent: boolean): boolean {
  // A bend that noise could explain widens the intervals, but withholds nothing.
  const part = isBent ? undefined : 'random';
  const isClear = (term: Estimate | null) =>
    term !== null && term.value > ((part ? term.doubt?.[part] : errorOf(term)) ?? 0);
  return (isClear(estimates.linear) || isClear(estimates.quadratic)) && doubtShare(estimates, amplitude, part) < 1;
}

export function figuresOf({ period, ratio, linear, quadratic }: Estimates, hasTerms: boolean): DecayFigures {
  return {
    periodS: period.value,
    periodErrorS: errorOf(period),
    undampedPeriodS: period.value * Math.sqrt(1 - ratio.value ** 2),
    dampingRatio: ratio.value,
    dampingRatioError: errorOf(ratio),
    linear: hasTerms ? linear.value : null,
    linearError: hasTerms ? errorOf(linear) : null,
    quadratic: hasTerms && quadratic ? quadratic.value : null,
    quadraticError: hasTerms ? errorOf(quadratic) : null,
  };
}
