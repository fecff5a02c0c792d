import { describe, expect, test } from 'vitest';
import { analyse, warningOf } from '../support/analysis.js';
import { gaussianSea, slowDrift } from '../support/random-seas.js';
import { sampled, simulatedSea, sine } from '../support/signals.js';

const RATE_HZ = 2;
const TRIALS = 600;

test.each([
  { gamma: 3.3, samples: 1500, cycles: 110 },
  { gamma: 1, samples: 3400, cycles: 280 },
  { gamma: 3.3, damping: 0.02, samples: 2400, cycles: 150 },
])(
  '95 % intervals hold the truth 92 to 98 times in 100, over about $cycles cycles at γ = $gamma',
  ({ gamma, damping, samples }) => {
    // The truth is that of the whole sea, which is 600 times as long as a trial.
    const sea = gaussianSea({ size: 2 ** 21, gamma, seed: 7, damping }).samples;
    const whole = analyse(sea, RATE_HZ);
    const truth = {
      fourSigma: whole.fourSigma,
      heightThird: whole.upCrossing.height.third,
      tz: whole.upCrossing.tMean,
    };
    const held = { fourSigma: 0, heightThird: 0, tz: 0 };
    for (let trial = 0; trial < TRIALS; trial++) {
      const { confidence } = analyse(sea.subarray(trial * 3490, trial * 3490 + samples), RATE_HZ);
      for (const [key, value] of Object.entries(truth))
        held[key] += Number(confidence[key][0] <= value && value <= confidence[key][1]);
    }
    for (const [key, count] of Object.entries(held)) {
      expect(count / TRIALS, key).toBeGreaterThanOrEqual(0.92);
      expect(count / TRIALS, key).toBeLessThanOrEqual(0.98);
    }
  },
);

describe('under slow drift', () => {
  const HALF_HOUR = 1800 * RATE_HZ;
  const waves = gaussianSea({ size: 2 ** 20, samplesPerPeak: 18 });
  function surge(periodS, size) {
    const drift = slowDrift(waves, periodS * RATE_HZ);
    return waves.samples.map((value, i) => value + size * drift[i]);
  }

  test.each([
    [120, 0.7],
    [120, 5],
    [250, 1.2],
  ])('of %d s and %d times the wave motion, the interval of σ holds the truth 92 times in 100', (periodS, size) => {
    const samples = surge(periodS, size);
    const truth = 2 * Math.sqrt(samples.reduce((sum, value) => sum + value ** 2, 0) / samples.length);
    const intervals = Array.from(
      { length: 290 },
      (_, trial) => analyse(samples.subarray(trial * HALF_HOUR, (trial + 1) * HALF_HOUR), RATE_HZ).confidence.twoSigma,
    ).filter(Boolean);
    expect(intervals.length).toBeGreaterThan(270);
    expect(intervals.filter(([low, high]) => low <= truth && truth <= high).length).toBeGreaterThan(
      0.92 * intervals.length,
    );
  });

  test('the counted figures have no interval, and with too few slow cycles nothing has', () => {
    const [long, short] = [120, 900].map((periodS) =>
      analyse(
        sampled(HALF_HOUR, RATE_HZ, (time, i) => waves.samples[i] + sine(1.5, periodS, periodS / 4)(time)),
        RATE_HZ,
      ),
    );
    expect(long.confidence).toMatchObject({ twoSigma: expect.any(Array), heightThird: null, tz: null });
    expect(warningOf(long, 'drift').message).toContain('hides crossings');
    expect(Object.values(short.confidence).filter(Boolean)).toEqual([]);
    expect(warningOf(short, 'drift').message).toContain('no 95 % intervals');
  });
});

test('a regular wave is not random, and its intervals are narrow', () => {
  const { confidence } = analyse(sampled(4000, 10, sine(1, 8, 0.05)), 10);
  for (const end of [0, 1])
    expect(
      [confidence.heightThird[end], confidence.tz[end], confidence.fourSigma[end]].map((value) => value.toFixed(2)),
    ).toEqual(['2.00', '8.00', '2.83']);
});

test('a regular wave with its ramps left in is no random sea, and has no intervals', () => {
  const samples = sampled(3800, 10, (time) => Math.min(1, time / 60, (380 - time) / 60) * sine(1, 8)(time));
  const result = analyse(samples, 10);
  expect(result.confidence.twoSigma).toBeNull();
  const { severity, message, mend } = warningOf(result, 'unsteady');
  expect([severity, message]).toEqual(['warning', expect.stringContaining('ramps')]);
  expect(analyse(samples, 10, { window: mend.window }).std).toBeCloseTo(Math.SQRT1_2, 2);
  expect(warningOf(result, 'short').severity).toBe('note');
});

test('an irregular record of under 50 cycles is short, and one of under 10 has no intervals', () => {
  const sea = (seconds) => analyse(sampled(seconds * 4, 4, simulatedSea({ hs: 2, tp: 8 })), 4);
  expect(warningOf(sea(200), 'short')).toMatchObject({
    severity: 'warning',
    message: expect.stringContaining('at least 50'),
  });
  expect(warningOf(sea(600), 'short').severity).toBe('note');
  expect(sea(40).confidence.fourSigma).toBeNull();
});
