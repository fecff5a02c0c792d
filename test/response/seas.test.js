import { expect, test } from 'vitest';
import { explainedShare } from '#main/analysis/response/explained';
import { keelmark, scratch } from '../support/fixtures.js';
import { readPdf } from '../support/pdf.js';
import { csvOf, oscillator, sampled, simulatedSea, sine } from '../support/signals.js';

const words = (text) => text.split(' ');
const near = (value, share) =>
  expect.toSatisfy((found) => Math.abs(found / value - 1) < share, `within ${share} of ${value}`);
const varianceOf = (valueAt) => sampled(7200, 2, valueAt).reduce((sum, value) => sum + value ** 2 / 7200, 0);

const sea = (gain) => simulatedSea({ hs: 4, tp: 9, seed: 2, components: 600, gain });
const [SURGE, HEAVE, DRIFT] = [sea(() => [0, -0.45]), sea(oscillator(0.6, 8, 0.25)), sine(2.8, 120)];
const MOORED = csvOf(7200, 2, { 'Wave [m]': sea(), 'Surge [m]': (t) => SURGE(t) + DRIFT(t), 'Heave [m]': HEAVE });

test('a prediction says what its gains explain, and gives no response where that is mostly slow drift', () => {
  const call = ['response', scratch().file('run.csv', MOORED), ...words('--speed 0 --predict-hs 4 --predict-tp 9')];
  const { channels, warnings } = keelmark(...call, '--json').json();
  const share = varianceOf(SURGE) / (varianceOf(SURGE) + 2.8 ** 2 / 2);
  expect(channels.map(({ prediction }) => prediction)).toMatchObject([
    { std: null, tzS: null, largest: null, linearStd: near(0.45, 0.04), explained: near(share, 0.06), gamma: 3.3 },
    { std: near(Math.sqrt(varianceOf(HEAVE)), 0.03), explained: near(1, 0.02), reason: null },
  ]);
  expect(warnings.map(({ message }) => message).join()).toMatch(/Surge: The gains explain under 80 %/);
  expect(keelmark(...call).stdout).toMatch(/γ 3.3[^]*Explained[^]*linear part only/);
});

test('a sea that lies beyond the tested one is not predicted', () => {
  const flags = words('--speed 0 --channel Heave --predict-hs 4 --predict-tp 16 --json');
  const [{ prediction }] = keelmark('response', scratch().file('run.csv', MOORED), ...flags).json().channels;
  expect(prediction).toMatchObject({ std: null, largest: null, reason: expect.stringMatching(/range ends/) });
});

test('the explained share is of the whole variance, at any rate, with a trend or a gap', () => {
  const omega = Array.from({ length: 21 }, (_, bin) => 0.5 + bin / 20);
  for (const sampleRateHz of [1, 50]) {
    const valueAt = (t) => (t > 500 && t < 580 ? NaN : 7 + sine(2, 8)(t) + sine(2, 2000)(t));
    const series = { samples: sampled(2000 * sampleRateHz, sampleRateHz, valueAt), startS: 0, sampleRateHz };
    expect(explainedShare(series, omega, Array(21).fill(0.8))).toEqual(near(0.4, 0.04));
  }
});

const probe = (tp, gamma) => csvOf(7200, 2, { 'Wave [m]': simulatedSea({ hs: 4, tp, gamma, components: 600 }) });
const TARGET = words('--hs 4 --tp 10 --spectrum');

test.each([
  [9.25, 3.3, false],
  [10.2, 3.3, true],
  [10.3, 1, true],
  [9.4, 7, false],
])('a sea of %d s and γ %d is measured as that, whatever the target’s γ', (tp, gamma, isWithin) => {
  const path = scratch().file('sea.csv', probe(tp, gamma));
  const [usual, other] = [['jonswap'], ['bretschneider']].map(
    (target) => keelmark('calibration', path, ...TARGET, ...target, '--json').json().channels[0],
  );
  expect(usual).toMatchObject({
    period: { measured: near(tp, 0.01), isWithin },
    // γ scatters by a fifth in an hour.
    gamma: { target: 3.3, measured: near(gamma, 0.4) },
  });
  expect(other).toMatchObject({ period: usual.period, gamma: { target: null } });
});

test('a swell beside the sea does not move its peak', () => {
  const seas = [
    { hs: 4, tp: 10 },
    { hs: 2, tp: 16, gamma: 5, seed: 5 },
  ].map(simulatedSea);
  const path = scratch().file('sea.csv', csvOf(14_400, 2, { 'Wave [m]': (time) => seas[0](time) + seas[1](time) }));
  const [found] = keelmark('calibration', path, ...TARGET, 'jonswap', '--json').json().channels;
  expect(found).toMatchObject({ period: { measured: near(10, 0.025) }, gamma: { measured: null } });
});

test.each([
  ['tma --depth 15', 9.6],
  ['ochi-hubble', 10.4],
])('the period of a synthesised %s sea is found among its own kind', (spectrum, tp) => {
  const path = scratch().file('sea.csv');
  keelmark('synth', ...words(`--hs 4 --tp ${tp} --rate 2 --spectrum ${spectrum}`), '--out', path);
  const { channels } = keelmark('calibration', path, ...TARGET, ...words(spectrum), '--json').json();
  expect(channels[0].period.measured).toEqual(near(tp, 0.02));
});

test('the default γ is printed wherever it is used', async () => {
  const folder = scratch();
  const [record, sheet] = [folder.file('sea.csv'), folder.file('sea.pdf')];
  const flags = words('--hs 4 --tp 10 --duration 1800 --json');
  expect(keelmark('synth', ...flags, '--out', record).json().gamma).toBe(3.3);
  expect(keelmark('run-length', ...flags).json().gamma).toBe(3.3);
  expect(keelmark('run-length', ...flags, '--gamma-by-rule').json().gamma).toBe(1);
  expect(keelmark('calibration', record, ...TARGET, 'jonswap', '--out', sheet).stdout).toContain('γ 3.3');
  expect(JSON.stringify(await readPdf(sheet))).toMatch(/γ 3.3/);
});
