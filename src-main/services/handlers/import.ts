import type { IMPORT_REQUESTS } from '#shared/calls/import';
import { getCampaignSettings } from '../../store/campaign-settings';
import { detachSource, setSourceOffset } from '../../store/records';
import { addPlannedRun, getRun, updateRun } from '../../store/runs';
import { checkSettings } from '../configuring';
import { importEach, importRecords } from '../importing';
import { sourceOf } from '../subject';
import { applyMatrix } from '../test-matrix';
import type { HandlerGroup } from './types';

export const importHandlers: HandlerGroup<typeof IMPORT_REQUESTS> = (session) => ({
  'record.preview': ({ fileId, options }, work) =>
    work.pool.heavy.run('previewRecord', { file: session.pickedFile(fileId), options }, work),
  'record.import': async ({ campaignId, fileId, options, runId, joinOffsetS, ...choice }, work) => {
    const request = { file: session.pickedFile(fileId), options, runId, joinOffsetS, choice };
    return (await importRecords(await session.library.file(campaignId), [request], work))[0];
  },
  'records.import': async ({ campaignId, fileIds, options, mapping }, work) => {
    const file = await session.library.file(campaignId);
    const choice = {
      only: [],
      units: [],
      roles: [],
      mapping: mapping ?? file.read(getCampaignSettings).mapping,
      isMappingChosen: mapping !== undefined,
    };
    return importEach(
      file,
      fileIds.map((id) => ({ file: session.pickedFile(id), options, choice })),
      work,
    );
  },

  'source.shift': async ({ campaignId, runId, sourceId, offsetS }) =>
    (await session.library.file(campaignId)).write((database) => {
      setSourceOffset(database, runId, sourceOf(getRun(database, runId), sourceId), offsetS);
      const run = getRun(database, runId);
      checkSettings(run, `Run ${run.number}`);
      return run;
    }),
  'source.detach': async ({ campaignId, runId, sourceId }) =>
    (await session.library.file(campaignId)).write((database) => {
      const run = getRun(database, runId);
      const newId = addPlannedRun(database);
      detachSource(database, run, sourceOf(run, sourceId), newId);
      checkSettings(getRun(database, runId), `Run ${run.number}`);
      return updateRun(database, newId, { name: sourceOf(run, sourceId).name, status: 'measured' });
    }),

  'matrix.read': ({ fileId }, work) => work.pool.heavy.run('readGrid', session.pickedFile(fileId), work),
  'matrix.apply': async ({ campaignId, grid, ...choices }) =>
    (await session.library.file(campaignId)).write((database) => applyMatrix(database, grid, choices).length),
});
