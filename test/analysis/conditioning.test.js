import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { condition, conditionWhole } from '#main/analysis/conditioning/condition';
import { aligned } from '#main/analysis/signal/resample';
import { seriousCodes, warningOf } from '../support/analysis.js';
import { analysed, cleanSea, conditioned, RATE_HZ, recipeOf, sea, worstError } from '../support/conditioning.js';
import { gaussian, sampled, simulatedSea, sine } from '../support/signals.js';

test('calibration is the factor, the offset and then the sign, and the stored samples stay', () => {
  const stored = Float64Array.of(1, 2, NaN);
  expect([...conditioned(stored, { factor: 3, offset: 1, inverted: true }).series.samples]).toEqual([-4, -7, NaN]);
  expect([...stored]).toEqual([1, 2, NaN]);
});

describe('each finding offers a mend that clears it', () => {
  const noise = gaussian(4);
  const clean = analysed(cleanSea);
  test.each([
    ['spike', 'm', cleanSea.with(0, 20).with(4000, 15).with(4001, 14).with(8999, -20)],
    ['gap', 'm', cleanSea.slice().fill(NaN, 3000, 3004)],
    ['flat', 'm', cleanSea.slice().fill(cleanSea[3000], 3000, 3070)],
    ['flat', 'm', cleanSea.slice().fill(cleanSea[3000], 3000, 3025)],
    ['spike', 'm', cleanSea.map((value, i) => (i >= 3000 && i < 3030 ? value - 10 : value))],
    ['spike', 'm', cleanSea.map((value, i) => (i >= 8900 ? value + 8 : value))],
    ['drift', 'm', cleanSea.map((value, i) => value + i / 2000)],
    ['noise', 'm', cleanSea.map((value) => value + 0.05 * noise())],
    ['wrap', 'deg', cleanSea.map((value) => (value + 360) % 360)],
  ])('%s %#', (code, unit, samples) => {
    const { mend } = warningOf(analysed(samples, {}, unit), code);
    const after = analysed(samples, { ...mend.conditioning, excluded: mend.exclude }, unit);
    expect(seriousCodes(after)).toEqual([]);
    expect(Math.abs(after.std / clean.std - 1)).toBeLessThan(0.015);
    expect(Math.abs(after.upCrossing.height.third / clean.upCrossing.height.third - 1)).toBeLessThan(0.015);
  });

  test('but rebuilt crests stay flagged as estimates', () => {
    const clipped = sampled(4000, RATE_HZ, (time) => Math.min(0.85, sine(1, 8)(time)));
    const after = analysed(clipped, warningOf(analysed(clipped), 'clipped').mend.conditioning);
    expect(after.max).toBeCloseTo(1, 1);
    expect(warningOf(after, 'clipped')).toMatchObject({
      severity: 'warning',
      message: expect.stringContaining('estimates'),
    });
  });

  test('also where the sensor has noise at its limit', () => {
    const clipped = cleanSea.map((value) => Math.min(1.5, value) + 0.002 * noise());
    const { mend } = warningOf(analysed(clipped), 'clipped');
    const [before, after] = [{}, mend.conditioning].map((steps) => analysed(clipped, steps).std / clean.std);
    expect(before).toBeLessThan(0.96);
    expect(after).toBeGreaterThan(0.98);
  });

  test('and a long gap or a calm start offers a window', () => {
    expect(warningOf(analysed(cleanSea.slice().fill(NaN, 2000, 2500)), 'gap').mend.window).toEqual({
      fromS: 250,
      toS: 899.9,
    });
    expect(
      warningOf(analysed(cleanSea.map((value, i) => (i < 2000 ? value / 100 : value))), 'unsteady').mend.window.fromS,
    ).toBeCloseTo(200, -1.3);
  });
});

test('despiking changes no sample of a clean sea, and only the spikes of a spoiled one', () => {
  fc.assert(
    fc.property(
      fc.uniqueArray(fc.integer({ min: 1, max: 299 }), { maxLength: 6 }),
      fc.constantFrom(-30, 6, 400),
      (places, size) => {
        const spiked = cleanSea.map((value, i) => (places.includes(i / 30) ? value + size : value));
        const { samples } = conditioned(spiked, { despike: true }).series;
        expect(samples.filter((value, i) => value !== spiked[i]).length).toBe(places.length);
        expect(
          worstError({ samples, startS: 0, sampleRateHz: RATE_HZ }, (time) => cleanSea[Math.round(time * RATE_HZ)]),
        ).toBeLessThan(0.01);
      },
    ),
    { numRuns: 20 },
  );
});

test('only short gaps are filled, never an excluded part, and a long fill is flagged', () => {
  const gappy = cleanSea.slice().fill(NaN, 100, 103).fill(NaN, 500, 560);
  const { series, warnings } = conditioned(gappy, { fillGapsS: 0.3, excluded: [{ fromS: 80, toS: 80.1 }] });
  expect([...series.samples.keys()].filter((i) => Number.isNaN(series.samples[i]) && (i < 500 || i >= 560))).toEqual([
    800, 801,
  ]);
  expect(warnings.map(({ severity }) => severity)).toEqual(['note', 'note']);
  expect(conditioned(gappy, { fillGapsS: 10 }).warnings).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('invented') },
  ]);
});

