import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { QUANTITY_KINDS, readingUnit } from '#shared/reading-units';
import { documentOf } from '../sheets/documents.js';
import { keelmark, scratch } from '../support/fixtures.js';
import { near } from '../support/near.js';
import { csvOf, sine } from '../support/signals.js';
import { rowOf, trial } from '../support/trial.js';

let delayS = 0;
/** Each is another file, with the same amplitudes. */
const record = (channels) =>
  csvOf(
    400,
    10,
    Object.fromEntries(
      Object.entries(channels).map(([name, amplitude]) => [name, sine(amplitude, 2, (delayS += 0.1))]),
    ),
  );
const STD = Math.SQRT1_2;

describe('an instrument', () => {
  test('is corrected once, for the runs that are there and those to come', async () => {
    const { add, call, analyse } = await trial();
    for (const name of ['Ch 1 [V]', 'Ch 1 [V]']) await add(record({ [name]: 2 }));
    const calibration = { factor: 0.05, offset: 0.1, inverted: true, unit: 'm' };
    await call('instrument.update', { name: 'ch 1', changes: { role: 'heave', calibration } });
    await add(record({ 'CH 1 [V]': 2 }));
    for (const runId of [1, 2, 3]) {
      expect(Object.values(await analyse(runId))).toMatchObject([
        { role: 'heave', unit: 'm', std: near(0.1 * STD, 1e-4), mean: near(-0.1, 1e-4) },
      ]);
    }
    expect(await call('instruments.uses')).toEqual([{ name: 'Ch 1', runs: [1, 2, 3], differing: [] }]);
  });

  test('leaves alone a run that differs, even on passing through that run’s value', async () => {
    const { add, call } = await trial();
    for (const unit of ['mm', 'mm', 'm']) await add(record({ [`Heave [${unit}]`]: 1 }));
    const units = async () =>
      Promise.all([1, 2, 3].map(async (runId) => (await call('run.get', { runId })).channels[0].unit));
    expect((await call('instruments.uses'))[0].differing).toEqual([{ run: 3, fields: ['unit'] }]);
    for (const unit of ['m', 'cm']) await call('instrument.update', { name: 'Heave', changes: { unit } });
    expect(await units()).toEqual(['cm', 'cm', 'm']);
    await call('instrument.update', { name: 'Heave', changes: {}, everywhere: true });
    expect(await units()).toEqual(['cm', 'cm', 'cm']);
  });

  test('gives way to the unit that a file states, and says so', async () => {
    const { app, campaignId, add, analyse } = await trial();
    const request = await app.importRequest(campaignId, 'first.csv', record({ 'Heave [m]': 1 }));
    await app.call('record.import', { ...request, channels: [{ ...request.channels[0], unit: 'mm' }] });
    const { runId, warnings } = await add(record({ 'Heave [m]': 1 }));
    expect((await analyse(runId)).Heave.unit).toBe('m');
    expect(warnings).toContainEqual(
      expect.objectContaining({ code: 'unit', message: expect.stringContaining('in mm under Instruments') }),
    );
  });

  test('does not bring back a unit that was corrected', async () => {
    const { app, campaignId, add, call, analyse } = await trial();
    const request = await app.importRequest(campaignId, 'first.csv', record({ Heave: 1 }));
    await app.call('record.import', {
      ...request,
      channels: [{ ...request.channels[0], unit: 'mm', unitAssumed: false }],
    });
    await call('channel.update', { runId: 1, channelId: 1, changes: { unit: 'm' } });
    expect((await analyse((await add(record({ Heave: 1 }))).runId)).Heave).toMatchObject({
      unit: 'm',
      unitAssumed: false,
    });
  });

  test('corrects a logger’s wrong label in its later files, and no other label', async () => {
    const { add, call, analyse } = await trial();
    await add(record({ 'Heave [mm]': 1 }));
    await call('instrument.update', { name: 'Heave', changes: { unit: 'm' } });
    const [same, other] = [await add(record({ 'Heave [mm]': 1 })), await add(record({ 'Heave [cm]': 1 }))];
    expect((await analyse(same.runId)).Heave).toMatchObject({ unit: 'm', std: near(STD, 1e-4) });
    expect(same.warnings.map(({ message }) => message)).toContain(
      'Heave: The file says mm, but that label is corrected to m under Instruments.',
    );
    expect((await analyse(other.runId)).Heave.unit).toBe('cm');
  });

  test('is shown in the campaign’s order, and still serves the analysis when it is hidden', async () => {
    const { add, call, analyse, view } = await trial();
    await add(record({ 'Wave [m]': 2, 'Heave [m]': 1, 'Pitch [deg]': 3 }));
    await call('instruments.order', { names: ['Pitch'] });
    await call('instrument.update', { name: 'Wave', changes: { shown: false } });
    expect(Object.keys(await analyse(1))).toEqual(['Pitch', 'Heave']);
    expect(rowOf((await view(1, 'regular')).parts[0], 'Heave').Gain).toEqual(near(0.5, 1e-4));
  });

  test('that the campaign does not have is refused by name', async () => {
    const { add, call } = await trial();
    await add(record({ 'Wave [m]': 2 }));
    await expect(call('instrument.update', { name: 'Wav', changes: {} })).rejects.toThrow(
      'no instrument named "Wav", only "Wave"',
    );
  });
});

