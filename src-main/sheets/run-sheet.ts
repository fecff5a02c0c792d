import { listed, shortened } from '#shared/format';
import { leadsWithLevels } from '#shared/leading';
import type { SheetOptions } from '#shared/preferences';
import type { IssueStamp } from '#shared/reports/issue';
import { SECTIONS_OF_KIND } from '#shared/response/sections';
import { isLoad } from '#shared/roles';
import { HEADING_CONVENTION, runTitle, type RunKind } from '#shared/run';
import { scaleText } from '#shared/scaling';
import { summaryTables } from '#shared/tables/summary-tables';
import { isPlot, type View } from '#shared/view';
import { isSerious, namedWarnings, warning, type Warning, type WarningCode } from '#shared/warnings';
import { channelBlocks, plotRow } from './channel-page';
import { campaignFields, conditionFields } from './conditions';
import { controlFields, revisionBlocks, signatures, stampsOf } from './control';
import type { Block, Section } from './document';
import type { CampaignInput, RunSheetInput } from './input';
import { intervalTable } from './intervals';
import { settingsFields } from './sources';
import { viewBlocks } from './view-blocks';

export const sheetTitle = ({ run, sources }: RunSheetInput): string => (run ? runTitle(run) : sources[0].name);

const SIMULATED = 'The record is simulated: Keelmark computed it, and nothing was measured.';

const MOST_WARNINGS_ON_FIRST_PAGE = 4;

const hasIntervals = (channels: RunSheetInput['channels']): boolean =>
  channels.some(({ result }) => result.confidence.twoSigma ?? result.confidence.tz);

const OF_COUNTED_FIGURES: WarningCode[] = ['short', 'noise', 'coarse', 'resolution', 'drift'];

/** On a sheet without the channels' pages. A note is left out where it is about figures that are not printed. */
function sharedNotes(input: RunSheetInput): Warning[] {
  const { channels } = input;
  const noted = channels.flatMap(({ channel, result }) => {
    const isComplete =
      result.upCrossing.height.third !== null && (result.confidence.tz !== null || !hasIntervals(channels));
    const unprinted: WarningCode[] = hasHarmonics(input) ? OF_COUNTED_FIGURES : isComplete ? ['short'] : [];
    const notes = result.warnings.filter((item) => !isSerious(item) && !unprinted.includes(item.code));
    return notes.map((item) => ({ item, name: channel.name }));
  });
  return [...new Map(noted.map(({ item }) => [item.message, item])).values()].flatMap((item) => {
    const names = noted.filter((one) => one.item.message === item.message).map(({ name }) => name);
    return namedWarnings(listed(names, 8), [item]);
  });
}

function warningBlocks(input: RunSheetInput): Block[] {
  const { run, sources, channels, channelPages } = input;
  const ofFiles = [
    ...(run?.simulated ? [warning('simulated', SIMULATED)] : []),
    ...sources.flatMap(({ name, warnings }) => (sources.length > 1 ? namedWarnings(name, warnings) : warnings)),
  ];

  const ofChannels = channels.flatMap(({ channel, result }) =>
    namedWarnings(channel.name, result.warnings.filter(isSerious)),
  );
  const areListed = !channelPages || ofChannels.length <= MOST_WARNINGS_ON_FIRST_PAGE;
  const doubted = laterViews(input).filter(({ warnings }) => warnings.some(isSerious));
  const remarks = [
    ofChannels.length === 0 && 'The checks raised no warning on any channel of this sheet.',
    !areListed &&
      `The checks raised ${ofChannels.length} warnings. Read them on each channel's page before using its figures.`,
    doubted.length > 0 && `Further warnings stand under: ${doubted.map(({ title }) => title).join('; ')}.`,
  ].filter((remark) => remark !== false);
  return [
    { type: 'heading', text: 'Warnings' },
    {
      type: 'warnings',
      warnings: [...ofFiles, ...(areListed ? ofChannels : []), ...(channelPages ? [] : sharedNotes(input))],
    },
    ...(remarks.length ? [{ type: 'paragraph', text: remarks.join(' ') } as const] : []),
  ];
}

interface Setting {
  campaign: CampaignInput | null;
  options: SheetOptions;
  /** Null inside a report, whose cover has the particulars and the signatures. */
  revisions: IssueStamp[] | null;
}

/** The analysis that the kind of run is for. In a sea, that is the statistics. */
const leadingView = ({ kind, sections }: RunSheetInput): View | undefined =>
  kind === null || kind === 'irregular'
    ? undefined
    : sections.find(({ section }) => section === SECTIONS_OF_KIND[kind][0])?.views[0];

const leadingParts = ({ parts }: View) => parts.filter((part) => !isPlot(part));

