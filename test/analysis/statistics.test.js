import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cyclePage } from '#main/analysis/cycles/cycle-page';
import { extremaCycles, highestThird, upCrossingCycles } from '../reference/definitions.js';
import { analyse, leavesOf, seriousCodes, warningOf } from '../support/analysis.js';
import { sampled, sine } from '../support/signals.js';

const METHODS = ['extrema', 'upCrossing', 'downCrossing'];

/** Small whole numbers, so that ties, plateaus and gaps are common. */
const records = fc.array(fc.oneof({ weight: 30, arbitrary: fc.integer({ min: -6, max: 6 }) }, fc.constant(NaN)), {
  maxLength: 300,
  size: 'max',
});

describe('samples', () => {
  test('a sine has σ = a/√2, no skewness and a kurtosis of 1.5', () => {
    const result = analyse(
      sampled(800, 10, (time) => 7 + sine(3, 8)(time)),
      10,
    );
    const std = 3 / Math.SQRT2;
    for (const [key, value] of Object.entries({
      min: 4,
      max: 10,
      mean: 7,
      std,
      twoSigma: 2 * std,
      fourSigma: 4 * std,
      skewness: 0,
      kurtosis: 1.5,
    })) {
      expect(result[key], key).toBeCloseTo(value, 10);
    }
  });

  test('a two-valued record has the moments of its Bernoulli distribution, and gaps are only counted', () => {
    const result = analyse([0, 0, NaN, 0, 1]);
    expect(result).toMatchObject({ count: 4, missing: 1, mean: 0.25 });
    expect(result.skewness).toBeCloseTo(2 / Math.sqrt(3), 12);
    expect(result.kurtosis).toBeCloseTo(7 / 3, 12);
  });

  test('a large offset costs no accuracy', () => {
    expect(
      analyse(
        sampled(8000, 10, (time) => 1e9 + sine(1, 8)(time)),
        10,
      ).std,
    ).toBeCloseTo(Math.SQRT1_2, 6);
  });
});

