import { InputError } from '#shared/failure';
import { counted, significant, trimmed } from '#shared/format';
import { warning, type Warning } from '#shared/warnings';
import { median } from '../../analysis/signal/percentile';

export interface TimeAxis {
  /** In the unit of the times. */
  step: number;
  /** For each time, its place on the even grid. Places that are skipped are gaps. */
  slots: Float64Array;
  warnings: Warning[];
}

/** In steps. */
const GAP_FROM = 1.5;
const HARMLESS_JITTER = 0.3;
const MOST_JITTER = 0.75;
/** A computer's clock wanders against the logger's by less than this share of the record. */
const MOST_WANDER = 1e-3;
const CATCH_UP_SAMPLES = 8;
const LEAST_ROUNDING_STEPS = 5;
const STEPS_SAMPLED = 5000;

function checkOrder(times: Float64Array, placeOf: (index: number) => string): void {
  for (let i = 1; i < times.length; i++) {
    if (times[i] > times[i - 1]) continue;
    const [before, now] = [times[i - 1], times[i]].map((time) => trimmed(time, 13));
    throw times[i] < times[i - 1]
      ? new InputError(
          `${placeOf(i)}: time runs backwards, from ${before} to ${now}. Mend that row, or split the file there.`,
        )
      : new InputError(
          `${placeOf(i)}: the time ${now} is repeated. Remove the doubled row; or, if the times are only rounded, ` +
            'choose no time column and give the sample rate.',
          'timeColumn',
        );
  }
}

/** Least squares over the whole axis. Each gap-free stretch has its own offset, as a logger may restart off the grid. */
function fit(times: Float64Array, slots: Float64Array) {
  const stretches: { from: number; to: number; middle: number; meanTime: number }[] = [];
  let [products, squares] = [0, 0];
  for (let from = 0, to = 1; from < times.length; from = to++) {
    while (to < times.length && slots[to] === slots[to - 1] + 1) to++;
    const middle = (from + to - 1) / 2;
    let sum = 0;
    for (let i = from; i < to; i++) {
      sum += times[i] - times[from];
      products += (i - middle) * (times[i] - times[from]);
      squares += (i - middle) ** 2;
    }
    stretches.push({ from, to, middle, meanTime: sum / (to - from) });
  }
  const step = products / squares;
  let [worst, worstAt] = [0, 0];
  for (const { from, to, middle, meanTime } of stretches) {
    for (let i = from; i < to; i++) {
      const offset = Math.abs((times[i] - times[from] - meanTime) / step - (i - middle));
      if (offset > worst) [worst, worstAt] = [offset, i];
    }
  }
  return { step, worst, worstAt, gaps: stretches.length - 1 };
}

/** A late or early stamp makes one step long and its neighbours short. Only what is never made up is a gap. */
function lastingSteps(times: Float64Array, i: number, step: number): number {
  let steps = Infinity;
  for (let k = 0; k <= CATCH_UP_SAMPLES; k++) {
    if (i + k < times.length) steps = Math.min(steps, (times[i + k] - times[i - 1]) / step - k);
    if (i - 1 - k >= 0) steps = Math.min(steps, (times[i] - times[i - 1 - k]) / step - k);
  }
  return steps;
}

/** Slots are laid twice, because a long gap needs the fitted step to come out right. */
function layOut(times: Float64Array, roughStep: number, gapFrom: number) {
  const slotsAt = (step: number) => {
    const slots = new Float64Array(times.length);
    for (let i = 1; i < times.length; i++) {
      const elapsed = times[i] - times[i - 1];
      const isGap = elapsed > gapFrom * roughStep && lastingSteps(times, i, step) > GAP_FROM;
      slots[i] = slots[i - 1] + (isGap ? Math.round(elapsed / step) : 1);
    }
    return slots;
  };
  const slots = slotsAt(fit(times, slotsAt(roughStep)).step);
  return { slots, ...fit(times, slots) };
}

function typicalStep(times: Float64Array): number {
  const count = Math.min(STEPS_SAMPLED, times.length - 1);
  const steps = Array.from({ length: count }, (_, turn) => {
    const i = Math.floor((turn * (times.length - 1)) / count);
    return times[i + 1] - times[i];
  });
  // The added 0 takes the lower of two middle steps, so that at least one step is typical.
  return median(count % 2 ? steps : [0, ...steps]);
}

/** Lays rounded or jittered times on an even grid. Refuses times that run backwards or are truly uneven. */
export function fitTimeAxis(times: Float64Array, placeOf: (index: number) => string): TimeAxis {
  checkOrder(times, placeOf);
  const roughStep = typicalStep(times);
  const axis = layOut(times, roughStep, GAP_FROM);

  // Coarsely rounded times have double steps all along, and still lie on one line. Dropped rows do not.
  const rounded = axis.gaps >= LEAST_ROUNDING_STEPS && layOut(times, roughStep, GAP_FROM + 1);
  if (rounded && axis.gaps - rounded.gaps >= LEAST_ROUNDING_STEPS && rounded.worst < 0.51) {
    const message =
      `${counted(axis.gaps - rounded.gaps, 'step')} of the time column are longer than the rest, at regular intervals. ` +
      'They are read as rounding of an even rate. If rows were dropped instead, the rate is too low.';
    return { step: rounded.step, slots: rounded.slots, warnings: [warning('time', message)] };
  }

  const tooManyGaps = axis.gaps > 2 && axis.gaps > times.length / 4;
  if (tooManyGaps || !(axis.worst <= Math.max(MOST_JITTER, MOST_WANDER * times.length))) {
    throw new InputError(
      `${placeOf(axis.worstAt)}: the time step is uneven here, so the record has no single sample rate. ` +
        'Resample it to an even step, or split it where the rate changes.',
    );
  }
  const message = `The times stray from an even rate by up to ${significant(axis.worst, 2)} steps, most at ${placeOf(axis.worstAt)}. The samples are taken as evenly spaced.`;
  return {
    step: axis.step,
    slots: axis.slots,
    warnings: axis.worst > HARMLESS_JITTER ? [warning('time', message)] : [],
  };
}
