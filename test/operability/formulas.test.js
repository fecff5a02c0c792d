import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exceedance, interruptionsPerMinute, slamProbability, slamThreshold } from '#main/analysis/criteria/events';
import { sicknessDose, sicknessIn2Hours, sicknessIncidence, sicknessWeight } from '#main/analysis/criteria/sickness';
import { gainAtLimit, verdictOf, worstOf } from '#main/analysis/criteria/verdict';
import { travelBetween, travelled } from '#main/analysis/criteria/wave-travel';
import { arcsThrough } from '#shared/charts/polar';
import { omittedFrom, standardLimit, standardPlace, standardSet } from '#shared/operability/standards';
import { sampled } from '../support/signals.js';

const G = 9.81;
const between = (min, max) => fc.double({ min, max, noNaN: true });

describe('motion sickness', () => {
  test('0.1 g RMS at 0.16 Hz gives the reference incidences', () => {
    expect(sicknessIn2Hours(0.1 * G, 0.16)).toBeCloseTo(24.3, 1);
    expect(sicknessIncidence(0.1 * G, 0.16, 2)).toBeCloseTo(32.2, 1);
    expect(sicknessIncidence(0.1 * G, 0.16, 4)).toBeCloseTo(36.6, 1);
    expect(sicknessIncidence(0.0798 * G, 0.16, 2)).toBeCloseTo(23.7, 1);
  });

  // prettier-ignore
  test.each([
    [0.1, 0.695], [0.125, 0.895], [0.16, 1.006], [0.2, 0.992], [0.25, 0.854], [0.315, 0.619], [0.4, 0.384],
    [0.5, 0.224], [0.63, 0.116], [1, 0.0235], [10 ** -0.9, 0.9], [10 ** -0.8, 1.004],
  ])('Wf at %f Hz is the tabulated %f', (hz, weight) => {
    expect(sicknessWeight(hz)).toBeCloseTo(weight, weight < 0.1 ? 4 : 3);
  });

  test('the dose of 0.5 m/s² for an hour is 30', () => expect(sicknessDose(0.5, 1)).toBe(30));

  test('incidence stays a percentage, and never falls as the motion or the exposure grows', () => {
    fc.assert(
      fc.property(between(0.001, 10), between(0.03, 1), between(0.33, 3), between(1, 2), (rms, hz, hours, more) => {
        const incidence = sicknessIncidence(rms, hz, hours);
        expect(incidence).toBeGreaterThanOrEqual(0);
        expect(sicknessIncidence(more * rms, hz, more * hours)).toBeGreaterThanOrEqual(incidence * (1 - 1e-12));
        expect(sicknessIncidence(more * rms, hz, more * hours)).toBeLessThanOrEqual(100);
      }),
    );
  });
});

describe('rare events', () => {
  test('a freeboard of 2σ is passed in e⁻² of the cycles', () => expect(exceedance(3, 1.5)).toBeCloseTo(0.135335, 6));

  test('a slam needs both the emergence and the velocity', () => {
    expect(slamProbability(4, 3, 2, 3)).toBeCloseTo(Math.exp(-2.5), 12);
    expect(slamThreshold(520 * 0.3048)).toBeCloseTo(12 * 0.3048, 1);
  });

  test('a tipping threshold of 2σ, met every 10 s on each side, gives 12 e⁻² a minute', () => {
    const side = { mean: 0, std: (0.25 * G) / 2, periodS: 10 };
    expect(interruptionsPerMinute([side, side], 0.25)).toBeCloseTo(1.624023, 6);
  });
});

describe('verdicts', () => {
  test.each([
    [3.9, 'fail'],
    [4, 'marginal'],
    [4.5, 'marginal'],
    [5, 'marginal'],
    [5.1, 'pass'],
  ])('against 4 to 5, a limit of %f is a %s', (limit, verdict) => expect(verdictOf([4, 5], limit)).toBe(verdict));

  test('a set passes only if it has criteria and all of them pass', () => {
    fc.assert(
      fc.property(fc.array(fc.constantFrom('pass', 'fail', 'marginal', 'not evaluated'), { maxLength: 4 }), (all) => {
        expect(worstOf(all) === 'pass').toBe(all.length > 0 && all.every((verdict) => verdict === 'pass'));
        expect(worstOf(all) === 'fail').toBe(all.includes('fail'));
      }),
    );
  });

  test('the gain at a limit inverts Rayleigh’s law, and is absent for a limit that cannot be reached', () => {
    fc.assert(
      fc.property(between(0.1, 20), between(0.01, 5), between(1e-4, 0.9), (level, std, limit) => {
        const gain = gainAtLimit({ valueAt: (by) => exceedance(level, by * std) }, limit);
        expect((gain * std * Math.sqrt(-2 * Math.log(limit))) / level).toBeCloseTo(1, 9);
      }),
    );
    expect(gainAtLimit({ valueAt: (by) => exceedance(1, by) }, 1.5)).toBeNull();
  });
});

