import { filterZeroPhase } from '../signal/butterworth';
import { median } from '../signal/percentile';
import { sampleStatistics } from '../signal/sample-statistics';
import { longestOf, validStretches, type Series } from '../signal/series';
import type { Spectrum } from '../spectra/spectrum';
import { defaultSegment, welch } from '../spectra/welch';

/** How far up a channel's spectrum holds motion, and not noise. Frequencies are at full scale. */
export interface MotionBand {
  /** All that matters to an acceleration lies below this. */
  topHz: number;
  /** Most of the channel's own variance lies below this. */
  bulkHz: number;
  /** Of an even floor of noise. */
  noiseVariance: number;
}

/** Slower than this is drift, and no response to a wave. */
export const SLOWEST_WAVE_HZ = 0.03;
/** No hull resonates as a rigid body above this. */
const QUICKEST_HULL_HZ = 2.5;
/** What a low-pass of 10 Hz keeps, which is the usual one for slams. Above it is vibration. */
const QUICKEST_SLAM_HZ = 8;

const BANDS_PER_OCTAVE = 3;
const LEAST_BINS = 3;
/** Of the density over the trough before it. */
const LEAST_RISE = 4;
/** Of the density over that an octave higher. Noise and jumps fall by 4 at most, and slams by 16. */
const LEAST_FALL = 10;
/** Of the variance, in one band: of a peak anywhere, and within the waves' reach of a peak or a shoulder. */
const LEAST_SHARE = { peak: 0.05, metPeak: 0.0002, metShoulder: 0.01 };
const NEGLIGIBLE_SHARE = 0.005;
const BULK_SHARE = 0.95;
const SLAMS = { kurtosis: 5, share: 0.05 };

interface Band {
  hz: number;
  toHz: number;
  mean: number;
  /** The median density, which a line of hum does not raise. */
  level: number;
  variance: number;
}

function bandsOf({ stepHz, densityPerHz }: Spectrum): Band[] {
  const bands: Band[] = [];
  for (let from = Math.ceil(SLOWEST_WAVE_HZ / stepHz), to; from + LEAST_BINS <= densityPerHz.length; from = to) {
    to = Math.min(densityPerHz.length, Math.max(from + LEAST_BINS, Math.round(from * 2 ** (1 / BANDS_PER_OCTAVE))));
    const bins = densityPerHz.subarray(from, to);
    const sum = bins.reduce((total, density) => total + density, 0);
    const [hz, toHz] = [(from + to - 1) / 2, to - 0.5].map((bin) => bin * stepHz);
    bands.push({ hz, toHz, mean: sum / bins.length, level: median(bins), variance: sum * stepHz });
  }
  return bands;
}

function fallsSteeply(bands: Band[], index: number): boolean {
  const [here, above] = [bands[index], bands[Math.min(bands.length - 1, index + BANDS_PER_OCTAVE)]];
  return here.mean > above.mean * LEAST_FALL ** Math.log2(above.hz / here.hz);
}

/** Motion is the last peak and the steep flank behind it. Where the flank levels off, noise begins. */
function lastOfMotion(bands: Band[], reachHz: number): number {
  const total = bands.reduce((sum, { variance }) => sum + variance, 0);
  let [last, trough] = [0, Infinity];
  for (const [index, { hz, mean, level, variance }] of bands.entries()) {
    if (hz > QUICKEST_HULL_HZ) break;
    const share = variance / total;
    const isPeak = share > LEAST_SHARE.peak && mean > LEAST_RISE * trough;
    const isMetPeak = share > LEAST_SHARE.metPeak && level > LEAST_RISE * trough;
    const isMetShoulder = share > LEAST_SHARE.metShoulder && fallsSteeply(bands, index);
    const isOnTop = index === last + 1 && mean > bands[last].mean && share > LEAST_SHARE.metPeak;
    if (isPeak || isOnTop || (hz < reachHz && (isMetPeak || isMetShoulder))) [last, trough] = [index, level];
    trough = Math.min(trough, level);
  }
  while (last + 1 < bands.length && (fallsSteeply(bands, last) || fallsSteeply(bands, last + 1))) last++;
  return last;
}

function hzHolding(share: number, bands: Band[], sizeOf: (band: Band) => number): number {
  let wanted = share * bands.reduce((sum, band) => sum + sizeOf(band), 0);
  return bands.find((band) => (wanted -= sizeOf(band)) <= 0)?.toHz ?? 0;
}

/** Slams have the flat spectrum of noise and of vibration, but come in bursts. */
function holdsSlamsAbove({ samples, sampleRateHz }: Series, hz: number): boolean {
  const { from, to } = longestOf(validStretches(samples)) ?? { from: 0, to: 0 };
  if (!(hz > 0 && hz < sampleRateHz / 2)) return false;
  const quick = samples.slice(from, to);
  filterZeroPhase(quick, 'high', hz / sampleRateHz);
  const [whole, part] = [samples.subarray(from, to), quick].map(sampleStatistics);
  return (part.kurtosis ?? 0) > SLAMS.kurtosis && (part.std ?? 0) ** 2 > SLAMS.share * (whole.std ?? 0) ** 2;
}

/**
 * @param reachHz the highest frequency at which waves of any size are met
 * @param isPosition it is differentiated twice to give an acceleration
 */
export function motionBand(series: Series, reachHz: number, isPosition: boolean): MotionBand {
  const { samples, sampleRateHz } = series;
  const { from, to } = longestOf(validStretches(samples)) ?? { from: 0, to: 0 };
  const spectrum = welch(samples, sampleRateHz, 2 * defaultSegment(to - from));
  const bands = spectrum ? bandsOf(spectrum) : [];
  if (bands.length === 0) return { topHz: 0, bulkHz: 0, noiseVariance: 0 };
  const floor = bands[bands.length - 1].level;
  const ownSize = ({ variance, mean }: Band) => (mean > floor ? variance * (1 - floor / mean) : 0);
  const motion = bands.slice(0, lastOfMotion(bands, reachHz) + 1);
  const topHz = hzHolding(1 - NEGLIGIBLE_SHARE, motion, (band) => ownSize(band) * (isPosition ? band.hz ** 4 : 1));
  const slamsHz = !isPosition && holdsSlamsAbove(series, topHz) ? hzHolding(BULK_SHARE, bands, ownSize) : 0;
  return {
    topHz: Math.min(QUICKEST_SLAM_HZ, Math.max(topHz, slamsHz)),
    bulkHz: Math.min(topHz, hzHolding(BULK_SHARE, motion, ownSize)),
    noiseVariance: (floor * sampleRateHz) / 2,
  };
}