describe('units for reading', () => {
  const BASIN = { 'Wave [mm]': 40, 'Heave [mm]': 20, 'Roll [rad]': 0.1, 'Drag [N]': 3, 'Slam [Pa]': 200, Sway: 0.3 };
  const SCALE = { scale: 25, basinDensityKgM3: 1000, seaDensityKgM3: 1025 };
  const sizes = (channels) => Object.values(channels).map(({ unit, std }) => [unit, std / STD]);
  const about = (rows) => rows.map(([unit, size]) => [unit, near(size, 1e-4)]);

  test('are m, deg, kN and kPa at full scale, while a script gets the recorded ones', async () => {
    const { add, analyse, path, app } = await trial(SCALE);
    await add(record(BASIN));
    // prettier-ignore
    expect(sizes(await analyse(1, { fullScale: true, readingUnits: true }))).toEqual(about([
      ['m', 1], ['m', 0.5], ['deg', 5.729578], ['kN', (3 * 1.025 * 25 ** 3) / 1000], ['kPa', 0.2 * 1.025 * 25], ['m (not scaled)', 0.3],
    ]));
    expect(sizes(await analyse(1, { fullScale: true })).slice(0, 3)).toEqual(
      about([
        ['mm', 1000],
        ['mm', 500],
        ['rad', 0.1],
      ]),
    );
    await app.session.close();
    expect(keelmark('list', path, '--json').json().runs[0].channels[2]).toMatchObject({
      unit: 'rad',
      std: near(0.1 * STD, 1e-4),
    });
    expect(keelmark('transfer', path, '--json').json().conditions[0].runs[0].channels[1]).toMatchObject({
      unit: 'rad',
      waveUnit: 'mm',
      gain: [near(0.0025, 1e-4)],
    });
  });

  test('reach derived channels, thresholds, gains and the sheet', async () => {
    const { add, call, analyse, configure, view, app, campaignId } = await trial(SCALE);
    await add(record(BASIN));
    const { settings } = await call('campaign.open');
    await call('campaign.configure', {
      changes: { units: { fullScale: { ...settings.units.fullScale, length: 'ft', acceleration: 'g' } } },
    });
    await configure(1, () => ({
      thresholds: { 2: 4 },
      conditioning: { 2: { derived: ['velocity', 'acceleration'] } },
    }));
    const shownAs = { fullScale: true, readingUnits: true };
    const shown = await analyse(1, shownAs);
    const omega = Math.PI / 5;
    expect(shown.Heave).toMatchObject({ unit: 'ft', threshold: near(0.1 / 0.3048, 1e-9) });
    expect(shown['Heave velocity']).toMatchObject({ unit: 'm/s', std: near(0.5 * omega * STD, 2e-3) });
    expect(shown['Heave acceleration']).toMatchObject({ unit: 'g', std: near((0.5 * omega ** 2 * STD) / 9.81, 5e-3) });
    expect(rowOf((await view(1, 'regular', shownAs)).parts[0], 'Roll').Gain).toEqual(near(5.729578 * 0.3048, 1e-4));
    expect((await documentOf(app, { campaignId, runId: 1 }, 'pdf', { fullScale: true })).text).toContain('1.75 deg/ft');
  });

  test('convert there and back without loss', () => {
    const pairs = Object.entries(QUANTITY_KINDS).flatMap(([kind, { units }]) =>
      units.flatMap((from) => units.map((to) => [kind, from, to])),
    );
    fc.assert(
      fc.property(fc.constantFrom(...pairs), ([kind, from, to]) => {
        const [there, back] = [readingUnit(from, { [kind]: to }), readingUnit(to, { [kind]: from })];
        expect(there === null).toBe(from === to);
        expect((there?.factor ?? 1) * (back?.factor ?? 1)).toBeCloseTo(1, 12);
      }),
    );
  });
});

