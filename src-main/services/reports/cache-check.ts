import { quoted } from '#shared/format';
import { DEFAULT_PREFERENCES } from '#shared/preferences';
import { partLabel } from '#shared/reports/shape';
import type { RunSection } from '#shared/sections';
import { allChannels } from '#shared/shown-run';
import { hasSameNumbers } from '../../sheets/frozen';
import type { CampaignFile } from '../../store/campaign-file';
import { cachedResults } from '../../store/integrity';
import { getResult } from '../../store/results';
import { analyseRun } from '../analysing';
import { channelSlotOf, slotOf } from '../computing';
import { incidentId } from '../response/probes';
import { campaignViews, runViews } from '../sections';
import { openCampaign, usableRuns, type Subject } from '../subject';
import { subjectOf } from '../windows';
import type { Work } from '../work';

interface Analysis {
  name: string;
  /** Where it may be cached. */
  slots: string[];
  compute: (work: Work) => Promise<unknown>;
}

/** Every analysis that caches a result, those that others build on first. */
function analysesOf(subject: Subject, agreement: Analysis['compute']): Analysis[] {
  const { run } = subject;
  const perChannel = (job: string, rest: string) => allChannels(run).map(({ id }) => `${job} ${id} ${rest}`);
  const assessed = [`surveyChannels ${run.id}`, `combineChannels ${run.id}`];
  const incident = allChannels(run).map((channel) => ({ ...channel, id: incidentId(channel) }));
  const section = (id: RunSection, slots: string[]): Analysis => ({
    name: partLabel(id).toLowerCase(),
    slots,
    compute: (work) => runViews(id, { ...subject, channels: run.channels, options: DEFAULT_PREFERENCES }, work),
  });
  return [
    // Finding them is the first thing that is done to a run.
    { name: 'the window', slots: [`usefulWindow ${run.id}`, `cleanestProbe ${slotOf(run)}`], compute: async () => {} },
    ...allChannels(run).map((channel): Analysis => ({
      name: quoted(channel.name),
      slots: [`analyseChannel ${channelSlotOf(run, channel)}`],
      compute: (work) => analyseRun(subject, work, [channel]),
    })),
    section('calibration', [
      ...perChannel('regularWave', slotOf(run)),
      ...incident.flatMap((wave) => [
        `regularWave ${wave.id} ${slotOf(run)}`,
        `analyseChannel ${channelSlotOf(run, wave)}`,
      ]),
    ]),
    section('transfer', [`transfers ${slotOf(run)}`]),
    section('prediction', perChannel('explainedShare', slotOf(run))),
    section('regular', [`regularRun ${slotOf(run)}`]),
    section('reflection', [`reflection ${slotOf(run)}`]),
    section('decay', perChannel('decay', slotOf(run))),
    section('criteria', assessed),
    section('points', assessed),
    {
      name: partLabel('agreement').toLowerCase(),
      slots: run.channels.map((channel) => `agreement ${channelSlotOf(run, channel)}`),
      compute: agreement,
    },
  ];
}

const WAYS_OF_SHOWING = [false, true].flatMap((fullScale) =>
  [false, true].map((readingUnits) => ({ fullScale, readingUnits })),
);

/** Computes again each cached result that today's settings would use, and names those that differ. */
export async function compareCache(file: CampaignFile, work: Work): Promise<{ count: number; changed: string[] }> {
  const unchecked = new Map(file.read(cachedResults).map((row) => [row.slot, row.key]));
  const campaign = openCampaign(file);
  const runs = usableRuns(campaign);
  const changed = new Set<string>();
  let count = 0;
  for (const [index, run] of runs.entries()) {
    work.onProgress?.({ label: `Checking the results of run ${run.number}`, fraction: index / runs.length });
    const computed = new Map<string, unknown>();
    const afresh = { ...work, onProgress: undefined, afresh: true, computed };
    for (const shownAs of WAYS_OF_SHOWING) {
      const request = { campaign, runs: [run], options: { ...DEFAULT_PREFERENCES, ...shownAs } };
      const agreement = (given: Work) => campaignViews('agreement', request, given);
      for (const { name, slots, compute } of analysesOf(await subjectOf(campaign, run, shownAs, afresh), agreement)) {
        if (!slots.some((slot) => unchecked.has(slot))) continue;
        await compute(afresh);
        for (const slot of slots) {
          const key = unchecked.get(slot) ?? '';
          const [kept, fresh] = [file.read((database) => getResult(database, slot, key)), computed.get(slot + key)];
          // A result for earlier settings is never shown again.
          if (kept === undefined || fresh === undefined) continue;
          unchecked.delete(slot);
          count++;
          if (!hasSameNumbers(kept, fresh)) changed.add(`${name} in run ${run.number}`);
        }
      }
    }
  }
  return { count, changed: [...changed] };
}
