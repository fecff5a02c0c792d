import FFT from 'fft.js';
import { csvOf, gaussian } from '../support/signals.js';

const GRAVITY = 9.81;

const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const plus = (one, other) => [one[0] + other[0], one[1] + other[1]];
export const polar = (size, angle) => [size * Math.cos(angle), size * Math.sin(angle)];

/** By bisection, so that it owes nothing to the code under test. */
export function waveNumber(omega, depthM) {
  let [low, high] = [0, omega ** 2 / GRAVITY + 10 * omega];
  for (let step = 0; step < 60; step++) {
    const k = (low + high) / 2;
    if (GRAVITY * k * Math.tanh(k * depthM) < omega ** 2) low = k;
    else high = k;
  }
  return low;
}

/**
 * A simulated flume, by linear theory. The wavemaker at x = 0 sends `drive`, a function of time. The model reflects a
 * share of it, and the wavemaker sends that back, again and again. `gain` is a complex response at a frequency.
 */
export function simulatedFlume({ drive, modelM, depthM = 1, reflection = 0.7, turn = 0, count = 2400, rateHz = 25 }) {
  const size = 2 ** Math.ceil(Math.log2(6 * count));
  const fft = new FFT(size);
  const driven = fft.createComplexArray();
  fft.transform(
    driven,
    fft.toComplexArray(Array.from({ length: size }, (_, i) => (i < count ? drive(i / rateHz) : 0))),
  );
  const omegas = Array.from({ length: size / 2 }, (_, bin) => (2 * Math.PI * bin * rateHz) / size);
  const ks = omegas.map((omega) => waveNumber(omega, depthM));

  function through(transfer) {
    const [spectrum, values] = [fft.createComplexArray(), fft.createComplexArray()];
    for (let bin = 1; bin < size / 2; bin++)
      [spectrum[2 * bin], spectrum[2 * bin + 1]] = times(
        [driven[2 * bin], driven[2 * bin + 1]],
        transfer(omegas[bin], ks[bin]),
      );
    fft.inverseTransform(values, spectrum);
    return {
      samples: Float64Array.from({ length: count }, (_, i) => 2 * values[2 * i]),
      startS: 0,
      sampleRateHz: rateHz,
    };
  }
  const incident = (k, xM) =>
    [0, 1, 2, 3].map((trip) => polar(reflection ** trip, trip * turn - k * (xM + 2 * trip * modelM))).reduce(plus);
  const reflected = (k, xM) => times(incident(k, modelM), polar(reflection, turn - k * (modelM - xM)));
  return {
    paddle: through(() => [1, 0]),
    probe: (xM) =>
      through((_, k) =>
        xM < modelM
          ? plus(incident(k, xM), reflected(k, xM))
          : times(incident(k, xM), [Math.sqrt(1 - reflection ** 2), 0]),
      ),
    motion: (gain) => through((omega, k) => times(incident(k, modelM), gain(omega))),
  };
}

/** Still water, a ramp, steady waves and a ramp down. */
export const waveTrain =
  ({ amplitude, periodS, startS = 8, rampCycles = 5, cycles = 22 }) =>
  (time) => {
    const cycle = (time - startS) / periodS;
    const share = Math.max(0, Math.min(1, cycle / rampCycles, (2 * rampCycles + cycles - cycle) / rampCycles));
    return share * amplitude * Math.sin(2 * Math.PI * cycle);
  };

export function noisy(series, std, seed) {
  const next = gaussian(seed);
  return { ...series, samples: series.samples.map((value) => value + std * next()) };
}

/** A record of series that share their time axis, by their headings. */
export function csvOfSeries(channels) {
  const [{ samples, sampleRateHz }] = Object.values(channels);
  return csvOf(
    samples.length,
    sampleRateHz,
    Object.fromEntries(Object.entries(channels).map(([name, one]) => [name, (_, i) => one.samples[i]])),
  );
}
