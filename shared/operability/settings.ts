import { z } from 'zod';
import { MOTIONS, nameKey } from './motions';
import { CRITERION_QUANTITY_IDS, isAtPoint, POINT_QUANTITY_IDS } from './quantities';
import { STANDARD_IDS } from './standards';
import { STATISTIC_IDS } from './statistics';

const name = z.string().trim().min(1).max(200);
/** The dose value holds from 20 minutes to 6 hours. */
const exposureH = z.number().min(0.33).max(6);
const coordinate = z.number().min(-10_000).max(10_000).nullable().default(null);

export const MOST_SETS = 12;
export const MOST_CRITERIA = 30;
export const MOST_OVERLAID = 7;

export const criterionSchema = z.strictObject({
  quantity: z.enum(CRITERION_QUANTITY_IDS),
  /** The name of a point, or of a channel. Null leaves the point to the standard. */
  at: name.nullable().default(null),
  /** At full scale. Null leaves it to the standard. */
  limit: z.number().positive().nullable().default(null),
  /** Of a limit on a channel. */
  unit: z.string().trim().min(1).max(40).nullable().default(null),
  /** Null for the campaign's. */
  exposureH: exposureH.nullable().default(null),
  standard: z
    .strictObject({ id: z.enum(STANDARD_IDS), row: z.int().nonnegative() })
    .nullable()
    .default(null),
});
export type Criterion = z.infer<typeof criterionSchema>;

const criteriaSetSchema = z.strictObject({ name, criteria: z.array(criterionSchema).max(MOST_CRITERIA) });
export type CriteriaSet = z.infer<typeof criteriaSetSchema>;

/** The probe of the undisturbed wave, which travels with the ship. Its place is from the reference point of the motions. */
const probeSchema = z.strictObject({
  /** Null for a run's only wave channel. */
  channel: name.nullable().default(null),
  xM: coordinate,
  yM: coordinate,
});

/** Lengths, speeds and frequencies are at full scale, unless it says otherwise. */
export const operabilitySettingsSchema = z.strictObject({
  sets: z.array(criteriaSetSchema).max(MOST_SETS).default([]),
  /** These count as zero in a run that has no record of them. */
  restrained: z.array(z.enum(MOTIONS)).max(MOTIONS.length).default([]),
  probe: probeSchema.prefault({}),
  /** Motions are low-passed here before they are differentiated. */
  cutoffHz: z.number().min(0.05).max(100).default(1),
  exposureH: exposureH.default(2),
  /** Half the stance over the height of the body's centre of gravity. */
  tippingCoefficient: z.number().min(0.05).max(1).default(0.25),
  bodyHeightM: z.number().min(0.3).max(2).default(0.91),
  /** Null for Ochi's, from the length. */
  slamVelocityMS: z.number().min(0).max(50).nullable().default(null),

  /** What the overview follows: a channel, or else the most telling motion; or, if one is named, a point. */
  channel: name.nullable().default(null),
  statistic: z.enum(STATISTIC_IDS).default('significant'),
  point: name.nullable().default(null),
  pointQuantity: z.enum(POINT_QUANTITY_IDS).default('vertical'),
  overlayRunIds: z.array(z.int().positive()).max(MOST_OVERLAID).default([]),
  /** From the start of each run's window, in the records' own seconds. */
  overlayFromS: z.number().min(0).max(1e9).nullable().default(null),
  overlayLengthS: z.number().positive().max(1e9).nullable().default(null),
});
export type OperabilitySettings = z.infer<typeof operabilitySettingsSchema>;

/** Whatever named a point follows it to its new name. */
export function withPointRenamed(settings: OperabilitySettings, from: string, to: string): OperabilitySettings {
  const renamed = (at: string | null) => (at !== null && nameKey(at) === nameKey(from) ? to : at);
  const sets = settings.sets.map((set) => ({
    ...set,
    criteria: set.criteria.map((one) => (isAtPoint(one.quantity) ? { ...one, at: renamed(one.at) } : one)),
  }));
  return { ...settings, sets, point: renamed(settings.point) };
}