test.each([
  ['Drag [g]', 'gf', 'grams or gravity'],
  ['Line tension [g]', 'gf', 'grams or gravity'],
  ['Mooring force [kn]', 'kN', 'kn is knots'],
])('%s is asked about, and scaled as a force once it is given as %s', (heading, unit, question) => {
  const file = scratch().file('run.csv', record({ [heading]: 300 }));
  const analyse = (...flags) =>
    keelmark('analyse', file, '--scale', '25', '--density-ratio', '1', '--json', ...flags).json().channels[0];
  const asked = analyse();
  expect(asked.scaledBy).toBeNull();
  expect(asked.warnings).toContainEqual(
    expect.objectContaining({ severity: 'warning', message: expect.stringContaining(question) }),
  );
  expect(analyse('--unit', `${asked.name}=${unit}`).scaledBy).toBe(25 ** 3);
});

describe('setup and set', () => {
  function campaignOf(...records) {
    const folder = scratch();
    const path = folder.file('c.keelmark');
    keelmark('new', path);
    keelmark('import', path, ...records.map((content, index) => folder.file(`${index}.csv`, content)));
    const apply = (setup) =>
      keelmark(
        'setup',
        path,
        '--from',
        folder.file('setup.json', typeof setup === 'string' ? setup : JSON.stringify(setup)),
      );
    return { path, apply, runs: () => keelmark('list', path, '--json').json().runs };
  }

  test('setup applies what a file names, and what it prints changes nothing', () => {
    const { path, apply, runs } = campaignOf(record({ 'Wave [m]': 1, 'Ch 2 [V]': 2 }));
    const given = {
      particulars: { scale: 50 },
      basin: { depthM: 1 },
      instruments: [{ name: 'ch 2', role: 'force', calibration: { factor: 3, unit: 'N' } }],
    };
    const applied = apply(given).json();
    expect(applied).toMatchObject({
      ...given,
      instruments: [{ name: 'Wave' }, { name: 'Ch 2', calibration: { offset: 0 } }],
    });
    expect(runs()[0].channels[1]).toMatchObject({ role: 'force', unit: 'N', std: near(6 * STD, 1e-4) });
    const entries = () => keelmark('history', path, '--json').stdout;
    const before = entries();
    expect(apply(applied).json()).toEqual(applied);
    expect(entries()).toBe(before);
  });

  test('setup refuses a wrong file by its place, and changes nothing', () => {
    const { path, apply } = campaignOf(record({ 'Wave [m]': 1 }));
    expect(apply({ particulars: { scale: 50 }, basin: { depthM: -1 } })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('basin.depthM must be at least'),
    });
    expect(apply({ particulars: { scale: 50 }, instruments: [{ name: 'Wav' }] }).stderr).toContain(
      'no instrument named "Wav"',
    );
    expect(apply('{').stderr).toContain('is not JSON');
    expect(keelmark('setup', path).json().particulars.scale).toBeNull();
  });

  test('set overrules the kind and the window of all the named runs, or of none', () => {
    const { path, runs } = campaignOf(record({ 'Wave [m]': 1 }), record({ 'Wave [m]': 1 }));
    expect(runs()).toMatchObject(Array(2).fill({ kind: 'regular', kindProposed: true, window: null }));
    expect(keelmark('set', path, '--runs', '1-3', '--kind', 'decay').status).toBe(1);
    expect(keelmark('set', path, '--runs', 'all', '--kind', 'decay', '--from', '90', '--to', '99').stderr).toContain(
      'outside the record',
    );
    keelmark('set', path, '--runs', '2', '--kind', 'irregular', '--from', '4', '--to', '12');
    keelmark('set', path, '--runs', '1', '--wave-from', '2', '--wave-to', '8', '--from', '10', '--to', '30');
    expect(runs()).toMatchObject([
      { kind: 'regular', waveWindow: { fromS: 2, toS: 8 }, window: { fromS: 10, toS: 30 }, channels: [{ count: 61 }] },
      { kind: 'irregular', kindProposed: false, window: { fromS: 4, toS: 12 }, channels: [{ count: 81 }] },
    ]);
  });
});
