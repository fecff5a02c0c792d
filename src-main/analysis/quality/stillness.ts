import { percent } from '#shared/format';
import type { Warning } from '#shared/warnings';
import { sampleStatistics } from '../signal/sample-statistics';
import { longestOf, spanOfStretch, stretchIn, totalLength, type Stretch } from '../signal/series';
import { placedWarning, placesText, type Inspection } from './inspection';
import { usefulPart } from './useful-part';

/** The range in each period, in σ, and how long it must last. A narrow-banded motion has brief lulls by nature. */
const CALMS = [
  { range: 1.2, periods: 20, share: 0.05 },
  { range: 0.3, periods: 4, share: 0.03 },
];
/** Of σ. Ramps that cost less are not worth a warning. */
const LEAST_ERROR = 0.01;
/** Of the steady part's. A linear ramp with its margin has 0.72. */
const MOST_STD_OF_RAMP = 0.85;

/** False where there is no valid sample. */
function staysWithin(samples: Float64Array, from: number, to: number, range: number): boolean {
  let low = Infinity;
  let high = -Infinity;
  for (let i = from; i < to; i++) {
    if (samples[i] < low) low = samples[i];
    if (samples[i] > high) high = samples[i];
    if (high - low > range) return false;
  }
  return high >= low;
}

function stillStretches(
  { series: { samples }, std }: Inspection,
  period: number,
  calm: (typeof CALMS)[number],
): Stretch[] {
  const block = Math.ceil(period);
  const stretches: Stretch[] = [];
  for (let from = 0; from < samples.length; from += block) {
    const to = Math.min(from + block, samples.length);
    if (!staysWithin(samples, from, to, calm.range * std)) continue;
    const last = stretches.at(-1);
    if (last?.to === from) last.to = to;
    else stretches.push({ from, to });
  }
  const long = stretches.filter(({ from, to }) => to - from >= calm.periods * block);
  return totalLength(long) >= calm.share * samples.length ? long : [];
}

/** What lies between the stretches, inside a part. */
function between(stretches: Stretch[], part: Stretch): Stretch[] {
  const edges = [part.from, ...stretches.flatMap(({ from, to }) => [from, to]), part.to];
  return edges
    .flatMap((from, index) =>
      index % 2 ? [] : [{ from: Math.max(from, part.from), to: Math.min(edges[index + 1], part.to) }],
    )
    .filter(({ from, to }) => to - from > 1);
}

function usefulStretch({ series }: Inspection): Stretch | null {
  const part = usefulPart(series);
  return part && stretchIn(series, part);
}

/** Still water inside the window. */
export function checkStillness(inspection: Inspection): Warning[] {
  const { series, mainPeriod } = inspection;
  const found = mainPeriod === null ? [] : CALMS.map((calm) => stillStretches(inspection, mainPeriod, calm));
  const still = found.reduce((most, stretches) => (totalLength(stretches) > totalLength(most) ? stretches : most), []);
  if (still.length === 0) return [];
  const message =
    `The channel is still or calm ${placesText(series, still)}, which is ` +
    `${percent(totalLength(still) / series.samples.length)} of the window. This lowers σ, the mean sizes and the ` +
    'spectrum. Set the window to the steady part.';
  const moving = longestOf(between(still, usefulStretch(inspection) ?? { from: 0, to: series.samples.length }));
  const mend = moving && { label: 'Use the moving part', window: spanOfStretch(series, moving) };
  return [{ ...placedWarning('unsteady', series, still, message), mend }];
}

/** The ramps of an irregular run. */
export function checkRunUp(inspection: Inspection): Warning[] {
  const { series, std } = inspection;
  const useful = usefulStretch(inspection);
  if (!useful) return [];
  const stdOf = ({ from, to }: Stretch) => sampleStatistics(series.samples.subarray(from, to)).std ?? NaN;
  const ends = between([useful], { from: 0, to: series.samples.length });
  const steady = stdOf(useful);
  const error = std / steady - 1;
  if (!(Math.abs(error) >= LEAST_ERROR && ends.some((end) => stdOf(end) < MOST_STD_OF_RAMP * steady))) return [];
  const message =
    `The motion builds up or dies away ${placesText(series, ends)}. With that in the window, σ is ` +
    `${percent(Math.abs(error))} ${error < 0 ? 'lower' : 'higher'} than without. Set the window to the steady part.`;
  const mend = { label: 'Leave the ramps out', window: spanOfStretch(series, useful) };
  return [{ ...placedWarning('unsteady', series, ends, message), mend }];
}
