import { utcText } from '#shared/reports/issue';
import { scaleText } from '#shared/scaling';
import { APP_VERSION } from '#shared/version';
import type { Section, SheetDocument } from './document';
import type { DocumentInput } from './input';
import { figureMatrix } from './report/matrix';
import { reportSections } from './report/report';
import { PHASE_CONVENTION } from './report/setup';
import { runSheet, sheetTitle } from './run-sheet';
import { viewBlocks } from './view-blocks';

type Body = Pick<SheetDocument, 'title' | 'sections' | 'matrix' | 'scale'>;

function bodyOf(input: DocumentInput): Body {
  const { content, options, revisions } = input;
  switch (content.kind) {
    case 'sheet': {
      const { sheet, campaign } = content;
      return {
        title: sheetTitle(sheet),
        sections: runSheet(sheet, { campaign, options, revisions }),
        matrix: figureMatrix([sheet], campaign),
        scale: scaleText(sheet.scaling, campaign?.particulars),
      };
    }
    case 'report':
      return {
        title: 'Campaign report',
        sections: reportSections(content, input),
        matrix: content.sheets.length ? figureMatrix(content.sheets, content.campaign) : null,
        scale: scaleText(content.report.scaling, content.campaign.particulars),
      };
    case 'views': {
      const { title, subtitle, views } = content;
      const blocks: Section['blocks'] = [
        { type: 'title', part: title, kicker: 'Keelmark', title, subtitle, stamps: [] },
        ...views.flatMap((view) => viewBlocks(view, { chapter: title })),
      ];
      return { title, sections: [{ runningTitle: title, blocks }], matrix: null, scale: '' };
    }
  }
}

export function composeDocument(input: DocumentInput): SheetDocument {
  const { content, options, printedAt, revisions } = input;
  const campaign = content.kind === 'views' ? null : content.campaign;
  const issue = revisions.at(-1);
  const body = bodyOf(input);
  const status = [issue ? `Revision ${issue.revision}` : 'DRAFT', campaign?.documentNumber];
  const isAboutRuns = content.kind !== 'views';
  return {
    ...body,
    scale: body.scale && `${body.scale}, unless stated`,
    campaignTitle: campaign?.particulars.title ?? '',
    status: isAboutRuns ? status.filter(Boolean).join('  ·  ') : '',
    isDraft: !issue,
    conventions: isAboutRuns ? `Heading 180° is head seas. ${PHASE_CONVENTION}` : '',
    imprint: `Keelmark ${APP_VERSION}  ·  ${issue ? 'Issued' : 'Printed'} ${utcText(printedAt)}`,
    printedAt,
    paper: options.paper,
    logo: campaign?.logo ?? null,
  };
}
