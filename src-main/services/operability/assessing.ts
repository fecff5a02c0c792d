import { CancelledError } from '#shared/failure';
import { allNamed } from '#shared/operability/motions';
import type { Run } from '#shared/run';
import type { ShownChannel, ShownRun } from '#shared/shown-run';
import type { AnalysedRun } from '../../analysis/criteria/across-runs';
import type { Assessment } from '../../analysis/criteria/assessment';
import { judgeSets } from '../../analysis/criteria/judge';
import { pointResults, type Combine } from '../../analysis/criteria/points';
import type { Situation, Vessel } from '../../analysis/criteria/situation';
import { surveyOf } from '../../analysis/criteria/survey';
import { hasOwnFilter } from '../../analysis/criteria/traits';
import { analyseRun } from '../analysing';
import { compute } from '../computing';
import { subjectOf, type OpenCampaign } from '../subject';
import type { Work } from '../work';

const vesselOf = ({ particulars, loadings, settings }: OpenCampaign): Vessel => ({
  particulars,
  loadings,
  settings: settings.operability,
  waterDepthM: settings.response.waterDepthM,
});

function isWanted({ particulars, settings }: Vessel, channel: ShownChannel): boolean {
  const names = [
    settings.probe.channel,
    ...particulars.points.flatMap((point) => [point.verticalChannel, point.lateralChannel, point.relativeChannel]),
    ...settings.sets.flatMap(({ criteria }) => criteria.map(({ quantity, at }) => quantity === 'channel' && at)),
  ];
  const hasUse = channel.role !== 'other' && channel.role !== 'acceleration';
  return hasUse || names.some((name) => name && allNamed([channel], name).length > 0);
}

/** A run that is shown as it was recorded holds all that the stored one does. */
const asStored = (run: ShownRun): Run => ({
  ...run,
  channels: run.channels.filter(({ recipe }) => !recipe.derivation).map((one) => ({ ...one, ...one.recipe.stored })),
});

/** At full scale, whatever scale the run is shown at. */
export async function assessRun(campaign: OpenCampaign, shown: ShownRun, work: Work): Promise<Assessment> {
  const vessel = vesselOf(campaign);
  const subject = shown.scaling ? { campaign, run: shown } : subjectOf(campaign, asStored(shown), true);
  const { run } = subject;
  const wanted = run.channels.filter((channel) => isWanted(vessel, channel));
  const sensors = await analyseRun(subject, work, wanted);
  const surveyed = wanted.filter(({ recipe }) => vessel.particulars.points.length || hasOwnFilter(recipe.conditioning));
  const survey = { channels: surveyed, survey: surveyOf(run, sensors) };
  const traits = await compute(campaign, { name: 'surveyChannels', input: survey, slot: `${run.id}` }, work);
  const situation: Situation = { ...vessel, run, sensors, traits };
  const combine: Combine = (requests) => {
    const used = new Set(requests.flatMap(({ terms }) => terms.map(({ channelId }) => channelId)));
    const channels = wanted.filter(({ id }) => used.has(id));
    const input = { channels, requests, cutoffHz: vessel.settings.cutoffHz };
    return compute(campaign, { name: 'combineChannels', input, slot: `${run.id}` }, work);
  };
  const points = await pointResults(situation, combine);
  return { situation, points, sets: judgeSets(situation, points) };
}

/** In the order of their numbers, with the progress of the whole in place of each one's. */
async function eachRun<Result>(runs: Run[], work: Work, step: (run: Run, quiet: Work) => Promise<Result>) {
  const results: Result[] = [];
  for (const run of [...runs].sort((a, b) => a.number - b.number)) {
    if (work.signal?.aborted) throw new CancelledError();
    work.onProgress?.({ label: `Analysing run ${run.number}`, fraction: results.length / runs.length });
    results.push(await step(run, { ...work, onProgress: undefined }));
    // Cached results come without any waiting, and main must stay free for other calls.
    await new Promise((resolve) => setImmediate(resolve));
  }
  return results;
}

export const assessRuns = (campaign: OpenCampaign, runs: Run[], work: Work): Promise<Assessment[]> =>
  eachRun(runs, work, (run, quiet) => assessRun(campaign, subjectOf(campaign, run, true).run, quiet));

/** The statistics of some channels in each run. */
export const analyseRuns = (
  { campaign, runs, options }: { campaign: OpenCampaign; runs: Run[]; options: { fullScale?: boolean } },
  isNeeded: (channel: ShownChannel) => boolean,
  work: Work,
): Promise<AnalysedRun[]> =>
  eachRun(runs, work, async (stored, quiet) => {
    const subject = subjectOf(campaign, stored, options.fullScale);
    return { run: subject.run, sensors: await analyseRun(subject, quiet, subject.run.channels.filter(isNeeded)) };
  });
