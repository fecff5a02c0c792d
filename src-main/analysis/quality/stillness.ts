import { percent } from '#shared/format';
import type { Warning } from '#shared/warnings';
import { totalLength, type Stretch } from '../signal/series';
import { placedWarning, placesText, type Inspection } from './inspection';

/** In σ. A sine with a tenth of the record's σ has a range of 0.28. */
const STILL_RANGE = 0.3;
const LEAST_STILL_PERIODS = 4;
const LEAST_STILL_SHARE = 0.03;
const LEAST_STUCK_SAMPLES = 10;

function stillStretches({ series: { samples }, std }: Inspection, period: number): Stretch[] {
  const block = Math.ceil(period);
  const stretches: Stretch[] = [];
  for (let from = 0; from < samples.length; from += block) {
    const to = Math.min(from + block, samples.length);
    let [low, high] = [Infinity, -Infinity];
    for (let i = from; i < to; i++) {
      if (samples[i] < low) low = samples[i];
      if (samples[i] > high) high = samples[i];
    }
    if (high < low || high - low > STILL_RANGE * std) continue;
    const last = stretches.at(-1);
    if (last?.to === from) last.to = to;
    else stretches.push({ from, to });
  }
  const long = stretches.filter(({ from, to }) => to - from >= LEAST_STILL_PERIODS * block);
  return totalLength(long) >= LEAST_STILL_SHARE * samples.length ? long : [];
}

function stuckStretches(samples: Float64Array, least: number): Stretch[] {
  const stretches: Stretch[] = [];
  for (let from = 0, to = 1; from < samples.length; from = to++) {
    while (to < samples.length && samples[to] === samples[from]) to++;
    if (to - from >= least) stretches.push({ from, to });
  }
  return stretches;
}

/** Still water inside the window, and a sensor that holds one value. */
export function checkStillness(inspection: Inspection): Warning[] {
  const { series, mainPeriod } = inspection;
  const still = mainPeriod === null ? [] : stillStretches(inspection, mainPeriod);
  const leastStuck = Math.max(LEAST_STUCK_SAMPLES, mainPeriod === null ? series.samples.length / 10 : mainPeriod / 2);
  const stuck = stuckStretches(series.samples, leastStuck).filter(
    ({ from, to }) => !still.some((stretch) => from < stretch.to && to > stretch.from),
  );
  const warnings: Warning[] = [];
  if (still.length > 0) {
    const message =
      `The channel is nearly still ${placesText(series, still)}, which is ` +
      `${percent(totalLength(still) / series.samples.length)} of the window. This lowers σ, the mean sizes and the ` +
      'spectrum. Set the window to the steady part.';
    warnings.push(placedWarning('unsteady', series, still, message));
  }
  if (stuck.length > 0) {
    const message =
      `The channel holds exactly one value ${placesText(series, stuck)}. If the sensor was stuck, ` +
      'the cycles there are wrong and σ is too low.';
    warnings.push(placedWarning('flat', series, stuck, message));
  }
  return warnings;
}
