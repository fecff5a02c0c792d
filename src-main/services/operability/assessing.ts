import { CancelledError } from '#shared/failure';
import { instrumentNamed } from '#shared/instruments';
import { allNamed } from '#shared/operability/motions';
import type { ShownAs } from '#shared/preferences';
import { usualProbe } from '#shared/response/conditions';
import { isMotion } from '#shared/roles';
import type { Run } from '#shared/run';
import { allChannels, type ShownChannel } from '#shared/shown-run';
import type { AnalysedRun } from '../../analysis/criteria/across-runs';
import type { Assessment } from '../../analysis/criteria/assessment';
import { judgeSets } from '../../analysis/criteria/judge';
import { pointResults, type Combine } from '../../analysis/criteria/points';
import type { Situation, Vessel } from '../../analysis/criteria/situation';
import { surveyOf } from '../../analysis/criteria/survey';
import { hasOwnFilter } from '../../analysis/criteria/traits';
import { analyseRun } from '../analysing';
import { compute } from '../computing';
import { fullScaleDepthOf } from '../response/conditions';
import { storedRun, type OpenCampaign, type Subject } from '../subject';
import { subjectOf } from '../windows';
import type { Work } from '../work';

/** The wave probe's place is its instrument's, where that has one. */
function vesselOf(subject: Subject & { campaign: OpenCampaign }): Vessel {
  const { particulars, loadings, settings } = subject.campaign;
  const { operability } = settings;
  const wave = usualProbe(allChannels(subject.run), operability.probe.channel);
  const { xM = null, yM = null } = (wave && instrumentNamed(settings.instruments, wave.name)) ?? {};
  const probe = xM === null && yM === null ? operability.probe : { ...operability.probe, xM, yM };
  return { particulars, loadings, settings: { ...operability, probe }, waterDepthM: fullScaleDepthOf(subject) };
}

function isWanted({ particulars, settings }: Vessel, channel: ShownChannel): boolean {
  const names = [
    settings.probe.channel,
    ...particulars.points.flatMap((point) => [point.verticalChannel, point.lateralChannel, point.relativeChannel]),
    ...settings.sets.flatMap(({ criteria }) => criteria.map(({ quantity, at }) => quantity === 'channel' && at)),
  ];
  const hasUse = channel.role === 'wave' || isMotion(channel.role);
  return hasUse || names.some((name) => name && allNamed([channel], name).length > 0);
}

/** At full scale and in the recorded units, whatever the run is shown in. */
async function assessStored(campaign: OpenCampaign, stored: Run, work: Work): Promise<Assessment> {
  const subject = await subjectOf(campaign, stored, { fullScale: true }, work);
  const vessel = vesselOf({ ...subject, campaign });
  const { run } = subject;
  const wanted = allChannels(run).filter((channel) => isWanted(vessel, channel));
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

export const assessRun = (campaign: OpenCampaign, { id }: Pick<Run, 'id'>, work: Work): Promise<Assessment> =>
  assessStored(campaign, storedRun(campaign, id), work);

/** In the order of their numbers, with the progress of the whole in place of each one's. */
export async function eachRun<Result>(runs: Run[], work: Work, step: (run: Run, quiet: Work) => Promise<Result>) {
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
  eachRun(runs, work, (run, quiet) => assessStored(campaign, run, quiet));

/** The statistics of some channels in each run. */
export const analyseRuns = (
  { campaign, runs, options }: { campaign: OpenCampaign; runs: Run[]; options: ShownAs },
  isNeeded: (channel: ShownChannel, run: Run) => boolean,
  work: Work,
): Promise<AnalysedRun[]> =>
  eachRun(runs, work, async (stored, quiet) => {
    const subject = await subjectOf(campaign, stored, options, quiet);
    return {
      run: subject.run,
      sensors: await analyseRun(
        subject,
        quiet,
        subject.run.channels.filter((one) => isNeeded(one, stored)),
      ),
    };
  });
