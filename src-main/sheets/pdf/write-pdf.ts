import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { shortened } from '#shared/format';
import { APP_VERSION } from '#shared/version';
import { contentsOf, type Block, type Section, type SheetDocument } from '../document';
import type { Fonts } from '../drawing/fonts';
import { moved, rule, type Mark } from '../drawing/marks';
import { Typesetter } from '../drawing/text';
import { cleanText, COLOURS, MARGINS, PAPER_SIZES, SIZES } from '../style';
import { sectionSlices } from './blocks';
import { Painter } from './painter';
import { heightOf, paginate, stacked, type Slice } from './slices';

interface Page {
  section: Section;
  slices: Slice[];
}

/** Where the last page would be this empty, plots are made a little lower if that saves it. */
const SPILL = { share: 0.4, squeeze: 0.82 };
const MARGIN_TEXT = { size: SIZES.small + 0.5, colour: COLOURS.muted };
const FOOT_TEXT = { size: SIZES.small, colour: COLOURS.muted };

function marginMarks(type: Typesetter, document: SheetDocument, { runningTitle }: Section, folio: string): Mark[] {
  const paper = PAPER_SIZES[document.paper];
  const width = paper.width - 2 * MARGINS.side;
  const foot = paper.height - MARGINS.bottom + 10;
  const status = { ...FOOT_TEXT, bold: true, colour: document.isDraft ? COLOURS.alarm : COLOURS.ink };
  const statusText = type.fitted(document.status, status, 0.45 * width);
  const imprint = type.line(document.imprint, FOOT_TEXT, type.width(statusText, status) + 8, foot + 12);
  const last = [...type.line(statusText, status, 0, foot + 12), ...imprint];
  const footer = [rule(foot, width, COLOURS.rule), ...last, ...type.line(folio, FOOT_TEXT, width, foot + 12, 'right')];
  if (runningTitle === null) return footer;

  const running = type.fitted(runningTitle, MARGIN_TEXT, 0.65 * width);
  const campaign = type.fitted(document.campaignTitle, MARGIN_TEXT, width - type.width(running, MARGIN_TEXT) - 20);
  const scale = { ...FOOT_TEXT, bold: true, colour: COLOURS.ink };
  return [
    ...type.line(campaign, MARGIN_TEXT, 0, 26),
    ...type.line(running, MARGIN_TEXT, width, 26, 'right'),
    rule(38, width, COLOURS.accent, 1.2),
    ...type.line(document.scale, scale, 0, foot + 3),
    ...type.line(document.conventions, FOOT_TEXT, width, foot + 3, 'right'),
    ...footer,
  ];
}

function layOut(type: Typesetter, document: SheetDocument, onProgress: (fraction: number) => void): Page[] {
  const paper = PAPER_SIZES[document.paper];
  const pageHeight = paper.height - MARGINS.top - MARGINS.bottom;
  const pagesOf = (section: Section, pageOf: (block: Block) => number): Page[] => {
    const contents = hasContents(section)
      ? contentsOf(document).map((line) => ({ ...line, page: pageOf(line.block) }))
      : [];
    const paged = (squeeze: number) => {
      const setting = { type, pageHeight, squeeze, contents, logo: document.logo };
      return paginate(sectionSlices(setting, section.blocks, paper.width - 2 * MARGINS.side), pageHeight);
    };
    const usual = paged(1);
    const isSpilling = usual.length > 1 && heightOf(usual[usual.length - 1]) < SPILL.share * pageHeight;
    const squeezed = isSpilling ? paged(SPILL.squeeze) : usual;
    return (squeezed.length < usual.length ? squeezed : usual).map((slices) => ({ section, slices }));
  };
  const hasContents = ({ blocks }: Section) => blocks.some(({ type }) => type === 'contents');
  const laid = document.sections.map((section, index, { length }) => {
    onProgress(index / length);
    return pagesOf(section, () => 0);
  });
  // The contents keep their length when their page numbers are filled in.
  const pageOf = new Map(laid.flat().flatMap(({ slices }, page) => slices.map(({ opens }) => [opens, page] as const)));
  return document.sections.flatMap((section, index) =>
    hasContents(section) ? pagesOf(section, (block) => pageOf.get(block) ?? 0) : laid[index],
  );
}

/** Adds each bookmark under the last one of a higher rank. */
function bookmarker(root: PDFKit.PDFOutline): (block: Block) => void {
  let [chapter, sheet]: (PDFKit.PDFOutline | undefined)[] = [];
  const add = (parent: PDFKit.PDFOutline, text: string) => parent.addItem(cleanText(shortened(text, 100)));
  return (block) => {
    if (block.type === 'cover') add(root, 'Cover');
    if (block.type === 'chapter') [chapter, sheet] = [add(root, `${block.number} ${block.text}`), undefined];
    if (block.type === 'title') sheet = add(chapter ?? root, block.title);
    if (block.type === 'heading' && block.marked) add(sheet ?? chapter ?? root, block.text);
  };
}

/** A vector PDF with its fonts embedded. */
export async function writePdf(
  document: SheetDocument,
  fonts: Fonts,
  onProgress: (fraction: number) => void,
): Promise<Uint8Array> {
  const type = new Typesetter(fonts);
  const pages = layOut(type, document, (fraction) => onProgress(fraction / 2));
  const { width, height } = PAPER_SIZES[document.paper];
  const pdf = new PDFDocument({
    autoFirstPage: false,
    // No default font, which would be read from a file.
    font: '',
    pdfVersion: '1.4',
    lang: 'en',
    displayTitle: true,
    info: {
      Title: cleanText(document.title),
      Subject: cleanText(document.campaignTitle),
      Creator: 'Keelmark',
      Producer: `Keelmark ${APP_VERSION}`,
      CreationDate: new Date(document.printedAt),
    },
  });
  const bytes = buffer(pdf);
  const painter = new Painter(pdf, fonts, document.logo);
  const bookmark = bookmarker(pdf.outline);
  pages.forEach(({ section, slices }, index) => {
    onProgress((1 + index / pages.length) / 2);
    pdf.addPage({ size: [width, height], margin: 0 }).addNamedDestination(`page-${index}`);
    for (const { opens } of slices) if (opens) bookmark(opens);
    const margins = marginMarks(type, document, section, `Page ${index + 1} of ${pages.length}`);
    painter.paintPage([moved(MARGINS.side, MARGINS.top, stacked(slices)), moved(MARGINS.side, 0, margins)]);
  });
  pdf.end();
  return new Uint8Array(await bytes);
}
