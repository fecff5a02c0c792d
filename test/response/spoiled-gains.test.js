import { expect, test } from 'vitest';
import { keelmark, scratch } from '../support/fixtures.js';
import { near, within } from '../support/near.js';
import { csvOf, gaussian, oscillator, simulatedSea } from '../support/signals.js';
import { trial } from '../support/trial.js';
import { polar } from './flume.js';

const SEA = { hs: 4, tp: 9, seed: 2, components: 600 };
const HEAVE = oscillator(0.8, 7, 0.25);
const [wave, heave] = [simulatedSea(SEA), simulatedSea({ ...SEA, gain: HEAVE })];
const response = (content, ...flags) =>
  keelmark('response', scratch().file('run.csv', content), '--json', ...flags).json().channels[0];

/** The measured gains over the true ones, where the sea has its energy. */
const ratiosOf = ({ waveOmega, gain }, truth = HEAVE) =>
  waveOmega.flatMap((omega, bin) =>
    gain[bin] !== null && omega > 0.55 && omega < 1.1 ? gain[bin] / Math.hypot(...truth(omega)) : [],
  );
const meanOf = (values) => values.reduce((sum, value) => sum + value) / values.length;

test.each([
  ['reads 0', () => 0],
  ['holds its last value', () => heave(1440)],
])('a sensor that %s for the last fifth gives the gains of its live part', (_, dead) => {
  const found = response(
    csvOf(3600, 2, { 'Wave [m]': wave, 'Heave [m]': (time) => (time < 1440 ? heave(time) : dead()) }),
    '--speed',
    '0',
  );
  expect(meanOf(ratiosOf(found))).toEqual(near(1, 0.01));
  expect(found.warnings).toContainEqual(
    expect.objectContaining({ code: 'flat', message: expect.stringContaining('from the rest') }),
  );
});

test('a probe far ahead in a short run lowers no gain', () => {
  const [speedMs, aheadM] = [6.17333, 150];
  const ratios = [1, 2, 3].flatMap((seed) => {
    const next = gaussian(seed);
    // Each wave is met at ω + kV in head seas, and passes the probe kx sooner.
    const waves = Array.from({ length: 500 }, (_, index) => {
      const omega = 0.4 + (1.2 * index) / 500;
      const k = omega ** 2 / 9.81;
      return { omega, k, size: omega ** -2.5 * Math.exp(-0.625 * (0.7 / omega) ** 4) * next(), phase: 100 * next() };
    });
    const met = (gain) => (time) =>
      waves.reduce((sum, { omega, k, size, phase }) => {
        const [real, imaginary] = gain(omega, k);
        return (
          sum +
          (size / 20) *
            Math.hypot(real, imaginary) *
            Math.cos((omega + k * speedMs) * time + phase + Math.atan2(imaginary, real))
        );
      }, 0);
    const content = csvOf(3000, 5, { 'Wave [m]': met((_, k) => polar(1, k * aheadM)), 'Heave [m]': met(HEAVE) });
    return ratiosOf(response(content, '--speed', '12', '--heading', '180', '--probe-upwave', String(aheadM)));
  });
  expect(meanOf(ratios)).toEqual(near(1, 0.01));
  expect(Math.min(...ratios)).toBeGreaterThan(0.95);
});

test('a filter on the motion alone leaves no lowered gain, and its loss is reported with the gains', async () => {
  const { add, configure, path, app } = await trial();
  await add(csvOf(3600, 2, { 'Wave [m]': wave, 'Heave [m]': heave }));
  await configure(1, () => ({ conditioning: { 2: { highPassHz: 0.11 } } }));
  await app.session.close();
  const [{ runs, warnings }] = keelmark('transfer', path, '--json').json().conditions;
  expect(Math.min(...ratiosOf(runs[0].channels[0]))).toBeGreaterThan(0.95);
  expect(warnings).toContainEqual(
    expect.objectContaining({ code: 'conditioned', message: expect.stringContaining('variance') }),
  );
});

test('a joined file has no phases until its time offset is given', async () => {
  const { app, campaignId, add, call, path } = await trial();
  await add(csvOf(3600, 2, { 'Wave [m]': wave }));
  const late = csvOf(3500, 2, { 'Heave [m]': (time) => heave(time + 1) });
  await app.call('record.import', {
    ...(await app.importRequest(campaignId, 'motions.csv', late)),
    runId: 1,
    joinOffsetS: 0,
  });
  const phaseAt = (wanted) => {
    const [{ omega, phaseDeg }] = keelmark('transfer', path, '--json').json().conditions[0].runs[0].channels;
    const bin = omega.findIndex((value) => value > wanted);
    return { found: phaseDeg[bin], right: (Math.atan2(...HEAVE(omega[bin]).reverse()) * 180) / Math.PI };
  };
  expect(phaseAt(0.8).found).toBeNull();
  await call('source.shift', { runId: 1, sourceId: 2, offsetS: 1 });
  const { found, right } = phaseAt(0.8);
  expect(found).toEqual(within(right, 2));
});
