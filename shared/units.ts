export type UnitKind = 'length' | 'angle' | 'acceleration' | 'time' | 'other';

export const TIME_UNITS = ['s', 'ms', 'us', 'ns', 'min', 'h', 'd'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];
export const SECONDS_PER: Record<TimeUnit, number> = {
  s: 1,
  ms: 1e-3,
  us: 1e-6,
  ns: 1e-9,
  min: 60,
  h: 3600,
  d: 86_400,
};

const TIME_SPELLINGS: Record<TimeUnit, RegExp> = {
  s: /^(s|secs?|seconds?|sek|sekunden?)$/i,
  ms: /^(ms|msecs?|millis|milliseconds?)$/i,
  us: /^([uµμ]s|usecs?|micros|microseconds?)$/i,
  ns: /^(ns|nsecs?|nanos|nanoseconds?)$/i,
  min: /^(mins?|minutes?)$/i,
  h: /^(h|hrs?|hours?)$/i,
  d: /^(d|days?)$/,
};

const SPELLINGS: [UnitKind, RegExp][] = [
  ['length', /^([mck]?m|(centi|milli)?met(er|re)s?|ft|feet|in|inch|inches)$/i],
  ['angle', /^(°|degs?|degrees?|grad|m?rad|radians?)$/i],
  ['acceleration', /^(g|([mc]?m|ft)\/s(ec)?(\^?2|²|\/s))$/i],
  ['other', /^([kM]?N([-·.* ]?m)?|[hkM]?Pa|m?bar|m?V|m?A|k?W|Hz|kg|k?gf|lbf?|psi|t|kn|kts?|knots?|rpm|%|°C|degC|-)$/],
  ['other', /^([mc]?m|ft|°|deg|rad|1)\/(s|sec|min)(\^?\d|²)?$/i],
];

export const timeUnitOf = (text: string): TimeUnit | undefined =>
  TIME_UNITS.find((unit) => TIME_SPELLINGS[unit].test(text));

/** What a unit measures; undefined for text that is not known as a unit. */
export const unitKindOf = (text: string): UnitKind | undefined =>
  timeUnitOf(text) ? 'time' : SPELLINGS.find(([, pattern]) => pattern.test(text))?.[0];

export const COMMON_UNITS = ['m', 'cm', 'mm', 'ft', 'deg', 'rad', 'm/s', 'deg/s', 'm/s²', 'g', 'N', 'kN', 'Nm', 'kPa'];

/** The unit as it is printed. Only its spelling changes, never its size. */
export const printedUnit = (unit: string | null): string => (unit ?? '').replace(/\/s\^?2$/, '/s²');

export function squaredUnit(unit: string | null): string {
  const printed = printedUnit(unit) || 'unit';
  return /^[\p{L}°]+$/u.test(printed) ? `${printed}²` : `(${printed})²`;
}

export const withUnit = (text: string, unit: string | null): string => (unit ? `${text} ${printedUnit(unit)}` : text);
export const bracketed = (text: string, unit: string | null): string =>
  unit ? `${text} [${printedUnit(unit)}]` : text;
