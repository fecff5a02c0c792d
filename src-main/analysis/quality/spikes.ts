import { counted, significant } from '#shared/format';
import { withUnit } from '#shared/units';
import type { Warning } from '#shared/warnings';
import { percentile } from '../signal/percentile';
import type { Stretch } from '../signal/series';
import { placedWarning, placesText, type Inspection } from './inspection';

const STEPS_SAMPLED = 20_000;
const LEAST_STEPS = 10;
/** In usual steps. A steep crest rises fast too, but it does not fall straight back. */
const LEAST_JUMP = { outAndBack: 6, oneWay: 12 };
const LEAST_LONE_SAMPLE_IN_STD = 6;
const SAME_EVENT_SAMPLES = 5;

/** The step that nine in ten stay under. Repeated values are left out, or a coarse sensor would have none. */
function usualStep(samples: Float64Array): number | null {
  const stride = Math.ceil(samples.length / STEPS_SAMPLED);
  const steps: number[] = [];
  // The wandering offset keeps the stride from locking on to one phase of a regular wave.
  for (let start = 1, turn = 0; start < samples.length; start += stride, turn++) {
    const i = Math.min(start + ((turn * turn) % stride), samples.length - 1);
    const step = Math.abs(samples[i] - samples[i - 1]);
    if (step > 0) steps.push(step);
  }
  return steps.length < LEAST_STEPS ? null : percentile(Float64Array.from(steps).sort(), 90);
}

interface Jump extends Stretch {
  rise: number;
  fall: number;
  /** Beside a gap or an end, where the way back cannot be seen. */
  atEnd: boolean;
}

function jumpsAbove({ series: { samples }, mean, std }: Inspection, limit: number): Jump[] {
  const jumps: Jump[] = [];
  const isEnd = (index: number) => !Number.isFinite(samples[index]);
  for (let i = 0; i < samples.length; i++) {
    const isAlone = i > 0 && Number.isNaN(samples[i - 1]) && isEnd(i + 1);
    const step = samples[i] - (isAlone ? mean : samples[Math.max(0, i - 1)]);
    if (!(Math.abs(step) > (isAlone ? LEAST_LONE_SAMPLE_IN_STD * std : limit))) continue;
    let jump = jumps.at(-1);
    if (jump && i - jump.to < SAME_EVENT_SAMPLES) jump.to = i;
    else jumps.push((jump = { from: i, to: i + 1, rise: 0, fall: 0, atEnd: false }));
    jump.rise = Math.max(jump.rise, step);
    jump.fall = Math.max(jump.fall, -step);
    jump.atEnd ||= isEnd(i - 2) || isEnd(i + 1);
  }
  return jumps;
}

/** Judges the step between neighbours, not the distance from the mean, so that a real high crest passes. */
export function checkSpikes(inspection: Inspection): Warning[] {
  const { series, std, unit } = inspection;
  const usual = usualStep(series.samples) ?? std / 2;
  const events = jumpsAbove(inspection, Math.max(LEAST_JUMP.outAndBack * usual, std)).filter(
    ({ rise, fall, atEnd }) => atEnd || (rise > 0 && fall > 0) || rise + fall > LEAST_JUMP.oneWay * usual,
  );
  const largest = events.reduce((most, { rise, fall }) => Math.max(most, rise, fall), 0);
  if (events.length === 0) return [];
  const message =
    `The record jumps by up to ${withUnit(significant(largest), unit)} from one sample to the next in ` +
    `${counted(events.length, 'place')}: ${placesText(series, events)}. Unless these jumps are real, the largest ` +
    'cycles, σ and the spectrum are wrong. Set the window to leave them out.';
  return [placedWarning('spike', series, events, message)];
}
