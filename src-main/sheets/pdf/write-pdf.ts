import regular from '@expo-google-fonts/source-sans-3/400Regular/SourceSans3_400Regular.ttf?inline';
import semiBold from '@expo-google-fonts/source-sans-3/600SemiBold/SourceSans3_600SemiBold.ttf?inline';
import pdfMake from 'pdfmake/build/pdfmake.js';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { FONT_FAMILY } from '#shared/charts/style';
import { shortened } from '#shared/format';
import type { SheetDocument } from '../document';
import { blockContent } from './blocks';
import { COLOURS, SIZES, textOf } from './style';

const PAPER_WIDTH_PT = { A4: 595.28, Letter: 612 };
const MARGINS = { side: 42, top: 52, bottom: 44 };

const base64Of = (dataUrl: string): string => dataUrl.slice(dataUrl.indexOf(',') + 1);

pdfMake.addVirtualFileSystem({ 'regular.ttf': base64Of(regular), 'bold.ttf': base64Of(semiBold) });
pdfMake.setFonts({ [FONT_FAMILY]: { normal: 'regular.ttf', bold: 'bold.ttf' } });
pdfMake.setUrlAccessPolicy(() => false);

function margin(left: string, right: string, widthPt: number, at: 'top' | 'bottom'): Content {
  const line: Content = {
    margin: [0, 3, 0, 3],
    canvas: [
      {
        type: 'line',
        x1: 0,
        y1: 0,
        x2: widthPt,
        y2: 0,
        lineWidth: at === 'top' ? 1.2 : 0.4,
        lineColor: at === 'top' ? COLOURS.accent : COLOURS.rule,
      },
    ],
  };
  const texts: Content = {
    columns: [
      { width: 0.4 * widthPt, text: textOf(shortened(left, 50)) },
      { width: 0.6 * widthPt, text: textOf(right), alignment: 'right' },
    ],
  };
  return {
    fontSize: SIZES.small + 0.5,
    color: COLOURS.muted,
    margin: [MARGINS.side, at === 'top' ? 24 : 8, MARGINS.side, 0],
    stack: at === 'top' ? [texts, line] : [line, texts],
  };
}

/** A vector PDF with its font embedded. */
export async function writePdf(document: SheetDocument): Promise<Uint8Array> {
  const widthPt = PAPER_WIDTH_PT[document.paper] - 2 * MARGINS.side;
  const definition: TDocumentDefinitions = {
    info: { title: document.title, subject: document.campaignTitle, creator: 'Keelmark', producer: 'Keelmark' },
    pageSize: document.paper === 'A4' ? 'A4' : 'LETTER',
    pageMargins: [MARGINS.side, MARGINS.top, MARGINS.side, MARGINS.bottom],
    defaultStyle: { font: FONT_FAMILY, fontSize: SIZES.body, color: COLOURS.ink, lineHeight: 0.88 },
    content: document.sections.map(({ runningTitle, blocks }) => ({
      header: () => margin(document.campaignTitle, runningTitle, widthPt, 'top'),
      footer: (page: number, pages: number) => margin(document.footer, `Page ${page} of ${pages}`, widthPt, 'bottom'),
      section: blocks.map((block) => blockContent(block, widthPt)),
    })),
    // A heading never ends a page.
    pageBreakBefore: (node) => node.headlineLevel === 1 && node.startPosition.verticalRatio > 0.91,
  };
  return new Uint8Array(await pdfMake.createPdf(definition).getBuffer());
}
