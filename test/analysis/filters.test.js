import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { passedShare } from '#main/analysis/conditioning/filters';
import { conditioningSchema } from '#shared/conditioning';
import { seriousCodes, warningOf } from '../support/analysis.js';
import { analysed, cleanSea, conditioned, RATE_HZ, sea, worstError } from '../support/conditioning.js';
import { sampled, sine } from '../support/signals.js';

describe('filters', () => {
  test("have Butterworth's gain, squared, and shift nothing in time", () => {
    fc.assert(
      fc.property(
        fc.double({ min: 0.05, max: 3, noNaN: true }),
        fc.double({ min: 0.5, max: 1.6, noNaN: true }),
        fc.boolean(),
        (cornerHz, ratio, isLow) => {
          const hz = cornerHz * ratio;
          const warped = Math.tan((Math.PI * hz) / RATE_HZ) / Math.tan((Math.PI * cornerHz) / RATE_HZ);
          const gain = 1 / (1 + warped ** (isLow ? 16 : -16));
          const { series } = conditioned(sampled(8000, RATE_HZ, sine(1, 1 / hz, 0.3)), {
            [isLow ? 'lowPassHz' : 'highPassHz']: cornerHz,
          });
          expect(worstError(series, sine(gain, 1 / hz, 0.3), 200)).toBeLessThan(2e-3);
        },
      ),
      { numRuns: 40 },
    );
  });

  /** Only what is there. */
  const worstPresent = (series, truth) =>
    worstError(
      {
        ...series,
        samples: series.samples.map((value, i) =>
          Number.isNaN(value) ? truth(series.startS + i / series.sampleRateHz) : value,
        ),
      },
      truth,
    );
  const missingIn = ({ samples }) => samples.filter(Number.isNaN).length;

  test('leave a sea inside the band whole, and say what they remove and leave out', () => {
    const spoiled = cleanSea.map((value, i) => value + 50 + sine(0.5, 0.3)(i / RATE_HZ));
    const { series, warnings } = conditioned(spoiled, { highPassHz: 0.02, lowPassHz: 1.5 });
    expect(worstError(series, sea, 60)).toBeLessThan(0.05);
    expect(worstPresent(series, sea)).toBeLessThan(0.05);
    expect(warnings).toMatchObject([
      {
        code: 'conditioned',
        message: expect.stringMatching(/removes 1\d % of the variance/),
        lostShare: expect.closeTo(0.11, 1),
      },
      { severity: 'note', message: expect.stringContaining('left out') },
    ]);
  });

  test('leave no end effect in the record, under a run of the carriage or a slow drift', () => {
    fc.assert(
      fc.property(fc.nat(3000), fc.nat(130), fc.integer({ min: 1, max: 30 }), (start, delayS, size) => {
        const [waves, drift] = [cleanSea.subarray(start, start + 6000), sine(size, 130, delayS)];
        const surge = waves.map((value, i) => value + drift(i / RATE_HZ));
        const slow = conditioned(surge, { lowPassHz: 0.03 }).series;
        expect(worstPresent(slow, drift)).toBeLessThan(0.04 * size);
        const fast = conditioned(
          surge.map((value, i) => value + 0.6 * i),
          { highPassHz: 0.03 },
        ).series;
        expect(worstPresent(fast, (time) => waves[Math.round(time * RATE_HZ)])).toBeLessThan(0.06);
        expect(missingIn(slow)).toBeLessThan(2400);
      }),
      { numRuns: 40 },
    );
  });

  test('well above the motion, cost a trifle and raise no warning', () => {
    const result = analysed(cleanSea, { lowPassHz: 1 });
    expect(seriousCodes(result)).toEqual([]);
    expect(result.missing).toBe(20);
  });

  test('too slow for the record, leave no figure and say why', () => {
    const result = analysed(cleanSea, { highPassHz: 0.001 });
    expect(result.std).toBeNull();
    expect(warningOf(result, 'conditioned').message).toContain('Every sample is left out');
  });

  describe('run in on the record beyond a short window', () => {
    const window = { fromS: 400, toS: 424 };
    const omega = Math.PI / 4;
    const regular = sampled(9000, RATE_HZ, (time) => sine(1, 8)(time) + 0.01 * time);

    test.each([
      ['a band-pass', { highPassHz: 0.04, lowPassHz: 0.4 }, null, sine(1, 8)],
      ['a lower rate', { highPassHz: 0.04, resampleHz: 1.5 }, null, sine(1, 8)],
      ['a derivative', {}, 'acceleration', sine(-(omega ** 2), 8)],
      ['an integration', { integrationHz: 0.04 }, 'displacement', sine(-(omega ** -2), 8)],
    ])('for %s', (_, steps, kind, truth) => {
      const { series } = conditioned(regular, steps, { window, derivation: kind && { kind, factor: 1 } });
      expect([series.startS, series.samples.length]).toEqual([400, 24 * series.sampleRateHz + 1]);
      expect(worstError(series, truth)).toBeLessThan(2e-3);
    });

    test('but not across a fault or an excluded part there', () => {
      const wide = { window: { fromS: 300, toS: 600 } };
      const spiked = conditioned(regular.with(2990, 1e4), { highPassHz: 0.04 }, wide).series;
      expect(worstPresent(spiked, sine(1, 8))).toBeLessThan(0.05);
      const { series } = conditioned(regular, { highPassHz: 0.04, excluded: [{ fromS: 290, toS: 299.9 }] }, wide);
      expect(missingIn(series)).toBe(250);
    });
  });

  test('pass the share of a sine that they are said to', () => {
    const steps = { highPassHz: 0.2, lowPassHz: 1, resampleHz: 2.5 };
    for (const hz of [0.18, 0.5, 0.95]) {
      const { std } = analysed(sampled(9000, RATE_HZ, sine(1, 1 / hz)), steps);
      expect(passedShare(conditioningSchema.parse(steps), hz, RATE_HZ) / (std * Math.SQRT2)).toBeCloseTo(1, 1);
    }
    expect(passedShare(conditioningSchema.parse({ lowPassHz: 0.6 }), 0.6)).toBe(0.5);
    expect(passedShare(conditioningSchema.parse({}), 0.6)).toBe(1);
  });

  test('do not hide a spike or a clipped crest from the checks', () => {
    expect(seriousCodes(analysed(cleanSea.with(4000, 15), { lowPassHz: 0.6 }))).toContain('spike');
    expect(
      seriousCodes(
        analysed(
          cleanSea.map((value) => Math.min(value, 1.8)),
          { lowPassHz: 0.6, detrend: true },
        ),
      ),
    ).toContain('clipped');
  });
});
