import type { ChannelResult } from '#shared/results';
import type { ChannelSettings } from '#shared/settings';
import { cycleStatistics } from './cycles/cycle-statistics';
import { findCycles } from './cycles/find-cycles';
import { explainAbsences } from './quality/absences';
import { checkQuality } from './quality/check-quality';
import { sampleStatistics } from './signal/sample-statistics';
import { spanOfStretch, windowed, type Series } from './signal/series';
import { spectrumCurve } from './spectra/curve';
import { NO_PARAMETERS, spectralParameters } from './spectra/parameters';
import { welch } from './spectra/welch';

/** Part of every cached result's key. Raise it whenever a figure or a warning can come out differently. */
export const METHOD_VERSION = 1;

/** @param unit used only in the wording of warnings */
export function analyseChannel(whole: Series, settings: ChannelSettings, unit: string | null): ChannelResult {
  const series = windowed(whole, settings.window);
  const { samples, sampleRateHz } = series;
  const { threshold, exceedanceLevels } = settings;

  const statistics = sampleStatistics(samples);
  const mean = statistics.mean ?? 0;
  const extrema = findCycles(samples, 'extrema', mean, threshold);
  const upCrossing = findCycles(samples, 'upCrossing', mean, threshold);
  const downCrossing = findCycles(samples, 'downCrossing', mean, threshold);
  const spectrum = statistics.std ? welch(samples, sampleRateHz) : null;

  const figures: Omit<ChannelResult, 'warnings'> = {
    sampleRateHz,
    window: spanOfStretch(series, { from: 0, to: samples.length }),
    threshold,
    ...statistics,
    extrema: cycleStatistics(extrema, sampleRateHz, exceedanceLevels),
    upCrossing: cycleStatistics(upCrossing, sampleRateHz, exceedanceLevels),
    downCrossing: cycleStatistics(downCrossing, sampleRateHz, exceedanceLevels),
    spectrum: {
      method: 'welch',
      ...(spectrum ? spectralParameters(spectrum) : NO_PARAMETERS),
      bandHz: [0, sampleRateHz / 2],
      segments: spectrum?.segments ?? 0,
      segmentSamples: spectrum?.segmentSamples ?? null,
      resolutionHz: spectrum?.stepHz ?? null,
    },
    curve: spectrum ? spectrumCurve(spectrum) : { frequencyHz: [], densityPerHz: [] },
  };
  const warnings = [
    ...checkQuality(series, unit, figures, { extrema, upCrossing, spectrum }),
    ...explainAbsences(figures),
  ];
  return { ...figures, warnings };
}
