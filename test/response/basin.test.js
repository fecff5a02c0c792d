import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { measureRegular } from '#main/analysis/response/measure';
import { keelmark, scratch } from '../support/fixtures.js';
import { near, within } from '../support/near.js';
import { csvOf, oscillator, sine } from '../support/signals.js';
import { rowOf, trial } from '../support/trial.js';
import { csvOfSeries, noisy, polar, simulatedFlume, waveTrain } from './flume.js';
import { seriesOf } from './models.js';

const measure = (wave, motions, known) => measureRegular(wave, { responses: motions, motions }, null, null, known);
const regular = (content, ...flags) =>
  keelmark('regular', scratch().file('run.csv', content), '--speed', '0', '--json', ...flags).json();
const named = ({ channels }, name) => channels.find((channel) => channel.name === name);

const HEAVE = oscillator(0.5, 1.17, 0.2);
const gainOf = (response, periodS) => Math.hypot(...response((2 * Math.PI) / periodS));
const flumeOf = (periodS, more) =>
  simulatedFlume({ drive: waveTrain({ amplitude: 0.012, periodS }), modelM: 9, count: 1800, ...more });

test('the wave and the model are each taken before their echoes, from the record alone', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(between(0.7, 1.25), between(0, 0.85), between(0, 6.28), (periodS, reflection, turn) => {
      const flume = flumeOf(periodS, { reflection, turn });
      const { wave, channels } = measure(noisy(flume.probe(3), 1e-4, 1), [noisy(flume.motion(HEAVE), 1e-4, 2)]);
      expect(wave.fit.harmonics[0].amplitude).toEqual(near(0.012, 0.04));
      // An echo that first turns the phase alone can move each of the two amplitudes by a few per cent.
      expect(channels[0].gain).toEqual(near(gainOf(HEAVE, periodS), 0.1));
    }),
    { numRuns: 20 },
  );
});

test('a probe far ahead has its waves before the model has any', () => {
  const train = waveTrain({ amplitude: 0.05, periodS: 1.5, startS: 3, rampCycles: 2, cycles: 10 });
  const found = regular(
    csvOf(2400, 40, { 'WP1 [m]': train, 'Heave [m]': (time) => 0.8 * train(time - 22) }),
    '--heading',
    '90',
  );
  expect(named(found, 'Heave').gain).toEqual(near(0.8, 0.01));
  expect(found.waveSteady.toS).toBeLessThan(found.steady.fromS);
});

test('the places end the wave’s window at an echo that changes only its phase', () => {
  const periodS = 1;
  const echo = (time) => (time > 26 ? 0.2 * Math.cos(2 * Math.PI * time) - 0.02 * Math.sin(2 * Math.PI * time) : 0);
  const train = waveTrain({ amplitude: 1, periodS, startS: 15, rampCycles: 3, cycles: 40 });
  const [wave, heave] = [(time) => train(time) + echo(time), (time) => train(time - 5)].map((valueAt) =>
    seriesOf(1500, 25, valueAt),
  );
  // Its front takes 5 s over 3.9 m of deep water, and 10 s there and back.
  const layout = { probeToModelM: 3.9, wavemakerToModelM: null, depthM: null, isIncident: false };
  expect(measure(wave, [heave]).waveSteady.toS).toBeGreaterThan(30);
  const placed = measure(wave, [heave], { layout });
  expect(placed.waveSteady.toS).toBeLessThan(26.5);
  expect(placed.channels[0]).toMatchObject({ gain: near(1, 0.01), phaseDeg: within(0, 2) });
});

