export const ROLE_LABELS = {
  wave: 'Wave',
  surge: 'Surge',
  sway: 'Sway',
  heave: 'Heave',
  roll: 'Roll',
  pitch: 'Pitch',
  yaw: 'Yaw',
  acceleration: 'Acceleration',
  'relative-wave': 'Relative wave',
  velocity: 'Velocity',
  'angular-rate': 'Angular rate',
  force: 'Force',
  moment: 'Moment',
  pressure: 'Pressure',
  wavemaker: 'Wavemaker',
  other: 'Other',
};
export type Role = keyof typeof ROLE_LABELS;
export const ROLES = Object.keys(ROLE_LABELS) as Role[];

export const isTranslation = (role: Role): boolean => role === 'surge' || role === 'sway' || role === 'heave';
export const isRotation = (role: Role): boolean => role === 'roll' || role === 'pitch' || role === 'yaw';
export const isMotion = (role: Role): boolean => isTranslation(role) || isRotation(role);
export const isLoad = (role: Role): boolean => role === 'force' || role === 'moment' || role === 'pressure';

/** It measures what the waves do to the vessel, and not the waves or what makes them. */
export const isResponse = (role: Role): boolean => role !== 'wave' && role !== 'wavemaker';

export type CycleSize = 'height' | 'amplitude';

/** The six motions are reported as amplitudes, everything else as heights. */
export const cycleSizeOf = (role: Role): CycleSize => (isMotion(role) ? 'amplitude' : 'height');
