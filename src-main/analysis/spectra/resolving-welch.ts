import { longestOf, validStretches, type Series } from '../signal/series';
import { peakBin } from './parameters';
import { peakAt } from './peak';
import { defaultSegment, SHORTEST_SEGMENT, welch, type WelchSpectrum } from './welch';

export const LEAST_SAMPLES_FOR_WELCH = 2 * SHORTEST_SEGMENT;
const CYCLES_PER_SEGMENT = 8;
/** Lets a segment of just eight cycles pass, whose period was measured. */
const PERIOD_MARGIN = 0.999;
/** A longer record without one whole cycle is a trend, and not worth the slow transform of its full length. */
const MOST_SAMPLES_WITHOUT_CYCLE = 2 ** 16;

/** The shortest segment of eight such periods whose overlapping copies fill the stretch, up to the whole of it. */
function segmentHolding(period: number, stretch: number): number {
  const halves = Math.max(2, Math.floor((2 * stretch) / Math.max(CYCLES_PER_SEGMENT * period, SHORTEST_SEGMENT)));
  return 2 * Math.floor(stretch / halves);
}

/**
 * Welch's estimate with the usual segment, lengthened where that would not hold eight main cycles or resolve the peak.
 *
 * @param mainPeriod in samples
 */
export function resolvingWelch(series: Series, mainPeriod: number | null): WelchSpectrum | null {
  const { samples, sampleRateHz } = series;
  const { from, to } = longestOf(validStretches(samples)) ?? { from: 0, to: 0 };
  const stretch = to - from;
  if (stretch < LEAST_SAMPLES_FOR_WELCH) return null;
  const usual = defaultSegment(stretch);
  if (mainPeriod === null && stretch > MOST_SAMPLES_WITHOUT_CYCLE) return welch(samples, sampleRateHz, usual);

  const period = mainPeriod ?? stretch;
  const isAmple = usual >= Math.max(SHORTEST_SEGMENT, PERIOD_MARGIN * CYCLES_PER_SEGMENT * period);
  const first = welch(samples, sampleRateHz, isAmple ? usual : segmentHolding(period, stretch));
  for (let trial = first; trial;) {
    const bin = peakBin(trial);
    if (peakAt(series, trial, bin, true)) return trial;
    const longer = segmentHolding(trial.segmentSamples / bin, stretch);
    trial = longer > trial.segmentSamples ? welch(samples, sampleRateHz, longer) : null;
  }
  // No segment resolves a trend, and the shorter ones give the steadier picture of the rest.
  return first;
}
