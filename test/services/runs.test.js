import { appendFileSync, readFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { REQUESTS } from '#shared/contract';
import { LOADING_QUANTITIES } from '#shared/particulars';
import { application } from '../support/application.js';
import { regularRun } from '../support/records.js';
import { csvOf } from '../support/signals.js';

describe('importing', () => {
  test('stores the samples exactly, across chunks, under the corrected labels', async () => {
    const { call, importRequest } = application();
    const { id: campaignId } = await call('campaign.create', { name: 'Trial' });
    const request = await importRequest(
      campaignId,
      'long.csv',
      csvOf(140_000, 100, { a: () => 0, b: (_, i) => (i === 131_072 ? NaN : i / 8) }),
    );
    const channels = [{ column: 3, name: 'Bow heave', unit: 'mm', unitAssumed: false, role: 'heave' }];
    const address = { campaignId, runId: (await call('record.import', { ...request, channels })).run.id };
    const run = await call('run.get', address);
    expect(run).toMatchObject({ number: 1, name: 'long', status: 'measured', channels });
    const [trace] = await call('run.traces', {
      ...address,
      channelIds: [run.channels[0].id],
      span: { fromS: 1310.715, toS: 1310.725 },
      columns: 10,
    });
    expect(trace.values).toEqual([131_071 / 8, null, 131_073 / 8]);
  });

  test('fills a planned run once, and notices the same file again', async () => {
    const { call, importRequest, withRun } = application();
    const { campaignId } = await withRun(regularRun());
    const { id: runId } = await call('run.plan', { campaignId });
    await call('run.update', { campaignId, runId, changes: { name: 'Head seas', headingDeg: 180 } });
    const request = { ...(await importRequest(campaignId, 'again.csv', regularRun())), runId };
    expect(await call('record.import', request)).toMatchObject({
      run: { number: 2, name: 'Head seas', headingDeg: 180, status: 'measured' },
      warnings: [{ code: 'duplicate', message: expect.stringContaining('run 1') }],
    });
    await expect(call('record.import', request)).rejects.toThrow('Run 2 already has a record');
  });

  test('leaves the file as it was, byte for byte, when cancelled or when the record has changed', async () => {
    const { call, dispatcher, folder, importRequest, path } = application();
    const { id: campaignId } = await call('campaign.create', { name: 'Trial' });
    const before = readFileSync(path);
    const request = await importRequest(campaignId, 'run.csv', regularRun());
    const cancelMidway = (callId, { label, fraction }) =>
      label.startsWith('Importing') && fraction > 0.5 && dispatcher.cancel(callId);
    await expect(call('record.import', request, cancelMidway)).rejects.toMatchObject({
      failure: { kind: 'cancelled' },
    });
    appendFileSync(folder.file('run.csv'), '800,0,0,0\n');
    await expect(call('record.import', request)).rejects.toThrow('has changed since it was previewed');
    expect(readFileSync(path).equals(before)).toBe(true);
  });
});

describe('analysing', () => {
  test('follows the saved settings, and never serves a stale result', async () => {
    const app = application();
    const address = await app.withRun(regularRun());
    const wave = async ({ call } = app) => (await call('run.analyse', address))[0];
    const { channel, result } = await wave();
    expect(result.count).toBe(8000);
    const settings = { window: { fromS: 100, toS: 199.9 }, thresholds: {}, addedExceedanceLevels: [25] };
    await app.call('run.configure', { ...address, settings });
    expect((await wave()).result).toMatchObject({
      count: 1000,
      upCrossing: { count: 11, height: { exceedance: { 25: 3 } } },
    });
    await app.call('run.configure', { ...address, settings: { ...settings, thresholds: { [channel.id]: 3.5 } } });
    await app.session.close();

    const restarted = application(app.folder);
    await restarted.call('campaigns.list');
    expect((await wave(restarted)).result).toMatchObject({ count: 1000, threshold: 3.5, upCrossing: { count: 0 } });
  });

  test('refuses a window outside the record', async () => {
    const { call, withRun } = application();
    const settings = { window: { fromS: 900, toS: 950 } };
    await expect(call('run.configure', { ...(await withRun(regularRun())), settings })).rejects.toThrow(
      'runs from 0.0 to 799.9 s',
    );
  });

  test('warns of an assumed unit until it is confirmed', async () => {
    const { call, withRun } = application();
    const address = await withRun(regularRun().replace('Wave [m]', 'Wave'));
    const unitWarnings = async () =>
      (await call('run.analyse', address))[0].result.warnings.filter(({ code }) => code === 'unit');
    expect(await unitWarnings()).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('m is assumed') },
    ]);
    await call('channel.update', { ...address, channelId: 1, changes: { unitAssumed: false } });
    expect(await unitWarnings()).toEqual([]);
  });

  test('assumes no unit where the name may hold one', async () => {
    const { call, withRun } = application();
    const run = await call(
      'run.get',
      await withRun(regularRun().replace('Roll [deg]', 'Roll (deg.)').replace('Heave [m]', 'Heave_MM')),
    );
    expect(run.channels.map(({ unit }) => unit)).toEqual(['m', null, null]);
  });

  test('gives no figure from samples that were damaged in the file', async () => {
    const { call, withRun, path } = application();
    const address = await withRun(regularRun());
    new Database(path).exec('UPDATE sample_chunk SET bytes = zeroblob(length(bytes)) WHERE rowid = 2').close();
    await expect(call('run.analyse', address)).rejects.toThrow('The stored samples of "Heave" are damaged');
  });
});

