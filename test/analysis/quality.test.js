import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse, seriousCodes, warningOf } from '../support/analysis.js';
import { gaussian, oscillator, sampled, simulatedSea, sine } from '../support/signals.js';

const RATE_HZ = 4;
const seaWith = (settings) => sampled(7200, RATE_HZ, simulatedSea({ hs: 4, tp: 10, components: 200, ...settings }));
const sea = seaWith({});
const spoiled = (change) => analyse(sea.map(change), RATE_HZ);

test.each([
  ['a peaked sea', {}],
  ['a broad sea with a long tail', { gamma: 1, highest: 15 }],
  ['a lightly damped roll', { gain: oscillator(1, 10, 0.03) }],
])('%s raises no warning, rounded or not', (_, settings) => {
  for (const seed of [1, 2, 3]) {
    const samples = seaWith({ ...settings, seed });
    expect(seriousCodes(analyse(samples, RATE_HZ))).toEqual([]);
    expect(
      seriousCodes(
        analyse(
          samples.map((value) => Math.round(value * 100) / 100),
          RATE_HZ,
        ),
      ),
    ).toEqual([]);
  }
});

test.each([
  ['the flat troughs of a steep regular wave', (time) => Math.cos(time) + 0.25 * Math.cos(2 * time)],
  ['a lull between two groups', (time) => Math.round(20 * Math.sin(time / 100) * Math.sin(time)) / 20],
  ['a coarse sensor that rests on each crest', (time) => Math.round(20 * Math.sin(time)) / 20],
])('%s is neither clipped nor stuck', (_, valueAt) => {
  expect(seriousCodes(analyse(sampled(20_000, 25, valueAt), 25)).join()).not.toMatch(/clipped|flat/);
});

describe('a fault is named, with its place', () => {
  test.each([
    ['spike', (value, i) => (i === 4000 ? value + 5 : value), 1000, 1000],
    ['spike', (value, i) => (i >= 4000 ? value + 8 : value), 1000, 1000],
    ['gap', (value, i) => (i >= 400 && i <= 440 ? NaN : value), 100, 110],
    ['flat', (value, i) => (i >= 400 && i <= 440 ? sea[400] : value), 100, 110],
  ])('%s %#', (code, change, fromS, toS) => {
    expect(warningOf(spoiled(change), code).spans).toEqual([{ fromS, toS }]);
  });

  test('a drop-out of several seconds, whose edges alone would pass', () => {
    const { spans } = warningOf(
      analyse(
        sampled(3600, 2, (_, i) => (i >= 1000 && i < 1008 ? 0 : sea[2 * i] + 9)),
        2,
      ),
      'spike',
    );
    expect(spans.map(({ fromS }) => fromS)).toEqual([500, 504]);
  });

  test('clipped crests', () => {
    expect(
      warningOf(
        spoiled((value) => Math.min(value, 2)),
        'clipped',
      ).message,
    ).toContain('crests are cut flat at 2 m');
  });

  test('drift', () => {
    expect(
      warningOf(
        spoiled((value, i) => value - (3 * i) / sea.length),
        'drift',
      ).message,
    ).toMatch(/falls by (2\.9|3\.0)\d m/);
  });

  test('still water before the waves arrive', () => {
    const [span] = warningOf(
      spoiled((value, i) => (i < 1200 ? value / 100 : value)),
      'unsteady',
    ).spans;
    expect(span.fromS).toBe(0);
    expect(Math.abs(span.toS - 300)).toBeLessThan(15);
  });

  test('a calm last third', () => {
    expect(seriousCodes(spoiled((value, i) => (i > 4800 ? 0.15 * value : value)))).toContain('unsteady');
  });

  test('a spike beside a gap, or alone in one', () => {
    for (const isMissing of [(i) => i > 3990 && i < 4000, (i) => Math.abs(i - 4000) < 5]) {
      expect(seriousCodes(spoiled((value, i) => (i === 4000 ? 7 : isMissing(i) ? NaN : value)))).toContain('spike');
    }
  });

  test('a vibration that is neither tiny nor a few samples long', () => {
    const shaken = sampled(40_000, 100, (time) => sine(1, 4)(time) + sine(0.15, 0.2)(time));
    expect(seriousCodes(analyse(shaken, 100))).toEqual(['noise', 'resolution']);
  });

  test('a threshold that swallows real waves', () => {
    expect(seriousCodes(analyse(sea, RATE_HZ, { threshold: 0.1 }))).toEqual([]);
    expect(seriousCodes(analyse(sea, RATE_HZ, { threshold: 2 }))).toEqual(['threshold']);
  });

  test('milliseconds that were read as seconds', () => {
    expect(seriousCodes(analyse(sea, RATE_HZ / 1000))).toEqual(['time']);
  });

  test('too few samples in a cycle', () => {
    // With 6 samples a cycle, a crest can be missed by 30°: 1 − cos 30° = 13 %.
    expect(warningOf(analyse(sampled(600, 1, sine(1, 6, 0.2))), 'coarse').message).toContain('13 %');
  });
});

