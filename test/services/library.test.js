import { readdirSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { application } from '../support/application.js';
import { regularRun } from '../support/records.js';

const namesIn = async ({ call }) => (await call('campaigns.list')).campaigns.map(({ name }) => name);

test('campaigns are listed with the latest first, also after a restart', async () => {
  const app = application();
  const { id } = await app.call('campaign.create', { name: 'Ferry' });
  for (const name of ['Tug', 'Tug']) await app.call('campaign.create', { name });
  await app.call('campaign.open', { campaignId: id });
  expect(await namesIn(application(app.folder))).toEqual(['Ferry', 'Tug 2', 'Tug']);
});

test.each([
  ['../../Hull 4: "trials"', '-..-Hull 4- -trials-'],
  ['CON', '_CON'],
  ['...', 'Untitled'],
  ['Ж'.repeat(200), 'Ж'.repeat(75)],
])('the name %s stays the title, and makes a safe file name', async (name, fileName) => {
  const { call, folder } = application();
  const { id } = await call('campaign.create', { name });
  expect(readdirSync(folder.file('campaigns'))).toEqual([`${fileName}.keelmark`]);
  expect((await call('campaign.open', { campaignId: id })).particulars.title).toBe(name);
});

test('renaming moves the file and its title, and never onto another campaign', async () => {
  const app = application();
  const { campaignId } = await app.withRun(regularRun());
  await app.call('campaign.create', { name: 'Taken' });
  await expect(app.call('campaign.rename', { campaignId, name: 'Taken' })).rejects.toThrow(
    'already a campaign called "Taken"',
  );
  const { id } = await app.call('campaign.rename', { campaignId, name: 'Autumn' });
  expect(await app.call('campaign.open', { campaignId: id })).toMatchObject({
    particulars: { title: 'Autumn' },
    runs: [{ name: 'run' }],
  });
  expect(await namesIn(app)).toEqual(['Autumn', 'Taken']);
});

test('a duplicate holds everything, and then lives its own life', async () => {
  const { call, withRun } = application();
  const { campaignId, runId } = await withRun(regularRun());
  const copy = await call('campaign.duplicate', { campaignId });
  await call('run.update', { campaignId: copy.id, runId, changes: { notes: 'Only here' } });
  expect(copy.name).toBe('Trial copy');
  expect((await call('run.analyse', { campaignId: copy.id, runId }))[0].result.max).toBe(1.5);
  expect((await call('run.get', { campaignId, runId })).notes).toBe('');
});

test('a deleted campaign is only moved aside, and comes back whole', async () => {
  const app = application();
  const { campaignId } = await app.withRun(regularRun());
  const { movedTo } = await app.call('campaign.delete', { campaignId });
  expect([await namesIn(app), readdirSync(movedTo)]).toEqual([[], ['Trial.keelmark']]);
  const { id } = await app.call('campaign.restore', { campaignId });
  expect((await app.call('campaign.open', { campaignId: id })).runs).toMatchObject([{ channelCount: 3 }]);
});

test('a campaign whose file has gone is shown as such, and can be taken off the list', async () => {
  const app = application();
  const { id: campaignId } = await app.call('campaign.create', { name: 'Trial' });
  rmSync(app.path);
  expect((await app.call('campaigns.list')).campaigns).toMatchObject([{ modifiedAt: null }]);
  await expect(app.call('campaign.open', { campaignId })).rejects.toThrow('there is no such file');
  await app.call('campaign.forget', { campaignId });
  expect(await namesIn(app)).toEqual([]);
});
