import type { ChannelResult } from '#shared/results';
import type { ChannelSettings } from '#shared/settings';
import { DEFAULT_SPECTRUM_SETTINGS } from '#shared/spectrum-settings';
import { asRecorded, type Conditioned } from './conditioning/condition';
import { confidenceOf } from './confidence/confidence';
import { cyclesBetweenCrossings, excursionsOf } from './cycles/crossings';
import { cycleStatistics } from './cycles/cycle-statistics';
import { cyclesBetweenTurns, turnsOf } from './cycles/extrema';
import { explainAbsences } from './quality/absences';
import { checkQuality } from './quality/check-quality';
import { inspect } from './quality/inspection';
import { sampleStatistics } from './signal/sample-statistics';
import { spanOfStretch, windowed, type Series } from './signal/series';
import { spectrumCurve } from './spectra/curve';
import { estimateSpectrum } from './spectra/estimate';

/** @param units used only in the checks; they differ for a derived channel */
export function analyseConditioned(
  conditioned: Conditioned,
  { threshold, exceedanceLevels, spectrum: settings = DEFAULT_SPECTRUM_SETTINGS }: ChannelSettings,
  units: { series: string | null; sensed: string | null },
): ChannelResult {
  const { series } = conditioned;
  const { samples, sampleRateHz } = series;
  const statistics = sampleStatistics(samples);
  const mean = statistics.mean ?? 0;
  const [turns, excursions] = [turnsOf(samples), excursionsOf(samples, mean)];
  const extrema = cyclesBetweenTurns(turns, threshold);
  const upCrossing = cyclesBetweenCrossings(excursions, threshold, 1);
  const downCrossing = cyclesBetweenCrossings(excursions, threshold, -1);
  const ofUpCrossings = cycleStatistics(upCrossing, sampleRateHz, exceedanceLevels);

  const inspection = inspect(series, units.series, statistics, excursions);
  const motion = inspection ?? undefined;
  const varying = inspection ? series : { ...series, samples: new Float64Array(0) };
  const estimate = estimateSpectrum(varying, settings, settings.method, motion);
  const { spectrum } = estimate;
  // The intervals do not move with the choice of estimator.
  const isUsual = settings.method === 'welch' && settings.segmentS === null;
  const usual = isUsual ? estimate : estimateSpectrum(varying, DEFAULT_SPECTRUM_SETTINGS, 'welch', motion);

  const { confidence, withheld } = confidenceOf(series, statistics, upCrossing, ofUpCrossings, usual);

  const figures: Omit<ChannelResult, 'warnings'> = {
    sampleRateHz,
    window: spanOfStretch(series, { from: 0, to: samples.length }),
    threshold,
    ...statistics,
    extrema: cycleStatistics(extrema, sampleRateHz, exceedanceLevels),
    upCrossing: ofUpCrossings,
    downCrossing: cycleStatistics(downCrossing, sampleRateHz, exceedanceLevels),
    confidence,
    spectrum: estimate.figures,
    curve: spectrum ? spectrumCurve(spectrum) : { frequencyHz: [], densityPerHz: [] },
  };
  const warnings = [
    ...checkQuality(conditioned, inspection, units.sensed, figures, { turns, extrema, upCrossing, spectrum }),
    ...estimate.withheld,
    ...withheld,
    ...conditioned.warnings,
    ...explainAbsences(figures, estimate.absence),
  ];
  return { ...figures, warnings };
}

/** The figures of a series as it is, inside the settings' window. */
export const analyseChannel = (whole: Series, settings: ChannelSettings, unit: string | null): ChannelResult =>
  analyseConditioned(asRecorded(windowed(whole, settings.window)), settings, { series: unit, sensed: unit });