describe('resampling', () => {
  test.each([3, 25])('to %d Hz follows the record, and keeps a gap', (resampleHz) => {
    expect(worstError(conditioned(cleanSea, { resampleHz }).series, sea, 3)).toBeLessThan(1e-3);
    const { samples } = conditioned(cleanSea.slice().fill(NaN, 1000, 1100), { resampleHz }).series;
    expect(samples.filter(Number.isNaN).length / resampleHz).toBeCloseTo(10, 0);
  });

  test('does not fold a fast line down, and says that it is lost', () => {
    const { series, warnings } = conditioned(
      sampled(4000, RATE_HZ, (time) => sine(1, 8)(time) + sine(1, 0.52)(time)),
      { resampleHz: 2 },
    );
    expect(worstError(series, sine(1, 8), 10)).toBeLessThan(1e-3);
    expect(warnings).toMatchObject([
      { code: 'resampled', message: expect.stringContaining('50 %'), lostShare: expect.closeTo(0.5, 2) },
    ]);
  });

  test('brings two rates and starts onto the instants that they share', () => {
    const series = (startS, sampleRateHz, count) => ({
      startS,
      sampleRateHz,
      samples: sampled(count, sampleRateHz, (time) => sea(time + startS)),
    });
    const both = aligned([series(0, 8, 800), series(20.03, 50, 9000)]);
    expect(both.map(({ startS, samples }) => [startS, samples.length])).toEqual([
      [20.125, 639],
      [20.125, 639],
    ]);
    for (const one of both) expect(worstError(one, sea, 2)).toBeLessThan(1e-3);
  });
});

describe('unwrapping', () => {
  test('is offered for a wrap that falls in a gap', () => {
    const heading = sampled(3000, RATE_HZ, (time) => (200 + time) % 360).fill(NaN, 1550, 1650);
    const { mend } = warningOf(analysed(heading, {}, 'deg'), 'wrap');
    expect(analysed(heading, mend.conditioning, 'deg', { sourceUnit: 'deg' }).max).toBeCloseTo(499.9, 6);
  });

  test('spares a force, and warns on a channel without a unit that cannot be a wrapping angle', () => {
    const force = cleanSea.map((value) => 5000 * value);
    const unwrapped = (sourceUnit) => conditioned(force, { unwrapTurn: 360 }, { sourceUnit });
    expect(unwrapped('N').series.samples).toEqual(force);
    expect(seriousCodes(unwrapped(null))).toEqual(['conditioned']);
  });
});

describe('derived channels', () => {
  test('an acceleration that is mostly noise says so, and its mend gives the true σ', () => {
    const noise = gaussian(5);
    const samples = sampled(9000, RATE_HZ, (time) => sine(1, 8)(time) + 0.01 * noise());
    const acceleration = (steps) => analysed(samples, steps, 'm', { derivation: { kind: 'acceleration', factor: 1 } });
    expect(seriousCodes(acceleration({}))).toEqual(['noise']);
    const { std } = acceleration(warningOf(acceleration({}), 'noise').mend.conditioning);
    expect(std / ((Math.PI / 4) ** 2 * Math.SQRT1_2)).toBeCloseTo(1, 1);
  });

  const omega = 2 * Math.PI;
  const derived = (samples, kind, steps = {}) =>
    conditioned(samples, steps, { derivation: { kind, factor: 1 } }).series;

  test('velocity and acceleration hold at ten samples a cycle', () => {
    const samples = sampled(500, RATE_HZ, sine(1, 1));
    expect(worstError(derived(samples, 'velocity'), sine(omega, 1, -0.25), 0.4) / omega).toBeLessThan(1e-4);
    expect(worstError(derived(samples, 'acceleration'), sine(-(omega ** 2), 1), 0.4) / omega ** 2).toBeLessThan(1e-4);
  });

  test('a displacement comes back from a biased acceleration, without its unsettled ends', () => {
    const acceleration = sampled(
      9000,
      RATE_HZ,
      (time) => 9.81 + (sea(time + 1e-3) - 2 * sea(time) + sea(time - 1e-3)) / 1e-6,
    );
    const series = derived(acceleration, 'displacement', { integrationHz: 0.04 });
    expect(series.samples.filter(Number.isNaN).length).toBe(1500);
    expect(worstError(series, sea, 75)).toBeLessThan(0.05);
  });

  test.each([0, 0.02])('the variance that an integration loses is stated, with noise of %f in the sensor', (level) => {
    const noise = gaussian(6);
    const heave = simulatedSea({ hs: 4, tp: 10, components: 100 });
    const exact = simulatedSea({ hs: 4, tp: 10, components: 100, gain: (at) => [-(at ** 2), 0] });
    const acceleration = sampled(18_000, RATE_HZ, (time) => 9.81 + exact(time) + level * noise());
    const { std } = analysed(sampled(18_000, RATE_HZ, heave));
    for (const integrationHz of [0.05, 0.085, 0.1, 0.2]) {
      const result = analysed(acceleration, { integrationHz }, 'm', {
        derivation: { kind: 'displacement', factor: 1 },
      });
      const { severity, lostShare } = warningOf(result, 'conditioned');
      expect(Math.abs(lostShare - (1 - (result.std / std) ** 2))).toBeLessThan(0.06);
      expect(severity).toBe(integrationHz > 0.05 ? 'warning' : 'note');
    }
  });
});

test('inside the window, the drawn record holds the very samples that are analysed', () => {
  const recipe = recipeOf(cleanSea, { highPassHz: 0.05, resampleHz: 4 }, { window: { fromS: 100.1, toS: 300 } });
  const { series } = condition(cleanSea, recipe);
  expect(series.startS).toBe(100.25);
  expect(conditionWhole(cleanSea, recipe).samples.slice(401, 1201)).toEqual(series.samples);
});
