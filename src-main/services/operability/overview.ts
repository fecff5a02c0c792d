import { leadsWithLevels } from '#shared/leading';
import { allNamed, nameKey } from '#shared/operability/motions';
import { followedChannelName } from '#shared/operability/statistics';
import { NO_TRACE } from '#shared/results';
import { isLoad, isResponse, ROLES, type Role } from '#shared/roles';
import type { Run } from '#shared/run';
import { scaleText, scalingOf, timeFactor } from '#shared/scaling';
import type { ShownChannel } from '#shared/shown-run';
import {
  counterpart,
  followChannel,
  followPoint,
  leadingChannel,
  type Followed,
} from '../../analysis/criteria/across-runs';
import { isAbsent } from '../../analysis/criteria/combination';
import { groupBy, repeatsAmong } from '../../analysis/criteria/conditions';
import type { Repeats } from '../../analysis/criteria/repeats';
import { seaHeightOf } from '../../analysis/criteria/sea-height';
import { isSeaway } from '../../analysis/criteria/situation';
import type { Overlaid, Overlay } from '../../views/operability/overlay-view';
import { byKindAndLoading, type Setting } from '../../views/operability/statistic-views';
import type { RegularEntry } from '../../views/response/regular-summary';
import { measureRegular } from '../response/regular';
import type { CampaignViewRequest } from '../sections/types';
import { bareSubject } from '../subject';
import { subjectOf } from '../windows';
import { readingFrom, type Work } from '../work';
import { analyseRuns, assessRuns, eachRun } from './assessing';

const TRACE_COLUMNS = 900;

const scalingIn = ({ campaign, options }: CampaignViewRequest) =>
  options.fullScale ? scalingOf(campaign.particulars) : null;

export const settingOf = (request: CampaignViewRequest): Setting => ({
  loadings: request.campaign.loadings,
  scale: scaleText(scalingIn(request), request.campaign.particulars),
});

/** Figures at a point are always at full scale. */
export const followedSetting = (request: CampaignViewRequest): Setting =>
  settingOf(
    request.campaign.settings.operability.point === null
      ? request
      : { ...request, options: { ...request.options, fullScale: true } },
  );

/** A decay's statistics depend only on where its window ends. */
const isSteady = ({ kind }: Run) => kind !== 'decay';

/** For each kind of run and loading condition, these statistics of the channels that it has them for. */
async function byGroup(
  request: CampaignViewRequest,
  statisticsOf: (run: Run, role: Role) => string[],
  work: Work,
): Promise<Followed[][]> {
  const runs = request.runs.filter(isSteady);
  const hasRoles = runs.some(({ channels }) => channels.some(({ role }) => role !== 'other'));
  const isWanted = ({ role }: ShownChannel, run: Run) =>
    (!hasRoles || role !== 'other') && statisticsOf(run, role).length > 0;
  const analysed = await analyseRuns({ ...request, runs }, isWanted, work);
  return byKindAndLoading(analysed)
    .map((group) => {
      const channels = group.flatMap(({ sensors }) => sensors.map(({ channel }) => channel));
      channels.sort((a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role));
      return groupBy(channels, ({ name }) => nameKey(name)).flatMap(([{ name, role }]) =>
        statisticsOf(group[0].run, role).flatMap((id) => followChannel(group, name, id) ?? []),
      );
    })
    .filter((channels) => channels.length > 0);
}

/** The significant value of each channel. For people, only of those that lead with it. */
export const summaries = (request: CampaignViewRequest, work: Work, which: 'all' | 'leading') =>
  byGroup(
    request,
    ({ kind }, role) =>
      which === 'all' || !(leadsWithLevels(kind, role) || role === 'wavemaker') ? ['significant'] : [],
    work,
  );

/** Of the loads, and of everything in calm water. */
export const levels = (request: CampaignViewRequest, work: Work) =>
  byGroup(
    request,
    ({ kind }, role) => (isLoad(role) || (kind === 'calm-water' && isResponse(role)) ? ['mean', 'min', 'max'] : []),
    work,
  );