describe('editing', () => {
  test("keeps a user's text as text, and the other fields as they were", async () => {
    const { call, withRun } = application();
    const address = await withRun(regularRun());
    const notes = "'); DROP TABLE run; -- <b>=1+1</b>";
    await call('run.update', { ...address, changes: { speedKn: 12 } });
    await call('run.update', { ...address, changes: { notes, speedKn: undefined } });
    expect(await call('run.get', address)).toMatchObject({ notes, speedKn: 12 });
  });

  test.each([
    [{ number: 1 }, 'Another run already has the number 1'],
    [{ status: 'rejected' }, 'needs a reason'],
    [{ status: 'accepted' }, 'has no record yet'],
    [{ headingDeg: 400 }, 'must be at most 360'],
    [{ loadingId: 7 }, 'no longer in the campaign'],
  ])('refuses %j', async (changes, cause) => {
    const { call } = application();
    const { id: campaignId } = await call('campaign.create', { name: 'Trial' });
    await call('run.plan', { campaignId });
    const { id: runId } = await call('run.plan', { campaignId });
    await expect(call('run.update', { campaignId, runId, changes })).rejects.toThrow(cause);
  });

  test('a deleted run keeps its number, its samples and its loading condition', async () => {
    const { call, withRun } = application();
    const { campaignId, runId } = await withRun(regularRun());
    const fields = { name: 'Ballast', ...Object.fromEntries(LOADING_QUANTITIES.map(({ key }) => [key, 1])) };
    const [{ id: loadingId }] = await call('loading.add', { campaignId, fields });
    await call('run.update', { campaignId, runId, changes: { loadingId } });
    await call('run.setDeleted', { campaignId, runId, deleted: true });
    expect((await call('run.plan', { campaignId })).number).toBe(2);
    await expect(call('loading.delete', { campaignId, loadingId })).rejects.toThrow('used by deleted run 1');
    expect(await call('run.setDeleted', { campaignId, runId, deleted: false })).toMatchObject({
      number: 1,
      channelCount: 3,
      loadingId,
    });
  });
});

test('every call is validated, and no path is taken from the caller', async () => {
  const { call, folder } = application();
  for (const method of Object.keys(REQUESTS))
    await expect(call(method, { path: 'x' }), method).rejects.toMatchObject({ failure: { kind: 'input' } });
  await expect(call('constructor')).rejects.toThrow('no call named constructor');
  const path = folder.file('run.csv', regularRun());
  await expect(call('record.preview', { fileId: path, options: {} })).rejects.toThrow('was not picked');
  await expect(call('campaign.open', { campaignId: path })).rejects.toThrow('not in the list');
});
