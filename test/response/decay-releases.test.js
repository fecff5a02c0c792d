import { describe, expect, test } from 'vitest';
import { decayOf } from '#main/analysis/response/decay';
import { windowed } from '#main/analysis/signal/series';
import { seriousCodes } from '../support/analysis.js';
import { gaussian, sine } from '../support/signals.js';
import { eased, freeDecay, inTurn, linearDecay, seriesOf, withNoise } from './models.js';

const ALL = { skippedPeaks: 0, mostPeaks: null };
const near = (value, share) => expect.toSatisfy((found) => Math.abs(found / value - 1) < share, `near ${value}`);
const roll = (from, linear = 0.02) =>
  freeDecay({ omega: Math.PI, b1: 2 * linear * Math.PI, b2: 0.3, from, durationS: 45 });
const messages = ({ warnings }) => warnings.map(({ message }) => message).join(' ');

describe('three releases, of either sign and any size', () => {
  const record = inTurn([0.12, -0.25, 0.06].map((from, n) => [8 + 36 * n, roll(from)]));
  const series = seriesOf(2800, 25, withNoise(record, 2e-4, 1));
  const { decay, warnings } = decayOf(series, ALL);

  test('are each analysed, and pooled', () => {
    const terms = { linear: near(0.02, 0.02), quadratic: near(0.3, 0.08), undampedPeriodS: near(2, 0.002) };
    expect(decay.releases).toMatchObject([8, 44, 80].map((at) => ({ ...terms, releaseS: expect.closeTo(at, 0) })));
    expect(decay).toMatchObject({ ...terms, releaseS: decay.releases[0].releaseS });
    expect(warnings).toEqual([]);
  });

  test('give the same peaks in their own span', () => {
    expect(decay.span.fromS).toBeGreaterThan(7);
    const again = decayOf(windowed(series, decay.span), ALL).decay;
    expect(again.peaks.map(({ timeS }) => timeS)).toEqual(decay.peaks.map(({ timeS }) => expect.closeTo(timeS, 2)));
  });

  test('are each narrowed by the choice of peaks', () => {
    const { releases } = decayOf(series, { skippedPeaks: 2, mostPeaks: 10 }).decay;
    expect(releases.map(({ peaks }) => [Math.round(peaks[0].timeS), peaks.length])).toEqual([
      [11, 10],
      [47, 10],
      [83, 10],
    ]);
  });
});

test('releases that disagree keep their own figures, and the interval spans them', () => {
  const record = (time) => (time < 20 ? linearDecay(0.05, 2)(time) : 0.7 * linearDecay(0.1, 2)(time - 20));
  const result = decayOf(seriesOf(2000, 50, record), ALL);
  const { releases, dampingRatio, dampingRatioError } = result.decay;
  expect(releases).toMatchObject([{ dampingRatio: near(0.05, 0.03) }, { dampingRatio: near(0.1, 0.03) }]);
  expect(dampingRatio).toEqual(near(0.075, 0.03));
  expect(dampingRatioError).toBeGreaterThan(0.025);
  expect(messages(result)).toContain('The releases disagree');
});

test('the pooled interval holds the mean of releases that scatter', () => {
  const held = Array.from({ length: 40 }, (_, seed) => {
    const next = gaussian(seed + 1);
    const releases = [0, 1, 2].map((n) => [8 + 30 * n, linearDecay(0.04 * (1 + 0.05 * next()), 2)]);
    const { decay } = decayOf(seriesOf(1900, 20, withNoise(inTurn(releases), 0.001, seed + 1)), ALL);
    return Math.abs(decay.linear - 0.04) < decay.linearError;
  });
  expect(held.filter(Boolean).length).toBeGreaterThanOrEqual(36);
});

test('a group of returning waves is no second release', () => {
  const echo = (time) => 0.25 * Math.exp(-(((time - 35) / 4) ** 2)) * sine(1, 2)(time);
  const record = (time) => inTurn([[6, linearDecay(0.12, 2)]])(time) + echo(time);
  expect(decayOf(seriesOf(1500, 25, record), ALL).decay.releases).toMatchObject([{ dampingRatio: near(0.12, 0.01) }]);
});

test('the peaks end where the model is caught', () => {
  const record = (time) => linearDecay(0.015, 2)(time) * (1 - 0.7 * eased((time - 30.2) / 3));
  const result = decayOf(seriesOf(1250, 25, record), ALL);
  expect(result.decay.dampingRatio).toEqual(near(0.015, 0.01));
  expect(messages(result)).toContain('is caught');
});

describe('a carriage that runs at 1 m/s from 8 to 40 s, and slows for 20 s', () => {
  const speedAt = (time) => Math.min(1, Math.max(0, Math.min((time - 4) / 4, (60 - time) / 20)));
  const integral = (rateAt) => {
    let sum = 0;
    return (time) => (sum += rateAt(time) / 25);
  };
  // Lift damps the roll in proportion to the speed: ζ is 0.02 under way, and 0.005 at rest.
  const lost = seriesOf(
    2000,
    25,
    integral((time) => (time < 12 ? 0 : Math.PI * (0.005 + 0.015 * speedAt(time)))),
  ).samples;
  const series = seriesOf(2000, 25, (time, i) =>
    time < 12 ? eased((time - 8) / 2) : Math.exp(-lost[i]) * Math.cos(Math.PI * (time - 12)),
  );
  const travel = (is, record, std) => ({
    is,
    series: seriesOf(2000, 25, withNoise(record, std, 3)),
    toSi: 1,
    isUnitKnown: true,
  });

  test.each([
    ['its position', travel('position', integral(speedAt), 0.001)],
    ['its speed', travel('speed', speedAt, 0.02)],
    ['its speed astern', travel('speed', (time) => -speedAt(time), 0.02)],
  ])('is followed by %s', (_, channel) => {
    const result = decayOf(series, ALL, [travel('position', sine(0.02, 2), 0.001), channel]);
    expect(result.decay.dampingRatio).toEqual(near(0.02, 0.005));
    expect(result.decay.peaks.at(-1).timeS).toSatisfy((lastS) => lastS > 37 && lastS < 40.5);
    expect(seriousCodes(result)).toEqual([]);
    expect(messages(result)).toContain('The speed is steady');
  });

  test.each([
    ['a slow drift', travel('position', (time) => 0.01 * Math.min(time, 30), 0)],
    ['a slow surge', travel('position', sine(1, 50), 0)],
    ['a speed that never changes', travel('speed', () => 1, 0.02)],
  ])('is not seen in %s', (_, channel) => {
    expect(decayOf(series, ALL, [channel])).toEqual(decayOf(series, ALL));
  });

  test('gives no figures of a model that swings only while it slows', () => {
    const result = decayOf(seriesOf(2000, 25, inTurn([[42, linearDecay(0.1, 2)]])), ALL, [travel('speed', speedAt, 0)]);
    expect(result.decay).toBeNull();
    expect(messages(result)).toContain('the speed changes');
  });

  test('does not pool a release at rest with one under way', () => {
    const record = inTurn([
      [14, linearDecay(0.1, 2)],
      [65, (time) => 0.5 * linearDecay(0.06, 2)(time)],
    ]);
    const result = decayOf(seriesOf(2000, 25, record), ALL, [travel('speed', speedAt, 0)]);
    expect(result.decay.releases).toMatchObject([{ dampingRatio: near(0.1, 0.01) }]);
    expect(messages(result)).toContain('Left out 1 release');
  });
});
