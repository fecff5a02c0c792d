import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  jonswap,
  mostProbableParts,
  ochiHubble,
  targetSpectrumOf,
  tma,
  gammaByRule,
} from '#main/analysis/synthesis/sea-spectra';
import { readSpectrumTable } from '#main/analysis/synthesis/spectrum-table';
import { densityAt, figuresOf, tabulate } from '#main/analysis/synthesis/tabulated';
import { codesOf, off, sea } from './seas.js';

const PEAK = (2 * Math.PI) / 10;
const figures = (spectrum) => figuresOf(tabulate(spectrum, [PEAK]));

describe('standard spectra', () => {
  // From SciPy, with its own root finder and gamma function, to seven digits.
  test.each([
    ['JONSWAP', jonswap(4, 10, 3.3), [0.7383283, 4.942751, 0.4215741, 0.01581409]],
    ['TMA', tma(4, 10, 3.3, 15), [0.1405695, 1.483589, 0.2919246, 0.0158119]],
    ['Ochi–Hubble', ochiHubble(mostProbableParts(4)), [1.525743, 2.794397, 0.5227387, 0.03019348]],
  ])('%s has the reference densities, and none at the extremes', (_, spectrum, expected) => {
    [0.5, 0.63, 1, 2].forEach((omega, i) => expect(off(spectrum(omega), expected[i])).toBeLessThan(1e-6));
    for (const omega of [0, 1e-9, 1e6]) expect(spectrum(omega)).toBeCloseTo(0, 12);
  });

  test.each([1, 2, 3.3, 5, 7])("JONSWAP with γ %d has DNV's period ratios within 0.3 %, and H_s within 1 %", (y) => {
    const { hm0, tm01, tm02 } = figures(jonswap(4, 10, y));
    expect(off(tm02 / 10, 0.6673 + 0.05037 * y - 0.00623 * y ** 2 + 0.0003341 * y ** 3)).toBeLessThan(0.003);
    expect(off(tm01 / 10, 0.7303 + 0.04936 * y - 0.006556 * y ** 2 + 0.000361 * y ** 3)).toBeLessThan(0.003);
    expect(off(hm0, 4)).toBeLessThan(0.01);
  });

  test("JONSWAP keeps its height beyond the range of DNV's factor", () => {
    for (const gamma of [7.5, 20, 40]) expect(figures(jonswap(4, 10, gamma)).hm0).toBeCloseTo(4, 3);
  });

  test("γ follows DNV's rule", () => {
    expect([gammaByRule(4, 7), gammaByRule(4, 8), gammaByRule(4, 11)]).toEqual([5, expect.closeTo(3.158, 3), 1]);
    expect(sea({ tpS: 7, gamma: null }).gamma).toBe(5);
  });

  test('Bretschneider has the periods of its closed form', () => {
    const { tm01, tm02 } = sea({ kind: 'bretschneider' }).figures;
    const gammaOfThreeQuarters = 1.2254167;
    expect(tm01).toBeCloseTo(10 / (1.25 ** 0.25 * gammaOfThreeQuarters), 4);
    expect(tm02).toBeCloseTo(10 / (1.25 * Math.PI) ** 0.25, 3);
  });

  test("Pierson–Moskowitz without a period has Phillips's tail", () => {
    const { spectrum } = sea({ kind: 'pierson-moskowitz', tpS: null });
    expect(off(densityAt(spectrum, 10), (0.0081 * 9.81 ** 2) / 10 ** 5)).toBeLessThan(1e-4);
  });

  test('the general form has the variance a/(m·β) when n = m + 1', () => {
    const { hm0, tp } = sea({ kind: 'general', level: 0.6, beta: 0.1, tailPower: 4, cutPower: 3 }).figures;
    expect(hm0).toBeCloseTo(4 * Math.sqrt(0.6 / (3 * 0.1)), 4);
    expect(tp).toBeCloseTo((2 * Math.PI) / Math.cbrt((0.1 * 3) / 4), 6);
  });

  test('every kind has the height that was asked for', () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const kind = fc.constantFrom('jonswap', 'bretschneider', 'general', 'pierson-moskowitz', 'ochi-hubble', 'tma');
    const seas = {
      kind,
      hsM: between(0.01, 20),
      tpS: between(0.5, 25),
      gamma: between(1, 20),
      depthM: between(1, 5000),
    };
    fc.assert(
      fc.property(fc.record(seas), (settings) => off(sea(settings).figures.hm0, settings.hsM) < 1e-3),
      { numRuns: 50 },
    );
  });

  test('a sea that would break is flagged, and one that lacks a number is refused', () => {
    expect(codesOf(sea())).toEqual([]);
    expect(codesOf(sea({ tpS: 5 }))).toEqual(['model']);
    expect(codesOf(sea({ kind: 'tma', depthM: 5 }))).toEqual(['model']);
    expect(() => sea({ kind: 'tma' })).toThrow(/water depth/);
    expect(() => sea({ hsM: null })).toThrow(/significant height/);
    expect(() => sea({ kind: 'ochi-hubble', secondHsM: 4 })).toThrow(/under that of the whole sea/);
  });

  test("a run's fields give its target spectrum, or the reason for none", () => {
    const run = { targetSpectrum: 'jonswap', targetHeightM: 4, targetPeriodS: 10, targetGamma: 3.3 };
    expect(targetSpectrumOf(run)(1)).toBeCloseTo(0.4215741, 6);
    expect(figures(targetSpectrumOf({ ...run, targetSpectrum: 'ochi-hubble' })).tp).toBeCloseTo(10, 1);
    expect(targetSpectrumOf({ ...run, targetPeriodS: null })).toMatch(/no target period/);
    expect(targetSpectrumOf({ ...run, targetSpectrum: 'tma' })).toMatch(/water depth/);
  });
});

