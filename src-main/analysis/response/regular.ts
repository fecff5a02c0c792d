import { counted, fixed, percent } from '#shared/format';
import type { HarmonicState } from '#shared/response/states';
import type { Figure, Trace } from '#shared/results';
import { note, warning, type Warning } from '#shared/warnings';
import { decimate } from '../signal/decimate';
import { fitLine } from '../signal/line-fit';
import { median } from '../signal/percentile';
import type { Series } from '../signal/series';
import { amplitudeOf, cycleFit, cycleNoise, cyclesIn, cycleSpan, extentOf } from './amplitude-track';
import { fitHarmonics, LEAST_CYCLES, LEAST_SHARE, phaseAt, type HarmonicFit } from './harmonics';
import { resolutionOf } from './resolution';
import { spreadOf } from './steady';
import type { SteadyPart } from './steady-parts';

/** One channel over the steady part. */
export interface SteadyFit {
  fit: HarmonicFit | null;
  state: HarmonicState;
  /** False where its logger's clock is seen to differ from the wave's. */
  keepsTime: boolean;
  /** Half the range of the amplitude from cycle to cycle, as a share of its middle. */
  spread: Figure;
  /** The first harmonic's amplitude in each cycle of the whole record, at the cycle's middle. */
  envelope: [timeS: number, amplitude: Figure][];
  /** A few cycles from the middle of the steady part. */
  excerpt: Trace;
  warnings: Warning[];
}

/** Of the amplitude over the window. Its mean is then half as far from either end. */
const MOST_CHANGE = 0.1;
/** A free swing of a tenth of the response moves the phase by up to this. */
const MOST_SLIP = 0.2;
/** More than the last of a start from rest can turn every motion alike. */
const MOST_TURN = 0.5;
/** A beat also moves the amplitude by more than this. A slip without that comes from the frequency, as an echo bends it. */
const CLOSELY_LEVEL = 0.03;
const CLEAR_SHARE = 0.85;
const LEAST_OVER_NOISE = 3;
/** Steps of the sensor. At one, rounding moves the first harmonic by up to a tenth. */
const LEAST_STEPS = 1.5;
const EXCERPT_CYCLES = 3;
const EXCERPT_COLUMNS = 150;
const MOST_ENVELOPE_POINTS = 400;
const DEGREES = 180 / Math.PI;

type Cycles = (HarmonicFit | null)[];
type Verdict = Pick<SteadyFit, 'state' | 'warnings'>;
const verdict = (state: HarmonicState, ...warnings: Warning[]): Verdict => ({ state, warnings });

const changeOver = (values: number[]) => (fitLine((cycle) => cycle, values)?.slope ?? 0) * (values.length - 1);

/** In radians over the window, followed from cycle to cycle. */
function slipOf(cycles: Cycles): number {
  let last: number | null = null;
  const phases = cycles.map((one) => {
    if (!one) return NaN;
    const phase = phaseAt(one, 0);
    return (last = phase - 2 * Math.PI * Math.round((phase - (last ?? phase)) / (2 * Math.PI)));
  });
  return changeOver(phases);
}

/** With a drift and harmonics of their own where those are most of the channel. */
const cyclesOf = (series: Series, { omega, fromS, cycles }: SteadyPart, withDrift = false): Cycles =>
  Array.from({ length: cycles }, (_, cycle) =>
    fitHarmonics(series, omega, cycleSpan(fromS, omega, cycle, cycle + 1), { count: withDrift ? 3 : 1, withDrift }),
  );

/** The top of a beat is level for a few cycles, but not for these more. */
const CYCLES_BEYOND = 4;

/**
 * How far the motions' clock turns their phase over the window. One motion may beat, but what all share is the clock.
 * Where they differ, a motion that is clearly the steadiest tells it.
 */
export function clockSlipOf(motions: Series[], steady: SteadyPart): number {
  const following = motions.flatMap((series) => {
    const longer = cyclesOf(series, { ...steady, cycles: steady.cycles + CYCLES_BEYOND });
    const cycles = longer.slice(0, steady.cycles);
    if (median(cycles.map((one) => one?.share ?? 0)) < CLEAR_SHARE) return [];
    return [{ slip: slipOf(cycles), spread: spreadOf(longer.map(amplitudeOf)) }];
  });
  if (following.length < 2) return 0;
  const [least] = [...following].sort((a, b) => Math.abs(a.slip) - Math.abs(b.slip));
  const [steadiest] = [...following].sort((a, b) => a.spread - b.spread);
  return (least.spread > Math.max(MOST_CHANGE / 2, 2 * steadiest.spread) ? steadiest : least).slip;
}

function steadinessOf(cycles: Cycles, noise: number, clockSlip: number | 'none'): Verdict {
  const amplitudes = cycles.map(amplitudeOf);
  const amplitude = median(amplitudes.filter(Number.isFinite));
  const byChance = ((LEAST_OVER_NOISE * noise) / amplitude) * Math.sqrt(12 / cycles.length);
  const over = `over the ${counted(cycles.length, 'cycle')}`;
  const growth = changeOver(amplitudes) / amplitude;
  const isLevel = Math.abs(growth) <= Math.max(MOST_CHANGE, byChance);
  if (!isLevel && growth > 0)
    return verdict(
      'growing',
      warning('fit', `It is still growing, by ${percent(growth)} ${over}, so it is not steady.`),
    );
  // At the top of a beat with the natural period the amplitude is level, but far from its final value. The phase shows it.
  const slip = clockSlip === 'none' ? 0 : Math.abs(slipOf(cycles) - clockSlip);
  if (slip > Math.max(spreadOf(amplitudes) < CLOSELY_LEVEL ? 2 * MOST_TURN : MOST_SLIP, byChance)) {
    const causes = 'It beats with its natural period, or its clock differs from the wave’s.';
    return verdict('beating', warning('fit', `Its phase slips by ${fixed(slip * DEGREES, 0)}° ${over}. ${causes}`));
  }
  return isLevel
    ? verdict('steady')
    : verdict('falling', warning('fit', `Its amplitude falls by ${percent(-growth)} ${over}, so it is not steady.`));
}

