import fc from 'fast-check';
import { expect, test } from 'vitest';
import { measureRegular } from '#main/analysis/response/measure';
import { seriousCodes } from '../support/analysis.js';
import { simulatedSea, sine } from '../support/signals.js';
import { angleBetween, seriesOf, withNoise } from './models.js';

const measure = (wave, motions, chosen = null, link = null) =>
  measureRegular(wave, { responses: motions, motions }, link, chosen);
const minute = (valueAt) => seriesOf(3000, 50, valueAt);
/** Still water, a ramp from 15 s to 20 s, and waves until 45 s. */
const train = (time) => Math.max(0, Math.min(1, (time - 15) / 5, (50 - time) / 5));
const WAVE = (time) => train(time) * sine(0.04, 1.37)(time);

test('returns the period, three harmonics and the phase of any steady motion', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(
      between(0.8, 9),
      between(-180, 180),
      between(0.01, 50),
      between(0, 1e5),
      (periodS, leadDeg, gain, startS) => {
        const angle = (time) => (2 * Math.PI * time) / periodS;
        const motion = (time) =>
          7 +
          gain *
            (Math.cos(angle(time) + (leadDeg * Math.PI) / 180) +
              0.2 * Math.sin(2 * angle(time)) +
              0.05 * Math.cos(3 * angle(time)));
        const { steady, channels } = measure(
          seriesOf(600, 10, (time) => Math.cos(angle(time)), startS),
          [seriesOf(600, 10, motion, startS)],
        );
        expect((steady.omega * periodS) / (2 * Math.PI)).toBeCloseTo(1, 6);
        expect(channels[0].fit.harmonics.map(({ amplitude }) => amplitude / gain)).toEqual(
          [1, 0.2, 0.05].map((share) => expect.closeTo(share, 4)),
        );
        expect(angleBetween(channels[0].phaseDeg, leadDeg)).toBeLessThan(0.01);
      },
    ),
    { numRuns: 40 },
  );
});

test('finds the steady part between the ramps, after the motion has settled', () => {
  const heave = (time) => train(time) * sine(0.02, 1.37, 1.37 / 8)(time) * (1 - Math.exp(-Math.max(0, time - 15) / 3));
  const { steady, channels } = measure(minute(withNoise(WAVE, 0.0005, 1)), [minute(withNoise(heave, 0.0003, 2))]);
  expect(steady.fromS).toBeGreaterThan(23);
  expect(steady.toS).toBeLessThan(46);
  expect(steady.cycles).toBeGreaterThan(9);
  expect(channels[0]).toMatchObject({ gain: expect.closeTo(0.5, 2), phaseDeg: expect.closeTo(-45, 0), warnings: [] });
});

test('keeps to whole cycles of a chosen part, and warns if they are not steady', () => {
  const { steady, wave } = measure(minute(WAVE), [], { fromS: 16, toS: 22 });
  expect(steady).toMatchObject({ fromS: 16, cycles: 4 });
  expect(seriousCodes(wave)).toEqual(['fit']);
});

test('a drifting, a dead and a noisy channel leave the others alone', () => {
  const surge = (time) => 0.01 * time + WAVE(time);
  const { steady, channels } = measure(minute(WAVE), [surge, () => 2, withNoise(() => 0, 1, 1), () => NaN].map(minute));
  expect(steady.cycles).toBeGreaterThan(15);
  expect(channels[0].gain).toBeCloseTo(1, 3);
  expect(channels[1]).toMatchObject({ gain: 0, phaseDeg: null });
  expect(channels[3]).toMatchObject({ gain: null, phaseDeg: null });
  expect(channels.map(seriousCodes)).toEqual([[], ['flat'], ['fit'], ['gap']]);
});

test('leaves out the harmonics that the sample rate cannot hold', () => {
  const { wave } = measure(seriesOf(200, 1, sine(1, 5.3)), []);
  expect(wave.fit.harmonics.map(({ amplitude }) => amplitude)).toEqual([expect.closeTo(1, 6), expect.closeTo(0, 6)]);
});

test('a calibration run gives the gain, and the phase only once the records are tied in time', () => {
  const late = (valueAt) => minute((time) => valueAt(time - 4.1));
  const heave = late((time) => train(time) * sine(0.06, 1.37, -1.37 / 4)(time));
  const link = { isAlike: true, course: null, delayS: null, shared: [], steady: null };
  const first = (changes) => measure(minute(WAVE), [heave], null, { ...link, ...changes }).channels[0];
  expect(first({})).toMatchObject({ gain: expect.closeTo(1.5, 2), phaseDeg: null });
  expect(first({ delayS: 4.1 }).phaseDeg).toBeCloseTo(90, 0);
  expect(first({ shared: [{ name: 'Paddle', own: late(WAVE), theirs: minute(WAVE) }] }).phaseDeg).toBeCloseTo(90, 0);
});

test('still water and two cycles have no steady part', () => {
  expect(
    measure(
      minute(() => 0),
      [],
    ),
  ).toBe('the record holds no waves');
  expect(measure(minute(sine(1, 28)), [])).toMatch(/needs 3 cycles/);
});

test('an irregular sea never passes for a regular wave', () => {
  for (let seed = 1; seed <= 20; seed++) {
    const result = measure(seriesOf(1500, 2, simulatedSea({ hs: 3, tp: 9, seed, components: 100 })), []);
    if (typeof result !== 'string') expect(seriousCodes(result.wave), `seed ${seed}`).toContain('fit');
  }
});

test('the level top of a beat with the natural period is not taken for the steady response', () => {
  // A start from rest leaves a free swing at the natural period. The true gain is 1.
  const [omega, natural] = [1.5, 1.42].map((periodS) => (2 * Math.PI) / periodS);
  const roll = (time) => Math.cos(omega * time) - Math.exp(-0.012 * natural * time) * Math.cos(natural * time);
  const { channels } = measure(seriesOf(900, 50, sine(1, 1.5)), [seriesOf(900, 50, roll)]);
  expect(channels[0].gain).toBeGreaterThan(1.2);
  expect(channels[0].warnings).toMatchObject([{ message: expect.stringContaining('phase slips') }]);
});

test('a motion from a logger whose clock runs 0.5 % fast is warned of', () => {
  const { channels } = measure(minute(sine(1, 1.5)), [minute(sine(1, 1.5 / 1.005))]);
  expect(channels[0].warnings).toMatchObject([{ message: expect.stringContaining('slips by 70°') }]);
});

test('noise neither shortens the steady part nor passes for unsteadiness', () => {
  for (let seed = 1; seed <= 10; seed++) {
    const [wave, motion] = [seed, 100 + seed].map((own) => seriesOf(900, 15, withNoise(sine(1, 1.5), 0.2, own)));
    const run = measure(wave, [motion]);
    expect(run.steady.cycles).toBeGreaterThan(15);
    expect([...run.wave.warnings, ...run.channels[0].warnings]).toEqual([]);
  }
});

test('the first steady part is taken, and not a longer one after reflections have arrived', () => {
  const reflected = (time) => (time < 24 ? 1 : 1.15) * sine(1, 1.5)(time);
  const { steady, wave } = measure(minute(reflected), []);
  expect(steady.toS).toBeLessThan(24.1);
  expect(wave.fit.harmonics[0].amplitude).toBeCloseTo(1, 3);
});