describe('a pasted table', () => {
  test.each([
    ['tabs', '0.5\t0\n1\t2.5\n1.5\t0'],
    ['commas under a heading', 'omega [rad/s],S\r\n0.5,0\r\n1,2.5\r\n1.5,0\r\n\r\n'],
    ['commas and spaces', '0.5, 0\n1, 2.5e0\n1.5, 0'],
    ['decimal commas', '0,5;0;\n1;2,5;\n1,5;0;'],
    ['decimal commas and tabs', '0,5\t0\n1\t2,5\n1,5\t0'],
    ['quotes', '"0.5","0"\n"1","2.5"\n"1.5","0"'],
    ['falling frequencies', '# note\n1.5 0\n1 2.5\n.5 0'],
  ])('with %s is the same triangle', (_, table) => {
    const { hm0, tp, tm01, tm02 } = sea({ kind: 'table', table }).figures;
    expect([hm0, tp, tm01, tm02]).toEqual(
      [4 * Math.sqrt(1.25), 2 * Math.PI, 2 * Math.PI, (2 * Math.PI) / Math.sqrt(1 + 1 / 24)].map((x) =>
        expect.closeTo(x, 5),
      ),
    );
  });

  test('in hertz keeps its area', () => {
    const { hm0, tp } = sea({ kind: 'table', table: '0.05 0\n0.1 20\n0.15 0', tableAxis: 'Hz' }).figures;
    expect([hm0, tp]).toEqual([expect.closeTo(4, 6), expect.closeTo(10, 6)]);
  });

  test.each([
    ['0.5 1\n1 x', /Line 2 .* two numbers/],
    ['0.5 1 3\n1 2 3', /Line 1 .* two numbers/],
    ['0.5 1\n1 -2', /Line 2 .* negative/],
    ['0.5 1\n0.5 2', /repeats a frequency/],
    ['0.5 1\n1e999 2', /too large/],
    ['0.5 1', /at least two lines/],
    ['f [Hz]\tS\n0.1 1\n0.2 2', /speaks of Hz/],
    ['Period [s]\tS\n8 1\n10 2', /periods/],
  ])('%j is refused', (text, message) => expect(() => readSpectrumTable(text, 'rad/s')).toThrow(message));

  test('in square millimetres is no sea', () =>
    expect(() => sea({ kind: 'table', table: '0.5 0\n1 2e6\n1.5 0' })).toThrow(/Check its units/));

  test('of zeros is no sea', () => expect(() => sea({ kind: 'table', table: '1 0\n2 0' })).toThrow(/no waves/));
});