describe('the reference wave', () => {
  const [wave, heave] = [sine(0.05, 1.25), sine(0.03, 1.25, 0.2)];

  test.each(['Wave paddle [m]', 'Relative wave bow [m]'])('is not a first column named %s', (heading) => {
    const found = regular(csvOf(2000, 50, { [heading]: sine(0.02, 1.25), 'WP1 [m]': wave, 'Heave [m]': heave }));
    expect([found.wave.name, named(found, 'Heave').gain]).toEqual(['WP1', near(0.6, 1e-3)]);
  });

  test('is not a probe in the model’s lee, though it comes first', () => {
    const flume = flumeOf(1);
    const found = regular(
      csvOfSeries({ 'WP A [m]': flume.probe(10.5), 'WP B [m]': flume.probe(3), 'Heave [m]': flume.motion(HEAVE) }),
    );
    expect([found.wave.name, named(found, 'Heave').gain]).toEqual(['WP B', near(gainOf(HEAVE, 1), 0.04)]);
  });

  test.each([
    [['--invert'], (time) => -25 * Math.cos(4 * time - Math.PI / 4)],
    [['--factor', '2.5'], (time) => 10 * Math.cos(4 * time - Math.PI / 4)],
  ])('is spared %s, which is meant for the motion', (flags, motion) => {
    const content = csvOf(3000, 50, { 'Wave [mm]': (time) => 50 * Math.cos(4 * time), 'Heave [mm]': motion });
    for (const chosen of [['--channel', 'Heave'], []]) {
      const found = regular(content, ...chosen, ...flags);
      expect([found.wave.amplitude, named(found, 'Heave')]).toMatchObject([
        near(50, 1e-4),
        { gain: near(0.5, 1e-4), phaseDeg: within(-45, 0.01) },
      ]);
    }
  });

  test('gives no gains when the probes beside it show that it holds the echo', () => {
    const flume = flumeOf(1.2, { reflection: 0.7, turn: 3 });
    const gainFrom = (firstM) => {
      const probes = [0, 0.25, 0.55].map((xM, index) => [`WP ${index} [m]`, flume.probe(firstM + xM)]);
      const { wave, channels } = regular(
        csvOfSeries({ ...Object.fromEntries(probes), 'Heave [m]': flume.motion(HEAVE) }),
        '--wave',
        'WP 0',
      );
      return [wave.state, named({ channels }, 'Heave').gain];
    };
    expect([gainFrom(8), gainFrom(2)]).toEqual([
      ['echoed', null],
      ['steady', near(gainOf(HEAVE, 1.2), 0.05)],
    ]);
  });

  test('keeps its period when a free second harmonic later outdoes it', () => {
    const late = (time) => (time < 15 ? wave(time) : sine(0.04, 0.625)(time));
    expect(regular(csvOf(2000, 50, { 'Wave [m]': late, 'Heave [m]': heave })).periodS).toEqual(near(1.25, 0.005));
  });

  test('can be the incident wave, whose phase is carried to the model', async () => {
    const flume = flumeOf(1, { reflection: 0.8 });
    const places = { 'WP 1': 7, 'WP 2': 7.25, 'WP 3': 7.55, 'WP 4': 10.5 };
    const probes = Object.entries(places).map(([name, xM]) => [`${name} [m]`, flume.probe(xM)]);
    const { add, call, view } = await trial({ scale: 16 });
    await add(csvOfSeries({ ...Object.fromEntries(probes), 'Heave [m]': flume.motion(() => polar(0.6, -1)) }), {
      speedKn: 0,
    });
    for (const [name, fromWavemakerM] of Object.entries(places))
      await call('instrument.update', { name, changes: { fromWavemakerM } });
    await call('campaign.configure', { changes: { response: { usesIncident: true }, basin: { depthM: 1 } } });
    expect((await view(1, 'regular')).warnings[0].message).toContain(
      'the model’s distance from the wavemaker is not given',
    );
    await call('campaign.configure', { changes: { basin: { depthM: 1, modelFromWavemakerM: 9 } } });
    for (const fullScale of [false, true]) {
      expect(rowOf((await view(1, 'regular', { fullScale })).parts[0], 'Heave')).toMatchObject({
        Gain: near(0.6, 0.02),
        'Phase [deg]': within(-57.3, 3),
      });
      const [, , coefficient] = (await view(1, 'reflection', { fullScale })).parts[0].rows[0];
      expect(coefficient.value).toEqual(within(0.8, 0.02));
    }

    await add(csvOf(2000, 50, { 'Carriage wave [m]': wave, 'Heave [m]': heave }), { speedKn: 0 });
    expect(rowOf((await view(2, 'regular')).parts[0], 'Heave').Gain).toEqual(near(0.6, 1e-3));
  });
});

