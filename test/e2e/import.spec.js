import { regularRun } from '../support/records.js';
import { expect, test } from './fixture.js';

test('the preview asks for what the file leaves open, and its guesses can be corrected', async ({ user }) => {
  await user.createCampaign('Trial');
  const withoutTime = regularRun()
    .replace(/^[^,]+,/gm, '')
    .replace(/^.*/, 'Probe,<b>z</b>,Rolling');
  await user.drop(user.folder.file('bare.csv', withoutTime));
  await expect(user.page.getByRole('alert')).toContainText('there is no time column');
  await user.type('Sample rate', '7');
  await expect(user.button('Import')).toBeEnabled();
  await user.type('Sample rate', '5 Hz');
  await expect(user.button('Import')).toBeDisabled();
  await user.type('Sample rate', '5');
  await expect(user.field('Unit of Rolling')).toHaveValue('deg');
  await user.field('Name of Rolling').fill('Mistyped');
  await user.page.keyboard.press('Escape');
  await user.button('Confirm deg for Rolling').click();
  await user.field('Import Probe').uncheck();
  await user.field('Role of <b>z</b>').selectOption('Heave');
  await user.type('Unit of <b>z</b>', 'ft');
  await user.confirmImport();

  await expect(user.figure('<b>z</b>', 'A1/3')).toHaveText('0.183 m');
  await expect(user.figure('Rolling', 'Tz')).toHaveText('20.00 s');
  await expect(user.card('Rolling')).not.toContainText('Unit assumed');
  await expect(user.card('Probe')).toHaveCount(0);
});

test('bad files name their cause and place, and do not hold up the good one', async ({ user }) => {
  await user.createCampaign('Trial');
  const files = {
    'empty.csv': '',
    'text.csv': regularRun().replace('\n0.3000,', '\n0.3000,x'),
    'unfinished.csv': regularRun().slice(0, -4),
  };
  await user.drop(...Object.entries(files).map(([name, content]) => user.folder.file(name, content)));
  for (const cause of ['empty.csv: the file is empty', 'text.csv: line 5, column 2 ("Wave")']) {
    await expect(user.page.getByRole('alert')).toContainText(cause);
    await expect(user.button('Import')).toBeDisabled();
    await user.page.getByRole('button', { name: /^Skip/ }).click();
  }
  await user.button('Import what is there').click();
  await expect(user.page.getByRole('heading', { name: 'Run 1 · unfinished' })).toBeVisible();
  await expect(user.page.getByRole('tabpanel')).toContainText('The file is cut off at line 8001');
});

test('a record dropped on the home screen starts a campaign', async ({ user }) => {
  await user.drop(user.folder.file('first.csv', regularRun()));
  await user.answer('From a drop');
  await user.confirmImport();
  await expect(user.figure('Roll', 'A1/3')).toHaveText('4.00 deg');
});
