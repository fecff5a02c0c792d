import fc from 'fast-check';
import { expect, test } from 'vitest';
import { atScale, duration, instant, significant } from '#shared/format';
import { sizeText } from '#shared/quantities';
import { spreadsheetText } from '#shared/tables/spreadsheet';

test.each([
  [significant(9.996), '10.0'],
  [significant(123456.7), '123457'],
  [significant(1.234e-9), '1.23e-9'],
  [atScale(11.557, 3.278), '11.56'],
  [atScale(-1e-10, 3.278), '0.00'],
  [atScale(0.019312, 0.0153), '0.0193'],
  [sizeText(0.0004, { twoSigma: 3 }), '0.0004'],
  [instant(12.345, 200), '12.345'],
  [instant(12.34, 100.00001), '12.34'],
  [duration(15599.6), '4 h 20 min'],
])('%s is written as %s', (text, expected) => expect(text).toBe(expected));

test('three significant digits are never more than 0.5 % off', () => {
  fc.assert(
    fc.property(
      fc.double({ min: 1e-30, max: 1e30, noNaN: true }),
      (value) => Math.abs(Number(significant(value)) / value - 1) <= 0.005,
    ),
  );
});

test('a copied table holds unrounded numbers, and no text that a spreadsheet would run', () => {
  const table = {
    columns: [{ heading: '@name' }, { heading: [{ text: 'H' }, { text: '1/3', subscript: true }] }],
    rows: [
      [{ text: ' =SUM(A1)\tx\ny' }, { text: '-1.23', value: -1.2345 }],
      [{ text: '"Bow' }, { text: '–', value: null }],
    ],
  };
  expect(spreadsheetText(table, ',')).toBe("'@name\tH1/3\n'=SUM(A1) x y\t-1,2345\n'\"Bow\t");
});
