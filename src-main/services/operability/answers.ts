import { InputError } from '#shared/failure';
import { listed, quoted } from '#shared/format';
import { allNamed } from '#shared/operability/motions';
import type { Run } from '#shared/run';
import type { View } from '#shared/view';
import type { Followed } from '../../analysis/criteria/across-runs';
import type { Assessment } from '../../analysis/criteria/assessment';
import { isInWaves, isSeaway } from '../../analysis/criteria/situation';
import { criteriaView } from '../../views/operability/criteria-view';
import { limitingView } from '../../views/operability/limiting-view';
import { overlayView } from '../../views/operability/overlay-view';
import { pointsView } from '../../views/operability/points-view';
import { repeatsView } from '../../views/operability/repeats-view';
import { statisticViews, summaryView } from '../../views/operability/statistic-views';
import { bySetAndLoading, verdictsView } from '../../views/operability/verdicts-view';
import { regularSummary } from '../../views/response/regular-summary';
import type { CampaignViewRequest } from '../sections/types';
import { bareSubject, type OpenCampaign } from '../subject';
import type { Work } from '../work';
import { assessRuns } from './assessing';
import { criteriaJson, followedJson, limitsJson, overlayJson, pointsJson } from './json';
import {
  followed,
  followedSetting,
  levels,
  measuredSeaHeights,
  overlay,
  regularEntries,
  repeats,
  settingOf,
  summaries,
} from './overview';

/** The same figures for people and for scripts. Without any view, `lack` says what is wanting. */
interface Answer {
  views: View[];
  json: () => object;
  lack: string;
}
type Answerer = (request: CampaignViewRequest, work: Work) => Promise<Answer>;

export const hasCriteria = ({ settings }: OpenCampaign): boolean =>
  settings.operability.sets.some(({ criteria }) => criteria.length > 0);

const judging =
  (viewsOf: (assessments: Assessment[]) => View[], jsonOf: (assessment: Assessment) => object): Answerer =>
  async ({ campaign, runs }, work) => {
    const assessments = hasCriteria(campaign) ? await assessRuns(campaign, runs.filter(isSeaway), work) : [];
    return {
      views: viewsOf(assessments),
      json: () => ({ runs: assessments.map(jsonOf) }),
      lack: hasCriteria(campaign) ? 'no run in irregular waves to judge' : 'no criteria. Give --set or --limit',
    };
  };

const ofRun = ({ number }: Run, view: View): View => ({ ...view, title: `Run ${number}. ${view.title}` });

const ANSWERERS = {
  points: async ({ campaign, runs, options }, work) => {
    const hasPoints = campaign.particulars.points.length > 0;
    const assessments = hasPoints ? await assessRuns(campaign, runs.filter(isInWaves), work) : [];
    return {
      views: assessments.map((one) => ofRun(one.situation.run, pointsView(one, options))),
      json: () => ({ runs: assessments.map(pointsJson) }),
      lack: hasPoints ? 'no run of the vessel in waves' : 'no named points. Give --point',
    };
  },

  criteria: judging(
    (all) => all.flatMap((one) => one.sets.map((set) => ofRun(one.situation.run, criteriaView(one, set)))),
    criteriaJson,
  ),

  summary: async (request, work) => {
    const [groups, setting] = [await summaries(request, work, 'all'), settingOf(request)];
    const jsonOf = (channels: Followed[]) => ({ channels: channels.map((one) => followedJson(one, setting.loadings)) });
    return {
      views: [
        ...(await summaries(request, work, 'leading')).map((channels) => summaryView(channels, setting)),
        ...(await regularEntries(request, work)).map((entries) => regularSummary(entries, setting)),
        ...(await levels(request, work)).map((channels) => summaryView(channels, setting, true)),
      ],
      json: () => ({ scale: setting.scale, groups: groups.map(jsonOf) }),
      lack: 'no records to summarise',
    };
  },

  statistic: async (request, work) => {
    const [figure, setting] = [await followed(request, work), followedSetting(request)];
    return {
      views: figure ? statisticViews(figure, await measuredSeaHeights(request, work), setting) : [],
      json: () => ({ scale: setting.scale, ...(figure && followedJson(figure, setting.loadings)) }),
      lack: 'no run that gives this figure',
    };
  },

  overlay: async (request, work) => {
    const [found, setting] = [await overlay(request, work), settingOf(request)];
    return {
      views: found ? [overlayView(found, setting, request.options)] : [],
      json: () => ({ scale: setting.scale, ...(found && overlayJson(found, setting.loadings)) }),
      lack: 'no chosen runs with this channel. Give --run for each',
    };
  },

  repeats: async (request, work) => {
    const [groups, setting] = [await repeats(request, work), settingOf(request)];
    const jsonOf = ({ channels }: (typeof groups)[number]) => ({
      channels: channels.map((one) => ({ ...followedJson(one, setting.loadings), scatter: one.scatter })),
    });
    return {
      views: groups.map((one) => repeatsView(one, setting)),
      json: () => ({ scale: setting.scale, groups: groups.map(jsonOf) }),
      lack: 'no runs that share their kind, loading condition, speed, heading and target sea',
    };
  },

  verdicts: judging((all) => bySetAndLoading(all).map(verdictsView), criteriaJson),
  limitingHeight: judging((all) => bySetAndLoading(all).map(limitingView), limitsJson),
} satisfies Record<string, Answerer>;

export type Question = keyof typeof ANSWERERS;

export const viewsFor =
  (question: Question) =>
  async (request: CampaignViewRequest, work: Work): Promise<View[]> =>
    (await ANSWERERS[question](request, work)).views;

const JUDGING: Question[] = ['points', 'criteria', 'verdicts', 'limitingHeight'];

/** A script that states no kind still gets its verdict, with the warning that the run is taken as a sea. */
function asStated(run: Run): Run {
  if (!run.kindProposed || run.kind !== 'regular') return run;
  const { settings } = run;
  return { ...run, kind: null, settings: { ...settings, window: settings.window ?? settings.response.steady } };
}

/** For a script, to which nothing to show is an error. */
export async function answerOrRefuse(question: Question, request: CampaignViewRequest, work: Work) {
  const runs = JUDGING.includes(question) ? request.runs.map(asStated) : request.runs;
  const { views, json, lack } = await ANSWERERS[question]({ ...request, runs }, work);
  if (views.length === 0) throw new InputError(`${request.campaign.file.path} has ${lack}.`);
  return { views, json };
}

/** The window falls back on another channel, and shows which. A script must not. */
export function checkChannel({ campaign, runs }: CampaignViewRequest, name: string): void {
  const channels = runs.flatMap((run) => bareSubject(campaign, run).run.channels);
  if (allNamed(channels, name).length > 0) return;
  const names = listed([...new Set(channels.map((channel) => quoted(channel.name)))], 12);
  throw new InputError(`${campaign.file.path} has no channel named ${quoted(name)}${names && `, only ${names}`}.`);
}