describe('standards', () => {
  const limits = (id, lppM = null) => standardSet(id).criteria.map((criterion) => standardLimit(criterion, lppM));

  test.each([
    ['nordforsk-naval', [0.275, 0.2, 0.1, 4, 0.03, 0.05]],
    ['nordforsk-fast', [0.65, 0.275, 0.1, 4, 0.03, 0.05]],
    ['nordforsk-light-work', [0.2, 0.1, 6]],
    ['nordforsk-heavy-work', [0.15, 0.07, 4]],
    ['nordforsk-intellectual-work', [0.1, 0.05, 3]],
    ['nordforsk-transit', [0.05, 0.04, 2.5]],
    ['nordforsk-cruise', [0.02, 0.03, 2]],
    ['stanag-4154', [4, 1.5, 0.2, 0.1, 20, 1]],
  ])('%s has its published limits', (id, published) => expect(limits(id)).toEqual(published));

  test.each([
    [80, 0.275, 0.03],
    [215, 0.1625, 0.0185],
    [400, 0.05, 0.01],
  ])('a merchant ship of %i m may have %f g forward, and slam in %f of the cycles', (lppM, bow, slamming) => {
    const expected = [bow, 0.15, 0.12, 6, slamming, 0.05];
    expect(limits('nordforsk-merchant', lppM)).toEqual(expected.map((limit) => expect.closeTo(limit, 12)));
  });

  test('without the length, those two have no limit', () => {
    expect(limits('nordforsk-merchant')).toEqual([null, 0.15, 0.12, 6, null, 0.05]);
  });

  test('a point stands for a place only if no other could', () => {
    const [, atBridge] = standardSet('nordforsk-naval').criteria;
    const found = (...names) =>
      standardPlace(
        atBridge,
        names.map((name) => ({ name })),
      ).point?.name;
    expect(found('Port bridge wing', 'BRIDGE')).toBe('BRIDGE');
    expect(found('Navigation bridge', 'Cambridge')).toBe('Navigation bridge');
    expect(found('Port bridge wing', 'Starboard bridge wing')).toBeUndefined();
  });

  test('criteria that were taken out of a standard are counted', () => {
    const { criteria } = standardSet('stanag-4154');
    expect([omittedFrom(criteria), omittedFrom(criteria.slice(2))]).toEqual([0, 2]);
  });
});

test('a wave carried from the probe is the wave at the point, at any heading and speed short of the fold', () => {
  const place = fc.record({ xM: between(-60, 60), yM: between(-10, 10) });
  fc.assert(
    fc.property(place, between(80, 280), between(0, 8), between(0.5, 1.1), (point, headingDeg, speed, omega) => {
      const [heading, k] = [(headingDeg * Math.PI) / 180, omega ** 2 / G];
      // The sea in fixed axes, and the ship passing through it.
      const at = ({ xM, yM }) =>
        sampled(2000, 2, (t) =>
          Math.cos(omega * t - k * ((xM + speed * t) * Math.cos(heading) + yM * Math.sin(heading))),
        );
      const probe = { xM: 10, yM: -30 };
      const wave = { samples: at(probe), startS: 0, sampleRateHz: 2 };
      const { samples } = travelled(wave, travelBetween(probe, point, headingDeg, speed));
      const errors = at(point).map((value, i) => Math.abs(value - samples[i]));
      // The record's abrupt ends spread a little way into it.
      expect(Math.max(...errors.subarray(300, -300))).toBeLessThan(0.03);
    }),
    { numRuns: 30 },
  );
});

test('a polar curve turns with the heading, closes a whole circle, and does not bridge more than a quadrant', () => {
  const arcs = (headings, isClosed) =>
    arcsThrough(
      headings.map((heading) => [heading, 2]),
      isClosed,
    );
  expect(arcs([0, 90], false)).toContainEqual([45, 2]);
  expect(arcs([0, 90, 180, 270], true)).toContainEqual([315, 2]);
  expect(arcs([0, 180], false)).toEqual([[0, null]]);
});
