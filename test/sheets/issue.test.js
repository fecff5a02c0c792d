import { copyFileSync, readFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { scratchFolder } from '../support/files.js';
import { keelmark } from '../support/fixtures.js';
import { readPdf } from '../support/pdf.js';
import { csvOf, sine } from '../support/signals.js';
import { addRun, documentOf, NAMES, OPTIONS, READERS, shape } from './documents.js';
import { warmApplications } from './warm.js';

const application = warmApplications();

/** A height of 2 m for 80 s, and then of 4 m. */
const record = csvOf(1600, 10, { 'Wave [m]': (time) => sine(time < 80 ? 1 : 2, 8)(time) });

/** Left to itself, the import would take the first 80 s as a regular wave. */
async function wholeRun(app) {
  const address = await app.withRun(record);
  await app.call('run.update', { ...address, changes: { kind: null } });
  await app.call('run.configure', { ...address, settings: { findsWindow: false } });
  return address;
}

async function issued(runId, more = { pdfOnly: true }) {
  const app = application();
  const { campaignId } = await wholeRun(app);
  const address = { campaignId, runId };
  const issue = (fields) =>
    app.call('issue.create', { ...address, options: OPTIONS, fields: { ...NAMES, ...fields }, ...more });
  const list = () => app.call('issue.list', { campaignId });
  return { app, campaignId, address, issue, list, first: await issue() };
}

test('an issue bears its names in place of DRAFT, and is exported again byte for byte after any change', async () => {
  const { app, campaignId, address, first } = await issued(1, {});
  const made = {};
  for (const format of Object.keys(READERS)) {
    made[format] = await documentOf(app, address, format);
    expect(made[format]).toMatchObject({ revision: 'A', fileName: `Run 1 run rev A.${format}` });
    expect(made[format].text).not.toMatch(/draft/i);
    for (const part of [...Object.values(NAMES), 'Revision A', first.fingerprint])
      expect(made[format].text).toContain(part);
  }
  await app.call('run.configure', { ...address, settings: { window: { fromS: 0, toS: 79 } } });
  expect(await documentOf(app, address)).toMatchObject({ revision: null, text: expect.stringContaining('DRAFT') });
  for (const format of Object.keys(READERS)) {
    const path = app.folder.file(`again.${format}`);
    const targetId = app.session.grantTarget(path, 'file').id;
    await app.call('issue.export', { campaignId, issueId: first.id, format, targetId });
    expect(readFileSync(path).equals(made[format].bytes)).toBe(true);
  }
});

test('changed inputs supersede it, with the figures that differ, and it still verifies', async () => {
  const { app, campaignId, address, issue, list } = await issued(1);
  await addRun(app, campaignId, 'other.csv', csvOf(200, 10, { Roll: sine(1, 2) }));
  await shape(app, campaignId, { sections: { channelPages: false } });
  expect(await list()).toMatchObject([{ revision: 'A', status: 'current', count: 0 }]);

  await app.call('run.configure', { ...address, settings: { window: { fromS: 0, toS: 79 } } });
  const [{ status, differences }] = await list();
  expect(status).toBe('superseded');
  expect(differences).toContainEqual({
    place: expect.stringMatching(/^Run 1 › Statistics › .* › Wave › Hmax \[m\]$/),
    issued: '4.00',
    now: '2.00',
  });
  expect((await app.call('campaign.verify', { campaignId })).ok).toBe(true);

  await app.call('run.configure', { ...address, settings: {} });
  expect(await list()).toMatchObject([{ status: 'current' }]);
  await expect(issue({ revision: 'a' })).rejects.toThrow('has been issued');
  await issue({ note: 'Window checked' });
  expect(await list()).toMatchObject([
    { revision: 'B', status: 'current' },
    { revision: 'A', status: 'superseded', reason: 'Revision B replaces it.' },
  ]);
  await app.call('run.setDeleted', { ...address, deleted: true });
  expect((await list())[0]).toMatchObject({ status: 'superseded', reason: expect.stringContaining('deleted') });
  expect((await app.call('campaign.verify', { campaignId })).ok).toBe(true);
});

test('a further run supersedes the report', async () => {
  const { app, campaignId, list } = await issued(null);
  await addRun(app, campaignId, 'other.csv', csvOf(200, 10, { Roll: sine(1, 2) }));
  expect((await list())[0].differences).toContainEqual({ place: 'Report › Runs reported', issued: '1', now: '1–2' });
});

test('a changed statistic in the cache is caught, and never issued', async () => {
  const { app, campaignId, address, issue } = await issued(1);
  await app.call('run.analyse', address);
  const file = await app.session.library.file(campaignId);
  const change = (database) => database.prepare("UPDATE result SET json = json_set(json, '$.std', 9)").run().changes;
  await expect.poll(() => file.write(change), { timeout: 5000 }).toBeGreaterThan(0);
  expect((await issue()).fingerprint).toBe((await app.call('issue.list', { campaignId }))[1].fingerprint);
  const { checks } = await app.call('campaign.verify', { campaignId });
  expect(checks.filter(({ passed }) => !passed)).toMatchObject([{ subject: 'Cached results' }]);
});

test.each([
  ['transfers', 'irregular', 'transfer functions in run 1'],
  ['regularRun', 'regular', 'regular waves in run 1'],
  ['decay', 'decay', 'decay in run 1'],
])('a changed result of %s in the cache is caught', async (job, kind, named) => {
  const app = application();
  const roll = (time) => sine(5, 8)(time) * (kind === 'decay' ? Math.exp(-time / 40) : 1);
  const address = await app.withRun(csvOf(800, 5, { 'Wave [m]': sine(1, 8), 'Roll [deg]': roll }));
  await app.call('run.update', { ...address, changes: { kind, speedKn: 0, headingDeg: 90 } });
  await documentOf(app, address, 'csv');
  const file = await app.session.library.file(address.campaignId);
  const kept = (database) => database.prepare('SELECT slot, json FROM result WHERE slot LIKE ?').get(`${job} %`);
  await expect.poll(() => file.read(kept), { timeout: 5000 }).toBeDefined();
  const verify = () => app.call('campaign.verify', { campaignId: address.campaignId });
  expect((await verify()).ok).toBe(true);

  const { slot, json } = file.read(kept);
  const changed = json.replace(/\d\.\d{6}/, '77.1');
  await file.write((database) => database.prepare('UPDATE result SET json = ? WHERE slot = ?').run(changed, slot));
  expect((await verify()).checks.filter(({ passed }) => !passed)).toMatchObject([
    { subject: 'Cached results', finding: expect.stringContaining(named) },
  ]);
});

test('a change of scale or particulars supersedes an issue, which still verifies', async () => {
  const app = application();
  const address = await wholeRun(app);
  const { campaignId } = address;
  const enter = (changes) => app.call('particulars.update', { campaignId, changes });
  await enter({ kind: 'model-test', scale: 25, client: 'First' });
  await app.call('issue.create', {
    ...address,
    options: { ...OPTIONS, fullScale: true },
    fields: NAMES,
    pdfOnly: true,
  });
  await enter({ scale: 16, client: 'Second' });
  const [{ status, differences }] = await app.call('issue.list', { campaignId });
  expect(status).toBe('superseded');
  expect(differences).toContainEqual({ place: 'Run 1 › Client', issued: 'First', now: 'Second' });
  expect(differences).toContainEqual({ place: expect.stringMatching(/Hmax \[m\]$/), issued: '100.0', now: '64.0' });
  expect((await app.call('campaign.verify', { campaignId })).ok).toBe(true);
});

describe('on the command line', () => {
  const folder = scratchFolder();
  const campaign = folder.file('c.keelmark');
  const names = Object.entries(NAMES).flatMap(([role, name]) => [`--${role}`, name]);
  beforeAll(() => {
    keelmark('new', campaign);
    keelmark('import', campaign, folder.file('run.csv', record));
    keelmark('set', campaign, '--runs', '1', '--kind', 'irregular', '--window', 'whole');
    expect(keelmark('issue', campaign, ...names, '--pdf-only', '--document-number', 'SK-9').status).toBe(0);
  });
  afterAll(folder.remove);

  function verifyAfter(change) {
    const copy = folder.file('copy.keelmark');
    copyFileSync(campaign, copy);
    const database = new Database(copy);
    change(database);
    database.close();
    const { status, json } = keelmark('verify', copy, '--json');
    return { status, failed: json().checks.filter(({ passed }) => !passed) };
  }

  test('an untouched campaign verifies without being changed, and gives its issue and its history', async () => {
    const before = readFileSync(campaign);
    expect(keelmark('verify', campaign)).toMatchObject({ status: 0, stdout: expect.stringMatching(/All \d+ figures/) });
    expect(readFileSync(campaign).equals(before)).toBe(true);
    keelmark('report', campaign, '--revision', 'a', '--out', folder.file('a.pdf'));
    expect((await readPdf(folder.file('a.pdf'))).text).toContain('Revision A · SK-9');
    expect(keelmark('issues', campaign, '--json').json().issues).toMatchObject([{ revision: 'A', status: 'current' }]);
    expect(keelmark('history', campaign, '--json').json().history).toMatchObject([
      { kind: 'import' },
      { kind: 'conditions' },
      { kind: 'settings' },
      { kind: 'issue' },
    ]);
  });

  test('verify catches one changed sample', () => {
    const { status, failed } = verifyAfter((database) => {
      const bytes = database.prepare('SELECT bytes FROM sample_chunk').pluck().get();
      bytes[8 * 700] ^= 1;
      database.prepare('UPDATE sample_chunk SET bytes = ?').run(bytes);
    });
    expect(status).toBe(1);
    expect(failed[0]).toMatchObject({ subject: 'Samples', finding: expect.stringContaining('"Wave" in run 1') });
  });

  test('verify catches one changed figure, and names it', () => {
    const { status, failed } = verifyAfter((database) => {
      const figures = JSON.parse(database.prepare('SELECT figures FROM issue').pluck().get());
      figures.flatMap(([, entries]) => entries).find(([name]) => name === 'Wave › Hmax [m]')[2] = 4.001;
      database.prepare('UPDATE issue SET figures = ?').run(JSON.stringify(figures));
    });
    expect(status).toBe(1);
    expect(failed).toMatchObject([
      { count: 1, differences: [{ place: expect.stringContaining('Hmax'), issued: '4.001' }] },
    ]);
  });

  test.each([
    ["UPDATE issue SET details = replace(details, 'The manager', 'Nobody')", 'changed after it was issued'],
    ['UPDATE issue_file SET bytes = substr(bytes, 2)', 'PDF file no longer matches'],
    ['DELETE FROM issue_file; DELETE FROM issue', 'removed from the file'],
  ])('verify catches %s', (sql, finding) => {
    expect(verifyAfter((database) => database.exec(sql))).toMatchObject({
      status: 1,
      failed: [{ finding: expect.stringContaining(finding) }],
    });
  });

  test.each([
    [['--revision', 'A', '--out', 'a.docx'], 1, 'issued as PDF only'],
    [['--revision', 'Z', '--out', 'a.pdf'], 1, 'It has A.'],
    [['--channel', 'Yaw', '--out', 'a.pdf'], 1, 'no channel named "Yaw"'],
    [['--full-scale', '--out', 'a.pdf'], 1, 'no model scale'],
    [['--without', 'cover', '--out', 'a.pdf'], 2, 'must be one of'],
  ])('report %j is refused', (words, status, message) => {
    const refused = keelmark('report', campaign, ...words.slice(0, -1), folder.file(words.at(-1)));
    expect(refused).toMatchObject({ status, stderr: expect.stringContaining(message) });
  });
});
