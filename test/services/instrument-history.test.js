import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { templateOf } from '#shared/settings-template';
import { csvOfSeries, simulatedFlume, waveTrain } from '../response/flume.js';
import { near } from '../support/near.js';
import { csvOf, sine } from '../support/signals.js';
import { rowOf, trial } from '../support/trial.js';

// What happens to an instrument, and to its runs, as a campaign goes on.

const STD = Math.SQRT1_2;
const record = (sizes) =>
  csvOf(800, 10, Object.fromEntries(Object.entries(sizes).map(([heading, size]) => [heading, sine(size, 4)])));

test('a calibration that gives a unit spares a run that was recorded in another', async () => {
  const { add, call, analyse } = await trial();
  for (const sizes of [{ 'Heave [mm]': 400 }, { 'Heave [m]': 0.3 }]) await add(record(sizes));
  await call('instrument.update', { name: 'Heave', changes: { calibration: { factor: 0.001, unit: 'm' } } });
  expect([(await analyse(1)).Heave, (await analyse(2)).Heave]).toMatchObject(
    [0.4, 0.3].map((size) => ({ unit: 'm', std: near(size * STD, 1e-4) })),
  );
});

test('a file without a unit takes the one last given for such a file, until that is corrected', async () => {
  const { app, campaignId, add, call, analyse } = await trial();
  await add(record({ 'Heave [m]': 0.3 }));
  const request = await app.importRequest(campaignId, 'bare.csv', record({ Heave: 400 }));
  const channels = request.channels.map((one) => ({ ...one, unit: 'mm', unitAssumed: false }));
  await app.call('record.import', { ...request, channels });
  const { warnings } = await add(record({ Heave: 500 }));
  expect((await analyse(3)).Heave.unit).toBe('mm');
  expect(warnings.map(({ message }) => message)).toContainEqual(expect.stringContaining('in m under Instruments'));

  await call('instrument.update', { name: 'Heave', changes: { unit: 'cm' } });
  await add(record({ Heave: 60 }));
  expect((await analyse(4)).Heave.unit).toBe('cm');
});

test('a campaign from before there were instruments takes their calibration from its defaults', async () => {
  const { app, campaignId, add, call, analyse, configure, path } = await trial();
  await add(record({ 'Heave [m]': 0.3 }));
  const run = await configure(1, () => ({ conditioning: { 1: { factor: 10 } } }));
  await call('campaign.configure', { changes: { defaults: templateOf(run) } });
  await call('campaign.close');
  const database = new Database(path);
  database.exec("UPDATE campaign SET settings = json_remove(settings, '$.instruments')");
  database.close();

  const [{ calibration }] = (await app.call('campaign.open', { campaignId })).settings.instruments;
  await call('instrument.update', { name: 'Heave', changes: { calibration: { ...calibration, offset: 2 } } });
  await add(record({ 'Heave [m]': 0.5 }));
  expect([(await analyse(1)).Heave, (await analyse(2)).Heave]).toMatchObject(
    [3, 5].map((size) => ({ mean: near(2, 1e-4), std: near(size * STD, 1e-4) })),
  );
});

test('channels keep their file’s order until they are moved, and moving or hiding one changes no gain', async () => {
  const { add, call, analyse, view } = await trial();
  await add(record({ 'Heave [m]': 1, 'WP 1 [m]': 2, 'WP 2 [m]': 4 }));
  await add(record({ 'WP 1 [m]': 2, 'WP 2 [m]': 4, 'Heave [m]': 1 }));
  expect(Object.keys(await analyse(2))).toEqual(['WP 1', 'WP 2', 'Heave']);
  await call('instruments.order', { names: ['WP 2'] });
  expect(Object.keys(await analyse(2))).toEqual(['WP 2', 'Heave', 'WP 1']);
  await call('instrument.update', { name: 'WP 1', changes: { shown: false } });
  expect(rowOf((await view(2, 'regular')).parts[0], 'Heave').Gain).toEqual(near(0.5, 1e-4));
});

test('the reference probe is the same in whatever units the probes are recorded or read', async () => {
  const flume = simulatedFlume({ drive: waveTrain({ amplitude: 0.012, periodS: 1 }), modelM: 9, count: 1800 });
  const lee = flume.probe(10.5);
  const { add, view } = await trial();
  await add(
    csvOfSeries({
      'WP A [mm]': { ...lee, samples: lee.samples.map((metres) => 1000 * metres) },
      'WP B [m]': flume.probe(3),
      'Heave [m]': flume.motion(() => [0.5, 0]),
    }),
  );
  for (const readingUnits of [false, true])
    expect(rowOf((await view(1, 'regular', { readingUnits })).parts[0], 'Heave').Gain).toEqual(near(0.5, 0.04));
});