/** The harmonics say what there is to say of a regular wave or motion. Only a load needs its extremes beside them. */
const hasHarmonics = (input: RunSheetInput) => input.kind === 'regular' && Boolean(leadingView(input)?.parts.length);

function statisticsBlocks(
  input: RunSheetInput,
  channels: RunSheetInput['channels'],
  kind: RunKind | null,
  aside?: string,
): Block[] {
  const counted = channels.filter(({ channel }) => !leadsWithLevels(kind, channel.role));
  const tables = [
    ...summaryTables(channels, kind),
    ...(input.channelPages || !hasIntervals(counted) ? [] : [intervalTable(counted)]),
  ];
  return tables.length
    ? [{ type: 'heading', text: 'Statistics', aside }, ...tables.map((table): Block => ({ type: 'table', table }))]
    : [];
}

function figureBlocks(input: RunSheetInput, campaign: CampaignInput | null): Block[] {
  const [lead, aside] = [leadingView(input), scaleText(input.scaling, campaign?.particulars)];
  const summarised = input.channels.filter(({ channel }) => !hasHarmonics(input) || isLoad(channel.role));
  const kind = input.kind === 'regular' && !hasHarmonics(input) ? null : input.kind;
  return [
    ...(lead ? viewBlocks({ ...lead, parts: leadingParts(lead) }, { aside }) : []),
    ...statisticsBlocks(input, summarised, kind, lead ? undefined : aside),
  ];
}

/** A sheet that has a page for each channel also sums up those pages. */
function laterStatistics(input: RunSheetInput): Block[] {
  const others = input.channels.filter(({ channel }) => !isLoad(channel.role));
  return input.channelPages && hasHarmonics(input) ? statisticsBlocks(input, others, null) : [];
}

/** Without what the first page has said. */
function laterViews(input: RunSheetInput): View[] {
  const lead = leadingView(input);
  return input.sections
    .flatMap(({ views }) => views)
    .flatMap((view) => {
      if (view !== lead) return [view];
      const parts = view.parts.filter((part) => !leadingParts(view).includes(part));
      return parts.length ? [{ title: `${view.title}, in detail`, says: '', warnings: [], parts }] : [];
    });
}

function firstPage(input: RunSheetInput, { campaign, revisions }: Setting): Block[] {
  const { run } = input;
  const own = (blocks: (revisions: IssueStamp[]) => Block[]) => (revisions ? blocks(revisions) : []);
  const conditions: Block[] =
    run && campaign
      ? [
          ...own((issued) => [
            {
              type: 'fields',
              fields: [...controlFields(campaign.documentNumber, issued), ...campaignFields(campaign.particulars)],
            },
          ]),
          { type: 'heading', text: 'Test conditions', aside: `At full scale. ${HEADING_CONVENTION}` },
          { type: 'fields', fields: conditionFields(run, campaign.loadings) },
        ]
      : [];
  return [
    {
      type: 'title',
      part: run ? `Run ${run.number}` : 'Record',
      kicker: 'Seakeeping result sheet',
      title: sheetTitle(input),
      subtitle: revisions ? (campaign?.particulars.title ?? 'A single record, outside any campaign') : '',
      stamps: stampsOf({
        Draft: revisions?.length === 0,
        Rejected: run?.status === 'rejected',
        Simulated: run?.simulated,
      }),
    },
    ...conditions,
    ...figureBlocks(input, campaign),
    ...warningBlocks(input),
    // Those who sign see the source's hash on the same page.
    {
      type: 'together',
      blocks: [
        { type: 'heading', text: 'Source and settings' },
        { type: 'fields', fields: settingsFields(input) },
        ...own((issued) => [signatures(issued)]),
      ],
    },
    ...own(revisionBlocks),
  ];
}

/** A first page that can stand alone, the analyses that suit the run, and a page for each channel. */
export function runSheet(input: RunSheetInput, setting: Setting): Section[] {
  const { run, channels, channelPages } = input;
  const marks = stampsOf({ REJECTED: run?.status === 'rejected', SIMULATED: run?.simulated });
  // A loose page still says whose it is.
  const titleOf = (...names: string[]) =>
    [...marks, ...[sheetTitle(input), ...names].map((name) => shortened(name, 56))].join('  |  ');
  const rows = channelPages ? [] : channels.flatMap((one) => plotRow(one, setting.options));
  const plots: Block[] = rows.length ? [{ type: 'heading', text: 'Traces and spectra', marked: true }, ...rows] : [];
  const analyses = laterViews(input).flatMap((view) => viewBlocks(view));
  return [
    {
      runningTitle: titleOf(),
      blocks: [...firstPage(input, setting), ...plots, ...analyses, ...laterStatistics(input)],
    },
    ...channels.map((one) => ({
      runningTitle: titleOf(one.channel.name),
      blocks: channelBlocks(one, setting.options),
      spreadsheetOnly: !channelPages,
    })),
  ];
}
