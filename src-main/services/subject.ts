import type { CampaignSettings } from '#shared/campaign-settings';
import { InputError } from '#shared/failure';
import type { LoadingCondition, Particulars } from '#shared/particulars';
import type { ShownAs } from '#shared/preferences';
import type { Run, Source } from '#shared/run';
import { scalingOf } from '#shared/scaling';
import { readingOf, shownRun, type ShownRun } from '#shared/shown-run';
import type { Windows } from '#shared/windows';
import type { CampaignFile } from '../store/campaign-file';
import { getCampaignSettings } from '../store/campaign-settings';
import { getParticulars, listLoadings } from '../store/particulars';
import { getRun, listRuns } from '../store/runs';

export interface OpenCampaign {
  file: CampaignFile;
  particulars: Particulars;
  loadings: LoadingCondition[];
  settings: CampaignSettings;
}

/** A run that is to be analysed, at the scale in force. */
export interface Subject {
  run: ShownRun;
  /** Null for a record outside any campaign. */
  campaign: OpenCampaign | null;
}

export const openCampaign = (file: CampaignFile): OpenCampaign =>
  file.read((database) => ({
    file,
    particulars: getParticulars(database),
    loadings: listLoadings(database),
    settings: getCampaignSettings(database),
  }));

/** With no windows but those that are set or given here. A run's figures come from `subjectOf`, which finds the others. */
export function bareSubject(
  campaign: OpenCampaign,
  run: Run,
  shownAs: ShownAs = {},
  found?: Partial<Windows>,
): Subject {
  const scaling = shownAs.fullScale ? scalingOf(campaign.particulars) : null;
  return { campaign, run: shownRun(run, scaling, { ...readingOf(campaign, shownAs), found }) };
}

export const storedRun = ({ file }: OpenCampaign, runId: number): Run =>
  file.read((database) => getRun(database, runId));

/** The names under which the runs' channels are shown. */
export const shownChannelNames = (campaign: OpenCampaign, runs: Run[]): string[] => [
  ...new Set(runs.flatMap((run) => bareSubject(campaign, run).run.channels.map(({ name }) => name))),
];

/** Those that have a record, and are neither deleted nor rejected. */
export const usableRuns = ({ file }: OpenCampaign): Run[] =>
  file.read((database) =>
    listRuns(database)
      .filter(({ deleted, status, channelCount }) => !deleted && status !== 'rejected' && channelCount > 0)
      .map(({ id }) => getRun(database, id)),
  );

export function channelOf<Kind extends Run>(run: Kind, channelId: number): Kind['channels'][number] {
  const channel = run.channels.find(({ id }) => id === channelId);
  if (!channel) throw new InputError(`Run ${run.number} has no channel with the id ${channelId}.`);
  return channel;
}

export function sourceOf(run: Run, sourceId: number): Source {
  const source = run.sources.find(({ id }) => id === sourceId);
  if (!source) throw new InputError(`Run ${run.number} has no file with the id ${sourceId}.`);
  return source;
}
