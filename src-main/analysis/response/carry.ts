import { complexTransform, powerOfTwoFrom } from '../signal/fourier';
import { sampleStatistics } from '../signal/sample-statistics';
import { validStretches, type Series } from '../signal/series';
import { carriedWaveNumber, type Course } from './encounter';
import { strongestOmega } from './harmonics';

/** From a probe to the reference point of the motions, at the scale on show. */
export interface Carry {
  distanceM: number;
  course: Course;
}

/**
 * A long-crested wave, about its mean, as it is at another place.
 *
 * @param lagAt in radians, of a frequency in rad/s
 * @param unknown the samples at the start and at the end of each stretch that passed the probe outside it
 */
export function delayed(wave: Series, lagAt: (omega: number) => number, unknown: [start: number, end: number]): Series {
  const samples = new Float64Array(wave.samples.length).fill(NaN);
  for (const { from, to } of validStretches(wave.samples)) {
    if (to - from <= unknown[0] + unknown[1]) continue;
    const size = powerOfTwoFrom(to - from + 4 * Math.max(...unknown));
    const transform = complexTransform(size);
    const values = new Float64Array(2 * size);
    for (let i = from; i < to; i++) values[2 * (i - from)] = wave.samples[i];
    const bins = transform(values);
    // The conjugate of the delayed, one-sided spectrum, so that a second forward transform takes it back.
    values.fill(0);
    for (let bin = 0; bin <= size / 2; bin++) {
      const lag = lagAt((2 * Math.PI * bin * wave.sampleRateHz) / size);
      const weight = (bin === 0 || bin === size / 2 ? 1 : 2) / size;
      values[2 * bin] = weight * (bins[2 * bin] * Math.cos(lag) + bins[2 * bin + 1] * Math.sin(lag));
      values[2 * bin + 1] = weight * (bins[2 * bin] * Math.sin(lag) - bins[2 * bin + 1] * Math.cos(lag));
    }
    const moved = transform(values);
    for (let i = from + unknown[0]; i < to - unknown[1]; i++) samples[i] = moved[2 * (i - from)];
  }
  return { ...wave, samples };
}

/** In peak frequencies: the slowest waves that matter, and the last that are carried exactly. */
const [SLOW, HIGHEST] = [1.5, 8];
const NODES = 2048;
const MOST_UNKNOWN = 0.15;

/** The wave as it reaches the model. Carried only afterwards, its travel time would leak out of the segments and lower the gain. */
export function carried(wave: Series, { distanceM, course }: Carry): Series {
  const peak = strongestOmega(wave, null)?.omega;
  if (!peak) return wave;
  const step = (HIGHEST * peak) / NODES;
  const lags = Array.from(
    { length: NODES + 2 },
    (_, node) => node && distanceM * carriedWaveNumber(node * step, course),
  );
  const lagAt = (omega: number) => {
    const node = Math.min(NODES, Math.floor(omega / step));
    return lags[node] + (lags[node + 1] - lags[node]) * (omega / step - node);
  };
  const delayS = Math.abs(lagAt(SLOW * peak + step) - lagAt(SLOW * peak)) / step;
  const unknown = Math.ceil(Math.min(delayS * wave.sampleRateHz, MOST_UNKNOWN * wave.samples.length));
  const mean = sampleStatistics(wave.samples).mean ?? 0;
  return delayed(
    { ...wave, samples: wave.samples.map((value) => value - mean) },
    lagAt,
    distanceM > 0 ? [unknown, 0] : [0, unknown],
  );
}
