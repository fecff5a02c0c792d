import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { leavesOf, seriousCodes, warningOf } from '../support/analysis.js';
import { DATA, SHIP_SECTION } from '../support/files.js';
import { keelmark, testWithData } from '../support/fixtures.js';

const published = (name) => JSON.parse(readFileSync(join(DATA, name), 'utf8'));
const analysed = (name, ...flags) => keelmark('analyse', join(DATA, name), '--json', ...flags).json();

describe.each(['gfaksr89.dat', 'gfaks89.dat'])('%s', (name) => {
  testWithData('gives every figure of the NumPy reference', () => {
    const [channel] = analysed(name).channels;
    const figures = leavesOf(published('expected.json')[name].channel);
    expect(figures).toHaveLength(63);
    for (const [path, expected] of figures) {
      const actual = path.reduce((inner, key) => inner[key], channel);
      // Rounding decides ties between equal heights, and with them which periods make up tS.
      const relative = path.at(-1) === 'tS' ? 1e-3 : 1e-6;
      const tolerance = path.join() === 'mean' ? 1e-9 : relative * Math.abs(expected);
      expect(actual, path.join('.')).toBeTypeOf('number');
      expect(Math.abs(actual - expected), path.join('.')).toBeLessThanOrEqual(tolerance);
    }
  });
});

testWithData('the reconstructed Gullfaks record raises no warning, and has the bandwidths of Tsalis (2009)', () => {
  const [channel] = analysed('gfaksr89.dat').channels;
  expect(seriousCodes(channel)).toEqual([]);
  expect(channel).toMatchObject({ name: 'Wave', role: 'wave', unit: null });
  expect(Math.abs(channel.spectrum.nu - 0.564)).toBeLessThan(1e-3);
  expect(Math.abs(channel.spectrum.epsilon - 0.9289)).toBeLessThan(1e-3);
});

testWithData('the raw Gullfaks record has its gap and its seven drop-outs flagged, and not its real crest', () => {
  const [channel] = analysed('gfaks89.dat').channels;
  const rowsOf = (code) =>
    warningOf(channel, code).spans.map(({ fromS, toS }) => [fromS, toS].map((time) => Math.round(time * 2.5)));
  expect(rowsOf('gap')).toEqual([[27000, 29999]]);
  expect(rowsOf('spike')).toEqual([
    [2999, 2999],
    [8999, 8999],
    [14999, 14999],
    [23998, 23999],
    [35999, 35999],
    [38999, 38999],
  ]);
});

describe.each([
  [SHIP_SECTION],
  ['ntnu-flume-regular-T1.21s-calibration-no-model.csv'],
  ['kvlcc2-roll-decay-0kn-sspa.csv'],
  ['sofar-spotter-displacement-FLT.csv'],
  ['qats-basin-moored-floater-6dof-excerpt.dat'],
  ['fast-moordyn-semisub-tensions.MD.out'],
  ['hakusan-ship-at-sea-roll-pitch.csv', '--rate', '1'],
])('%s', (name, ...flags) => {
  testWithData('gives the figures of an independent read', () => {
    const entry = published('manifest.json').find((file) => file.name === name);
    for (const { channel: heading, count, ...expected } of entry.channels) {
      const { source, channels } = analysed(name, '--channel', heading, ...flags);
      expect(source.sha256).toBe(entry.sha256);
      expect(channels[0].count).toBe(count);
      expect(channels[0].sampleRateHz / entry.sampleRateHz).toBeCloseTo(1, 4);
      for (const key of ['mean', 'std', 'min', 'max']) expect(channels[0][key] / expected[key], key).toBeCloseTo(1, 7);
    }
  });
});

testWithData("the ship section's steady amplitudes agree with a sine fit", () => {
  const { channels } = analysed(
    SHIP_SECTION,
    '--from',
    '35',
    '--to',
    '39.84',
    '--channel',
    'heave',
    '--channel',
    'roll',
  );
  // The fit leaves out the higher harmonics, which a counted amplitude holds.
  expect(Math.abs(channels[0].upCrossing.amplitude.mean / 0.0193 - 1)).toBeLessThan(0.03);
  expect(Math.abs(channels[1].upCrossing.amplitude.mean / 0.217 - 1)).toBeLessThan(0.03);
});

testWithData("the ship section's whole-record figures come with warnings", () => {
  const [heave] = analysed(SHIP_SECTION, '--channel', 'heave').channels;
  expect(seriousCodes(heave)).toEqual(expect.arrayContaining(['unsteady', 'noise']));
});
