import type { Database } from 'better-sqlite3';
import type { Method, Request, Responses } from '#shared/contract';
import { channelSettings } from '#shared/settings';
import {
  addLoading,
  deleteLoading,
  getParticulars,
  listLoadings,
  updateLoading,
  updateParticulars,
} from '../store/particulars';
import { setChannelLabels } from '../store/records';
import {
  addPlannedRun,
  getRun,
  getRunSummary,
  listRuns,
  setRunDeleted,
  setRunSettings,
  updateRun,
} from '../store/runs';
import { analyseRun, channelOf, checkWindow } from './analysing';
import { importRecords } from './importing';
import { makeReport } from './reporting';
import type { Session } from './session';
import { readingFrom, type Work } from './work';

export type Handlers = { [M in Method]: (request: Request<M>, work: Work) => Responses[M] | Promise<Responses[M]> };

/** The contract, call by call. */
export function createHandlers(session: Session): Handlers {
  const { library, preferences } = session;
  const write = async <T>(campaignId: string, change: (database: Database) => T) =>
    (await library.file(campaignId)).write(change);
  const changeLoadings = (campaignId: string, change: (database: Database) => void) =>
    write(campaignId, (database) => {
      change(database);
      return listLoadings(database);
    });
  const openRun = async ({ campaignId, runId }: Request<'run.get'>) => {
    const file = await library.file(campaignId);
    return { file, run: file.read((database) => getRun(database, runId)) };
  };

  return {
    'preferences.get': () => preferences.value,
    'preferences.update': async (changes) => {
      await preferences.set({ ...preferences.value, ...changes });
      return preferences.value;
    },

    'campaigns.list': async () => ({ folder: library.folders.campaigns, campaigns: await library.list() }),
    'campaign.create': ({ name }) => library.create(name),
    'campaign.open': async ({ campaignId }) => {
      const entry = await library.open(campaignId);
      return (await library.file(campaignId)).read((database) => ({
        entry,
        particulars: getParticulars(database),
        loadings: listLoadings(database),
        runs: listRuns(database),
      }));
    },
    'campaign.close': ({ campaignId }) => library.close(campaignId).then(() => null),
    'campaign.rename': ({ campaignId, name }) => library.rename(campaignId, name),
    'campaign.duplicate': ({ campaignId }) => library.duplicate(campaignId),
    'campaign.delete': async ({ campaignId }) => ({ movedTo: await library.delete(campaignId) }),
    'campaign.restore': ({ campaignId }) => library.restore(campaignId),
    'campaign.forget': ({ campaignId }) => library.forget(campaignId).then(() => null),

    'particulars.update': ({ campaignId, changes }) =>
      write(campaignId, (database) => updateParticulars(database, changes)),
    'loading.add': ({ campaignId, fields }) => changeLoadings(campaignId, (database) => addLoading(database, fields)),
    'loading.update': ({ campaignId, loadingId, changes }) =>
      changeLoadings(campaignId, (database) => updateLoading(database, loadingId, changes)),
    'loading.delete': ({ campaignId, loadingId }) =>
      changeLoadings(campaignId, (database) => deleteLoading(database, loadingId)),

    'run.plan': ({ campaignId }) => write(campaignId, (database) => getRunSummary(database, addPlannedRun(database))),
    'run.get': async (request) => (await openRun(request)).run,
    'run.update': ({ campaignId, runId, changes }) =>
      write(campaignId, (database) => updateRun(database, runId, changes)),
    'run.setDeleted': ({ campaignId, runId, deleted }) =>
      write(campaignId, (database) => setRunDeleted(database, runId, deleted)),
    'run.configure': ({ campaignId, runId, settings }) =>
      write(campaignId, (database) => {
        const run = getRun(database, runId);
        if (run.channels.length > 0) checkWindow(settings.window, run.channels[0], `Run ${run.number}`);
        setRunSettings(database, runId, settings);
        return { ...run, settings };
      }),
    'channel.update': ({ campaignId, runId, channelId, changes }) =>
      write(campaignId, (database) => {
        setChannelLabels(database, channelId, { ...channelOf(getRun(database, runId), channelId), ...changes });
        return getRun(database, runId);
      }),

    'run.analyse': async (request, work) => {
      const { file, run } = await openRun(request);
      return analyseRun(file, run, work);
    },
    'run.traces': async ({ channelIds, span, columns, ...request }, work) => {
      const { file, run } = await openRun(request);
      const channels = channelIds.map((id) => channelOf(run, id));
      return work.pool.quick.run('traces', { channels, span, columns }, readingFrom(file, work));
    },
    'run.cycles': async ({ campaignId, runId, channelId, ...query }, work) => {
      const { file, run } = await openRun({ campaignId, runId });
      const input = { channel: channelOf(run, channelId), settings: channelSettings(run.settings, channelId), query };
      return work.pool.quick.run('cyclePage', input, readingFrom(file, work));
    },

    'record.preview': ({ fileId, options }, work) =>
      work.pool.heavy.run('previewRecord', { file: session.pickedFile(fileId), options }, work),
    'record.import': async ({ campaignId, fileId, options, runId, ...choice }, work) => {
      const request = { file: session.pickedFile(fileId), options, runId, choice };
      return (await importRecords(await library.file(campaignId), [request], work))[0];
    },

    'sheet.make': async ({ campaignId, ...request }, work) => {
      const { bytes, ...sheet } = await makeReport(await library.file(campaignId), request, work);
      return { ...sheet, base64: Buffer.from(bytes).toString('base64') };
    },
  };
}
