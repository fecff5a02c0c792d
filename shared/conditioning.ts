import { z } from 'zod';
import { counted, listed, trimmed } from './format';
import { timeSpanSchema } from './time-span';
import { withUnit } from './units';

export const DERIVATIONS = ['velocity', 'acceleration', 'displacement'] as const;
export type Derivation = (typeof DERIVATIONS)[number];

const MOST_EXCLUDED = 500;
export const frequencySchema = z.number().min(1e-7).max(1e7);
const optionalFrequency = frequencySchema.nullable().default(null);

/** What is done to one channel as it is read, in the order of these fields. The stored samples never change. */
export const conditioningSchema = z
  .strictObject({
    factor: z.number().min(1e-12).max(1e12).default(1),
    offset: z.number().min(-1e12).max(1e12).default(0),
    inverted: z.boolean().default(false),
    /** After calibration, where that is not the file's. */
    unit: z.string().trim().min(1).max(40).nullable().default(null),
    excluded: z.array(timeSpanSchema).max(MOST_EXCLUDED).default([]),
    despike: z.boolean().default(false),
    rebuildClipped: z.boolean().default(false),
    /** Gaps up to this long are filled. */
    fillGapsS: z.number().positive().nullable().default(null),
    /** One turn of a wrapping angle, in the channel's unit. */
    unwrapTurn: z.number().positive().nullable().default(null),
    detrend: z.boolean().default(false),
    highPassHz: optionalFrequency,
    lowPassHz: optionalFrequency,
    resampleHz: optionalFrequency,
    /** Further channels that are made from this one. */
    derived: z.array(z.enum(DERIVATIONS)).max(DERIVATIONS.length).default([]),
    /** A displacement holds nothing slower than this. */
    integrationHz: optionalFrequency,
  })
  .refine(
    ({ highPassHz, lowPassHz }) => highPassHz === null || lowPassHz === null || highPassHz < lowPassHz,
    'needs its high-pass frequency below its low-pass frequency',
  )
  .refine(
    ({ derived, integrationHz }) => !derived.includes('displacement') || integrationHz !== null,
    'needs the lowest frequency of its displacement',
  );
export type Conditioning = z.infer<typeof conditioningSchema>;

export const NO_CONDITIONING: Conditioning = conditioningSchema.parse({});

const MOST_EXCLUDED_NAMED = 8;

/**
 * The steps that are in force, in their order, as they are printed.
 *
 * @param shownUnit of the steps after the calibration, where the channel is converted
 */
export function conditioningSteps(conditioning: Conditioning, unit: string | null, shownUnit = unit): string[] {
  const { factor, offset, excluded, fillGapsS, unwrapTurn, highPassHz, lowPassHz, resampleHz } = conditioning;
  const stretches = excluded.map(({ fromS, toS }) => `${trimmed(fromS, 8)} to ${trimmed(toS, 8)} s`);
  return [
    factor !== 1 && `factor ${trimmed(factor, 10)}`,
    offset !== 0 && `offset ${withUnit(trimmed(offset, 10), unit)}`,
    conditioning.inverted && 'sign reversed',
    excluded.length > 0 && `${counted(excluded.length, 'part')} excluded (${listed(stretches, MOST_EXCLUDED_NAMED)})`,
    conditioning.despike && 'spikes repaired',
    conditioning.rebuildClipped && 'clipped peaks rebuilt',
    fillGapsS !== null && `gaps up to ${trimmed(fillGapsS, 4)} s filled`,
    unwrapTurn !== null && `unwrapped at ${withUnit(trimmed(unwrapTurn), shownUnit)}`,
    conditioning.detrend && 'linear trend removed',
    highPassHz !== null && `high-pass ${trimmed(highPassHz, 4)} Hz`,
    lowPassHz !== null && `low-pass ${trimmed(lowPassHz, 4)} Hz`,
    resampleHz !== null && `resampled to ${trimmed(resampleHz)} Hz`,
  ].filter((step) => step !== false);
}
