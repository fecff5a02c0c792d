import { readFileSync } from 'node:fs';
import { regularRun } from '../support/records.js';
import { csvOf, gaussian, sine } from '../support/signals.js';
import { expect, test } from './fixture.js';

async function withRun(user, content = regularRun()) {
  await user.createCampaign('Basin');
  await user.importRecord(user.folder.file('run.csv', content));
}

const readout = (user, channel) => user.card(channel).locator('output');

test('the window, the threshold and added levels apply at once, and are saved with the run', async ({ user }) => {
  await withRun(user);
  await user.button('Set window').click();
  await user.dragAcross('Wave', 0.255, 0.755);
  await expect(user.figure('Wave', 'N')).toHaveText('49');
  await user.dragAcross('Heave', 0.755, 0.505);
  await expect(user.figure('Wave', 'N')).toHaveText('24');
  await expect(user.field('Channel').locator(':checked')).toHaveText('Heave');
  await user.type('Threshold', '1,3');
  await expect(user.figure('Heave', 'A1/3')).toHaveText('–');
  await user.tab('Statistics');
  await user.type('Exceedance level', '25');
  await expect(user.button('Remove the 25 % level')).toBeVisible();

  await user.restart();
  await user.button('Open Basin').click();
  await user.button('Open run 1').click();
  await expect(user.figure('Wave', 'N')).toHaveText('24');
  await expect(user.card('Heave')).toContainText('threshold 1.3 m');
  await user.tab('Statistics');
  await expect(user.rowOf('Cycles of Wave', 'Exceeded by 25 %')).toContainText('3.003.003.00m');
  await user.type('Window start', '600');
  await user.type('Window end', '699.9');
  await expect(user.rowOf('Samples', 'Valid samples')).toContainText('1000');
  await user.button('Analyse the whole record').click();
  await expect(user.rowOf('Samples', 'Valid samples')).toContainText('8000');
});

test('linked traces keep a one-sample peak, and zoom down to single samples', async ({ user }) => {
  await withRun(
    user,
    csvOf(100_000, 100, {
      'Wave [m]': (time, i) => (i === 50_000 ? 9 : sine(1, 8)(time)),
      'Roll [deg]': (_, i) => i % 2,
    }),
  );
  await user.host.save(user.folder.file('whole.svg'), () => user.button('Save Wave trace as SVG').click());
  expect(readFileSync(user.folder.file('whole.svg'), 'utf8')).toContain('>9</text>');

  await user.card('Wave').getByRole('button', { name: 'Show' }).click();
  const area = user.card('Wave').getByRole('application');
  await area.hover();
  for (let step = 0; step < 14; step++) await area.press('+');
  await expect(readout(user, 'Wave')).toHaveText('500.00 s: 9.000 m');
  await expect(readout(user, 'Roll')).toHaveText('500.00 s: 0.000 deg');
  const { width, height } = await area.boundingBox();
  await area.hover({ position: { x: 0.75 * width, y: height / 2 } });
  await expect(readout(user, 'Roll')).toHaveText('500.01 s: 1.000 deg');
});

test('a cycle in the table jumps to its place on the trace, and tables and plots can be taken away', async ({
  user,
}) => {
  await withRun(user, csvOf(8000, 10, { 'Wave [m]': (time) => sine(time > 400 && time < 408 ? 2 : 1, 8)(time) }));
  await user.tab('Cycles');
  await user.button('Height H [m]').click();
  const highest = user.page.getByRole('table', { name: 'Cycles' }).getByRole('row').nth(1);
  await expect(highest).toContainText('400.0408.08.004.00');
  await highest.click();
  await user.card('Wave').getByRole('application').hover();
  await expect(readout(user, 'Wave')).toHaveText(/^404\.0 s/);

  await user.button('Copy all cycles').click();
  await expect(user.page.getByText('Copied.')).toBeVisible();
  expect((await user.host.clipboard()).split('\n')[1]).toMatch(/\t4\t2\t-2\r?$/);

  await user.tab('Spectrum');
  await expect(user.rowOf('Figures by Welch', 'Peak period').first()).toContainText('8.00');
  await user.host.save(user.folder.file('spectrum.png'), () =>
    user.button('Save Spectral density of Wave as PNG').click(),
  );
  expect(readFileSync(user.folder.file('spectrum.png')).toString('latin1', 1, 4)).toBe('PNG');
});

test('a noise warning is mended in one click', async ({ user }) => {
  const noise = gaussian(3);
  await withRun(user, csvOf(20_000, 100, { 'Wave [m]': (time) => sine(1, 2)(time) + 0.03 * noise() }));
  await user.chooseKind('Irregular waves');
  await expect(user.card('Wave')).toContainText('are ripples');
  await user.card('Wave').getByRole('button', { name: /^Use / }).click();
  await expect(user.card('Wave')).not.toContainText('are ripples');
  await expect(user.figure('Wave', 'Tz')).toHaveText('2.00 s');
});
