import { expect, test } from 'vitest';
import { csvOf, sine } from '../support/signals.js';
import { addRun, documentOf, shape } from './documents.js';
import { warmApplications } from './warm.js';

const application = warmApplications();

const record = (height) => csvOf(1600, 10, { 'Wave [m]': sine(height / 2, 8, 0.1), 'Roll [deg]': sine(4, 10, 0.3) });
const sheetsIn = ({ text }) => [...text.matchAll(/RESULT SHEET Run (\d+)/g)].map(([, number]) => Number(number));

async function threeRuns() {
  const app = application();
  const { campaignId } = await app.withRun(record(1));
  await addRun(app, campaignId, 'second.csv', record(2));
  await addRun(app, campaignId, 'third.csv', record(3), { status: 'rejected', rejectionReason: 'Probe came loose' });
  const report = (format, options) => documentOf(app, { campaignId, runId: null }, format, options);
  return { app, campaignId, report };
}

test('it has its chapters, and the contents and bookmarks lead to them', async () => {
  const { app, campaignId, report } = await threeRuns();
  await app.call('run.update', { campaignId, runId: 2, changes: { status: 'accepted' } });
  const made = await report();
  const { pages, outline, text } = made;
  expect(sheetsIn(made)).toEqual([2]);
  expect(made.warnings).toMatchObject([{ severity: 'note', message: expect.stringContaining('leaves out run 1') }]);
  expect(text).toContain('Run 3 third Probe came loose');
  expect(text).toMatch(/H ?1\/3 Significant height\. The mean height of the highest third/);

  const chapters = outline.map(({ title }) => title).filter((title) => /^(\d+|A) /.test(title));
  expect(chapters.map((title) => title.replace(/^\S+ /, ''))).toEqual(
    expect.arrayContaining([
      'Vessel and model',
      'Axes and conventions',
      'Instrumentation',
      'Test matrix',
      'Rejected runs',
    ]),
  );
  const contents = pages[1].text;
  for (const title of [...chapters, 'Run 2 · second']) {
    const page = parseInt(contents.slice(contents.indexOf(title) + title.length));
    expect(pages[page - 1].text, title).toContain(title);
    expect(page).toBeGreaterThan(2);
  }
  expect(outline.find(({ title }) => title.endsWith('Result sheets')).items).toMatchObject([
    { title: 'Run 2 · second' },
  ]);
});

test('with no accepted run it gives the measured ones, and says so', async () => {
  const made = await (await threeRuns()).report();
  expect(sheetsIn(made)).toEqual([1, 2]);
  expect(made.pages[1].text).toContain(
    'No run has been accepted yet, so this report gives the measured ones: runs 1–2',
  );
  expect(made.warnings).toMatchObject([{ severity: 'warning', code: 'provisional' }]);
  expect(made.pages[0].text).toContain('PROVISIONAL');
});

test('it follows the choices that are saved with the campaign', async () => {
  const { app, campaignId, report } = await threeRuns();
  await app.call('particulars.update', { campaignId, changes: { kind: 'model-test', scale: 25, lppM: 100 } });
  await shape(app, campaignId, {
    documentNumber: 'SK-17',
    remarks: 'Bilge keels fitted.',
    fullScale: true,
    runs: { 1: false },
    sections: { axes: false, channelPages: true },
    omittedChannels: ['Roll'],
  });
  const made = await report();
  expect(sheetsIn(made)).toEqual([2]);
  for (const page of made.pages) expect(page.text).toContain('SK-17');
  // A 2 m wave of 8 s at 1:25 is 50 m high and 40 s long.
  expect(made.text).toMatch(/Wave m (\S+ ){4}50\.0 50\.0 40\.00/);
  expect(made.text).toMatch(/Length L ?pp 100 m 4\.000 m/);
  for (const part of ['Bilge keels fitted.', 'Cycles of Wave', 'not on this sheet Roll'])
    expect(made.text).toContain(part);
  for (const part of ['Axes and conventions', 'Cycles of Roll']) expect(made.text).not.toContain(part);
});

test("a sheet carries the analysis that suits its run's kind, and further ones when they are ticked", async () => {
  const { app, campaignId } = await threeRuns();
  await app.call('run.update', { campaignId, runId: 1, changes: { kind: 'regular' } });
  const bookmarks = async () =>
    (await documentOf(app, { campaignId, runId: 1 })).outline[0].items.map(({ title }) => title).join();
  const usual = await bookmarks();
  expect(usual).toMatch(/Regular wave/);
  expect(usual).not.toMatch(/Transfer|Extreme/);
  await shape(app, campaignId, { sheets: { 1: { sections: { extremes: true }, channels: {} } } });
  expect(await bookmarks()).toMatch(/Extreme/);
});

test('with 40 channels, headings repeat on each page and numbers line up on the decimal point', async () => {
  const app = application();
  const channels = Array.from({ length: 40 }, (_, index) => [
    `Probe ${'long '.repeat(index % 4 ? 1 : 38)}${index} [m]`,
    sine(1.1 * 10 ** ((index % 4) - 2), 2),
  ]);
  const address = await app.withRun(csvOf(200, 10, Object.fromEntries(channels)));
  await app.call('run.update', { ...address, changes: { kind: null } });
  await shape(app, address.campaignId, { sections: { channelPages: false, traces: false } });
  const { pages } = await documentOf(app, address);
  expect(pages[1].text).toMatch(/^Statistics, continued Waves and other channels, as heights, continued Channel Unit/);
  for (const { rightmost, items } of pages) {
    expect(rightmost).toBeLessThan(595 - 41);
    expect(Math.min(...items.map(({ y }) => y))).toBeGreaterThan(20);
  }
  // σ = a/√2, from 0.0078 to 7.8. Source Sans's digits are 0.497 em wide, and tables are set at 8 points.
  const sigmas = pages[0].items.filter(({ str }) => /^(0\.0078|0\.078|0\.78|7\.8)$/.test(str));
  expect(new Set(sigmas.map(({ str }) => str)).size).toBe(4);
  const points = sigmas.map(({ str, x }) => x + str.indexOf('.') * 0.497 * 8);
  expect(Math.max(...points) - Math.min(...points)).toBeLessThan(0.05);
});
