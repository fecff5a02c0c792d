import { sourceIdOf } from '#shared/derived-channels';
import { InputError } from '#shared/failure';
import type { SheetOptions } from '#shared/preferences';
import type { ReportSettings } from '#shared/reports/settings';
import { hasChannel, hasPart, REPORT_PARTS, reportedRuns, RESULT_PARTS, type SheetPart } from '#shared/reports/shape';
import type { Run } from '#shared/run';
import { scalingOf } from '#shared/scaling';
import { RUN_SECTION_IDS, type RunSection } from '#shared/sections';
import { allChannels } from '#shared/shown-run';
import { isWindowChosen } from '#shared/windows';
import {
  SHEET_TRACE_COLUMNS,
  type Content,
  type ReportInput,
  type RunSheetInput,
  type SheetChannel,
} from '../../sheets/input';
import type { CampaignFile } from '../../store/campaign-file';
import { getRun, listRuns } from '../../store/runs';
import { analyseRun } from '../analysing';
import { campaignViews, runViews } from '../sections';
import { channelOf, openCampaign, type OpenCampaign, type Subject } from '../subject';
import { subjectOf } from '../windows';
import { readingFrom, type Work } from '../work';

/** The same work, whose progress fills only a part of the bar. */
export const partOf = (work: Work, from: number, to: number): Work => ({
  ...work,
  onProgress: ({ label, fraction }) => work.onProgress?.({ label, fraction: from + (to - from) * fraction }),
});

const quiet = (work: Work): Work => ({ ...work, onProgress: undefined });

interface SheetChoice {
  /** Left out, every channel. */
  channelIds?: number[];
  sections?: RunSection[];
  /** Like the next, true if it is left out. */
  channelPages?: boolean;
  traces?: boolean;
  options: SheetOptions;
}

export async function runSheetInput(subject: Subject, choice: SheetChoice, work: Work): Promise<RunSheetInput> {
  const { run, campaign } = subject;
  const { channelIds, channelPages = true, traces = true, options } = choice;
  if (run.deleted) throw new InputError(`Run ${run.number} is deleted. Restore it first.`);
  if (run.channels.length === 0)
    throw new InputError(`Run ${run.number} has no record yet, so it has no result sheet.`);
  const chosen = channelIds?.map((id) => channelOf(run, id)) ?? run.channels;
  const channels: SheetChannel[] = [];
  for (const { channel, result } of await analyseRun(subject, work, chosen)) {
    const input = { channels: [channel], span: result.window, columns: SHEET_TRACE_COLUMNS };

    const [trace] = traces ? await work.pool.heavy.run('traces', input, readingFrom(campaign, work)) : [null];
    channels.push({ channel, result, trace });
  }
  const sections: RunSheetInput['sections'] = [];
  for (const section of choice.sections ?? []) {
    const views = await runViews(section, { ...subject, channels: chosen, options }, work);
    if (views.length) sections.push({ section, views });
  }
  const { time } = run.factors;
  const recorded = allChannels(run)
    .filter(({ id }) => id === sourceIdOf(id))
    .map((channel) => {
      const { startS, sampleRateHz, length } = channel.recipe.stored;
      return { ...channel, length, startS: startS / time, sampleRateHz: sampleRateHz * time };
    });
  return {
    run: campaign && run,
    sources: run.sources.map((source) => ({
      ...source,
      channels: recorded.filter(({ sourceId }) => sourceId === source.id),
    })),
    kind: run.kind,
    windows: run.windows,
    isWindowFound: !(isWindowChosen(run, 'model') && isWindowChosen(run, 'wave')),
    scaling: run.scaling,
    channels,
    channelPages,
    omitted: allChannels(run)
      .filter((channel) => !chosen.includes(channel))
      .map(({ name }) => name),
    sections,
  };
}

/** How a document is shaped. An issue keeps these, so that it can be made again. */
export interface Choices {
  /** Null for the campaign report. */
  runId: number | null;
  channelIds?: number[];
  options: SheetOptions;
  report: ReportSettings;
}

async function savedSheet(campaign: OpenCampaign, run: Run, choices: Choices, isBrief: boolean, work: Work) {
  const { report, options } = choices;
  const subject = await subjectOf(campaign, run, options, work);
  const ticked = subject.run.channels.filter((channel) => hasChannel(report, run.id, channel)).map(({ id }) => id);
  const has = (part: SheetPart) =>
    !isBrief && hasPart(report, part, { runId: run.id, isAlone: choices.runId !== null });
  const choice = {
    options,
    // A sheet with no channel would say nothing.
    channelIds: choices.channelIds ?? (ticked.length ? ticked : undefined),
    sections: RUN_SECTION_IDS.filter(has),
    channelPages: has('channelPages'),
    traces: has('traces'),
  };
  return runSheetInput(subject, choice, work);
}

async function gatherReport(campaign: OpenCampaign, choices: Choices, work: Work) {
  const { file, particulars } = campaign;
  const { report: settings, options } = choices;
  const runs = file.read(listRuns).filter(({ deleted }) => !deleted);
  if (runs.length === 0) throw new InputError(`${file.path} has no runs to report. Import a record first.`);
  const reported = reportedRuns(settings, runs).map(({ id }) => file.read((database) => getRun(database, id)));
  const parts = REPORT_PARTS.filter((part) => hasPart(settings, part));

  const sheets: RunSheetInput[] = [];
  for (const run of reported) {
    work.onProgress?.({ label: `Analysing run ${run.number}`, fraction: (0.8 * sheets.length) / reported.length });
    sheets.push(await savedSheet(campaign, run, choices, !parts.includes('sheets'), quiet(work)));
  }
  const sections: ReportInput['sections'] = [];
  for (const section of reported.length ? RESULT_PARTS.filter((part) => parts.includes(part)) : []) {
    work.onProgress?.({
      label: 'Comparing the runs',
      fraction: 0.8 + (0.2 * RESULT_PARTS.indexOf(section)) / RESULT_PARTS.length,
    });
    const views = await campaignViews(section, { campaign, runs: reported, options }, quiet(work));
    if (views.length) sections.push({ section, views });
  }
  const scaling = options.fullScale ? scalingOf(particulars) : null;
  return {
    sheets,
    report: { runs, reported, parts, sections, scaling, remarks: settings.remarks, setup: campaign.settings },
  };
}

/** Computes all that a run's sheet or the campaign report holds. */
export async function gather(
  file: CampaignFile,
  choices: Choices,
  logo: Uint8Array | null,
  given: Work,
): Promise<Content> {
  const work = { ...given, computed: new Map() };
  const open = openCampaign(file);
  const { runId, report } = choices;
  const campaign = {
    particulars: open.particulars,
    loadings: open.loadings,
    documentNumber: report.documentNumber,
    logo,
  };
  if (runId === null) return { kind: 'report', campaign, ...(await gatherReport(open, choices, work)) };
  const run = file.read((database) => getRun(database, runId));
  return { kind: 'sheet', campaign, sheet: await savedSheet(open, run, choices, false, work) };
}
