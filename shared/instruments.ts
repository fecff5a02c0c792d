import { z } from 'zod';
import { mappedAs, type ChannelMapping } from './channel-mapping';
import { conditioningSchema, type Conditioning } from './conditioning';
import { nameKey } from './operability/motions';
import { channelLabelsSchema, type ChannelLabels } from './record';

const { factor, offset, inverted, unit } = conditioningSchema.shape;
const calibrationSchema = z.strictObject({ factor, offset, inverted, unit });
export type SensorCalibration = z.infer<typeof calibrationSchema>;

export const calibrationOf = ({ factor, offset, inverted, unit }: Conditioning): SensorCalibration => ({
  factor,
  offset,
  inverted,
  unit,
});

const coordinate = z.number().min(-10_000).max(10_000).nullable();

const editable = channelLabelsSchema.omit({ name: true }).extend({
  calibration: calibrationSchema,
  /** On the vessel, or moving with it: at full scale, from the reference point of the motions. */
  xM: coordinate,
  yM: coordinate,
  zM: coordinate,
  /** Of a wave probe that stands in the basin: along the waves' path, in the basin's own metres. */
  fromWavemakerM: coordinate,
  shown: z.boolean(),
});
export const instrumentChangesSchema = editable.partial();
export type InstrumentChanges = z.infer<typeof instrumentChangesSchema>;

/** One sensor of the campaign. It stands for the channel of its name in every run. */
export const instrumentSchema = editable.extend({
  name: channelLabelsSchema.shape.name,
  /** What its first file stated. */
  fileUnit: z.string().nullable(),
  /** The user has said that the files' label is wrong. */
  correctsFileUnit: z.boolean(),
  /** It was not chosen for import, and is hidden because it came only to turn another motion. */
  wasLeftOut: z.boolean().default(false),
});
export type Instrument = z.infer<typeof instrumentSchema>;

export const newInstrument = (
  { name, role, unit, unitAssumed }: ChannelLabels,
  fileUnit = unitAssumed ? null : unit,
): Instrument => ({
  ...{ name, role, unit, unitAssumed, fileUnit },
  correctsFileUnit: false,
  wasLeftOut: false,
  calibration: calibrationSchema.parse({}),
  ...{ xM: null, yM: null, zM: null, fromWavemakerM: null },
  shown: true,
});

export const instrumentNamed = (instruments: Instrument[], name: string): Instrument | undefined =>
  instruments.find((one) => nameKey(one.name) === nameKey(name));

/** What a single run may have of its own. */
export const SHARED_FIELDS = ['role', 'unit', 'calibration'] as const;
export type SharedField = (typeof SHARED_FIELDS)[number];

export const sharedValue = (field: SharedField, of: ChannelLabels & { calibration: SensorCalibration }): string =>
  JSON.stringify(
    { role: of.role, unit: [of.unit, of.unitAssumed], calibration: calibrationSchema.parse(of.calibration) }[field],
  );

export interface InstrumentUse {
  name: string;
  /** Like the next, by their numbers. */
  runs: number[];
  differing: { run: number; fields: SharedField[] }[];
}

function unitOnImport(file: ChannelLabels, instrument: Instrument): Pick<ChannelLabels, 'unit' | 'unitAssumed'> {
  const { unit, unitAssumed, fileUnit, correctsFileUnit } = instrument;
  if (file.unit !== null && !file.unitAssumed)
    return correctsFileUnit && file.unit === fileUnit ? { unit, unitAssumed } : { unit: file.unit, unitAssumed: false };
  if (unit === null) return { unit: file.unit, unitAssumed: file.unitAssumed };
  // A file that has stopped stating its unit may come from another logger.
  return { unit, unitAssumed: unitAssumed || fileUnit !== null };
}

/** A channel's labels in this campaign, from those that its file gave it. Null for one that is left out. */
export function labelsOnImport(
  file: ChannelLabels,
  { instruments, mapping }: { instruments: Instrument[]; mapping: ChannelMapping },
): ChannelLabels | null {
  const remembered = mappedAs(mapping, file);
  if (remembered?.labels === null) return null;
  const labels = remembered?.labels ?? file;
  const instrument = instrumentNamed(instruments, labels.name) ?? newInstrument(labels, null);
  // What the user last said of a file without a unit. The import warns if the instrument says otherwise.
  const isTold = remembered?.fileUnit === null && labels.unit && !labels.unitAssumed && labels.unit !== instrument.unit;
  const { unit, unitAssumed } = isTold ? labels : unitOnImport(file, instrument);
  return { name: labels.name, role: instrument.role, unit, unitAssumed };
}

/** In the basin's own metres, whatever the scale. */
export const basinSchema = z.strictObject({
  depthM: z.number().min(0.01).max(1000).nullable().default(null),
  /** From the wavemaker to the reference point of the motions, for a model that stays there. */
  modelFromWavemakerM: coordinate.default(null),
});
export type Basin = z.infer<typeof basinSchema>;
