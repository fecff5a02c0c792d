import type { CAMPAIGN_REQUESTS } from '#shared/calls/campaign';
import type { Database } from 'better-sqlite3';
import { getCampaignSettings, updateCampaignSettings } from '../../store/campaign-settings';
import { instrumentUses, orderInstruments, updateInstrument } from '../../store/instruments';
import { addLoading, deleteLoading, listLoadings, updateLoading, updateParticulars } from '../../store/particulars';
import { addPlannedRun, getRunSummary, setRunDeleted, updateRun } from '../../store/runs';
import { campaignViews } from '../sections';
import { openCampaign, shownChannelNames, usableRuns } from '../subject';
import type { HandlerGroup } from './types';

export const campaignHandlers: HandlerGroup<typeof CAMPAIGN_REQUESTS> = ({ library }) => {
  const write = async <T>(campaignId: string, change: (database: Database) => T) =>
    (await library.file(campaignId)).write(change);
  const changeLoadings = (campaignId: string, change: (database: Database) => void) =>
    write(campaignId, (database) => {
      change(database);
      return listLoadings(database);
    });
  const changeSettings = (campaignId: string, change: (database: Database) => void) =>
    write(campaignId, (database) => {
      change(database);
      return getCampaignSettings(database);
    });

  return {
    'campaign.configure': ({ campaignId, changes }) =>
      write(campaignId, (database) => updateCampaignSettings(database, changes)),
    'campaign.channelNames': async ({ campaignId }) => {
      const campaign = openCampaign(await library.file(campaignId));
      return shownChannelNames(campaign, usableRuns(campaign));
    },
    'campaign.views': async ({ campaignId, section, options }, work) => {
      const campaign = openCampaign(await library.file(campaignId));
      return campaignViews(section, { campaign, runs: usableRuns(campaign), options }, work);
    },
    'instruments.uses': async ({ campaignId }) => (await library.file(campaignId)).read(instrumentUses),
    'instrument.update': ({ campaignId, name, changes, everywhere }) =>
      changeSettings(campaignId, (database) => updateInstrument(database, name, changes, everywhere)),
    'instruments.order': ({ campaignId, names }) =>
      changeSettings(campaignId, (database) => orderInstruments(database, names)),
    'particulars.update': ({ campaignId, changes }) =>
      write(campaignId, (database) => updateParticulars(database, changes)),
    'loading.add': ({ campaignId, fields }) => changeLoadings(campaignId, (database) => addLoading(database, fields)),
    'loading.update': ({ campaignId, loadingId, changes }) =>
      changeLoadings(campaignId, (database) => updateLoading(database, loadingId, changes)),
    'loading.delete': ({ campaignId, loadingId }) =>
      changeLoadings(campaignId, (database) => deleteLoading(database, loadingId)),

    'run.plan': ({ campaignId }) => write(campaignId, (database) => getRunSummary(database, addPlannedRun(database))),
    'run.update': ({ campaignId, runId, changes }) =>
      write(campaignId, (database) => updateRun(database, runId, changes)),
    'run.setDeleted': ({ campaignId, runId, deleted }) =>
      write(campaignId, (database) => setRunDeleted(database, runId, deleted)),
  };
};
