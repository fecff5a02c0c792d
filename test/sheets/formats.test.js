import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { regularRun } from '../support/records.js';
import { csvOf, sine } from '../support/signals.js';
import { addRun, documentOf, greyPng, OPTIONS, READERS, shape } from './documents.js';
import { warmApplications } from './warm.js';

const application = warmApplications();

const FORMATS = Object.keys(READERS);

test('Word has heading styles, tables with repeating headings, subscripts and a picture for each plot', async () => {
  const app = application();
  const { paragraphs, rows, body, pictures } = await documentOf(app, await app.withRun(regularRun()), 'docx');
  expect(paragraphs).toContainEqual({ style: 'Heading1', text: 'Run 1 · run' });
  expect(paragraphs).toContainEqual({ style: 'Heading2', text: 'Statistics' });
  expect(rows).toContainEqual(['Significant amplitude', 'A1/3', '4.00', '4.00', '4.00', 'deg']);
  expect(body).toContain('<w:tblHeader');
  expect(body).toMatch(/<w:vertAlign w:val="subscript"\/><\/w:rPr><w:t[^>]*>1\/3</);
  expect(pictures).toBe(6);
  // A channel's tables stand side by side, which keeps it to one page.
  expect(body).toMatch(/<w:tc>(?:(?!<\/w:tc>).)*<w:tbl>/);
});

test('Excel has unrounded numbers under headings with units, and CSV one line for each figure', async () => {
  const app = application();
  const address = { ...(await app.withRun(regularRun())), runId: null };
  await shape(app, address.campaignId, { documentNumber: 'R&D $1' });
  const { sheets, headers } = await documentOf(app, address, 'xlsx');
  for (const [banner] of Object.values(sheets)) expect(banner.at(-1)).toMatch(/^DRAFT.*R&D \$1.*PROVISIONAL/);
  expect(new Set(headers)).toEqual(new Set(['&LDRAFT  ·  R&&D $1  ·  PROVISIONAL&R&A']));
  const [headings, row] = sheets['Key figures'].slice(3);
  expect(row[headings.indexOf('Roll σ [deg]')]).toBeCloseTo(4 / Math.SQRT2, 5);
  expect(row[headings.indexOf('Wave Tz [s]')]).toBeCloseTo(8, 5);
  expect(sheets['Run 1']).toContainEqual(['Standard deviation', 'σ', expect.closeTo(1.5 / Math.SQRT2, 5), 'm']);

  const { rows } = await documentOf(app, address, 'csv');
  const summary = rows.filter(
    ({ Part, Heading, Row }) => Part === 'Run 1' && Heading === 'Statistics' && Row === 'Roll',
  );
  const byColumn = Object.fromEntries(summary.map(({ Column, Value, Unit }) => [Column, [Number(Value), Unit]]));
  expect(byColumn).toMatchObject({
    σ: [expect.closeTo(4 / Math.SQRT2, 5), 'deg'],
    Tz: [expect.closeTo(10, 5), 's'],
    N: [79, ''],
  });
});

test('every format states the scale, the conventions, the conditioning, the intervals and the warnings', async () => {
  const app = application();
  const spiked = (time, index) => (index === 999 ? 30 : sine(1, 8)(time));
  const address = await app.withRun(csvOf(3000, 10, { 'Wave [m]': spiked, 'Heave [m]': sine(0.5, 8) }));
  await app.call('particulars.update', { campaignId: address.campaignId, changes: { kind: 'model-test', scale: 16 } });
  const conditioning = { 2: { inverted: true, derived: ['velocity'] } };
  await app.call('run.configure', { ...address, settings: { conditioning } });
  for (const format of FORMATS) {
    const { text, pages } = await documentOf(app, address, format, { fullScale: true });
    for (const part of [
      'DRAFT',
      'Full scale, from 1:16',
      'Heading 180° is head seas',
      'Phase is positive when the response leads',
      'Heave: sign reversed',
      'Heave velocity: sign reversed; derived by differentiating once',
      '95 % intervals of Wave',
      'Warning: spikes',
      'Time offset',
    ])
      expect(text, format).toContain(part);
    for (const page of pages ?? [])
      expect(page.text).toMatch(/Full scale, from 1:16.*head seas.*leads the wave.*DRAFT/);
  }
});

