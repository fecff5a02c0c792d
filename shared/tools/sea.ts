import { z } from 'zod';
import { id } from '../calls/addresses';
import type { RunFields } from '../run';
import type { NumberFields } from './fields';

export const SEA_KIND_LABELS = {
  jonswap: 'JONSWAP',
  bretschneider: 'Bretschneider',
  general: 'General form',
  'pierson-moskowitz': 'Pierson–Moskowitz',
  'ochi-hubble': 'Ochi–Hubble',
  tma: 'TMA',
  table: 'Table',
  measured: 'Measured run',
} as const;
export type SeaKind = keyof typeof SEA_KIND_LABELS;
export const SEA_KINDS = Object.keys(SEA_KIND_LABELS) as SeaKind[];

export const TABLE_AXES = ['rad/s', 'Hz'] as const;
export type TableAxis = (typeof TABLE_AXES)[number];
export const MOST_TABLE_CHARACTERS = 500_000;
export const HIGHEST_SEA_M = 40;
export const LONGEST_PERIOD_S = 60;
/** The mean of the JONSWAP measurements, and the default everywhere. */
export const MEAN_GAMMA = 3.3;

/** The γ that a run's target sea has. Null for a spectrum without one. */
export const gammaOf = ({ targetSpectrum, targetGamma }: Pick<RunFields, 'targetSpectrum' | 'targetGamma'>) =>
  targetSpectrum === 'jonswap' || targetSpectrum === 'tma' ? (targetGamma ?? MEAN_GAMMA) : null;

const optional = (least: number, most: number) => z.number().min(least).max(most).nullable().default(null);
const [height, period, shape] = [optional(0.0001, HIGHEST_SEA_M), optional(0.1, LONGEST_PERIOD_S), optional(0.3, 20)];

/** A sea at full scale. Each kind reads only its own fields. */
export const seaSchema = z.strictObject({
  kind: z.enum(SEA_KINDS).default('jonswap'),
  hsM: height,
  tpS: period,
  /** Null for DNV's rule. */
  gamma: z.number().min(1).max(20).nullable().default(MEAN_GAMMA),
  depthM: optional(0.01, 12_000),
  tailPower: z.number().min(3.5).max(20).default(5),
  cutPower: z.number().min(1).max(20).default(4),
  level: optional(1e-20, 1e20),
  beta: optional(1e-20, 1e20),
  shape,
  secondHsM: height,
  secondTpS: period,
  secondShape: shape,
  table: z.string().max(MOST_TABLE_CHARACTERS).default(''),
  tableAxis: z.enum(TABLE_AXES).default('rad/s'),
  runId: id.nullable().default(null),
  /** Null for the run's first wave channel. */
  channelId: id.nullable().default(null),
});
export type SeaSettings = z.infer<typeof seaSchema>;

export const SEA_FIELDS = {
  hsM: { label: 'Significant height', unit: 'm', flag: 'hs' },
  tpS: { label: 'Peak period', unit: 's', flag: 'tp' },
  gamma: { label: 'Peak factor γ', flag: 'gamma', blank: 'DNV’s rule' },
  depthM: { label: 'Water depth', unit: 'm', flag: 'depth' },
  tailPower: { label: 'Power n', flag: 'tail-power' },
  cutPower: { label: 'Power m', flag: 'cut-power' },
  level: { label: 'Factor a', flag: 'level', blank: 'by height' },
  beta: { label: 'Factor β', flag: 'beta', blank: 'by period' },
  shape: { label: 'Swell shape λ', flag: 'shape', blank: 'usual' },
  secondHsM: { label: 'Wind-sea height', unit: 'm', flag: 'second-hs', blank: 'usual' },
  secondTpS: { label: 'Wind-sea period', unit: 's', flag: 'second-tp', blank: 'usual' },
  secondShape: { label: 'Wind-sea shape λ', flag: 'second-shape', blank: 'usual' },
} satisfies NumberFields<typeof seaSchema>;
type SeaField = keyof typeof SEA_FIELDS;

const FIELDS_OF_KIND: Record<SeaKind, SeaField[]> = {
  jonswap: ['hsM', 'tpS', 'gamma'],
  bretschneider: ['hsM', 'tpS'],
  general: ['hsM', 'tpS', 'tailPower', 'cutPower', 'level', 'beta'],
  'pierson-moskowitz': ['hsM', 'tpS'],
  'ochi-hubble': ['hsM', 'tpS', 'shape', 'secondHsM', 'secondTpS', 'secondShape'],
  tma: ['hsM', 'tpS', 'gamma', 'depthM'],
  table: [],
  measured: [],
};

/** The numbers that count. In the general form, a stands in for the height and β for the period. */
export const fieldsOfSea = ({ kind, level, beta }: SeaSettings): SeaField[] =>
  FIELDS_OF_KIND[kind].filter(
    (field) => kind !== 'general' || !((field === 'hsM' && level !== null) || (field === 'tpS' && beta !== null)),
  );