test('a smooth crest of six standard deviations is no spike', () => {
  const result = spoiled((value, i) => value + (6 - sea[4000]) * Math.exp(-(((i - 4000) / 8) ** 2)));
  expect(result.max).toBeGreaterThanOrEqual(6);
  expect(seriousCodes(result)).toEqual([]);
});

describe('noise on a unit sine, at 200 samples a cycle', () => {
  const noisy = (level) => {
    const noise = gaussian(7);
    return sampled(100_000, 100, (time) => sine(1, 2)(time) + level * noise());
  };

  test('1 % gives a significant height of 0.27 by extrema, and 3 % a period that is 26 % short', () => {
    // The bounds allow for another draw of the noise.
    expect(Math.abs(analyse(noisy(0.01), 100).extrema.height.third - 0.27)).toBeLessThan(0.02);
    expect(Math.abs(analyse(noisy(0.03), 100).upCrossing.tMean / 2 - 0.74)).toBeLessThan(0.03);
  });

  test.each([0.003, 0.01, 0.03])(
    'a level of %f is flagged, and the suggested threshold brings the sine back',
    (level) => {
      const samples = noisy(level);
      const threshold = warningOf(analyse(samples, 100), 'noise').suggestedThreshold;
      const mended = analyse(samples, 100, { threshold });
      // The spectrum keeps its noise, and from 1 % on it says so.
      expect(seriousCodes(mended)).toEqual(level < 0.01 ? [] : ['resolution']);
      expect(mended.upCrossing.tMean).toBeCloseTo(2, 2);
      // The noise itself stays in the peaks, at up to three standard deviations on each side.
      expect(Math.abs(mended.extrema.height.third - 2)).toBeLessThan(6 * level);
    },
  );
});

describe('a dead sensor is flat and never calm, and the mend excludes just that part', () => {
  const fine = sampled(18_000, 10, simulatedSea({ hs: 4, tp: 9, components: 150 }));
  function expectDead(samples, rateHz, from, to) {
    const result = analyse(samples, rateHz);
    const { severity, mend } = warningOf(result, 'flat');
    expect(severity).toBe('warning');
    expect(mend.exclude.map(({ fromS, toS }) => [Math.ceil(fromS * rateHz), Math.floor(toS * rateHz) + 1])).toEqual([
      [from, to],
    ]);
    return result;
  }

  test('wherever it freezes or drops to zero, for however long, and at any level', () => {
    const fault = fc.record({
      from: fc.integer({ min: 2000, max: 17_000 }),
      length: fc.oneof(fc.integer({ min: 70, max: 500 }), fc.integer({ min: 500, max: 9000 })),
      level: fc.constantFrom(0, 9.81),
      isZero: fc.boolean(),
    });
    fc.assert(
      fc.property(fault, ({ from, length, level, isZero }) => {
        const samples = fine.map((value) => value + level);
        const to = Math.min(samples.length, from + length);
        const result = expectDead(samples.fill(isZero ? 0 : samples[from], from, to), 10, from, to);
        expect(seriousCodes(result)).not.toContain('unsteady');
      }),
    );
  });

  test('when a gap lies inside the freeze', () => {
    expectDead(fine.slice().fill(fine[5000], 5000, 6000).fill(NaN, 5010, 5400), 10, 5000, 6000);
  });

  test('when it comes alive only after the start', () => {
    expectDead(fine.map((value) => value + 9.81).fill(0, 0, 3000), 10, -0, 3000);
  });

  test('at the end of a regular run that began in still water', () => {
    const noise = gaussian(3);
    const roll = sampled(
      3000,
      50,
      (time) => Math.max(0, Math.min(1, (time - 15) / 3)) * sine(0.25, 1.25)(time) + 0.001 * noise(),
    );
    const result = expectDead(roll.fill(roll[2545], 2545), 50, 2545, 3000);
    expect(warningOf(result, 'unsteady').spans).toHaveLength(1);
    expect(seriousCodes(result)).not.toContain('drift');
  });

  test('also in more places than a mend can list', () => {
    const samples = fine.map((value, i) => (i % 60 >= 45 ? 0 : value + 9.81));
    const { exclude } = warningOf(analyse(samples, 10), 'flat').mend;
    const isCovered = (time) => exclude.some(({ fromS, toS }) => fromS <= time && time <= toS);
    expect(samples.every((value, i) => value !== 0 || isCovered(i / 10))).toBe(true);
  });
});

