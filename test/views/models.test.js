import { describe, expect, test } from 'vitest';
import { agreementView } from '#main/views/models/agreement';
import { MODEL_VIEWS } from '#main/views/models/model-views';
import { plainText } from '#shared/label';
import { modelSettingsSchema } from '#shared/model-settings';
import { DEFAULT_SPECTRUM_SETTINGS, ESTIMATORS } from '#shared/spectrum-settings';
import { analyse, leavesOf } from '../support/analysis.js';
import { gaussian, sampled, simulatedSea, sine } from '../support/signals.js';

const channel = { name: 'Wave', unit: 'm', role: 'wave' };
const sea = sampled(8000, 4, simulatedSea({ hs: 4, tp: 9 }));

function modelled(section, samples, { spectrum, models = {}, toFullScale = 1, frequencyAxis = 'Hz' } = {}) {
  const settings = { ...DEFAULT_SPECTRUM_SETTINGS, overlaid: ESTIMATORS, ...spectrum };
  const result = analyse(samples, 4, { spectrum: settings });
  const series = { samples, sampleRateHz: 4, startS: 0 };
  return {
    result,
    ...MODEL_VIEWS[section]({
      channel,
      result,
      series,
      spectrum: settings,
      models: modelSettingsSchema.parse(models),
      options: { frequencyAxis },
      toFullScale,
    }),
  };
}

const seriousOf = ({ view }) =>
  view.warnings
    .filter(({ severity }) => severity === 'warning')
    .map(({ message }) => message)
    .join(' ');

describe('gives a result or a reason, and never NaN', () => {
  const noise = gaussian(1);
  test.each([
    ['a constant', sampled(500, 4, () => 2)],
    ['a pure sine', sampled(2400, 4, sine(1, 8))],
    ['ten samples', sampled(10, 4, (_, i) => (i % 2) + 0.1 * noise())],
    ['a ramp', sampled(500, 4, (time) => time)],
    ['no valid sample', sampled(100, 4, () => NaN)],
    ['a square wave', sampled(800, 4, (time) => Math.sign(sine(1, 8, 0.1)(time)))],
    ['a sea with a gap and a huge spike', sea.slice(0, 2000).fill(NaN, 500, 600).with(900, 500)],
  ])('for %s', (_, samples) => {
    const choices = [
      ...ESTIMATORS.map((method) => ({ spectrum: { method } })),
      { spectrum: { method: 'mem', recursion: 'burg' }, frequencyAxis: 'period' },
      { spectrum: { method: 'blackman-tukey', lagWindow: 'none' }, models: { hermite: true, plane: 'height' } },
    ];
    for (const choice of choices) {
      for (const section of Object.keys(MODEL_VIEWS)) {
        const all = modelled(section, samples, choice);
        const faulty = leavesOf(all).filter(([, value]) =>
          typeof value === 'number' ? !Number.isFinite(value) : /NaN|Infinity|undefined/.test(value ?? ''),
        );
        expect(faulty.slice(0, 3), `${section} ${JSON.stringify(choice)}`).toEqual([]);
        if (all.view.parts.length === 0) expect(seriousOf(all)).not.toBe('');
        if (all.result.spectrum.m0 === null) expect(all.result.warnings.length).toBeGreaterThan(0);
      }
    }
  });
});

test('a Gaussian sea raises no warning, and each way out of the assumptions is named', () => {
  for (const section of Object.keys(MODEL_VIEWS)) expect(seriousOf(modelled(section, sea))).toBe('');
  expect(seriousOf(modelled('distributions', sea.slice(0, 1600)))).toMatch(/only \d+ cycles/);
  expect(
    seriousOf(
      modelled(
        'extremes',
        sea.map((value) => value + 0.15 * value ** 2),
      ),
    ),
  ).toMatch(/skewness/);
  expect(seriousOf(modelled('groups', sampled(8000, 4, sine(1, 8))))).toMatch(/do not apply/);
  expect(
    seriousOf(
      modelled(
        'joint',
        sea.map((value, i) => value + sine(0.8, 2.3)(i / 4)),
      ),
    ),
  ).toMatch(/broad-banded/);
});

test("a regular wave gets no extremes and no Rayleigh's heights", () => {
  const regular = sampled(8000, 4, sine(1, 8));
  expect(modelled('extremes', regular).figures.extremes).toBeNull();
  expect(modelled('estimators', regular).figures.agreement.estimated.welch).toMatchObject({
    third: null,
    period: expect.closeTo(8, 1),
  });
});

test('the duration of the extremes is at full scale', () => {
  const { figures, result } = modelled('extremes', sea, { toFullScale: 5 });
  const cycles = (3 * 3600) / 5 / result.upCrossing.tMean;
  expect(figures.extremes.rayleigh.mostProbable).toBeCloseTo(Math.sqrt(2 * result.spectrum.m0 * Math.log(cycles)), 9);
});

test("Welch's band is the χ² interval of its segments", () => {
  const [band, line] = modelled('estimators', sea.slice(0, 4096), { spectrum: { overlaid: [] } }).view.parts[0].series;
  // Fifteen half-overlapping Hann segments have 28.5 degrees of freedom; the quantiles are SciPy's.
  expect([1, 2].map((end) => (band.ranges[14][end] / line.points[14][1]).toFixed(4))).toEqual(['0.6321', '1.8175']);
});

test('the campaign table has the bias, the RMSE and the line of a known estimator', () => {
  const compared = (value) => ({ period: value, mean: value, third: value, tenth: value });
  const runs = [1, 2, 4].map((value) => ({
    counted: compared(value),
    estimated: Object.fromEntries(ESTIMATORS.map((method) => [method, compared(1.1 * value + 0.2)])),
  }));
  const { columns, rows } = agreementView(channel, runs, []).parts.at(-1);
  const cell = (heading) => rows[0][columns.findIndex((column) => plainText(column.heading) === heading)].value;
  const expected = { Bias: 1.3 / 3, RMSE: Math.sqrt(0.61 / 3), Slope: 1.1, Intercept: 0.2 };
  for (const [heading, value] of Object.entries(expected)) expect(cell(heading)).toBeCloseTo(value, 10);
});
