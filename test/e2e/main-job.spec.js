import { join } from 'node:path';
import { DATA, HAS_DATA, NO_DATA, SHIP_SECTION } from '../support/files.js';
import { readPdf } from '../support/pdf.js';
import { regularRun } from '../support/records.js';
import { expect, test } from './fixture.js';

async function fromRecordToSheet(user, record, { height, period }) {
  const expectFigures = async () => {
    await expect(user.figure('Wave', 'H1/3')).toHaveText(`${height} m`);
    await expect(user.figure('Wave', 'Tz')).toHaveText(`${period} s`);
  };
  await user.createCampaign('North Sea');
  await user.pickRecords(record);
  await expect(user.page.getByRole('img', { name: 'Trace of Wave' })).toBeVisible();
  await user.confirmImport();
  await expectFigures();

  await user.restart();
  await user.button('Open North Sea').click();
  await user.button('Open run 1').click();
  await expectFigures();

  await user.tab('Sheet');
  const { text } = await readPdf(await user.saveSheet('sheet.pdf'));
  expect(text).toMatch(new RegExp(`Significant height H ?1/3 ${height} \\S+ \\S+ m`));
  expect(text).toMatch(new RegExp(`Mean period T ?mean ${period} \\S+ \\S+ s`));
}

test('from a generated record to a sheet, across a restart', async ({ user }) => {
  await fromRecordToSheet(user, user.folder.file('regular.csv', regularRun()), { height: '3.00', period: '8.00' });
});

test('typing replaces a window end that was filled in after the field was entered', async ({ user }) => {
  await user.createCampaign('Basin');
  await user.importRecord(user.folder.file('regular.csv', regularRun()));
  await user.field('Window start').fill('35');
  await user.page.keyboard.press('Tab');
  await expect(user.field('Window end')).not.toHaveValue('');
  await user.page.keyboard.type('99.5');
  await expect(user.field('Window end')).toHaveValue('99.5', { timeout: 2000 });
});

test.describe('with measured records', () => {
  test.skip(!HAS_DATA, NO_DATA);

  test('from the Gullfaks record to a sheet, across a restart', async ({ user }) => {
    await fromRecordToSheet(user, join(DATA, 'gfaksr89.dat'), { height: '6.28', period: '8.24' });
  });

  test("the ship section's heave and roll show as amplitudes, on screen and on the sheet", async ({ user }) => {
    await user.createCampaign('Flume');
    await user.importRecord(join(DATA, SHIP_SECTION));
    await user.type('Window start', '35');
    await user.type('Window end', '39.84');

    // From a sine fit over the same window.
    const shown = {};
    for (const [channel, fitted] of Object.entries({ Heave: 0.0193, Roll: (0.217 * 180) / Math.PI })) {
      const amplitude = async () => (shown[channel] = (await user.figure(channel, 'A1').innerText()).split(' ')[0]);
      await expect.poll(async () => Math.abs((await amplitude()) / fitted - 1)).toBeLessThan(0.02);
    }
    await user.tab('Sheet');
    const { text } = await readPdf(await user.saveSheet('sheet.pdf'));
    const harmonics = text.slice(text.indexOf('Harmonics'));
    expect(harmonics).toMatch(new RegExp(`Heave m \\S+ ${shown.Heave} .*Roll deg \\S+ ${shown.Roll} `));
  });
});