/** By loading condition. */
export async function regularEntries(
  { campaign, runs, options }: CampaignViewRequest,
  work: Work,
): Promise<RegularEntry[][]> {
  const entries = await eachRun(
    runs.filter(({ kind }) => kind === 'regular'),
    work,
    async (run, quiet) => ({
      run,
      measured: await measureRegular(await subjectOf(campaign, run, options, quiet), quiet),
    }),
  );
  return byKindAndLoading(entries);
}

/** The followed channel's name, and its statistics in some of the runs. */
async function analyseFollowed(request: CampaignViewRequest, runs: Run[], work: Work) {
  const channels = request.runs.flatMap((run) => bareSubject(request.campaign, run).run.channels);
  const name = followedChannelName(request.campaign.settings.operability.channel, channels) ?? '';
  return { name, analysed: await analyseRuns({ ...request, runs }, (one) => allNamed([one], name).length > 0, work) };
}

/** The chosen statistic of the chosen channel, or the chosen quantity at the chosen point. */
export async function followed(request: CampaignViewRequest, work: Work): Promise<Followed | null> {
  const { campaign, runs } = request;
  const { point, pointQuantity, statistic, exposureH } = campaign.settings.operability;
  if (point !== null) {
    const assessments = await assessRuns(campaign, runs.filter(isSeaway), work);
    return assessments.length ? followPoint(assessments, point, pointQuantity, exposureH) : null;
  }
  const { name, analysed } = await analyseFollowed(request, runs.filter(isSteady), work);
  return followChannel(analysed, name, statistic);
}

/** At full scale, by the id of each run that has no target but a wave probe. */
export async function measuredSeaHeights({ campaign, runs }: CampaignViewRequest, work: Work) {
  const untargeted = runs.filter((run) => isSeaway(run) && run.targetHeightM === null);
  const heightsM = new Map<number, number>();
  for (const { situation } of await assessRuns(campaign, untargeted, work)) {
    const height = seaHeightOf(situation);
    if (!isAbsent(height)) heightsM.set(situation.run.id, height.heightM);
  }
  return heightsM;
}

export async function repeats(request: CampaignViewRequest, work: Work): Promise<Repeats[]> {
  const runs = repeatsAmong(request.runs.map((run) => ({ run }))).flatMap((group) => group.map(({ run }) => run));
  if (runs.length === 0) return [];
  // Student's law is slow to load, and nothing else needs it.
  const { repeatsOf } = await import('../../analysis/criteria/repeats');
  const analysed = await analyseRuns({ ...request, runs }, () => true, work);
  return repeatsOf(analysed, request.campaign.settings.operability.statistic);
}

/** Null when none of the chosen runs has the channel. */
export async function overlay(request: CampaignViewRequest, work: Work): Promise<Overlay | null> {
  const { campaign } = request;
  const { overlayRunIds, overlayFromS, overlayLengthS } = campaign.settings.operability;
  const chosen = request.runs.filter(({ id }) => overlayRunIds.includes(id));
  const { name, analysed } = await analyseFollowed(request, chosen, work);
  const leading = leadingChannel(analysed, name);
  if (!leading) return null;

  const time = timeFactor(scalingIn(request));
  const [fromS, lengthS] = [(overlayFromS ?? 0) * time, overlayLengthS && overlayLengthS * time];
  const overlaid: Overlaid[] = [];
  for (const { run, sensors } of analysed) {
    const sensor = counterpart(sensors, leading);
    if (isAbsent(sensor)) {
      overlaid.push({ run, found: sensor });
      continue;
    }
    const { window } = sensor.result;
    const span = {
      fromS: window.fromS + fromS,
      toS: Math.min(window.toS, window.fromS + fromS + (lengthS ?? Infinity)),
    };
    const input = { channels: [sensor.channel], span, columns: TRACE_COLUMNS };
    const [trace] =
      span.toS > span.fromS ? await work.pool.quick.run('traces', input, readingFrom(campaign, work)) : [NO_TRACE];
    overlaid.push({ run, found: { ...sensor, trace } });
  }
  return { leading, overlaid, fromS, lengthS };
}
