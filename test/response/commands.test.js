import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DATA, SHIP_SECTION } from '../support/files.js';
import { keelmark, scratch, testWithData } from '../support/fixtures.js';
import { near } from '../support/near.js';
import { readPdf } from '../support/pdf.js';
import { irregularRun } from '../support/records.js';
import { csvOf, sine } from '../support/signals.js';
import { freeDecay, released, ROLL } from './models.js';

const IRREGULAR = irregularRun({ hs: 4, tp: 9, seed: 3 });
const REGULAR = csvOf(1200, 10, {
  'Probe 1 [mm]': sine(500, 8),
  'Heave [m]': sine(0.25, 8, 1),
  'Pitch [deg]': sine(2, 8, -2),
});

test('response gives gains in the units of the file, a prediction and a sheet', async () => {
  const folder = scratch();
  const flags = [
    '--wave',
    'WAVE',
    '--channel',
    'roll',
    '--predict-hs',
    '2',
    '--predict-tp',
    '9',
    '--predict-gamma',
    '3.3',
  ];
  const { channels } = keelmark(
    'response',
    folder.file('run.csv', IRREGULAR),
    ...flags,
    '--json',
    '--out',
    folder.file('a.pdf'),
  ).json();
  const [{ name, omega, gain, phaseDeg, coherence, prediction }] = channels;
  expect([channels.length, name, gain[0], phaseDeg[0]]).toEqual([1, 'Roll', null, null]);
  expect([gain, phaseDeg, coherence].map(({ length }) => length)).toEqual(Array(3).fill(omega.length));
  expect(Math.max(...gain)).toEqual(near(1.1 / (2 * 0.07), 0.03));
  // By quadrature of the oscillator over this JONSWAP spectrum, σ is 0.935°.
  expect(prediction).toMatchObject({ std: near(0.935, 0.04), uncovered: expect.closeTo(0.03, 1.3) });
  const text = JSON.stringify(await readPdf(folder.file('a.pdf')));
  for (const words of ['Gain of Roll', 'Predicted response', 'leads the wave']) expect(text).toContain(words);
});

test('regular converts units only where it drops them, and scales by Froude’s law', () => {
  const path = scratch().file('run.csv', REGULAR);
  const slope = (0.5 * (Math.PI / 4) ** 2) / 9.81;
  const pitch = {
    amplitude: near(2, 1e-4),
    dimensionlessGain: near((2 * Math.PI) / 180 / slope, 1e-4),
    phaseDeg: near(90, 1e-4),
  };
  expect(keelmark('regular', path, '--wave', 'probe 1', '--json').json()).toMatchObject({
    periodS: near(8, 1e-6),
    channels: [
      {
        name: 'Heave',
        amplitude: near(0.25, 1e-4),
        gain: near(0.0005, 1e-4),
        dimensionlessGain: near(0.5, 1e-4),
        phaseDeg: near(-45, 1e-4),
      },
      pitch,
      { name: 'Probe 1', amplitude: near(500, 1e-4), gain: 1, phaseDeg: 0 },
    ],
  });
  expect(
    keelmark('regular', path, '--scale', '25', '--channel', 'heave', '--channel', 'pitch', '--json').json(),
  ).toMatchObject({
    periodS: near(40, 1e-6),
    channels: [
      { amplitude: near(6.25, 1e-4), gain: near(0.0005, 1e-4) },
      { ...pitch, gain: near(0.004 / 25, 1e-4) },
    ],
  });
});

test('regular finds the wave behind the encounter period, and in following seas only with a target', () => {
  const path = scratch().file('run.csv', REGULAR);
  const wavePeriod = (...flags) => keelmark('regular', path, '--speed', '5', '--json', ...flags).json().wavePeriodS;
  const periodAt = (speedMs) => (4 * Math.PI * speedMs) / 9.81 / (1 - Math.sqrt(1 - (Math.PI * speedMs) / 9.81));
  expect(wavePeriod('--heading', '180')).toEqual(near(periodAt(-2.57222), 1e-4));
  expect(wavePeriod('--heading', '0')).toBeNull();
  expect(wavePeriod('--heading', '0', '--target-period', '5.7')).toEqual(near(periodAt(2.57222), 1e-4));
});

test('decay gives the quadratic damping per radian from a record in degrees', () => {
  const roll = released(freeDecay(ROLL));
  const path = scratch().file(
    'run.csv',
    csvOf(2200, 5, { 'Heave [m]': () => 0, 'Roll [deg]': (time) => (roll(time) * 180) / Math.PI }),
  );
  expect(keelmark('decay', path, '--json').json()).toMatchObject({
    periodS: near(4 * Math.PI, 0.002),
    linear: near(0.02, 0.01),
    quadratic: near(0.3, 0.02),
    quadraticPer: 'rad',
  });
  expect(keelmark('decay', path, '--channel', 'heave')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/run.csv, Heave: No decay was found/),
  });
});

test('calibration judges the height and the period, each by its own tolerance', () => {
  const flags = ['--spectrum', 'jonswap', '--hs', '4.5', '--tp', '9', '--gamma', '3.3', '--json'];
  const { channels, warnings } = keelmark('calibration', scratch().file('run.csv', IRREGULAR), ...flags).json();
  expect(channels).toMatchObject([
    { height: { measured: near(4, 0.05), isWithin: false }, period: { measured: near(9, 0.03), isWithin: true } },
  ]);
  expect(warnings.map(({ code }) => code)).toContain('tolerance');
});

test.each([
  [['response', '--wave', 'Swell'], 1, /there is no channel "Swell"/],
  [['regular', '--from', '0', '--to', '12'], 1, /There is no steady part/],
  [['regular', '--delay', '2'], 2, /--delay needs --calibration/],
])('%j is refused', ([name, ...flags], status, message) => {
  expect(keelmark(name, scratch().file('run.csv', REGULAR), ...flags)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

describe('public records', () => {
  const json = (name, file, ...flags) => keelmark(name, join(DATA, file), '--json', ...flags).json();

  testWithData('the KVLCC2 rolls at 2.54 s with a damping ratio of 0.0055', () => {
    expect(json('decay', 'kvlcc2-roll-decay-0kn-sspa.csv', '--channel', 'phi')).toMatchObject({
      periodS: near(2.54, 0.004),
      dampingRatio: near(0.0055, 0.01),
      releaseS: expect.closeTo(24.92, 1),
      quadraticPer: null,
    });
  });

  testWithData('the ship section heaves 1.6 times its calibrated wave', () => {
    const calibration = join(DATA, 'ntnu-flume-regular-T1.21s-calibration-no-model.csv');
    const { periodS, channels } = json('regular', SHIP_SECTION, '--calibration', calibration, '--wave', 'WP_4');
    expect(periodS).toEqual(near(1.21, 0.002));
    expect(channels.find(({ name }) => name === 'Heave').gain).toEqual(near(1.6, 0.02));
    // An independent reading of the model's first steady part gives 16.6 rad/m on a wave of 11.8 mm.
    expect(channels.find(({ name }) => name === 'Roll')).toMatchObject({
      amplitude: near(0.196, 0.03),
      state: 'growing',
    });
  });

  testWithData('the WEC-Sim float heaves 0.785 times its wave', () => {
    const flags = ['--wave', 'output.wave.elevation', '--channel', 'output.bodies(1).position(:,3)'];
    expect(json('regular', 'wecsim-rm3-regular-wave-nested-struct-v5.mat', ...flags)).toMatchObject({
      periodS: near(8, 1e-4),
      channels: [{ gain: near(0.785, 0.002) }],
    });
  });
});
