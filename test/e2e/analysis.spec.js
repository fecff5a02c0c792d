import { readFileSync } from 'node:fs';
import { irregularRun } from '../support/records.js';
import { csvOf, sine } from '../support/signals.js';
import { expect, test } from './fixture.js';

const spiked = csvOf(6000, 10, { 'Wave [m]': (time, i) => (i === 999 ? 30 : sine(1.5, 8, 0.1)(time)) });

test('a finding is mended in one click, and the mend holds at full scale, in the export and after a restart', async ({
  user,
}) => {
  await user.createCampaign('Mending');
  await user.importRecord(user.folder.file('spiked.csv', spiked));
  await user.chooseKind('Irregular waves');
  await expect(user.figure('Wave', 'Hmax')).toHaveText(/31\.5/);
  await user.button('Repair the spikes').click();
  await expect(user.figure('Wave', 'Hmax')).toHaveText(/3\.00/);

  await user.button('Particulars').click();
  await user.type('Model scale, 1 to', '25');
  await user.button('Full scale').click();
  await user.button('Runs').click();
  await user.button('Open run 1').click();
  await expect(user.figure('Wave', 'Hmax')).toHaveText(/75\.0/);
  await expect(user.figure('Wave', 'Tz')).toHaveText(/40\.00/);
  await expect(user.field('Scale in force')).toHaveText('Scaled up from 1:25');

  await user.tab('Conditioning');
  await user.type('Low-pass', '0.2');
  await user.field('Velocity').check();
  await expect(user.field('Channel')).toContainText('Wave velocity');
  if (user.hostName === 'desktop') {
    const path = user.folder.file('record.csv');
    await user.host.save(path, () => user.button('Record as CSV…').click());
    expect(readFileSync(path, 'utf8')).toMatch(/Time \[s\],Wave \[m\],Wave velocity \[m\/s\]\r\n0,.*\r\n0\.5,/);
  }

  await user.restart();
  await user.button('Open Mending').click();
  await user.button('Model').click();
  await user.button('Open run 1').click();
  await expect(user.card('Wave')).toContainText('spikes repaired; low-pass 1 Hz');
});

test('the estimators and each model can be reached, and follow their settings', async ({ user }) => {
  await user.createCampaign('Models');
  await user.importRecord(user.folder.file('sea.csv', irregularRun({ hs: 4, tp: 9, seed: 3 })));
  await user.tab('Spectrum');
  await user.field('Estimator').selectOption('Maximum entropy');
  await user.type('Order', '24');
  await expect(user.page.getByText('Maximum entropy, Levinson, order 24.')).toBeVisible();
  await expect(user.rowOf('Counted against estimated', 'Blackman–Tukey')).toContainText(/\+\d\.\d/);

  await user.tab('Probability');
  await user.type('Mean of the highest 1/n', '7');
  await expect(user.rowOf('Heights by up-crossings', 'highest 1/7')).toBeVisible();
  await user.button('Extremes').click();
  await user.type('Duration', '6');
  await expect(user.rowOf('Largest in 6 h', 'Forristall')).toBeVisible();
  await user.button('Amplitude and period').click();
  await user.field('Hermite transform').check();
  await expect(user.page.getByRole('img', { name: 'Cavanié 1976, Hermite-transformed' })).toBeVisible();
  await user.button('Envelope and groups').click();
  await expect(user.rowOf('Groups', 'Kimura’s k')).toContainText(/0\.\d{3}/);
});

test("a day's files go in at once under one mapping, and a pasted matrix fills in their conditions", async ({
  user,
}) => {
  const recordOf = (amplitude) => csvOf(2000, 10, { ai0: sine(amplitude, 8) });
  await user.createCampaign('Day');
  await user.drop(
    ...Object.entries({ 'a.csv': recordOf(1), 'b.txt': 'Notes', 'c.csv': recordOf(2), 'd.csv': recordOf(1) }).map(
      ([name, content]) => user.folder.file(name, content),
    ),
  );
  await user.type('Name of ai0', ' ');
  await expect(user.page.getByRole('alert')).toContainText('needs a name');
  await user.button('Dismiss').click();
  await user.type('Name of ai0', 'Bow probe');
  await user.button('Import all 4').click();
  await expect(user.rowOf('2 of 4 files imported', 'b.txt')).toContainText('Not imported');
  await expect(user.rowOf('2 of 4 files imported', 'd.csv')).toContainText('already in run 1');
  await user.button('Done').click();

  await user.button('Paste test matrix…').click();
  await user.field('Test matrix').fill('File\tHeading\tHs [cm]\nc.csv\t135\t250\n');
  await user.button('Fill in 1 run').click();
  await expect(user.field('Target height of run 2')).toHaveValue('2.5');
  await user.button('Open run 2').click();
  await expect(user.card('Bow probe')).toBeVisible();
});
