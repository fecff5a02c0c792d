import { counted } from '#shared/format';
import { ABSENT } from '#shared/quantities';
import { HEADING_CONVENTION, type RunSummary } from '#shared/run';
import { RUN_COLUMNS, runTable } from '#shared/tables/run-table';
import { APP_VERSION } from '#shared/version';
import { campaignFields, loadingText } from './conditions';
import type { Block, Field, Section, SheetDocument } from './document';
import type { CampaignInput, DocumentInput } from './input';
import { runSheet, sheetTitle, SIGNATURES } from './run-sheet';

const headed = (text: string, fields: Field[]): Block[] =>
  fields.length
    ? [
        { type: 'heading', text },
        { type: 'fields', fields },
      ]
    : [];

function campaignOverview({ particulars, loadings }: CampaignInput, runs: RunSummary[]): Section {
  const notes: Field[] = particulars.notes ? [{ name: 'Notes', value: particulars.notes, span: 4 }] : [];
  const columns = RUN_COLUMNS.filter(({ key }) => key !== 'notes');
  const points = particulars.points.map(({ name, xM, yM, zM }) => ({
    name,
    value:
      Object.entries({ x: xM, y: yM, z: zM })
        .filter(([, value]) => value !== null)
        .map(([axis, value]) => `${axis} ${value} m`)
        .join(', ') || ABSENT,
  }));
  return {
    runningTitle: 'Campaign report',
    blocks: [
      {
        type: 'title',
        kicker: 'Seakeeping campaign report',
        title: particulars.title,
        subtitle: counted(runs.length, 'run'),
      },
      { type: 'fields', fields: [...campaignFields(particulars), ...notes] },
      ...headed(
        'Loading conditions',
        loadings.map((loading) => ({ name: loading.name, value: loadingText(loading), span: 4 })),
      ),
      ...headed('Named points', points),
      { type: 'heading', text: 'Test matrix', aside: `At full scale. ${HEADING_CONVENTION}` },
      {
        type: 'table',
        table: {
          ...runTable(runs, loadings, columns),
          footnote: 'A result sheet follows for each run that has a record.',
        },
      },
      SIGNATURES,
    ],
  };
}

export function composeDocument({ campaign, runList, sheets, options, printedAt }: DocumentInput): SheetDocument {
  const overview = campaign && runList ? [campaignOverview(campaign, runList)] : [];
  return {
    title: overview.length ? 'Campaign report' : sheetTitle(sheets[0]),
    campaignTitle: campaign?.particulars.title ?? '',
    footer: `Keelmark ${APP_VERSION}  ·  Printed ${printedAt.slice(0, 16).replace('T', ' ')} UTC`,
    paper: options.paper,
    sections: [...overview, ...sheets.flatMap((sheet) => runSheet(sheet, campaign, options))],
  };
}
