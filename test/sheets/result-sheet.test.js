import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { APP_VERSION } from '#shared/version';
import { readPdf } from '../support/pdf.js';
import { regularRun } from '../support/records.js';
import { csvOf, gaussian, sine } from '../support/signals.js';
import { warmApplications } from './warm.js';

const application = warmApplications();

async function sheetOf({ call }, address, { paper = 'A4', ...rest } = {}) {
  const sheet = await call('sheet.make', { ...address, ...rest, options: { paper, frequencyAxis: 'Hz' } });
  return { ...sheet, ...(await readPdf(Buffer.from(sheet.base64, 'base64'))) };
}

test.each([
  ['A4', [595, 842]],
  ['Letter', [612, 792]],
])('on %s it carries the conditions, figures, plots, settings, source and boxes', async (paper, size) => {
  const app = application();
  const address = await app.withRun(regularRun());
  await app.call('particulars.update', {
    campaignId: address.campaignId,
    changes: { client: 'Верфь Ålesund', lppM: 84.5 },
  });
  await app.call('run.update', {
    ...address,
    changes: { kind: 'irregular', speedKn: 12, headingDeg: 135, targetHeightM: 3 },
  });
  await app.call('run.configure', {
    ...address,
    settings: { window: { fromS: 0, toS: 719.9 }, thresholds: { 3: 0.25 }, addedExceedanceLevels: [25] },
  });
  const { pages, warnings } = await sheetOf(app, address, { paper });

  const sha256 = createHash('sha256').update(regularRun()).digest('hex');
  const onFirstPage = [
    'Run 1 · run',
    'Верфь Ålesund',
    '84.5 m',
    'Irregular waves',
    '12 kn',
    '135°',
    ' 3 m',
    '180° is head seas',
    'run.csv',
    sha256,
  ];
  for (const text of [...onFirstPage, '0.0 to 719.9 s', 'Roll 0.25 deg', 'Prepared Checked Approved'])
    expect(pages[0].text).toContain(text);
  // σ = a/√2; the wave is given by its height and the roll by its amplitude.
  expect(pages[0].text).toContain('Wave m 0.00 1.06 2.12 4.24 3.00 3.00 8.00');
  expect(pages[0].text).toContain('Roll deg 0.00 2.83 5.66 11.31 4.00 4.00 10.00');
  expect(pages.at(-1).text).toMatch(/Exceeded by 25 % A ?25% 4.00 4.00 4.00 deg/);
  for (const text of ['Time [s]', 'Frequency f [Hz]', 'S(f) [deg²/Hz]', 'summed from 0 to 5 Hz'])
    expect(pages.at(-1).text).toContain(text);
  pages.forEach((page, index) => {
    expect(page).toMatchObject({ size, images: 0 });
    expect(page.text).toContain(`Page ${index + 1} of ${pages.length}`);
    expect(page.text).toContain(`Keelmark ${APP_VERSION}`);
  });
  expect(warnings).toEqual([]);
});

test('warnings, a rejection and the channels left off are on its first page', async () => {
  const app = application();
  const address = await app.withRun(
    csvOf(6000, 10, {
      'Wave [m]': (time, i) => (i === 999 ? 30 : sine(1, 8)(time)),
      'Dead [V]': () => 5,
      'Other [V]': () => 1,
    }),
  );
  await app.call('run.update', { ...address, changes: { status: 'rejected', rejectionReason: 'Probe fault' } });
  const [{ text }] = (await sheetOf(app, address, { channelIds: [1, 2] })).pages;
  for (const part of [
    'REJECTED',
    'Rejected: Probe fault',
    'at 99.9 s',
    'Dead: The channel is constant',
    'not on this sheet Other',
  ])
    expect(text).toContain(part);
});

test('each channel fits one Letter page with four warnings, and every page says whose it is', async () => {
  const app = application();
  const noise = gaussian(1);
  const spoiled = (time, i) =>
    i === 3000 ? NaN : i === 3500 ? 30 : (time < 100 ? 0 : sine(1, 8)(time)) + 0.02 * noise();
  const address = await app.withRun(csvOf(6000, 10, { 'Bow [m]': spoiled, 'Stern [m]': spoiled }));
  await app.call('run.update', { ...address, changes: { status: 'rejected', rejectionReason: 'Probe fault' } });
  const { pages } = await sheetOf(app, address, { paper: 'Letter' });
  expect(pages[1].text.match(/Warning: /g).length).toBeGreaterThanOrEqual(4);
  expect(pages.map(({ text }) => /REJECTED \| Run 1 · run( \| \w+)?/.exec(text)[1])).toEqual([
    undefined,
    ' | Bow',
    ' | Stern',
  ]);
});

test('long names and markup print as text, inside the margins', async () => {
  const app = application();
  const names = Array.from({ length: 6 }, (_, index) => `<b>&${index}_{x}${'W'.repeat(150)} [<i>&]`);
  const address = await app.withRun(csvOf(400, 10, Object.fromEntries(names.map((name) => [name, sine(1e6, 2)]))));
  await app.call('run.update', {
    ...address,
    changes: { name: `../${'M'.repeat(200)}`, notes: 'word '.repeat(1999) + 'END' },
  });
  const { pages, text } = await sheetOf(app, { ...address, runId: null });
  for (const part of ['<b>&5_{x}', '[<i>&]', 'END', 'Test matrix']) expect(text).toContain(part);
  expect(Math.max(...pages.map(({ rightmost }) => rightmost))).toBeLessThan(595 - 40);
  expect((await sheetOf(app, address, { channelIds: [1] })).fileName).toMatch(/^Run 1 \.\.-M+\.pdf$/);
});

test('the user is told of characters that no font has', async () => {
  const app = application();
  // Unicode has not assigned it.
  const address = await app.withRun(csvOf(100, 10, { 'Wave \u{3ff00}': sine(1, 2) }));
  expect((await sheetOf(app, address)).warnings).toMatchObject([
    { code: 'font', message: expect.stringContaining('\u{3ff00}') },
  ]);
});

test('each joined file is given with its rate and offset, and a simulated run says so on every page', async () => {
  const app = application();
  const address = await app.withRun(csvOf(400, 10, { 'Wave [m]': sine(1, 2) }));
  const second = await app.importRequest(address.campaignId, 'imu.csv', csvOf(1000, 25, { 'Roll [deg]': sine(2, 2) }));
  await app.call('record.import', { ...second, runId: address.runId, joinOffsetS: 1.5 });
  const file = await app.session.library.file(address.campaignId);
  await file.write((database) => database.exec('UPDATE source SET simulated = 1 WHERE id = 2'));
  const { pages, text } = await sheetOf(app, address);
  expect(text).toMatch(/Source file 1 run\.csv .* Time offset 0 s Sample rate 10 Hz .* Channels Wave/);
  expect(text).toMatch(
    /Source file 2 imu\.csv \(simulated\) .* Time offset 1\.5 s Sample rate 25 Hz Record 1\.50 to 41\.46 s/,
  );
  for (const page of pages) expect(page.text).toContain('SIMULATED');
});
