import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { canSeparate, separate } from '#main/analysis/response/reflection';
import { REFERENCES } from '../support/files.js';
import { keelmark, scratch, testWithData } from '../support/fixtures.js';
import { near, within } from '../support/near.js';
import { csvOf, oscillator, simulatedSea, sine } from '../support/signals.js';
import { polar, waveNumber } from './flume.js';

const probeFlags = (places) => Object.entries(places).flatMap(([name, xM]) => ['--probe', `${name}=${xM}`]);
const reflection = (file, places, depthM, ...flags) =>
  keelmark('reflection', file, ...probeFlags(places), '--depth', String(depthM), '--json', ...flags);

test('any two waves are recovered from any probes that can tell them apart', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const wave = fc.tuple(between(0, 2), between(-3, 3));
  fc.assert(
    fc.property(
      fc.array(between(-5, 5), { minLength: 2, maxLength: 6 }),
      between(1, 9),
      between(0.2, 5),
      wave,
      wave,
      (placesM, omega, depthM, one, other) => {
        fc.pre(canSeparate(omega, { placesM, depthM }));
        const k = waveNumber(omega, depthM);
        const amplitudes = placesM.map((x) =>
          [0, 1].map((part) => polar(one[0], one[1] - k * x)[part] + polar(other[0], other[1] + k * x)[part]),
        );
        const { incident, reflected } = separate(amplitudes, omega, { placesM, depthM });
        expect([...incident, ...reflected]).toEqual(
          [...polar(...one), ...polar(...other)].map((part) => within(part, 1e-6)),
        );
      },
    ),
  );
});

test('two probes must stand between 0.05 and 0.45 wavelengths apart', () => {
  const wavelengthM = (2 * Math.PI) / waveNumber(5, 1);
  const can = (share) => canSeparate(5, { placesM: [0, share * wavelengthM], depthM: 1 });
  expect([0.049, 0.051, 0.449, 0.451, 0.75].map(can)).toEqual([false, true, true, false, false]);
});

const PLACES = { P1: 0, P2: 0.3, P3: 0.8 };
const SEA = { hs: 0.1, tp: 1.5, seed: 4, highest: 2.2 };
/** A sea that a model at 3 m reflects, with 0.4 of its height. */
function seaRecord(more = {}) {
  const at = (xM) => (omega) => {
    const k = waveNumber(omega, 2);
    return [0, 1].map((part) => polar(1, -k * xM)[part] + polar(0.4, -k * (6 - xM))[part]);
  };
  const probes = Object.entries(PLACES).map(([name, xM]) => [`${name} [m]`, simulatedSea({ ...SEA, gain: at(xM) })]);
  return scratch().file('sea.csv', csvOf(8000, 10, { ...Object.fromEntries(probes), ...more }));
}
const INCIDENT_HM0 =
  4 *
  Math.sqrt(
    Array.from({ length: 8000 }, (_, i) => i / 10)
      .map(simulatedSea(SEA))
      .reduce((sum, value) => sum + value ** 2, 0) / 8000,
  );

test('a sea is separated, and its incident part serves the calibration and the gains', () => {
  const response = oscillator(1, 1.4, 0.3);
  const atModel = (omega) =>
    polar(Math.hypot(...response(omega)), Math.atan2(...response(omega).reverse()) - 3 * waveNumber(omega, 2));
  const file = seaRecord({ 'Heave [m]': simulatedSea({ ...SEA, gain: atModel }) });
  expect(reflection(file, PLACES, 2).json()).toMatchObject({
    kind: 'irregular',
    incidentHeight: near(INCIDENT_HM0, 0.01),
    coefficient: within(0.4, 0.01),
  });

  const incident = [...probeFlags(PLACES), '--basin-depth', '2', '--incident', '--json'];
  const { channels } = keelmark(
    'calibration',
    file,
    '--hs',
    '0.1',
    '--tp',
    '1.5',
    '--spectrum',
    'jonswap',
    ...incident,
  ).json();
  expect(channels).toMatchObject([{ name: 'Incident wave', height: { measured: near(INCIDENT_HM0, 0.02) } }]);

  const [{ omega, gain, phaseDeg }] = keelmark(
    'response',
    file,
    '--channel',
    'Heave',
    '--speed',
    '0',
    '--model-at',
    '3',
    ...incident,
  ).json().channels;
  const bins = [...omega.keys()].filter((bin) => omega[bin] > 3.6 && omega[bin] < 6);
  expect(bins.length).toBeGreaterThan(8);
  for (const bin of bins) {
    const [real, imaginary] = response(omega[bin]);
    expect([gain[bin], phaseDeg[bin]]).toEqual([
      near(Math.hypot(real, imaginary), 0.04),
      within((Math.atan2(imaginary, real) * 180) / Math.PI, 3),
    ]);
  }
});

test('wrong places show as a misfit, and a spacing that separates nothing is refused', () => {
  const file = seaRecord();
  expect(reflection(file, { ...PLACES, P3: 1.3 }, 2).json().warnings).toMatchObject([{ code: 'fit' }]);
  expect(reflection(file, { P1: 0, P2: 0.01 }, 2)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('spacing'),
  });
  expect(reflection(file, { P1: 0 }, 2).status).toBe(2);
  expect(reflection(file, { P1: 0, P9: 1 }, 2).stderr).toContain('no channel "P9"');
});

test('probes in different units give one wave, also at full scale', () => {
  const k = waveNumber(Math.PI, 3);
  const content = csvOf(600, 10, { 'A [mm]': sine(50, 2), 'B [m]': sine(0.05, 2, k / Math.PI) });
  const found = reflection(scratch().file('run.csv', content), { A: 0, B: 1 }, 3, '--scale', '4').json();
  expect(found).toMatchObject({
    unit: 'mm',
    incidentHeight: near(400, 1e-3),
    coefficient: within(0, 1e-3),
    periodS: near(4, 1e-3),
  });
});

// Ide and Yamashiro's worked example for the Japan Society of Civil Engineers, in cm.
testWithData('two flume records give the published heights', () => {
  for (const [name, incident, reflected, coefficient] of [
    ['absorber', 3.25, 0.296, 0.091],
    ['wall', 3.417, 2.667, 0.78],
  ]) {
    const rows = readFileSync(join(REFERENCES, `jsce-wave1-${name}.txt`), 'utf8')
      .trimEnd()
      .split('\n')
      .slice(-4096);
    const file = scratch().file('probes.txt', `A B\n${rows.join('\n')}\n`);
    expect(reflection(file, { A: 0, B: 0.15 }, 0.3, '--rate', '10').json()).toMatchObject({
      incidentHeight: near(incident, 0.002),
      reflectedHeight: near(reflected, 0.004),
      coefficient: within(coefficient, 0.001),
    });
  }
});

// Sundsdal et al. (2025). Deltares' toolbox gives 11.65 and 10.95 mm over these eight cycles.
testWithData('a fixed section’s three probes agree with another program, and nearly so unaided', () => {
  const file = join(REFERENCES, 'ntnu-fixed-section-2111-repeat1.csv');
  const heights = (...flags) => {
    const { incidentHeight, reflectedHeight } = reflection(
      file,
      { WP_2: 4.95, WP_3: 5.2, WP_4: 5.5 },
      1,
      ...flags,
    ).json();
    return [500 * incidentHeight, 500 * reflectedHeight];
  };
  expect(heights('--from', '35', '--to', '41.43')).toEqual([near(11.65, 0.002), near(10.95, 0.002)]);
  expect(heights()).toEqual([near(11.65, 0.01), near(10.95, 0.01)]);
});