test('markup and formulas stay text in every format', async () => {
  const app = application();
  const names = ['=1+1', '@SUM(A1)', '<w:b/>&amp;', '-2+3', 'H_{s}'];
  const address = await app.withRun(csvOf(200, 10, Object.fromEntries(names.map((name) => [name, sine(1, 2)]))));
  await app.call('run.update', { ...address, changes: { name: '+cmd', notes: 'a\u0007b;=2+2' } });
  const made = {};
  for (const format of FORMATS) {
    made[format] = await documentOf(app, address, format);
    for (const name of [...names, 'a b;']) expect(made[format].text, format).toContain(name);
  }
  expect(made.xlsx.formulas).toEqual([]);
  const texts = made.csv.rows.flatMap((row) => Object.values(row)).filter((cell) => Number.isNaN(Number(cell)));
  expect(texts.flatMap((cell) => cell.split(/; */)).filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
});

test('a logo is printed, and a damaged one is refused', async () => {
  const app = application();
  const address = await app.withRun(csvOf(200, 10, { Wave: sine(1, 2) }));
  await app.call('run.update', { ...address, changes: { kind: null } });
  const setLogo = (bytes) => app.call('logo.set', { campaignId: address.campaignId, base64: bytes.toString('base64') });
  const stored = Buffer.from(await setLogo(greyPng(1800, 300)), 'base64');
  expect([stored.readUInt32BE(16), stored.readUInt32BE(20)]).toEqual([900, 150]);
  await expect(setLogo(Buffer.from('GIF89a'))).rejects.toThrow('neither a PNG nor a JPEG');
  await expect(setLogo(greyPng(300, 300).subarray(0, 60))).rejects.toThrow('damaged');
  expect((await documentOf(app, address)).pages.map(({ images }) => images)).toEqual([1, 0]);
});

test("every run's sheet goes into the folder, whatever its name, and replaces nothing", async () => {
  const app = application();
  const record = (amplitude) => csvOf(200, 10, { Wave: sine(amplitude, 2) });
  const { campaignId, runId } = await app.withRun(record(1));
  await app.call('run.update', { campaignId, runId, changes: { name: '/../../up\\..\\out' } });
  await addRun(app, campaignId, 'b.csv', record(2));
  await addRun(app, campaignId, 'c.csv', record(3), { status: 'rejected', rejectionReason: 'Probe fault' });
  const folder = app.folder.file('out');
  const exportAll = () => {
    const targetId = app.session.grantTarget(folder, 'folder').id;
    return app.call('sheet.exportAll', { campaignId, options: OPTIONS, format: 'csv', targetId });
  };
  expect((await exportAll()).files).toEqual(['Run 1 -..-..-up-..-out.csv', 'Run 2 b.csv']);
  expect((await exportAll()).files[1]).toBe('Run 2 b 2.csv');
  expect(readdirSync(folder)).toHaveLength(4);

  const blocked = app.folder.file('blocked');
  writeFileSync(blocked, '');
  const targetId = app.session.grantTarget(`${blocked}/a.csv`, 'file').id;
  const request = { campaignId, runId, options: OPTIONS, format: 'csv', targetId };
  await expect(app.call('sheet.export', request)).rejects.toThrow(/Cannot write .*a\.csv/);
});

test('on a full disk an export says so, and leaves the folder as it was', async () => {
  const app = application();
  const address = await app.withRun(csvOf(200, 10, { Wave: sine(1, 2) }));
  await addRun(app, address.campaignId, 'b.csv', csvOf(200, 10, { Wave: sine(2, 2) }));
  const folder = app.folder.file('out');
  const earlier = `${folder}/earlier.csv`;
  mkdirSync(folder);
  writeFileSync(earlier, 'kept');

  // The disk has room for one more file, and then fills in the middle of each.
  const handle = await open(earlier);
  await handle.close();
  const { writeFile } = Object.getPrototypeOf(handle);
  const writing = vi.spyOn(Object.getPrototypeOf(handle), 'writeFile');
  onTestFinished(() => writing.mockRestore());
  writing.mockImplementationOnce(writeFile).mockImplementation(async function (bytes) {
    await writeFile.call(this, bytes.subarray(0, 100));
    throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  });

  const request = { campaignId: address.campaignId, options: OPTIONS, format: 'csv' };
  const all = app.call('sheet.exportAll', { ...request, targetId: app.session.grantTarget(folder, 'folder').id });
  await expect(all).rejects.toThrow(/Run 2 b\.csv: the disk is full/);
  const one = { ...request, ...address, targetId: app.session.grantTarget(earlier, 'file').id };
  await expect(app.call('sheet.export', one)).rejects.toThrow('the disk is full');
  expect(readdirSync(folder)).toEqual(['earlier.csv']);
  expect(readFileSync(earlier, 'utf8')).toBe('kept');
});
