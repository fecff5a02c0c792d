import { z } from 'zod';
import { conversion } from './dimensions';

/** The first unit of each is the usual one at full scale. */
export const QUANTITY_KINDS = {
  length: { label: 'Length', units: ['m', 'cm', 'mm', 'ft', 'in'] },
  angle: { label: 'Angle', units: ['deg', 'rad'] },
  velocity: { label: 'Velocity', units: ['m/s', 'kn', 'mm/s', 'ft/s'] },
  angularRate: { label: 'Angular rate', units: ['deg/s', 'rad/s'] },
  acceleration: { label: 'Acceleration', units: ['m/s²', 'g', 'ft/s²'] },
  angularAcceleration: { label: 'Angular acceleration', units: ['deg/s²', 'rad/s²'] },
  force: { label: 'Force', units: ['kN', 'N', 'MN', 'lbf'] },
  moment: { label: 'Moment', units: ['kNm', 'Nm', 'MNm'] },
  pressure: { label: 'Pressure', units: ['kPa', 'Pa', 'MPa', 'bar', 'psi'] },
};
export type QuantityKind = keyof typeof QUANTITY_KINDS;
const KINDS = Object.keys(QUANTITY_KINDS) as QuantityKind[];

/** A null leaves that kind of quantity as it was recorded. */
export type ReadingUnits = Record<QuantityKind, string | null>;

function choices(usual: (kind: QuantityKind) => string | null) {
  const fields = KINDS.map((kind) => [kind, z.enum(QUANTITY_KINDS[kind].units).nullable().default(usual(kind))]);
  return z
    .strictObject(Object.fromEntries(fields) as Record<QuantityKind, z.ZodDefault<z.ZodNullable<z.ZodType<string>>>>)
    .prefault({});
}

const firstUnit = (kind: QuantityKind) => QUANTITY_KINDS[kind].units[0];
/** An acceleration in g reads as well as one in m/s², and a model's loads are too small for kilonewtons. */
const KEPT_AT_FULL_SCALE: QuantityKind[] = ['acceleration'];
const KEPT_AT_MODEL_SCALE: QuantityKind[] = ['acceleration', 'force', 'moment', 'pressure'];

export const readingUnitsSchema = z.strictObject({
  fullScale: choices((kind) => (KEPT_AT_FULL_SCALE.includes(kind) ? null : firstUnit(kind))),
  modelScale: choices((kind) => (KEPT_AT_MODEL_SCALE.includes(kind) ? null : firstUnit(kind))),
});

/** A shaft's turns are no ship's motion. */
const quantityKindOf = (unit: string | null): QuantityKind | undefined =>
  /^rpm$/i.test(unit ?? '') ? undefined : KINDS.find((kind) => conversion(unit, firstUnit(kind)) !== null);

/** The unit that a channel is read in, and the factor into it. Null where it stays as it is. */
export function readingUnit(unit: string | null, chosen: ReadingUnits): { unit: string; factor: number } | null {
  const kind = quantityKindOf(unit);
  const wanted = kind && chosen[kind];
  const factor = wanted ? conversion(unit, wanted) : null;
  return wanted && factor && factor !== 1 ? { unit: wanted, factor } : null;
}
