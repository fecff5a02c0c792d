import { extremaCycles } from '../cycles/extrema';
import { median } from '../signal/percentile';
import { sampleStatistics } from '../signal/sample-statistics';
import { timeAt, type Series } from '../signal/series';
import { swingsBetween } from './decay-peaks';
import { releasesIn, toAndFro, type Release } from './decay-releases';

const MOST_SAMPLES = 2 ** 15;
/** A record with more swings of a third of its range is in waves, or is noise. */
const MOST_WIDE_SWINGS = 1000;
/** In samples. */
const LEAST_HALF = 3;
const LEAST_OVER_NOISE = 20;
/** In half cycles, from half of the released swing. Waves drive a motion for longer than a hand does. */
const MOST_BUILD_UP = 14;
/** The last swing over the first. */
const MOST_LEFT = 0.8;
/** What the swings may grow by after the last peak, as a share of the first: an echo does that much. */
const MOST_RETURN = 0.25;
/** Wide swings outside the releases, for each peak in them. */
const MOST_OTHER_SWINGS = 0.25;

/** Means of blocks, so that the work does not grow with the record. */
function thinned(series: Series): Series {
  const { samples, sampleRateHz } = series;
  const block = Math.ceil(samples.length / MOST_SAMPLES);
  if (block <= 1) return series;
  const means = new Float64Array(Math.floor(samples.length / block));
  for (let n = 0; n < means.length; n++) {
    let [sum, count] = [0, 0];
    for (let i = n * block; i < (n + 1) * block; i++) {
      if (Number.isNaN(samples[i])) continue;
      sum += samples[i];
      count++;
    }
    means[n] = sum / count;
  }
  return { samples: means, startS: timeAt(series, (block - 1) / 2), sampleRateHz: sampleRateHz / block };
}

function isConvincing({ isPlain, half, height, tops }: Release): boolean {
  const swings = swingsBetween(tops);
  return (
    isPlain &&
    half >= LEAST_HALF &&
    height > LEAST_OVER_NOISE * median(tops.map(({ noise }) => noise)) &&
    swings[swings.length - 1] < MOST_LEFT * swings[0]
  );
}

/** A sea that has died down for a few waves comes back. */
function isCalmAfter(samples: Float64Array, { tops, half, height }: Release): boolean {
  const { at } = tops[tops.length - 1];
  const after = toAndFro(samples, at, Math.min(samples.length - 1, at + 8 * half));
  return after < swingsBetween(tops.slice(-2))[0] + MOST_RETURN * height;
}

/** The largest release, if releases are all that the motion does. */
function soleRelease({ samples }: Series): Release | null {
  const { min, max } = sampleStatistics(samples);
  if (min === null || max === null || extremaCycles(samples, (max - min) / 3).count > MOST_WIDE_SWINGS) return null;
  const { releases, otherSwings } = releasesIn(samples);
  if (releases.length === 0) return null;
  const largest = releases.reduce((most, one) => (one.height > most.height ? one : most));
  if (!isConvincing(largest) || largest.height < (max - min) / 4) return null;
  const last = releases[releases.length - 1];
  if (releases.some(({ buildUp }) => buildUp > MOST_BUILD_UP) || !isCalmAfter(samples, last)) return null;
  const peaks = releases.reduce((sum, { tops }) => sum + tops.length, 0);
  return otherSwings.length <= MOST_OTHER_SWINGS * peaks ? largest : null;
}

/** Waves that set in push a moored model aside, and it swings back slowly while they go on driving its other motions. */
function setsInWith(other: Series, [releaseS, lastS, halfS]: number[]): boolean {
  const { samples, startS, sampleRateHz } = other;
  const [release, last] = [releaseS, lastS].map((timeS) => Math.max(0, (timeS - startS) * sampleRateHz));
  const [half, middle] = [halfS * sampleRateHz, (release + last) / 2];
  const late = toAndFro(samples, middle, last);
  const calm = toAndFro(samples, 0, Math.max(release - half, half / 10) / 2);
  if (late <= 5 * calm || late < 0.6 * toAndFro(samples, release, last)) return false;
  const swings = extremaCycles(samples.subarray(Math.round(middle), Math.round(last)), late / 4).count;
  return swings > (3 * (last - middle)) / half;
}

/** Whether the motions of a run are those of a decay test: one of them is let go, and dies down in calm water. */
export function looksLikeDecay(motions: Series[]): boolean {
  const all = motions.map(thinned);
  return all.some((series) => {
    const found = soleRelease(series);
    if (!found) return false;
    const { release, tops, half } = found;
    const times = [timeAt(series, release), timeAt(series, tops[tops.length - 1].at), half / series.sampleRateHz];
    return !all.some((other) => other !== series && setsInWith(other, times));
  });
}
