import { expect } from 'vitest';

/** Within a share of a value. */
export const near = (value, share) =>
  expect.toSatisfy((found) => Math.abs(found / value - 1) < share, `within ${share} of ${value}`);

/** Within a distance of a value. */
export const within = (value, distance) =>
  expect.toSatisfy((found) => found !== null && Math.abs(found - value) < distance, `within ${distance} of ${value}`);
