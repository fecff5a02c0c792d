import { powerOfTwoFrom, complexTransform, realTransform } from '../signal/fourier';
import { aligned } from '../signal/resample';
import { sampleStatistics } from '../signal/sample-statistics';
import type { Series } from '../signal/series';
import { waveNumber } from './encounter';

/** Probes in a line along the waves' path, over a level bed. */
export interface ProbeArray {
  placesM: number[];
  depthM: number;
}

export const middleOf = (placesM: number[]): number => placesM.reduce((sum, x) => sum + x) / placesM.length;

export type Complex = [real: number, imaginary: number];

const turned = ([real, imaginary]: Complex, angle: number): Complex => [
  real * Math.cos(angle) - imaginary * Math.sin(angle),
  real * Math.sin(angle) + imaginary * Math.cos(angle),
];
const total = (values: Complex[]): Complex => values.reduce((a, b) => [a[0] + b[0], a[1] + b[1]]);

/** For two probes, this is Goda's rule that their spacing lies between 0.05 and 0.45 wavelengths. */
const LEAST_CONDITION = Math.sin(0.1 * Math.PI) ** 2;

/** Σ e^(2ikx), which is as large as the number of probes when they all see the two waves in the same phase. */
const likeness = (k: number, placesM: number[]) => total(placesM.map((x) => turned([1, 0], 2 * k * x)));

export function canSeparate(omega: number, { placesM, depthM }: ProbeArray): boolean {
  const k = waveNumber(omega, depthM);
  if (placesM.length === 2 && k * Math.abs(placesM[1] - placesM[0]) >= Math.PI) return false;
  return 1 - (Math.hypot(...likeness(k, placesM)) / placesM.length) ** 2 >= LEAST_CONDITION;
}

export interface Separated {
  /** Like the next, at x = 0. */
  incident: Complex;
  reflected: Complex;
  /** The sum of the squares that the two waves leave of the probes' amplitudes. */
  left: number;
}

/**
 * Fits Z = I·e^(−ikx) + R·e^(ikx) to the probes' complex amplitudes by least squares (Zelt and Skjelbreia 1992, with
 * equal weights). Null at a frequency at which the spacing cannot tell the two waves apart.
 */
export function separate(amplitudes: Complex[], omega: number, array: ProbeArray): Separated | null {
  if (!canSeparate(omega, array)) return null;
  const { placesM, depthM } = array;
  const k = waveNumber(omega, depthM);
  const count = placesM.length;
  const c = likeness(k, placesM);
  const determinant = count ** 2 - c[0] ** 2 - c[1] ** 2;
  const [along, against] = [1, -1].map((sign) =>
    total(amplitudes.map((z, probe) => turned(z, sign * k * placesM[probe]))),
  );
  const solve = (own: Complex, other: Complex, sign: number): Complex => [
    (count * own[0] - c[0] * other[0] + sign * c[1] * other[1]) / determinant,
    (count * own[1] - c[0] * other[1] - sign * c[1] * other[0]) / determinant,
  ];
  const [incident, reflected] = [solve(along, against, 1), solve(against, along, -1)];
  const left = amplitudes.reduce((sum, z, probe) => {
    const [real, imaginary] = total([turned(incident, -k * placesM[probe]), turned(reflected, k * placesM[probe])]);
    return sum + (z[0] - real) ** 2 + (z[1] - imaginary) ** 2;
  }, 0);
  return { incident, reflected, left };
}

/** The transforms of the probes about their means, with 0 for what is missing, padded to `size`. */
export function probeTransforms(probes: Series[], size: number): (bin: number) => Complex[] {
  const transform = realTransform(size);
  const all = probes.map(({ samples }) => {
    const mean = sampleStatistics(samples).mean ?? 0;
    const padded = new Float64Array(size);
    samples.forEach((value, index) => (padded[index] = Number.isNaN(value) ? 0 : value - mean));
    return transform(padded).slice();
  });
  return (bin) => all.map((bins) => [bins[2 * bin], bins[2 * bin + 1]]);
}

/**
 * The incident or the reflected wave as a record, at a place among the probes. It is missing wherever a probe is. What
 * cannot be separated counts as incident.
 */
export function separatedSeries(
  all: Series[],
  array: ProbeArray,
  which: 'incident' | 'reflected',
  atM: number,
): Series {
  const probes = aligned(all);
  const [{ samples, sampleRateHz }] = probes;
  const size = powerOfTwoFrom(Math.ceil(1.25 * samples.length));
  const amplitudesAt = probeTransforms(probes, size);
  const centred = { ...array, placesM: array.placesM.map((x) => x - atM) };
  // The conjugate of the one-sided spectrum, so that a forward transform takes it back.
  const conjugate = new Float64Array(2 * size);
  for (let bin = 1; bin < size / 2; bin++) {
    const [omega, amplitudes] = [(2 * Math.PI * bin * sampleRateHz) / size, amplitudesAt(bin)];
    const k = waveNumber(omega, array.depthM);
    const unseparated = (): Complex =>
      which === 'incident'
        ? total(
            amplitudes.map(([real, imaginary], probe) =>
              turned([real / all.length, imaginary / all.length], k * centred.placesM[probe]),
            ),
          )
        : [0, 0];
    const [real, imaginary] = separate(amplitudes, omega, centred)?.[which] ?? unseparated();
    conjugate.set([(2 * real) / size, (-2 * imaginary) / size], 2 * bin);
  }
  const values = complexTransform(size)(conjugate);
  return {
    ...probes[0],
    samples: samples.map((_, i) => probes.reduce((value, probe) => value + 0 * probe.samples[i], values[2 * i])),
  };
}
