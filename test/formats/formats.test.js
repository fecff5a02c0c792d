import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { fingerprintOf } from '#main/services/reports/issuing';
import { sealOf } from '#main/store/issues';
import { migrate, MIGRATIONS } from '#main/store/migrations';
import { application } from '../support/application.js';
import { keelmark, scratch } from '../support/fixtures.js';
import { readPdf } from '../support/pdf.js';
import { allContentsOf } from './campaign.js';
import { frozenBytes, frozenContents, frozenHash } from './frozen.js';

/** The SHA-256 of each format's frozen campaign with its contents. Users have such files: a line here never changes. */
const FROZEN = {
  1: '6c44a542a15c7ed4d9e1973180ba239d56cbb7fd02433405aa20906e1b1831bb',
  2: 'f4fa68901360fab38794544360a520d2d37cc48618a0ca08a073574f54ef41eb',
  3: 'f8be5f05999e828763a369f6c5d3ff8bad20e16e57f5654f70585bac6e7adc93',
};
const FORMATS = Object.keys(FROZEN).map(Number);

const schemaOf = (database) => database.prepare('SELECT name, sql FROM sqlite_schema ORDER BY name').raw().all();

test('every format has a frozen campaign (npm run freeze-format makes that of a new one)', () => {
  expect(FORMATS).toEqual(MIGRATIONS.map((_, index) => index + 1));
});

test.each(FORMATS)('format %i is as it was frozen, and its migrations still make exactly its tables', (format) => {
  expect(frozenHash(format)).toBe(FROZEN[format]);
  const [frozen, made] = [new Database(frozenBytes(format)), new Database(':memory:')];
  migrate(made, MIGRATIONS.slice(0, format));
  expect(schemaOf(made)).toEqual(schemaOf(frozen));
  const isEmpty = (table) => !frozen.prepare(`SELECT 1 FROM ${table}`).get();
  expect(frozen.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all().filter(isEmpty)).toEqual(
    [],
  );
});

test.each(FORMATS)(
  'a campaign of format %i opens whole, gives its figures and its report, and can be edited',
  async (format) => {
    const { call, folder, session } = application();
    const path = folder.file('Old.keelmark', frozenBytes(format));
    const { id: campaignId } = await session.library.adopt(path);
    expect(await allContentsOf(call, campaignId)).toMatchObject(frozenContents(format));

    const [wave, roll] = (await call('run.analyse', { campaignId, runId: 1 })).map(({ result }) => result);
    expect([wave.count, wave.max, roll.min]).toEqual([320, 1.5, -4]);
    expect(wave.upCrossing.height.third).toBeCloseTo(3, 6);
    expect(roll.upCrossing.tMean).toBeCloseTo(10, 6);
    // The second run has a window from 16 s to 72 s at 4 Hz.
    expect((await call('run.analyse', { campaignId, runId: 2 }))[0].result.count).toBe(225);

    await call('run.setDeleted', { campaignId, runId: 3, deleted: false });
    await session.close();
    for (const { runId, revision, files } of frozenContents(format).issues ?? []) {
      const out = folder.file('issued.pdf');
      keelmark('report', path, '--run', runId, '--revision', revision, '--out', out);
      expect(createHash('sha256').update(readFileSync(out)).digest('hex')).toBe(files[0].sha256);
    }
    expect(keelmark('verify', path)).toMatchObject({ status: 0 });
    expect(keelmark('report', path, '--out', folder.file('report.pdf')).status).toBe(0);
    const { text } = await readPdf(folder.file('report.pdf'));
    for (const words of ['Hull 4', 'Ballast', 'regular.csv', 'A gap']) expect(text).toContain(words);
  },
);

test('an older campaign gets its instruments from its channels, and no run gets a window that it did not have', async () => {
  const { call, folder, session } = application();
  const { id: campaignId } = await session.library.adopt(folder.file('Old.keelmark', frozenBytes(2)));
  const { settings } = await call('campaign.open', { campaignId });
  expect(settings.instruments.map(({ name, role, unit }) => `${name} ${role} ${unit}`)).toEqual([
    'Wave wave m',
    'Roll roll deg',
    'Heave heave m',
  ]);
  expect((await call('instruments.uses', { campaignId }))[1].differing).toEqual([{ run: 20, fields: ['calibration'] }]);
  const windows = async (runId) => (await call('run.leading', { campaignId, runId })).windows.model;
  expect([await windows(1), await windows(2)]).toEqual([null, { fromS: 16, toS: 72 }]);
});

describe('an issue of an earlier version', () => {
  function verifyAfter(change) {
    const path = scratch().file('Old.keelmark', frozenBytes(2));
    const database = new Database(path);
    const issue = database.prepare('SELECT * FROM issue').get();
    const files = database.prepare('SELECT format, sha256 FROM issue_file').all();
    const changed = change({ ...issue, details: JSON.parse(issue.details) }, database);
    const record = { ...changed, details: JSON.stringify(changed.details) };
    database
      .prepare('UPDATE issue SET details = ?, figures = ?, seal = ?')
      .run(record.details, record.figures, sealOf(record, files));
    database.close();
    const { status, json } = keelmark('verify', path, '--json');
    return { status, ...json().checks.at(-1) };
  }
  const forged = (issue) => {
    const figures = issue.figures.replace('"3.00"', '"2.00"');
    return { ...issue, figures, details: { ...issue.details, fingerprint: fingerprintOf(figures) } };
  };

  test('verifies, and names the figures that today’s methods give otherwise', () => {
    const { status, finding, differences } = verifyAfter((issue) => issue);
    expect([status, finding]).toEqual([0, expect.stringContaining('It is as Keelmark 0.1.0 issued it')]);
    // Its segments were too short for a wave of 8 s and a roll of 10 s.
    expect(differences).toContainEqual(
      expect.objectContaining({ place: expect.stringMatching(/Roll › Tp/), now: '10.00' }),
    );
  });

  test('fails when a figure was changed, even with a new fingerprint and seal', () => {
    expect(verifyAfter(forged)).toMatchObject({
      status: 1,
      finding: expect.stringContaining('The history holds no issue'),
    });
  });

  test('fails when it claims another version than its PDF', () => {
    const claimed = (issue) => ({ ...issue, details: { ...issue.details, version: '0.2.5' } });
    expect(verifyAfter(claimed)).toMatchObject({
      status: 1,
      finding: expect.stringContaining('not made by Keelmark 0.2.5'),
    });
  });
});

test('migrating keeps the old file beside the new one, once', async () => {
  const folder = scratch();
  const path = folder.file('Old.keelmark', frozenBytes(1));
  for (const name of ['a.csv', 'b.csv']) {
    expect(keelmark('import', path, folder.file(name, 'Time [s],Wave [m]\n0,1\n1,2\n2,1\n3,0\n')).status).toBe(0);
  }
  const backups = readdirSync(folder.path).filter((name) => name.startsWith('Old.keelmark.'));
  expect(backups).toEqual([expect.stringMatching(/format-1-\d+\.backup$/)]);
  expect(readFileSync(folder.file(backups[0])).equals(frozenBytes(1))).toBe(true);
});

test('a command that only reads leaves an old campaign as it is', () => {
  const folder = scratch();
  const path = folder.file('Old.keelmark', frozenBytes(1));
  expect(keelmark('list', path, '--json').json().runs).toHaveLength(3);
  expect(readdirSync(folder.path)).toEqual(['Old.keelmark']);
  expect(readFileSync(path).equals(frozenBytes(1))).toBe(true);
});
