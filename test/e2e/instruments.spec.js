import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { waveTrain } from '../response/flume.js';
import { CAMPAIGNS, HAS_DATA, NO_DATA } from '../support/files.js';
import { csvOf } from '../support/signals.js';
import { expect, test } from './fixture.js';

/** The waves reach the model 10 s after the probe, and from 52 s an echo raises its heave by half. */
function basinRun(size) {
  const train = waveTrain({ amplitude: size, periodS: 1.25, startS: 10, rampCycles: 3, cycles: 40 });
  return csvOf(4000, 50, {
    'Wave [mm]': train,
    'Ch 2 [V]': (time) => (time > 52 ? 0.015 : 0.01) * train(time - 10),
  });
}

test('an instrument is corrected once for every run, and is read in the chosen unit', async ({ user }) => {
  await user.createCampaign('Basin');
  for (const size of [40, 80]) await user.importRecord(user.folder.file(`${size}.csv`, basinRun(size)));
  await user.button('Instruments').click();
  await user.field('Role of Ch 2').selectOption('Heave');
  await user.type('Calibration factor of Ch 2', '50');
  await user.type('Unit of Ch 2 after calibration', 'mm');
  await user.field('Length, not scaled').selectOption('cm');

  await user.restart();
  await user.button('Open Basin').click();
  await user.button('Open run 1').click();
  await expect(user.figure('Ch 2', 'A1')).toHaveText('2.00 cm');
  await user.button('Next run').click();
  await expect(user.figure('Ch 2', 'A1')).toHaveText('4.00 cm');
  await expect(user.figure('Ch 2', 'Gain')).toHaveText('0.500 cm/cm');
});

test('the model’s window is found before the echo, and moves without the wave’s', async ({ user }) => {
  await user.createCampaign('Basin');
  await user.importRecord(user.folder.file('run.csv', basinRun(40).replace('Ch 2 [V]', 'Heave [mm]')));
  await expect(user.figure('Heave', 'Gain')).toHaveText('0.0100 m/m');
  const ofWave = await user.field('Wave window start').inputValue();

  await user.button('Set window').click();
  await user.dragAcross('Heave', 55 / 80, 70 / 80);
  await expect(user.figure('Heave', 'Gain')).toHaveText('0.0150 m/m');
  await expect(user.field('Wave window start')).toHaveValue(ofWave);
  await user.button('Find the window').click();
  await expect(user.figure('Heave', 'Gain')).toHaveText('0.0100 m/m');
});

test('a real flume’s overview opens on its response curves', async ({ user }) => {
  test.skip(!HAS_DATA, NO_DATA);
  const folder = join(CAMPAIGNS, 'flume/runs');
  await user.createCampaign('Flume');
  await user.drop(...readdirSync(folder).map((name) => join(folder, name)));
  await user.button('Import all 9').click();
  await user.button('Done').click();
  await user.button('Overview').click();
  const curves = user.page.getByRole('region', { name: /^Transfer functions/ });
  await expect(curves).toContainText('From runs 1, 2, 3, 4, 5, 6, 7, 8 and 9.');
  await expect(curves).toContainText('m/m');
  await expect(curves).toContainText('deg/m');
});
