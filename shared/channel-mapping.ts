import { z } from 'zod';
import { channelLabelsSchema, type ChannelLabels } from './record';

const MOST_MAPPED = 2000;

/** What the user made of a channel of this name and unit in a file, remembered for the next file. */
export const channelMappingSchema = z
  .array(
    z.strictObject({
      fileName: z.string(),
      fileUnit: z.string().nullable(),
      /** Null for a channel that is left out. */
      labels: channelLabelsSchema.nullable(),
    }),
  )
  .max(MOST_MAPPED);
export type ChannelMapping = z.infer<typeof channelMappingSchema>;

const isFor = (entry: ChannelMapping[number], name: string, unit: string | null) =>
  entry.fileName.toLowerCase() === name.toLowerCase() && entry.fileUnit === unit;

/** A unit that is only guessed is not the file's. */
export const mappedAs = (mapping: ChannelMapping, { name, unit, unitAssumed }: ChannelLabels) =>
  mapping.find((entry) => isFor(entry, name, unitAssumed ? null : unit));

export const mappingEntry = (
  { name, unit, unitAssumed }: ChannelLabels,
  labels: ChannelLabels | undefined,
): ChannelMapping[number] => ({
  fileName: name,
  fileUnit: unitAssumed ? null : unit,
  labels: labels ? { name: labels.name, unit: labels.unit, unitAssumed: labels.unitAssumed, role: labels.role } : null,
});

/** The newer entries replace the older ones for the same channels. */
export const withMapped = (older: ChannelMapping, newer: ChannelMapping): ChannelMapping =>
  [
    ...newer,
    ...older.filter((entry) => !newer.some(({ fileName, fileUnit }) => isFor(entry, fileName, fileUnit))),
  ].slice(0, MOST_MAPPED);

/** A unit that was corrected must not come back from memory. */
export const withUnitOf = (
  mapping: ChannelMapping,
  { name, unit }: Pick<ChannelLabels, 'name' | 'unit'>,
): ChannelMapping =>
  mapping.map((entry) =>
    entry.labels?.name.toLowerCase() === name.toLowerCase() ? { ...entry, labels: { ...entry.labels, unit } } : entry,
  );