describe('a motion', () => {
  const train = waveTrain({ amplitude: 0.02, periodS: 1.25, startS: 10, rampCycles: 3, cycles: 12 });
  const stateOf = (valueAt) =>
    named(regular(csvOf(2500, 50, { 'Wave [m]': train, 'Heave [m]': train, 'Roll [deg]': valueAt })), 'Roll');

  test('that builds up throughout is called still growing', () => {
    expect(stateOf((time) => 50 * train(time) * (1 - Math.exp(-(time - 10) / 25)))).toMatchObject({ state: 'growing' });
  });

  test('of about one step of its sensor has no gain, while one of four steps has', () => {
    const rounded = (steps) => (time) => Math.round((steps * train(time)) / 0.02 + 0.2);
    expect(stateOf(rounded(0.9))).toMatchObject({ state: 'unresolved', amplitude: null, gain: null, phaseDeg: null });
    expect(stateOf(rounded(4))).toMatchObject({ state: 'steady', amplitude: near(4, 0.04) });
  });

  test('keeps its gain but has no phase when the clock of all the motions runs fast', () => {
    const motions = [0.5, 2].map((size) => seriesOf(3000, 50, sine(size, 1.5 / 1.005)));
    const { channels } = measure(seriesOf(3000, 50, sine(1, 1.5)), motions);
    expect(channels).toMatchObject(
      [0.5, 2].map((size) => ({ state: 'steady', gain: near(size, 0.002), phaseDeg: null })),
    );
  });

  test('at twice the wave’s period has no gain, and a warning of parametric resonance', () => {
    const { gain, warnings } = stateOf(sine(20, 2.5));
    expect([gain, warnings.map(({ message }) => message).join()]).toEqual([
      null,
      expect.stringContaining('parametric'),
    ]);
  });

  test('or a load keeps its first harmonic beside a larger second one', () => {
    const force = (time) => sine(5, 1.5)(time) + sine(8, 0.75, 0.3)(time);
    const found = regular(
      csvOf(3000, 50, { 'Wave [m]': sine(0.05, 1.5), 'Heave [m]': sine(0.04, 1.5), 'Fx [N]': force }),
    );
    expect(named(found, 'Fx').harmonics.slice(0, 2)).toEqual([near(5, 1e-3), near(8, 1e-3)]);
  });

  test('without any wave still has its harmonics, but no gain', async () => {
    const { add, view } = await trial();
    await add(csvOf(2500, 50, { 'Heave [m]': train, 'Pitch [deg]': (time) => 100 * train(time) }));
    const { says, parts } = await view(1, 'regular');
    expect([says, rowOf(parts[0], 'Pitch')['1st']]).toEqual([expect.stringContaining('of 1.25 s'), near(2, 0.01)]);
  });

  test('has its harmonics corrected for a filter, or left out', () => {
    const omega = (2 * Math.PI) / 1.8;
    const content = csvOf(6000, 100, {
      'Wave [mm]': sine(60, 1.8),
      'Heave [mm]': (time) => 48 * Math.cos(omega * time) + 6 * Math.cos(2 * omega * time),
    });
    const heave = named(regular(content, '--band', ':0.6'), 'Heave');
    expect(heave.harmonics).toEqual([near(48, 0.005), null, null]);
    expect(heave.warnings).toContainEqual(
      expect.objectContaining({ code: 'conditioned', message: expect.stringContaining('Its filter passes') }),
    );
  });
});
