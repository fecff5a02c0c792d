import type { ResponseSection } from '#shared/response/sections';
import type { View } from '#shared/view';
import { namedWarnings, type Warning } from '#shared/warnings';
import type { Work } from '../../services/work';
import { print, printWarnings, viewText } from './output';
import { recordHeading, recordJson, writeRecordSheet } from './record-output';
import { type ResponseRecord, type SheetedFlags } from './response-flags';

/** Prints a record's views or their figures, and writes its sheet if one is asked for. */
export async function report(
  record: ResponseRecord,
  views: Partial<Record<ResponseSection, View>>,
  figures: object,
  flags: SheetedFlags,
  work: Work,
) {
  const sheetWarnings = await writeRecordSheet(record, Object.keys(views) as ResponseSection[], flags, work);
  const json = recordJson(record);
  const all = [
    ...json.warnings,
    ...(record.loose?.calibration?.sources.flatMap(({ name, warnings }) => namedWarnings(name, warnings)) ?? []),
    ...Object.values(views).flatMap((view) => view.warnings),
  ];
  const warnings = [...new Map(all.map((item): [string, Warning] => [item.message, item])).values()];
  print(flags.json, { ...json, warnings, ...figures }, () =>
    [recordHeading(record), ...Object.values(views).map(viewText)].join('\n\n'),
  );
  printWarnings(json.source.name, [...warnings, ...sheetWarnings]);
}
