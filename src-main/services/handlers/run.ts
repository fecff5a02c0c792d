import type { RUN_REQUESTS } from '#shared/calls/run';
import type { ShownAs } from '#shared/preferences';
import { channelSettings } from '#shared/settings';
import { relabelChannel } from '../../store/instruments';
import { getRun } from '../../store/runs';
import { analyseRun } from '../analysing';
import { configureRun, copySettings } from '../configuring';
import { exportRun } from '../exporting-runs';
import { leadingFigures } from '../leading';
import { runViews } from '../sections';
import { channelOf, openCampaign, storedRun } from '../subject';
import { subjectOf } from '../windows';
import { readingFrom, type Work } from '../work';
import type { HandlerGroup } from './types';

export const runHandlers: HandlerGroup<typeof RUN_REQUESTS> = (session) => {
  const { library } = session;
  const open = async (
    { campaignId, runId, ...shownAs }: { campaignId: string; runId: number } & ShownAs,
    work: Work,
  ) => {
    const campaign = openCampaign(await library.file(campaignId));
    return subjectOf(campaign, storedRun(campaign, runId), shownAs, work);
  };

  return {
    'run.get': async ({ campaignId, runId }) =>
      (await library.file(campaignId)).read((database) => getRun(database, runId)),
    'run.configure': async ({ campaignId, runId, settings }) =>
      (await library.file(campaignId)).write((database) => configureRun(database, runId, settings)),
    'run.copySettings': async ({ campaignId, runId, toRunIds }) =>
      (await library.file(campaignId)).write((database) => copySettings(database, runId, toRunIds)),
    'run.export': async ({ content, targetId, ...address }, work) => {
      await exportRun(await open(address, work), content, session.targetPath(targetId, 'file'), work);
      return null;
    },
    'channel.update': async ({ campaignId, runId, channelId, changes }) =>
      (await library.file(campaignId)).write((database) => {
        relabelChannel(database, runId, channelOf(getRun(database, runId), channelId), changes);
        return getRun(database, runId);
      }),

    'run.analyse': async (request, work) => analyseRun(await open(request, work), work),
    'run.leading': async (request, work) => leadingFigures(await open(request, work), work),
    'run.views': async ({ section, channelIds, options, ...address }, work) => {
      const subject = await open({ ...address, ...options }, work);
      const channels = channelIds?.map((id) => channelOf(subject.run, id)) ?? subject.run.channels;
      return runViews(section, { ...subject, channels, options }, work);
    },
    'run.traces': async ({ channelIds, span, columns, withEnvelope, ...address }, work) => {
      const subject = await open(address, work);
      const channels = channelIds.map((id) => channelOf(subject.run, id));
      return work.pool.quick.run(
        'traces',
        { channels, span, columns, withEnvelope },
        readingFrom(subject.campaign, work),
      );
    },
    'run.cycles': async ({ campaignId, runId, fullScale, readingUnits, channelId, ...query }, work) => {
      const { run, campaign } = await open({ campaignId, runId, fullScale, readingUnits }, work);
      const input = { channel: channelOf(run, channelId), settings: channelSettings(run.settings, channelId), query };
      return work.pool.quick.run('cyclePage', input, readingFrom(campaign, work));
    },
  };
};
