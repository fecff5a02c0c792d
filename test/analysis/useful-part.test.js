import fc from 'fast-check';
import { expect, test } from 'vitest';
import { usefulPart } from '#main/analysis/quality/useful-part';
import { gaussianSea, slowDrift } from '../support/random-seas.js';
import { gaussian, sampled, sine } from '../support/signals.js';

const CYCLE = 18;
const SIZE = 2 ** 19;
const waves = gaussianSea({ size: SIZE, samplesPerPeak: CYCLE });
const drift = slowDrift(waves, 240);
const SEAS = {
  'a peaked sea': waves.samples,
  'a broad sea': gaussianSea({ size: SIZE, samplesPerPeak: CYCLE, gamma: 1 }).samples,
  'a roll with 2 % damping': gaussianSea({ size: SIZE, samplesPerPeak: CYCLE, damping: 0.02 }).samples,
  'a surge with slow drift': waves.samples.map((value, i) => value + 1.5 * drift[i]),
};
const SHAPES = { linear: (share) => share, cosine: (share) => 0.5 - 0.5 * Math.cos(Math.PI * share) };

const partOf = (samples) => usefulPart({ samples, startS: 0, sampleRateHz: 1 });
const rms = (values) => Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0) / values.length);
const ramped = (sea, still, ramp, shape = SHAPES.linear) =>
  sea.map((value, i) => value * shape(Math.max(0, Math.min(1, (Math.min(i, sea.length - i) / CYCLE - still) / ramp))));

test.each([...Object.entries(SEAS), ['a slamming gauge', waves.samples.map((value) => Math.max(0, value - 2))]])(
  '%s that is steady is cut in under 1 record of 100',
  (_, sea) => {
    const starts = Array.from({ length: 700 }, (_, trial) => 40 * CYCLE * trial);
    expect(starts.filter((start) => partOf(sea.subarray(start, start + 200 * CYCLE))).length).toBeLessThan(7);
  },
);

test.each(Object.keys(SEAS))('the ramps of %s leave under 1.5 % in σ, and most of the rest is kept', (name) => {
  const noise = gaussian(2);
  for (const [still, ramp, shape] of [
    [0, 20, 'linear'],
    [0, 30, 'cosine'],
    [30, 0.1, 'linear'],
    [30, 8, 'cosine'],
  ]) {
    let [ratio, kept] = [0, 0];
    for (let trial = 0; trial < 40; trial++) {
      const sea = SEAS[name].subarray(9000 * trial, 9000 * trial + (200 + 2 * still) * CYCLE);
      const run = ramped(sea, still, ramp, SHAPES[shape]);
      const { fromS, toS } = partOf(run.map((value) => value + 0.01 * noise()));
      ratio += rms(run.subarray(fromS, toS)) / rms(sea.subarray(fromS, toS)) / 40;
      kept += (toS - fromS) / ((200 - 2 * ramp) * CYCLE) / 40;
    }
    expect(ratio).toBeGreaterThan(0.985);
    expect(kept).toBeGreaterThan(0.85);
  }
});

test('the part does not depend on a level, a trend or missing samples', () => {
  fc.assert(
    fc.property(fc.nat(400_000), fc.integer({ min: -1e4, max: 1e4 }), fc.nat(4000), (start, level, gapAt) => {
      const run = ramped(waves.samples.subarray(start, start + 260 * CYCLE), 30, 5);
      const spoiled = run.map((value, i) => (i % 97 ? value + level + i / 100 : NaN)).fill(NaN, gapAt, gapAt + 60);
      const { fromS, toS } = partOf(spoiled);
      for (const cut of [fromS, run.length - toS]) {
        expect(cut / CYCLE).toBeGreaterThan(30);
        expect(cut / CYCLE).toBeLessThan(60);
      }
    }),
  );
});

test('an end without a ramp stays where it is', () => {
  const run = ramped(waves.samples.subarray(0, 400 * CYCLE), 10, 10).subarray(0, 200 * CYCLE);
  expect(usefulPart({ samples: run, startS: 100, sampleRateHz: 2 }).toS).toBe(100 + (run.length - 1) / 2);
});

test.each([
  ['an empty record', new Float64Array(0)],
  ['a missing one', new Float64Array(500).fill(NaN)],
  ['a constant', new Float64Array(500).fill(3)],
  ['a line', sampled(5000, 1, (time) => time / 7)],
  ['a sine', sampled(5000, 1, sine(1, 33))],
  ['a sea that grows by half', waves.samples.subarray(0, 30_000).map((value, i) => value * (1 + i / 60_000))],
])('%s has nothing to cut', (_, samples) => expect(partOf(samples)).toBeNull());
