import { counted, period, spanText } from '#shared/format';
import type { SpectrumResult } from '#shared/results';
import type { Estimator, SpectrumSettings } from '#shared/spectrum-settings';
import type { Warning } from '#shared/warnings';
import { excursionsOf } from '../cycles/crossings';
import { mainPeriodOf } from '../cycles/main-period';
import { sampleStatistics } from '../signal/sample-statistics';
import { longestOf, spanOfStretch, validStretches, type Series } from '../signal/series';
import { blackmanTukey } from './blackman-tukey';
import { maximumEntropy } from './maximum-entropy';
import { NO_PARAMETERS, spectralParameters } from './parameters';
import { periodogram } from './periodogram';
import { LEAST_SAMPLES_FOR_WELCH, resolvingWelch } from './resolving-welch';
import type { Spectrum } from './spectrum';
import { supportedFigures } from './supported';
import { SHORTEST_SEGMENT, welch } from './welch';

/** A spectrum with its figures, or the reason why there is none. */
export interface Estimate {
  spectrum: (Spectrum & { degreesOfFreedom?: number; aic?: number[] }) | null;
  figures: SpectrumResult;
  /** The end of a sentence that begins "There is no spectrum:". */
  absence: string | null;
  /** Why figures are null although there is a spectrum. */
  withheld: Warning[];
}

/** The size of a record's motion, and its main period in samples. */
interface Motion {
  std: number;
  mainPeriod: number | null;
}

function motionOf({ samples }: Series): Motion {
  const { mean, std } = sampleStatistics(samples);
  return { std: std ?? 0, mainPeriod: std ? mainPeriodOf(excursionsOf(samples, mean ?? 0), std) : null };
}

type Found =
  string | { spectrum: NonNullable<Estimate['spectrum']>; description: string; facts?: Partial<SpectrumResult> };

const LEAST_SAMPLES = 8;
const SAMPLES_PER_LAG = 10;
const LEAST_LAGS = 2;

function byWelch(series: Series, { segmentS }: SpectrumSettings, { mainPeriod }: Motion): Found {
  const { samples, sampleRateHz } = series;
  const size =
    segmentS === null ? undefined : Math.max(SHORTEST_SEGMENT, 2 * Math.round((segmentS * sampleRateHz) / 2));
  const spectrum = size ? welch(samples, sampleRateHz, size) : resolvingWelch(series, mainPeriod);
  if (!spectrum) return `it needs ${size ?? LEAST_SAMPLES_FOR_WELCH} samples in a row without a gap`;
  const { segments, segmentSamples } = spectrum;
  const description = `Welch, ${counted(segments, 'segment')} of ${period(segmentSamples / sampleRateHz)} s, Hann window, 50 % overlap`;
  return { spectrum, description, facts: { segments, segmentSamples } };
}

const ON_DEVIATIONS: Record<
  Exclude<Estimator, 'welch'>,
  (x: Float64Array, rateHz: number, settings: SpectrumSettings) => Found
> = {
  periodogram: (x, rateHz, { smoothingBins, zeroPadded }) => ({
    spectrum: periodogram(x, rateHz, smoothingBins, zeroPadded),
    description: `Periodogram${zeroPadded ? ', zero-padded' : ''}, ${smoothingBins ? `averaged over ${2 * smoothingBins + 1} bins` : 'not smoothed'}`,
  }),

  'blackman-tukey': (x, rateHz, { lagS, lagWindow }) => {
    const lags =
      lagS === null ? Math.floor(x.length / SAMPLES_PER_LAG) : Math.max(LEAST_LAGS, Math.round(lagS * rateHz));
    if (lags < LEAST_LAGS) return `it needs ${LEAST_LAGS * SAMPLES_PER_LAG} samples in a row without a gap`;
    if (lags >= x.length) return 'the longest lag must be shorter than the longest gap-free stretch';
    return {
      spectrum: blackmanTukey(x, rateHz, lags, lagWindow),
      description: `Blackman–Tukey, lags to ${period(lags / rateHz)} s, ${lagWindow === 'hann' ? 'Hann' : 'no'} lag window`,
      facts: { lags },
    };
  },

  mem: (x, rateHz, settings) => {
    const spectrum = maximumEntropy(x, rateHz, settings);
    if (!spectrum)
      return "the record is so regular that the model's peaks are too sharp to sum; choose another estimator";
    const { order } = spectrum;
    const choice = !settings.order
      ? ' by the least AIC'
      : order < settings.order
        ? ', the highest that the record supports'
        : '';
    const description = `Maximum entropy, ${settings.recursion === 'burg' ? 'Burg' : 'Levinson'}, order ${order}${choice}`;
    return { spectrum, description, facts: { order } };
  },
};

function onLongestStretch(series: Series, method: keyof typeof ON_DEVIATIONS, settings: SpectrumSettings): Found {
  const stretch = longestOf(validStretches(series.samples));
  if (!stretch || stretch.to - stretch.from < LEAST_SAMPLES)
    return `it needs ${LEAST_SAMPLES} samples in a row without a gap`;
  const values = series.samples.subarray(stretch.from, stretch.to);
  const { mean, std } = sampleStatistics(values);
  if (mean === null || !std) return 'the longest gap-free stretch is constant';
  const found = ON_DEVIATIONS[method](
    values.map((value) => value - mean),
    series.sampleRateHz,
    settings,
  );
  if (typeof found === 'string' || values.length === series.samples.length) return found;
  const span = spanOfStretch(series, stretch);
  const description = `${found.description}, on the longest gap-free stretch (${spanText(span, series.sampleRateHz)})`;
  return { ...found, description, facts: { ...found.facts, stretch: span } };
}

export function estimateSpectrum(
  series: Series,
  settings: SpectrumSettings,
  method = settings.method,
  motion = motionOf(series),
): Estimate {
  const nyquistHz = series.sampleRateHz / 2;
  const bandHz: [number, number] = [
    Math.min(settings.fromHz ?? 0, nyquistHz),
    Math.min(settings.toHz ?? nyquistHz, nyquistHz),
  ];
  const blank = {
    method,
    ...NO_PARAMETERS,
    bandHz,
    segments: 0,
    segmentSamples: null,
    resolutionHz: null,
    description: '',
  };
  const found = method === 'welch' ? byWelch(series, settings, motion) : onLongestStretch(series, method, settings);
  if (typeof found === 'string') return { spectrum: null, figures: blank, absence: found, withheld: [] };

  const { spectrum, description, facts } = found;
  const all = spectralParameters(spectrum, [settings.fromHz ?? 0, bandHz[1]]);
  const { parameters, withheld } = supportedFigures({ series, std: motion.std, spectrum, bandHz, method }, all);
  const isWhole = settings.fromHz === null && settings.toHz === null;
  const cause = isWhole ? 'the channel is constant within every segment' : 'the analysis band holds none of it';
  return {
    spectrum,
    figures: { ...blank, ...parameters, ...facts, resolutionHz: spectrum.stepHz, description },
    absence: all.m0 === null ? cause : null,
    withheld,
  };
}
