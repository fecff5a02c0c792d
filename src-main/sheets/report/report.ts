import { counted } from '#shared/format';
import { ABSENT } from '#shared/quantities';
import { partLabel, type ReportPart } from '#shared/reports/shape';
import { scaleText } from '#shared/scaling';
import { isSerious, note, warning, type Warning } from '#shared/warnings';
import { campaignFields } from '../conditions';
import { controlFields, revisionBlocks, signatures, stampsOf } from '../control';
import type { Block, Section } from '../document';
import type { Content, DocumentInput, ReportInput } from '../input';
import { runSheet } from '../run-sheet';
import { viewBlocks } from '../view-blocks';
import { appendixBlocks } from './appendix';
import { axesBlocks, instrumentationBlocks, matrixBlocks, particularsBlocks, rejectedBlocks, runRanges } from './setup';

type Report = Extract<Content, { kind: 'report' }>;

const named = (runs: { number: number }[]) => `${runs.length === 1 ? 'run' : 'runs'} ${runRanges(runs)}`;

/** Which runs the figures come from, where that is not simply the accepted ones. */
export function scopeWarnings({ runs, reported }: ReportInput): Warning[] {
  const unaccepted = reported.filter(({ status }) => status !== 'accepted');
  const left = runs.filter(
    ({ id, status }) => (status === 'measured' || status === 'accepted') && !reported.some((run) => run.id === id),
  );
  const measured = runs.some(({ status }) => status === 'accepted')
    ? `This report includes ${named(unaccepted)}, measured but not yet accepted.`
    : `No run has been accepted yet, so this report gives the measured ones: ${named(unaccepted)}.`;
  return [
    ...(unaccepted.length ? [warning('provisional', measured)] : []),
    ...(left.length
      ? [note('skipped', `This report leaves out ${named(left)}, not accepted or not chosen for it.`)]
      : []),
    ...(reported.length ? [] : [warning('input', 'This report holds no results: no run with a record is in it.')]),
  ];
}

function scopeBlocks({ report, sheets, campaign }: Report): Block[] {
  const { runs, reported, remarks } = report;
  const simulated = reported.filter((run) => run.simulated);
  const doubted = sheets.flatMap(({ run, sources, channels }) => {
    const warnings = [...sources, ...channels.map(({ result }) => result)].flatMap((one) => one.warnings);
    return run && warnings.some(isSerious) ? [run] : [];
  });
  const counts = (['accepted', 'measured', 'rejected', 'planned'] as const).flatMap((status) => {
    const { length } = runs.filter((run) => run.status === status);
    return length ? [`${length} ${status}`] : [];
  });
  const text =
    `The campaign has ${counted(runs.length, 'run')}: ${counts.join(', ')}. ` +
    (reported.length ? `This report gives the results of ${named(reported)}. ` : '') +
    `Scale of the results: ${scaleText(report.scaling, campaign.particulars).toLowerCase()}. ` +
    'Speeds, target seas and particulars are those of the ship.';
  const warnings = [
    ...scopeWarnings(report),
    ...(simulated.length
      ? [warning('simulated', `The records of ${named(simulated)} are simulated: nothing was measured.`)]
      : []),
  ];
  const where = report.parts.includes('sheets') ? 'Read them on each sheet' : 'Read them in the campaign';
  return [
    { type: 'heading', text: 'Scope' },
    { type: 'paragraph', text },
    ...(doubted.length
      ? [
          {
            type: 'paragraph',
            text: `The checks of the records raised warnings on ${named(doubted)}. ${where} before using their figures.`,
          } as const,
        ]
      : []),
    { type: 'warnings', warnings },
    ...(remarks.trim()
      ? [{ type: 'heading', text: 'Remarks' } as const, { type: 'paragraph', text: remarks } as const]
      : []),
  ];
}

function cover({ campaign, report }: Report, { revisions }: DocumentInput): Section {
  const { particulars, documentNumber } = campaign;
  const fields = campaignFields(particulars).slice(0, 4);
  return {
    runningTitle: null,
    blocks: [
      {
        type: 'cover',
        kicker: 'Seakeeping campaign report',
        title: particulars.title,
        subtitle: particulars.vesselName,
        stamps: stampsOf({
          Draft: revisions.length === 0,
          Provisional: report.reported.some(({ status }) => status !== 'accepted'),
          Simulated: report.reported.some((run) => run.simulated),
        }),
      },
      {
        type: 'fields',
        fields: [
          ...fields.map((field) => ({ ...field, span: 2 as const })),
          { name: 'Runs reported', value: runRanges(report.reported) || ABSENT, span: 2 },
          { name: 'Scale of the results', value: scaleText(report.scaling, particulars), span: 2 },
          ...controlFields(documentNumber, revisions),
        ],
      },
      signatures(revisions),
    ],
  };
}

export function reportSections(content: Report, input: DocumentInput): Section[] {
  const { campaign, report, sheets } = content;
  const runningTitle = `${report.reported.some((run) => run.simulated) ? 'SIMULATED  |  ' : ''}Campaign report`;
  const section = (blocks: Block[]): Section[] => (blocks.length ? [{ runningTitle, blocks }] : []);
  let chapters = 0;
  const chapter = (part: ReportPart, blocks: Block[]): Block[] => {
    if (!report.parts.includes(part) || blocks.length === 0) return [];
    const number = part === 'appendix' ? 'A' : String(++chapters);
    return [{ type: 'chapter', number, text: partLabel(part) }, ...blocks];
  };

  const setup = section([
    ...chapter('particulars', particularsBlocks(campaign)),
    ...chapter('axes', axesBlocks(campaign)),
    ...chapter('instrumentation', instrumentationBlocks(report)),
    ...chapter('matrix', matrixBlocks(campaign, report)),
  ]);
  const results = section(
    report.sections.flatMap(({ section, views }) =>
      chapter(
        section,
        views.flatMap((view) => viewBlocks(view, { chapter: partLabel(section) })),
      ),
    ),
  );
  const setting = { campaign, options: input.options, revisions: null };
  const runSheets = report.parts.includes('sheets') ? sheets.flatMap((sheet) => runSheet(sheet, setting)) : [];
  if (runSheets.length) runSheets[0].blocks = chapter('sheets', runSheets[0].blocks);
  const body = [...setup, ...results, ...runSheets];
  const front = [
    ...scopeBlocks(content),
    ...revisionBlocks(input.revisions),
    { type: 'heading', text: 'Contents', marked: true } as const,
    { type: 'contents' } as const,
  ];
  const back = [
    ...chapter('rejected', rejectedBlocks(report)),
    ...chapter('appendix', appendixBlocks(body, report, sheets)),
  ];
  return [cover(content, input), ...section(front), ...body, ...section(back)];
}
