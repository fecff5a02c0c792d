import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DATA } from '../support/files.js';
import { keelmark, scratch, testWithData } from '../support/fixtures.js';
import { csvOf, sine } from '../support/signals.js';
import { eased, freeDecay, inTurn, linearDecay, withNoise } from './models.js';

const near = (value, share) => expect.toSatisfy((found) => Math.abs(found / value - 1) < share, `near ${value}`);
const run = (channels, ...flags) => keelmark('decay', scratch().file('run.csv', csvOf(3000, 25, channels)), ...flags);
const json = (channels, ...flags) => run(channels, '--json', ...flags).json();

const letGo = (size, ratio, periodS) => inTurn([[10, (time) => size * linearDecay(ratio, periodS)(time)]]);
const setGoing = (size, ratio, periodS) => (time) =>
  time < 10 ? 0 : Math.exp((-ratio * 2 * Math.PI * (time - 10)) / periodS) * sine(size, periodS, 10)(time);
const metres = (record) => withNoise(record, 1e-4, 1);
const degrees = (record) => withNoise(record, 0.01, 2);

test.each([
  ['Heave', { 'Roll [deg]': degrees(setGoing(0.6, 0.01, 2.4)), 'Heave [m]': metres(letGo(0.03, 0.15, 1.3)) }],
  ['Heave', { 'Pitch [deg]': degrees(() => 0), 'Heave [mm]': withNoise(letGo(30, 0.15, 1.3), 0.1, 1) }],
  ['Heave', { Roll: withNoise(setGoing(0.005, 0.01, 2.4), 2e-4, 2), Heave: metres(letGo(0.03, 0.15, 1.3)) }],
  [
    'Pitch',
    {
      'Heave [m]': metres(letGo(0.012, 0.15, 1.3)),
      'Roll [deg]': degrees(setGoing(0.5, 0.01, 2.4)),
      'Pitch [deg]': degrees(letGo(2, 0.15, 1.2)),
    },
  ],
  ['Surge', { 'Pitch [deg]': degrees(letGo(0.4, 0.06, 14)), 'Surge [m]': metres(letGo(0.2, 0.06, 14)) }],
  ['Surge', { 'Roll [deg]': degrees(setGoing(0.5, 0.02, 2)), 'Surge [m]': metres(letGo(0.2, 0.06, 14)) }],
  [
    'Roll',
    {
      'Sway [m]': metres(setGoing(0.08, 0.08, 20)),
      'Heave [m]': metres(letGo(0.012, 0.15, 1.3)),
      'Yaw [deg]': degrees(setGoing(3, 0.08, 15)),
      'Roll [deg]': degrees(letGo(1.8, 0.02, 2.4)),
    },
  ],
])('%s is found as the released motion (%#)', (name, channels) => {
  expect(json(channels).channel.name).toBe(name);
});

test('a band-pass that would bend the peaks is left off, with a note', () => {
  const roll = freeDecay({ omega: Math.PI, b1: 0.02 * Math.PI, b2: 0.35, from: 0.17, durationS: 121 });
  const found = json({ 'Roll [rad]': withNoise(inTurn([[7, roll]]), 2e-4, 1) }, '--band', '0.3:2');
  expect(found).toMatchObject({ linear: near(0.01, 0.01), quadratic: near(0.35, 0.01) });
  expect(found.warnings).toContainEqual(expect.objectContaining({ message: expect.stringContaining('unfiltered') }));
});

test('a high-pass that frees the decay from a slow motion is kept', () => {
  const roll = (time) => letGo(2, 0.01, 2)(time) + sine(6, 25)(time);
  expect(json({ 'Roll [deg]': degrees(roll) }, '--band', '0.1:5').dampingRatio).toEqual(near(0.01, 0.05));
});

test('a filter that is needed but cuts into the decay gives no terms', () => {
  const roll = (time) => letGo(2, 0.01, 2)(time) + sine(2, 25)(time);
  const found = json({ 'Roll [deg]': degrees(roll) }, '--band', '0.1:0.65');
  expect(found).toMatchObject({ periodS: near(2, 0.005), linear: null, releases: [{ quadratic: null }] });
  expect(found.warnings).toContainEqual(expect.objectContaining({ message: expect.stringContaining('cuts into') }));
});

test('the carriage is seen when --channel leaves its speed out', () => {
  const channels = { 'Roll [deg]': letGo(8, 0.01, 2), 'V [kn]': (time) => 2 * eased((70 - time) / 10) };
  expect(json(channels, '--channel', 'roll').span.toS).toSatisfy((toS) => toS > 57 && toS < 62);
});

test('several releases are listed, in the JSON per radian', () => {
  const roll = freeDecay({ omega: Math.PI, b1: 0.04 * Math.PI, b2: 0.3, from: 0.2, durationS: 70 });
  const record = inTurn([8, 60].map((releaseS) => [releaseS, roll]));
  const channels = { 'Roll [deg]': (time) => (record(time) * 180) / Math.PI };
  const terms = { linear: near(0.02, 0.01), quadratic: near(0.3, 0.01) };
  expect(json(channels)).toMatchObject({ ...terms, releases: [terms, { ...terms, releaseS: near(60, 0.01) }] });
  expect(run(channels).stdout).toMatch(/Released 2 times[^]*\nReleases\n[^]*\n +2 +60\.0 /);
});

testWithData('the KVLCC2 at speed gives its roll unaided, up to where the carriage slows', () => {
  const found = keelmark('decay', join(DATA, '../campaigns/decay/kvlcc2-15.5kn.csv'), '--json').json();
  expect(found).toMatchObject({ channel: { name: 'phi' }, periodS: near(2.546, 0.001), releases: [{}] });
  expect(found.peaks.at(-1).timeS).toSatisfy((lastS) => lastS > 75 && lastS < 78.5);
  expect(found.warnings.map(({ code }) => code)).not.toContain('fit');
});

testWithData('the whole and the later half of the KVLCC2 at rest agree within their intervals', () => {
  const [whole, late] = [[], ['--skip-peaks', '25']].map((flags) =>
    keelmark('decay', join(DATA, 'kvlcc2-roll-decay-0kn-sspa.csv'), '--json', ...flags).json(),
  );
  expect(whole.channel.name).toBe('phi');
  for (const term of ['linear', 'quadratic'])
    expect(Math.abs(whole[term] - late[term])).toBeLessThan(Math.hypot(whole[`${term}Error`], late[`${term}Error`]));
});
