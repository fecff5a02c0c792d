import { describe, expect, test } from 'vitest';
import { decayOf } from '#main/analysis/response/decay';
import { filterZeroPhase } from '#main/analysis/signal/butterworth';
import { gaussian } from '../support/signals.js';
import { freeDecay, inTurn, seriesOf, withNoise } from './models.js';

const ALL = { skippedPeaks: 0, mostPeaks: null };
const DEGREE = Math.PI / 180;
const TRIALS = 60;
const roll = (linear, quadratic) =>
  freeDecay({ omega: Math.PI, b1: 2 * linear * Math.PI, b2: quadratic, from: 10 * DEGREE, durationS: 61 });
const recordOf = (decay, seed) => seriesOf(1675, 25, withNoise(inTurn([[7, decay]]), 0.01 * DEGREE, seed));
const holds = (decay, linear, quadratic) =>
  Math.abs(decay.linear - linear) <= decay.linearError && Math.abs(decay.quadratic - quadratic) <= decay.quadraticError;
const isWithheld = ({ decay, warnings }) =>
  decay.linear === null && decay.quadratic === null && warnings.some(({ message }) => message.includes('withheld'));

const clean = roll(0.02, 0.3);
const withEcho = (size, fromS, phase) => (time) =>
  clean(time) +
  size *
    Math.min(1, Math.max(0, (time - fromS) / 6)) *
    Math.exp((fromS - time) / 25) *
    Math.cos(Math.PI * time + phase);
const withBeat = (share, periodS) => (time) =>
  ((10 * DEGREE) / (1 + share)) *
  Math.exp(-0.015 * Math.PI * time) *
  (Math.cos(Math.PI * time) + share * Math.cos((2 * Math.PI * time) / periodS));

test.each([0, Math.PI])('echoes of under 0.3° at the phase %s are found, and the intervals hold the truth', (phase) => {
  const { decay, warnings } = decayOf(recordOf(withEcho(0.35 * DEGREE, 14, phase), 1), ALL);
  expect(holds(decay, 0.02, 0.3)).toBe(true);
  expect(warnings).toMatchObject([{ code: 'fit', message: expect.stringContaining('do not follow') }]);
});

test('a beat of 10 % leaves the damping ratio, and the terms are withheld', () => {
  const result = decayOf(recordOf(withBeat(0.1, 2.1), 1), ALL);
  expect(isWithheld(result)).toBe(true);
  expect(result.decay.fitted).toEqual([]);
  expect(Math.abs(result.decay.dampingRatio - 0.015)).toBeLessThan(result.decay.dampingRatioError);
});

describe(`over ${TRIALS} seeds`, () => {
  const trials = (recordAt) =>
    Array.from({ length: TRIALS }, (_, n) => decayOf(recordAt(gaussian(1000 + 37 * n), n + 1), ALL));

  test('clean decays have no finding, and narrow intervals that hold the truth', () => {
    const results = trials((_, seed) => recordOf(clean, seed));
    expect(results.flatMap(({ warnings }) => warnings)).toEqual([]);
    expect(results.filter(({ decay }) => holds(decay, 0.02, 0.3)).length).toBeGreaterThanOrEqual(0.9 * TRIALS);
    expect(Math.max(...results.map(({ decay }) => decay.linearError))).toBeLessThan(0.03 * 0.02);
  });

  function bandPassed(next, seed) {
    const series = recordOf(clean, seed);
    filterZeroPhase(series.samples, 'high', (0.22 + 0.04 * next()) / 25);
    filterZeroPhase(series.samples, 'low', 2 / 25);
    return series;
  }

  test.each([
    ['echoes', (next, seed) => recordOf(withEcho(0.3 * DEGREE * next(), 14 + 3 * next(), 9 * next()), seed), 0.02, 0.3],
    ['a beat', (next, seed) => recordOf(withBeat(0.04 * next(), 2.2 + 0.05 * next()), seed), 0.015, 0],
    ['a band-pass before the recording', bandPassed, 0.02, 0.3],
  ])('with %s, the intervals hold the truth or the terms are withheld', (_, recordAt, linear, quadratic) => {
    const sound = trials(recordAt).filter((result) => isWithheld(result) || holds(result.decay, linear, quadratic));
    expect(sound.length).toBeGreaterThanOrEqual(0.9 * TRIALS);
  });
});