describe('a coarse camera at 20 Hz, on a logger at 200 Hz', () => {
  const camera = fc.record({
    steps: fc.integer({ min: 3, max: 200 }),
    periodS: fc.integer({ min: 600, max: 1700 }).map((ms) => (ms + 0.5) / 1000),
    isInterpolated: fc.boolean(),
    seed: fc.nat(1e6),
  });
  /** Still water for 15 s, a ramp of five periods, and waves. */
  function filmed({ steps, periodS, isInterpolated, seed }) {
    const noise = gaussian(seed);
    const ramp = (time) => Math.max(0, Math.min(1, (time - 15) / (5 * periodS)));
    const frames = sampled(
      901,
      20,
      (time) => 0.3 + Math.round(ramp(time) * sine(steps, periodS)(time) + 0.2 * noise()),
    );
    return sampled(9000, 200, (_, i) => {
      const frame = Math.floor(i / 10);
      return frames[frame] + (isInterpolated ? ((i % 10) / 10) * (frames[frame + 1] - frames[frame]) : 0);
    });
  }

  test('is not stuck, clipped or spiky, in still water or in waves', () => {
    fc.assert(
      fc.property(camera, (settings) => {
        for (const window of [null, { fromS: 26, toS: 26 + 4 * settings.periodS }, { fromS: 26, toS: 45 }])
          expect(seriousCodes(analyse(filmed(settings), 200, { window })).join()).not.toMatch(/flat|clipped|spike/);
      }),
    );
  });

  test('is found when it freezes', () => {
    fc.assert(
      fc.property(camera, fc.integer({ min: 6000, max: 8300 }), (settings, from) => {
        const samples = filmed({ ...settings, steps: settings.steps + 9 });
        const [span, ...more] = warningOf(analyse(samples.fill(samples[from], from), 200), 'flat').mend.exclude;
        expect([Math.abs(span.fromS - from / 200) < 0.25 * settings.periodS, more]).toEqual([true, []]);
      }),
    );
  });
});

test('ripples on a steady regular wave are no ramps', () => {
  const noise = gaussian(2);
  const samples = sampled(8000, 100, (time) => sine(1, 2)(time) + 0.03 * noise());
  expect(seriousCodes(analyse(samples, 100))).not.toContain('unsteady');
});

describe('the ramps of an irregular run', () => {
  const ramped = (stillS, rampS) =>
    sea.map((value, i) => value * Math.max(0, Math.min(1, (Math.min(i, sea.length - i) / RATE_HZ - stillS) / rampS)));

  test.each([
    [0, 150],
    [120, 100],
  ])('after %d s of still water and over %d s are named, and the mend restores σ', (stillS, rampS) => {
    const samples = ramped(stillS, rampS);
    const result = analyse(samples, RATE_HZ);
    expect(seriousCodes(result)).toEqual(['unsteady']);
    const { window } = warningOf(result, 'unsteady').mend;
    const [mended, steady] = [samples, sea].map((record) => analyse(record, RATE_HZ, { window }));
    expect(seriousCodes(mended)).toEqual([]);
    expect(mended.std / steady.std).toBeGreaterThan(0.99);
    expect(window.toS - window.fromS).toBeGreaterThan(0.8 * (1800 - 2 * (stillS + rampS)));
  });
});
