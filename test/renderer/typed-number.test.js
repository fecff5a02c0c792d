import { expect, test } from 'vitest';
import { typedNumber } from '../../src-renderer/common/typed-number';

test('a typed number takes a decimal point or comma, and an empty field is null', () => {
  expect([' 1.5', '1,5', '0,125', '−2e3', ''].map((text) => typedNumber(text, 'Beam'))).toEqual([
    1.5,
    1.5,
    0.125,
    -2000,
    null,
  ]);
});

test.each(['12,500', '1.2.3', '0x10', '5 m', '1e999'])('%s is refused, not guessed at', (text) => {
  expect(() => typedNumber(text, 'Beam')).toThrow(/^Beam/);
});
