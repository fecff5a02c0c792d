import { quoted } from '#shared/format';
import { warning, type Warning } from '#shared/warnings';
import { composeDocument } from './compose';
import type { DocumentInput } from './input';
import { writePdf } from './pdf/write-pdf';

const OUTSIDE_THE_FONT =
  /[^\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}\p{sc=Inherited}]+|\p{Emoji_Presentation}+/u;

export interface MadeSheet {
  bytes: Uint8Array;
  warnings: Warning[];
}

export async function makeSheet(input: DocumentInput): Promise<MadeSheet> {
  const document = composeDocument(input);
  const unprintable = OUTSIDE_THE_FONT.exec(
    JSON.stringify(document, (key, value) => (key === 'series' ? null : value)),
  );
  const warnings = unprintable
    ? [
        warning(
          'font',
          `The sheet's font has Latin, Greek and Cyrillic letters only: ${quoted(unprintable[0])} prints as empty boxes.`,
        ),
      ]
    : [];
  return { bytes: await writePdf(document), warnings };
}
