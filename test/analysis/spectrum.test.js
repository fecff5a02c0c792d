import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { spectralParameters } from '#main/analysis/spectra/parameters';
import { welch } from '#main/analysis/spectra/welch';
import { spectrumPoints } from '#shared/charts/spectrum-plot';
import { DEFAULT_SPECTRUM_SETTINGS } from '#shared/spectrum-settings';
import { welchDensity } from '../reference/definitions.js';
import { analyse, warningOf } from '../support/analysis.js';
import { gaussian, sampled, simulatedSea, sine } from '../support/signals.js';

const swell = analyse(sampled(2400, 4, sine(1, 8)), 4);

test('the time step is not taken for the sample rate', () => {
  expect(swell.spectrum.tp).toBeCloseTo(8, 10);
  expect(swell.spectrum.hm0).toBeCloseTo(2 * Math.SQRT2, 10);
  expect(swell.spectrum).toMatchObject({ segmentSamples: 256, segments: 17, resolutionHz: 1 / 64, bandHz: [0, 2] });
});

test.each([
  ['Hz', 1 / 8],
  ['rad/s', Math.PI / 4],
])('the area under the plot is the variance on an axis in %s', (axis, peakAt) => {
  const points = spectrumPoints(swell.curve, axis);
  const area = points.slice(1).reduce((sum, [x, y], i) => sum + ((x - points[i][0]) * (y + points[i][1])) / 2, 0);
  expect(area).toBeCloseTo(0.5, 10);
  expect(points.toSorted((a, b) => b[1] - a[1])[0][0]).toBeCloseTo(peakAt, 12);
});

test('the parameters of a two-line spectrum have their closed forms', () => {
  // Variances 2 at 1 rad/s and 1 at 2 rad/s.
  const stepHz = 1 / (2 * Math.PI);
  const parameters = spectralParameters({ stepHz, densityPerHz: Float64Array.from([0, 2 / stepHz, 1 / stepHz]) });
  const turn = 2 * Math.PI;
  const expected = {
    ...{ m0: 3, m1: 4, m2: 6, m4: 18, hm0: 4 * Math.sqrt(3), tp: turn, tpWeighted: (turn * 17) / 18 },
    ...{
      te: (turn * 2.5) / 3,
      tm01: turn * 0.75,
      tm02: turn * Math.SQRT1_2,
      nu: Math.sqrt(1 / 8),
      epsilon: Math.sqrt(1 / 3),
    },
  };
  expect(Object.keys(parameters).sort()).toEqual(Object.keys(expected).sort());
  for (const [key, value] of Object.entries(expected)) expect(parameters[key], key).toBeCloseTo(value, 12);
});

test('the estimate agrees with the plain Fourier sum, with segments kept out of gaps', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1e6 }), fc.integer({ min: 0, max: 60 }), (seed, gapAt) => {
      const samples = sampled(200, 5, gaussian(seed));
      samples[gapAt] = NaN;
      const expected = welchDensity(samples, 5, 16);
      const { densityPerHz } = welch(samples, 5);
      expect(densityPerHz).toHaveLength(9);
      densityPerHz.forEach((density, bin) => expect(density).toBeCloseTo(expected[bin], 12));
    }),
    { numRuns: 25 },
  );
});

test('a record that is too short has no spectrum, and says why', () => {
  const result = analyse(sampled(15, 1, sine(1, 5)));
  expect(result.spectrum.hm0).toBeNull();
  expect(result.warnings.at(-1).message).toContain('needs 16 samples');
});

test('the peak period of a steady sine of four cycles or more is within 2 %', () => {
  const between = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((value) => value / 1000);
  const wave = fc.record({
    cycles: fc.oneof(between(4, 9), between(9, 90)),
    period: between(8, 120),
    phases: fc.tuple(between(0, 7), between(0, 7)),
    harmonic: between(0, 0.5),
    noiseLevel: between(0, 0.08),
    offset: between(-1000, 1000),
    seed: fc.nat(1e6),
  });
  fc.assert(
    fc.property(wave, ({ cycles, period, phases, harmonic, noiseLevel, offset, seed }) => {
      const noise = gaussian(seed);
      const samples = sampled(Math.ceil(cycles * period), 1, (time) => {
        const angle = (2 * Math.PI * time) / period;
        const harmonics = Math.sin(2 * angle + phases[1]) + 0.5 * Math.sin(3 * angle);
        return offset + Math.sin(angle + phases[0]) + harmonic * harmonics + noiseLevel * noise();
      });
      const { tp, tpWeighted } = analyse(samples).spectrum;
      for (const figure of [tp, tpWeighted]) expect(Math.abs(figure / period - 1)).toBeLessThan(0.02);
    }),
    { numRuns: 400 },
  );
});

test.each(['welch', 'periodogram', 'blackman-tukey'])('two minutes of a 9 s roll have that period by %s', (method) => {
  const spectrum = { ...DEFAULT_SPECTRUM_SETTINGS, method };
  expect(analyse(sampled(1200, 10, sine(3, 9)), 10, { spectrum }).spectrum.tp).toBeCloseTo(9, 1);
});

test('the default segments hold eight main cycles, and fill the window', () => {
  const { segments, segmentSamples, hm0 } = analyse(sampled(5000, 200, sine(1, 1.21)), 200).spectrum;
  expect([segments, segmentSamples]).toEqual([4, 2000]);
  expect(hm0).toBeCloseTo(2 * Math.SQRT2, 2);
});

describe('a figure that the estimate cannot support is withheld, with the reason', () => {
  const sea = sampled(7200, 4, simulatedSea({ hs: 4, tp: 10 }));
  const withSettings = (samples, settings) =>
    analyse(samples, 4, { spectrum: { ...DEFAULT_SPECTRUM_SETTINGS, ...settings } });

  test.each([
    ['one cycle', sampled(200, 4, sine(1, 45)), {}, 'too slow for the window'],
    ['a trend', sea.map((value, i) => value + i / 50), {}, 'too slow for the window'],
    ['segments shorter than the waves', sea, { segmentS: 8 }, 'too slow for the segments of 8.00 s'],
  ])('%s', (_, samples, settings, reason) => {
    const result = withSettings(samples, settings);
    expect(result.spectrum).toMatchObject({ tp: null, tpWeighted: null, te: null, tm01: null, tm02: null, nu: null });
    expect(warningOf(result, 'resolution').message).toContain(reason);
  });

  test('two cycles have a period, but no mean periods', () => {
    const result = analyse(sampled(601, 200, sine(1, 1.516, 0.4)), 200);
    expect(result.spectrum).toMatchObject({ tp: expect.closeTo(1.516, 2), tm02: null });
    expect(warningOf(result, 'resolution').severity).toBe('note');
  });

  test('a band beside the peak has moments, but no peak period', () => {
    const result = withSettings(sampled(7200, 4, sine(1, 10.1)), { fromHz: 0.105 });
    expect(result.spectrum).toMatchObject({ tp: null, hm0: expect.any(Number) });
    expect(result.warnings.map(({ message }) => message).join()).toContain('still rising');
  });

  test('but a band above a trend gives the figures of the waves', () => {
    const { hm0, tp } = withSettings(
      sea.map((value, i) => value + i / 500),
      { fromHz: 0.04 },
    ).spectrum;
    expect(Math.abs(hm0 / 4 - 1)).toBeLessThan(0.05);
    expect(Math.abs(tp / 10 - 1)).toBeLessThan(0.1);
  });
});