describe('cycles', () => {
  test('part-waves at the ends do not count, and the mean period is over waves, not crossings', () => {
    const { upCrossing } = analyse(sampled(831, 10, sine(1, 8, 2.05)), 10);
    expect(upCrossing.count).toBe(10);
    expect(upCrossing.height.mean).toBeCloseTo(2, 2);
    expect(upCrossing.tMean).toBeCloseTo(8, 9);
  });

  test('a sample on the mean ends an up-crossing, but does not start one', () => {
    // The crossings are at samples 1, 2.5 and 6.5; the touch from above at sample 4 is none.
    expect(analyse([-1, 0, -1, 1, 0, 1, -1, 1]).upCrossing).toMatchObject({ count: 2, tMean: 2.75 });
  });

  test('a plateau is one extremum at its middle, and the ends are never extrema', () => {
    const { extrema } = analyse([9, 0, 4, 4, 4, 4, 1, 9]);
    expect(extrema).toMatchObject({ count: 2, tMean: 5, height: { max: 4, mean: 3.5 }, amplitude: { max: 2 } });
  });

  test('the order statistics of the heights 1 to 30 have their closed forms', () => {
    const heights = Array.from({ length: 30 }, (_, index) => ((index * 7) % 30) + 1);
    const { height } = analyse([-1, ...heights.flatMap((size) => [size / 2, -size / 2]), 1], 1, {
      levels: [10],
    }).upCrossing;
    expect(height).toMatchObject({ max: 30, mean: 15.5, third: 25.5, tenth: 29 });
    expect(height.rms).toBeCloseTo(Math.sqrt((31 * 61) / 6), 12);
    expect(height.exceedance[10]).toBeCloseTo(1 + 0.9 * 29, 12);
    expect(height.exceedance).toMatchObject({ 50: 15.5, 3: null, 0.1: null });
  });

  test('a level is given from exactly 100/n cycles on, and its absence has a reason', () => {
    const withCycles = (count) => analyse([-1, ...Array(count).fill([1, -1]).flat(), 1]);
    expect(withCycles(1000).upCrossing.height.exceedance[0.1]).toBe(2);
    expect(withCycles(999).upCrossing.height.exceedance[0.1]).toBeNull();
    expect(warningOf(withCycles(999), 'short').message).toContain('the 0.1 % level needs 1000 cycles');
  });

  test('a threshold passes over ripples that are no larger than it', () => {
    const wave = [5, 4, 5.5, 0.4, -0.4, 0.4, -5, -4, -5.5, -0.4, 0.4, -0.4];
    const samples = Array(6).fill(wave).flat();
    expect(analyse(samples).upCrossing.count).toBe(16);
    const result = analyse(samples, 1, { threshold: 1 });
    for (const method of METHODS) expect(result[method], method).toMatchObject({ height: { mean: 11 } });
    expect(result.upCrossing.tMean).toBeCloseTo(12, 12);
    expect(analyse(samples, 1, { threshold: 0.99 }).extrema.height.mean).toBeLessThan(11);
  });

  test('every method agrees with its plain definition, ties included', () => {
    fc.assert(
      fc.property(records, (samples) => {
        const result = analyse(samples);
        const expected = {
          extrema: extremaCycles(samples),
          upCrossing: upCrossingCycles(samples, result.mean),
          downCrossing: upCrossingCycles(
            samples.map((value) => -value),
            -result.mean,
          ),
        };
        for (const method of METHODS) {
          expect(result[method].count).toBe(expected[method].length);
          if (expected[method].length < 3) continue;
          const third = highestThird(expected[method]);
          expect(result[method].height.third).toBeCloseTo(third.height, 10);
          expect(result[method].tS).toBeCloseTo(third.period, 10);
        }
      }),
    );
  });

  test('sizes scale with the record, periods with its rate, and a higher threshold never adds cycles', () => {
    fc.assert(
      fc.property(records, fc.integer({ min: 0, max: 8 }), (samples, threshold) => {
        const plain = analyse(samples, 1, { threshold });
        const scaled = analyse(
          samples.map((value) => 4 * value),
          2,
          { threshold: 4 * threshold },
        );
        const higher = analyse(samples, 1, { threshold: threshold + 1 });
        for (const method of METHODS) {
          expect(scaled[method].height.max ?? 0).toBeCloseTo(4 * plain[method].height.max, 10);
          expect(scaled[method].amplitude.mean ?? 0).toBeCloseTo(2 * plain[method].height.mean, 10);
          expect(scaled[method].tMean ?? 0).toBeCloseTo(plain[method].tMean / 2, 10);
          expect(higher[method].count).toBeLessThanOrEqual(plain[method].count);
        }
      }),
    );
  });

  test('the cycle table gives times on the axis of the file, in the order asked for', () => {
    const series = { samples: Float64Array.from([-1, 1, -1, 3, -3, 2, -2, 1]), startS: 100, sampleRateHz: 2 };
    const query = { method: 'upCrossing', order: 'height', descending: true, offset: 0, limit: 1 };
    expect(cyclePage(series, { window: null, threshold: 0 }, query)).toEqual({
      total: 3,
      rows: [
        {
          number: 2,
          fromS: 101.125,
          toS: 102.3,
          periodS: expect.closeTo(1.175, 12),
          height: 6,
          highest: 3,
          lowest: -3,
        },
      ],
    });
  });
});

describe('the window', () => {
  test("holds both of its edges, on the file's time axis", () => {
    const result = analyse(
      sampled(100, 10, (_, i) => i),
      10,
      { startS: 50, window: { fromS: 50.3, toS: 50.7 } },
    );
    expect(result).toMatchObject({ count: 5, min: 3, max: 7 });
  });
});

describe('degenerate records', () => {
  test('a constant and a ramp have no cycles, with a reason', () => {
    const [constant, ramp] = [() => 0.1, (time) => time].map((valueAt) => analyse(sampled(800, 10, valueAt), 10));
    expect(constant).toMatchObject({ std: 0, skewness: null, spectrum: { hm0: null } });
    expect(seriousCodes(constant)).toEqual(['flat']);
    expect(warningOf(ramp, 'short').message).toContain('no whole cycle');
    for (const method of METHODS) {
      for (const result of [constant, ramp])
        expect(result[method]).toMatchObject({ count: 0, tMean: null, height: { max: null } });
    }
  });

  test('no record gives NaN or infinity, and a null always comes with a reason', () => {
    const magnitudes = fc.constantFrom(1e-200, 1e-12, 1, 1e50);
    fc.assert(
      fc.property(records, magnitudes, (samples, magnitude) => {
        const { warnings, ...figures } = analyse(
          samples.map((value) => value * magnitude),
          4,
        );
        const values = leavesOf(figures).map(([, value]) => value);
        expect(values.filter((value) => typeof value === 'number' && !Number.isFinite(value))).toEqual([]);
        expect(warnings.map(({ message }) => message).join()).not.toMatch(/NaN|Infinity|undefined/);
        if (values.includes(null)) expect(warnings.some(({ code }) => code === 'short' || code === 'flat')).toBe(true);
      }),
    );
  });
});
