export const ROLES = ['wave', 'surge', 'sway', 'heave', 'roll', 'pitch', 'yaw', 'acceleration', 'other'] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_LABELS: Record<Role, string> = {
  wave: 'Wave',
  surge: 'Surge',
  sway: 'Sway',
  heave: 'Heave',
  roll: 'Roll',
  pitch: 'Pitch',
  yaw: 'Yaw',
  acceleration: 'Acceleration',
  other: 'Other',
};

export const isTranslation = (role: Role): boolean => role === 'surge' || role === 'sway' || role === 'heave';
export const isRotation = (role: Role): boolean => role === 'roll' || role === 'pitch' || role === 'yaw';

export type CycleSize = 'height' | 'amplitude';

/** The six motions are reported as amplitudes, everything else as heights. */
export const cycleSizeOf = (role: Role): CycleSize =>
  isTranslation(role) || isRotation(role) ? 'amplitude' : 'height';