function verdictOf(series: Series, steady: SteadyPart, fit: HarmonicFit | null, clockSlip: number | 'none'): Verdict {
  if (!fit) return verdict('missing', warning('gap', 'It has too few samples in the window for a fit.'));
  const amplitude = amplitudeOf(fit);
  if (!amplitude) return verdict('constant', warning('flat', 'It is constant in the window.'));
  const step = resolutionOf(series, steady.omega, amplitude);
  if (amplitude < LEAST_STEPS * step)
    return verdict(
      'unresolved',
      note('coarse', 'It is below its sensor’s resolution, so it has no amplitude or gain.'),
    );
  const isSmall = fit.share < LEAST_SHARE;
  const cycles = cyclesOf(series, steady, isSmall);
  const share = `The first harmonic holds only ${percent(fit.share)} of its variance`;
  // A load with large higher harmonics has a sound first one, if that comes back the same in every cycle.
  if (isSmall && scatterOf(fit, cycles) / Math.sqrt(cycles.length) > MOST_CHANGE * amplitude)
    return verdict('noise', warning('fit', `${share}, and does not repeat from cycle to cycle.`));
  if (cycles.length < LEAST_CYCLES) return verdict('steady');
  return steadinessOf(cycles, cycleNoise(series, steady.omega, steady, cycles.map(amplitudeOf)), clockSlip);
}

const LEAST_SUBHARMONIC_SHARE = 0.5;

function subharmonicWarnings(series: Series, steady: SteadyPart, fit: HarmonicFit | null): Warning[] {
  if (!fit || fit.share >= LEAST_SHARE || steady.cycles < 2 * LEAST_CYCLES) return [];
  const share = fitHarmonics(series, steady.omega / 2, steady)?.share ?? 0;
  const message = `${percent(share)} of its variance is at twice the wave’s period, as in parametric resonance. The harmonics do not show that; the trace and the statistics do.`;
  return share >= LEAST_SUBHARMONIC_SHARE ? [warning('unsteady', message)] : [];
}

/** How far one cycle's first harmonic lies from that of them all, along each of its two parts. */
function scatterOf(fit: HarmonicFit, cycles: Cycles): number {
  const whole = amplitudeOf(fit);
  const squares = cycles.flatMap((one) => {
    const size = amplitudeOf(one);
    return one ? size ** 2 + whole ** 2 - 2 * size * whole * Math.cos(phaseAt(one, 0) - phaseAt(fit, 0)) : [];
  });
  return Math.sqrt(squares.reduce((sum, square) => sum + square, 0) / (2 * Math.max(1, squares.length - 1)));
}

export function envelopeOf(series: Series, omega: number): SteadyFit['envelope'] {
  const cycles = cyclesIn(extentOf(series), omega);
  const every = Math.ceil(cycles / MOST_ENVELOPE_POINTS);
  return Array.from({ length: cycles && Math.ceil(cycles / every) }, (_, point) => {
    const fit = cycleFit(series, omega, series.startS, point * every);
    return [cycleSpan(series.startS, omega, point * every + 0.5, 0).fromS, fit && amplitudeOf(fit)];
  });
}

/** @param clockSlip how far its logger's clock turns its phase over the window; "none" where only its amplitude is judged */
export function steadyFit(series: Series, steady: SteadyPart, clockSlip: number | 'none'): SteadyFit {
  const { omega, fromS, cycles } = steady;
  const turn = clockSlip === 'none' || Math.abs(clockSlip) <= MOST_SLIP ? 0 : clockSlip;
  // At the frequency that its own clock gives the wave, or the slip would lower the amplitude.
  const fit = fitHarmonics(series, omega * (1 + turn / (2 * Math.PI * (cycles - 1) || 1)), steady);
  const { state, warnings } = verdictOf(series, steady, fit, clockSlip);
  const keepsTime = Math.abs(turn) <= MOST_TURN;
  const slipping = `All the motions slip against the wave by ${fixed(Math.abs(turn) * DEGREES, 0)}° over the window, so their clock differs from the wave’s and they have no phase.`;
  const shown = Math.min(cycles, EXCERPT_CYCLES);
  const first = Math.floor((cycles - shown) / 2);
  return {
    fit,
    state,
    keepsTime,
    warnings: [
      ...warnings,
      ...(keepsTime ? [] : [warning('time', slipping)]),
      ...subharmonicWarnings(series, steady, fit),
    ],
    spread: amplitudeOf(fit) ? spreadOf(cyclesOf(series, steady).map(amplitudeOf)) : null,
    envelope: envelopeOf(series, omega),
    excerpt: decimate(series, cycleSpan(fromS, omega, first, first + shown), EXCERPT_COLUMNS),
  };
}
