import type { Conditioning } from './conditioning';

export const WARNING_TITLES = {
  spike: 'Spikes',
  gap: 'Gaps',
  flat: 'Flat',
  clipped: 'Clipped',
  noise: 'Noise',
  threshold: 'High threshold',
  drift: 'Drift',
  unsteady: 'Calm part',
  short: 'Short record',
  coarse: 'Coarse sampling',
  resolution: 'Spectrum in doubt',
  wrap: 'Wrapping angle',
  conditioned: 'Conditioning',
  scale: 'Scaling',
  model: 'Outside the model',
  coherence: 'Low coherence',
  encounter: 'Encounter frequency',
  fit: 'Poor fit',
  tolerance: 'Out of tolerance',
  coverage: 'Not covered',
  input: 'Missing input',
  standard: 'Check the standard',
  provisional: 'Provisional',
  simulated: 'Simulated',
  resampled: 'Resampled',
  damaged: 'Damaged samples',
  truncated: 'Cut-off file',
  time: 'Time axis',
  skipped: 'Left out',
  encoding: 'Encoding',
  unit: 'Unit assumed',
  axes: 'Basin’s axes',
  reflection: 'Reflection',
  duplicate: 'Imported before',
  font: 'Unprintable text',
} as const;

export type WarningCode = keyof typeof WARNING_TITLES;

export interface TimeSpan {
  fromS: number;
  toS: number;
}

/** A change of settings that answers a warning in one click. */
export interface Mend {
  label: string;
  conditioning?: Partial<Conditioning>;
  exclude?: TimeSpan[];
  window?: TimeSpan;
}

export interface Warning {
  code: WarningCode;
  /** A warning puts figures in doubt; a note only explains. */
  severity: 'warning' | 'note';
  message: string;
  /** The first places on the time axis that it is about. */
  spans?: TimeSpan[];
  suggestedThreshold?: number;
  /** Of the variance, where a filter, resampling or integration took some. */
  lostShare?: number;
  mend?: Mend;
}

export const warning = (code: WarningCode, message: string): Warning => ({ code, severity: 'warning', message });
export const note = (code: WarningCode, message: string): Warning => ({ code, severity: 'note', message });

export const isSerious = (item: Warning): boolean => item.severity === 'warning';

/** For a list that mixes the warnings of several channels. */
export const namedWarnings = (name: string, warnings: Warning[]): Warning[] =>
  warnings.map((item) => ({ ...item, message: `${name}: ${item.message}` }));

export const warningTitles = (warnings: Warning[]): string[] => [
  ...new Set(warnings.filter(isSerious).map(({ code }) => WARNING_TITLES[code])),
];
