import { counted, listed } from '#shared/format';
import { warning, type Warning } from '#shared/warnings';

const CODES = new Set(
  [99, 99.9, 99.99, 999, 999.9, 999.99, 999.25, 9999, 9999.9, 99999, 999999, 9.9e37].flatMap((code) => [code, -code]),
);
const SMALLEST_CODE = 99;
/** How far outside the other values a code must lie, in their ranges. A real 99 among similar values stays. */
const LEAST_DISTANCE_IN_RANGES = 2;

/** Loggers write values such as -999 for a lost sample. The input is left as it is. */
export function withoutMissingCodes(values: Float64Array): { samples: Float64Array; warnings: Warning[] } {
  const found = new Map<number, number>();
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (Math.abs(value) >= SMALLEST_CODE && CODES.has(value)) {
      found.set(value, (found.get(value) ?? 0) + 1);
    } else {
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  const margin = LEAST_DISTANCE_IN_RANGES * (high - low);
  const codes = [...found.keys()].filter((code) => high > low && (code < low - margin || code > high + margin));
  if (codes.length === 0) return { samples: values, warnings: [] };
  const which = listed(codes.map((code) => `${code} (${counted(found.get(code) ?? 0, 'sample')})`));
  return {
    samples: values.map((value) => (codes.includes(value) ? NaN : value)),
    warnings: [
      warning('gap', `Read as a code for a missing sample, since it lies far from all other values: ${which}.`),
    ],
  };
}
