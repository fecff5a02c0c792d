import { workbookOf } from '../readers/writers/excel.js';
import { hdf5Of } from '../readers/writers/hdf5.js';
import { expect, test } from './fixture.js';

const sine = (amplitude) => Array.from({ length: 800 }, (_, i) => amplitude * Math.sin((2 * Math.PI * (i + 2)) / 32));

test('a sheet is asked for, and datasets are picked, with only the controls that apply', async ({ user }) => {
  await user.createCampaign('Trial');
  const sheet = (amplitude) => [['Time [s]', 'Roll [deg]'], ...sine(amplitude).map((roll, i) => [i / 4, roll])];
  await user.drop(user.folder.file('day.xlsx', workbookOf({ 'Run 1': sheet(2), 'Run 2': sheet(4) })));
  await expect(user.page.getByRole('alert')).toContainText('choose the sheet to read');
  await expect(user.field('Read Run 1')).toBeFocused();
  await expect(user.field('Separator')).toHaveCount(0);
  await user.field('Read Run 2').check();
  await user.confirmImport();
  await expect(user.figure('Roll', 'A1')).toHaveText('4.00 deg');

  const series = (amplitude, yunit) => ({ data: sine(amplitude), attributes: { start: 0, delta: 0.25, yunit } });
  await user.drop(user.folder.file('sima.h5', hdf5Of({ Hull: { Heave: series(0.5, 'm'), Pitch: series(3, 'deg') } })));
  await user.page.getByText('2 of 2 datasets').click();
  await user.button('Read only Hull/Pitch').click();
  await expect(user.field('Import Heave')).toHaveCount(0);
  await user.confirmImport();
  await expect(user.figure('Pitch', 'A1')).toHaveText('3.00 deg');
});
