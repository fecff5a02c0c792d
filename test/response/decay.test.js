import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decayOf } from '#main/analysis/response/decay';
import { fitExtinction } from '#main/analysis/response/extinction';
import { seriousCodes } from '../support/analysis.js';
import { simulatedSea, sine } from '../support/signals.js';
import { freeDecay, linearDecay, released, ROLL, seriesOf, withNoise } from './models.js';

const ALL = { skippedPeaks: 0, mostPeaks: null };
const DEGREES = 180 / Math.PI;
const roll = freeDecay(ROLL);
const offBy = (value, truth) => Math.abs(value / truth - 1);

describe('the test case of the roll-decay formulas', () => {
  const { decay, warnings } = decayOf(seriesOf(4400, 10, released(roll)), { ...ALL, mostPeaks: 20 });

  test('has its release at 40 s, and the peaks 16.535°, 13.960° and 11.976°', () => {
    expect(decay.releaseS).toBeCloseTo(40, 0);
    const degrees = decay.peaks.slice(0, 3).map(({ amplitude }) => amplitude * DEGREES);
    expect(degrees).toEqual([16.535, 13.96, 11.976].map((peak) => expect.closeTo(peak, 1.7)));
    expect(warnings).toEqual([]);
  });

  test('gives a = 0.0631 and b = 0.397 from its 21 peaks', () => {
    const { a, b } = fitExtinction([ROLL.from, ...decay.peaks.map(({ value }) => value)]);
    expect(offBy(a, 0.0631)).toBeLessThan(0.005);
    expect(offBy(b, 0.397)).toBeLessThan(0.005);
  });

  test('is redrawn by the fitted decay to 1 % of the release', () => {
    expect(decay.fitted.length).toBeGreaterThan(200);
    for (const [timeS, value] of decay.fitted)
      expect(Math.abs(value - roll(timeS - 40))).toBeLessThan(0.01 * ROLL.from);
  });
});

test.each([1, 2, 3, 4, 5, 6])(
  'a decay with 0.1° of noise and an offset returns both terms within 5 per cent, with the seed %s',
  (seed) => {
    const record = withNoise((time) => 0.03 + released(roll)(time), 0.1 / DEGREES, seed);
    const { decay, warnings } = decayOf(seriesOf(8800, 20, record), ALL);
    expect(offBy(decay.linear, 0.02)).toBeLessThan(0.05);
    expect(offBy(decay.quadratic, 0.3)).toBeLessThan(0.05);
    expect(offBy(decay.undampedPeriodS, 4 * Math.PI)).toBeLessThan(0.002);
    expect(decay.equilibrium).toBeCloseTo(0.03, 3);
    expect(warnings).toEqual([]);
  },
);

test('any linear decay returns its period and ratio, at any size, level, sign and sample rate', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const cases = [between(0.005, 0.25), between(8, 90), fc.constantFrom(1e-4, -1, 500), between(-1000, 1000)];
  fc.assert(
    fc.property(...cases, (ratio, perCycle, size, level) => {
      const record = (time) => size * (level + linearDecay(ratio, 2)(time));
      const { decay } = decayOf(seriesOf(Math.round(15 * perCycle), perCycle / 2, record), ALL);
      expect(offBy(decay.dampingRatio, ratio)).toBeLessThan(0.02);
      expect(offBy(decay.periodS, 2)).toBeLessThan(0.005);
    }),
  );
});

test('a motion that is pumped up decays from its largest swing', () => {
  const record = (time) => (time < 12 ? (time / 12) * Math.cos(Math.PI * time) : linearDecay(0.03, 2)(time - 12));
  const { decay } = decayOf(seriesOf(2500, 50, record), ALL);
  expect(decay.peaks[0].timeS).toBeGreaterThan(11.9);
  expect(offBy(decay.dampingRatio, 0.03)).toBeLessThan(0.02);
});

test('a drifting equilibrium and short dropouts do not bias the damping', () => {
  const record = (time, index) => (index % 97 < 2 ? NaN : 0.002 * time + linearDecay(0.03, 2)(time));
  expect(offBy(decayOf(seriesOf(1500, 50, record), ALL).decay.dampingRatio, 0.03)).toBeLessThan(0.02);
});

test('three peaks give no quadratic damping, and say why', () => {
  const result = decayOf(seriesOf(1000, 50, linearDecay(0.05, 2)), { skippedPeaks: 1, mostPeaks: 3 });
  expect(result.decay).toMatchObject({ quadratic: null, linear: expect.closeTo(0.05, 3) });
  expect(result.decay.peaks[0].timeS).toBeCloseTo(2, 1);
  expect(seriousCodes(result)).toEqual(['short']);
});

test.each([
  ['a constant', () => 1],
  ['a ramp', (time) => time],
  ['nothing but gaps', () => NaN],
  ['a steady sine', sine(1, 5)],
  ['a growing sine', (time) => time * sine(1, 5)(time)],
  ['noise', withNoise(() => 0, 1, 1)],
])('%s is no decay', (_, record) => {
  const result = decayOf(seriesOf(2000, 10, record), ALL);
  expect(result.decay).toBeNull();
  expect(seriousCodes(result)).toEqual(['fit']);
});

test('an irregular sea is nearly always refused, and never passes for a sound decay', () => {
  const results = Array.from({ length: 20 }, (_, index) =>
    decayOf(seriesOf(1500, 2, simulatedSea({ hs: 3, tp: 9, seed: index + 1, components: 100 })), ALL),
  );
  for (const result of results) expect(seriousCodes(result)).not.toEqual([]);
  expect(results.filter(({ decay }) => decay).length).toBeLessThan(3);
});

test('a decay after a long forced motion is not taken for a sea', () => {
  const record = (time) => (time < 200 ? 0.9 * Math.cos(Math.PI * time) : linearDecay(0.1, 2)(time - 200));
  expect(offBy(decayOf(seriesOf(4600, 20, record), ALL).decay.dampingRatio, 0.1)).toBeLessThan(0.02);
});

test('a heavily damped decay is found from its first sample, with a warning about the linear term', () => {
  const { decay, warnings } = decayOf(seriesOf(1000, 50, linearDecay(0.4, 2)), ALL);
  expect(offBy(decay.dampingRatio, 0.4)).toBeLessThan(0.01);
  expect(warnings.at(-1).message).toContain('reads low');
});

test('a gap that ends the peaks is named', () => {
  const record = (time) => (time > 7.5 && time < 8.5 ? NaN : linearDecay(0.02, 2)(time));
  expect(seriousCodes(decayOf(seriesOf(3000, 50, record), ALL))).toEqual(['gap']);
});

test('a quadratic term that is negative only within its interval raises no alarm', () => {
  for (let seed = 1; seed <= 30; seed++) {
    const { decay, warnings } = decayOf(seriesOf(1500, 50, withNoise(linearDecay(0.1, 2), 0.01, seed)), ALL);
    if (decay.quadratic > -decay.quadraticError) expect(warnings, `seed ${seed}`).toEqual([]);
  }
});
