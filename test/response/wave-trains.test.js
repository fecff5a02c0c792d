import fc from 'fast-check';
import { expect, test } from 'vitest';
import { measureRegular } from '#main/analysis/response/measure';
import { measureReflection } from '#main/analysis/response/measure-reflection';
import { waveTrainsIn } from '#main/analysis/response/wave-trains';
import { proposedKind } from '#main/analysis/run-shape';
import { keelmark, scratch } from '../support/fixtures.js';
import { near, within } from '../support/near.js';
import { csvOf, simulatedSea } from '../support/signals.js';
import { simulatedFlume, waveTrain } from './flume.js';
import { inTurn, linearDecay, seriesOf, withNoise } from './models.js';

const record = (valueAt, seed) => seriesOf(5000, 25, withNoise(valueAt, 1e-4, seed));
const measure = (wave, motion, chosen, known) =>
  measureRegular(wave, { responses: [motion], motions: [motion] }, null, chosen, { waveChosen: null, ...known });
const leftOut = ({ warnings }) => warnings.filter(({ code }) => code === 'skipped').map(({ message }) => message);

const FIRST = waveTrain({ amplitude: 0.02, periodS: 1.2, startS: 10 });
const IN_SECOND = { fromS: 115, toS: 124 };

/** The gain is 0.5 in the first train, and 0.9 in the second. */
function twoTrains(amplitude, periodS) {
  const second = waveTrain({ amplitude, periodS, startS: 100, cycles: 30 });
  return [record((time) => FIRST(time) + second(time), 1), record((t) => 0.5 * FIRST(t - 3) + 0.9 * second(t - 3), 2)];
}

test('of two trains the first is taken, or the one that a window is moved to, and the other is named', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(between(0.008, 0.07), between(0.8, 2), (amplitude, periodS) => {
      const first = measure(...twoTrains(amplitude, periodS), null);
      expect([first.steady.omega, first.channels[0].gain]).toEqual([near((2 * Math.PI) / 1.2, 0.005), near(0.5, 0.01)]);
      expect(leftOut(first)).toEqual([expect.stringMatching(/from (99|10\d)\.\d to/)]);
      const second = measure(...twoTrains(amplitude, periodS), IN_SECOND);
      expect([second.steady.omega, second.channels[0].gain]).toEqual([
        near((2 * Math.PI) / periodS, 0.005),
        near(0.9, 0.01),
      ]);
      expect(leftOut(second)).toHaveLength(1);
    }),
    { numRuns: 15 },
  );
});

test('a file of two trains is proposed as regular, though the motion is far larger in the second', () => {
  const [wave, heave] = twoTrains(0.05, 1.6);
  expect(
    proposedKind([
      { ...wave, role: 'wave', metres: 1 },
      { ...heave, role: 'heave', metres: 1 },
    ]),
  ).toBe('regular');
});

test('windows in different trains give no gain', () => {
  const waveChosen = { fromS: 20, toS: 40 };
  expect(measure(...twoTrains(0.03, 1.2), IN_SECOND, { waveChosen })).toMatch(/different wave trains/);
});

test('a model far behind the probe is set against the train that it has, and not the one that the probe has by then', () => {
  const wave = (time) => FIRST(time) + 2 * FIRST(time - 48);
  for (const chosen of [null, { fromS: 57, toS: 66 }])
    expect(
      measure(
        record(wave, 1),
        record((time) => 0.5 * wave(time - 26), 2),
        chosen,
      ).channels[0].gain,
    ).toEqual(near(0.5, 0.01));
});

test('an excluded part is no train, and a dead wavemaker channel hides none', () => {
  const [wave, heave] = twoTrains(0.03, 1.6);
  wave.samples.fill(NaN, 0, 200).fill(NaN, 1400, 2400);
  const found = measure(wave, heave, null, { paddle: record(() => 0, 3) });
  expect([found.channels[0].gain, leftOut(found)]).toEqual([
    near(0.5, 0.01),
    [expect.stringMatching(/^The waves from 10\d\.\d to \S+ s are/)],
  ]);
});

test('a calibration of several trains must be told which one a later window is in', () => {
  const wave = (time) => FIRST(time) + 2 * FIRST(time - 90);
  const folder = scratch();
  const [run, calibration] = [{ 'Heave [m]': (time) => 0.5 * wave(time) }, { 'Wave [m]': wave }].map(
    (channels, index) => folder.file(`${index}.csv`, csvOf(4000, 25, channels)),
  );
  const words = ['regular', run, '--calibration', calibration, '--steady-from', '110', '--steady-to', '125', '--json'];
  expect(keelmark(...words).stderr).toMatch(/calibration run holds several wave trains/);
  expect(keelmark(...words, '--wave-from', '110', '--wave-to', '125').json().channels[0].gain).toEqual(near(0.5, 0.01));
});

test.each([22, 26, 30])(
  'a train that comes back from the wavemaker does not cut its reflection short, at %i m',
  (modelM) => {
    const flume = simulatedFlume({ drive: FIRST, modelM, reflection: 0.5, count: 5000 });
    const request = { placesM: [6, 6.25, 6.55], depthM: 1, isRegular: true, span: null, reflectorM: modelM };
    expect(measureReflection(request.placesM.map(flume.probe), request).coefficient).toEqual(within(0.5, 0.02));
  },
);

test('an echo that comes after a pause is not called a train where the wavemaker shows that it is none', () => {
  const [wave, heave] = [record((t) => FIRST(t) + 0.6 * FIRST(t - 60), 1), record((t) => 0.5 * FIRST(t - 30), 2)];
  const found = measure(wave, heave, null, { paddle: record((time) => FIRST(time + 5), 3) });
  expect([found.channels[0].gain, leftOut(found)]).toEqual([near(0.5, 0.01), []]);
  expect(measure(wave, heave, null).channels[0].gain).toEqual(near(0.5, 0.01));
});

test('the lulls of a sea do not part it into trains', () => {
  for (let seed = 1; seed <= 10; seed++)
    expect(waveTrainsIn(seriesOf(4000, 2, simulatedSea({ hs: 3, tp: 9, gamma: 7, seed, components: 200 })))).toEqual(
      [],
    );
});

test('the reflection is that of one train, even where a larger one follows', () => {
  const second = waveTrain({ amplitude: 0.05, periodS: 1.5, startS: 110 });
  const flume = simulatedFlume({ drive: (t) => FIRST(t) + second(t), modelM: 9, reflection: 0.3, count: 5000 });
  const request = { placesM: [6, 6.25, 6.55], depthM: 1, isRegular: true, span: null, reflectorM: 9 };
  const probes = request.placesM.map(flume.probe);
  const coefficient = within(0.3, 0.03);
  expect(measureReflection(probes, request)).toMatchObject({ incidentHeight: near(0.04, 0.03), coefficient });
  expect(measureReflection(probes, { ...request, inTrainOf: { fromS: 125, toS: 130 } })).toMatchObject({
    incidentHeight: near(0.1, 0.03),
    coefficient,
  });
});

test('a decay names another motion that is released later, and not those that a release sets going', () => {
  const letGo = (atS, size, periodS) => inTurn([[atS, (time) => size * linearDecay(0.05, periodS)(time)]]);
  const csv = csvOf(4000, 25, {
    'Roll [deg]': withNoise(letGo(10, 9, 2), 0.01, 1),
    'Sway [m]': withNoise(letGo(10, 0.01, 2), 1e-4, 2),
    'Pitch [deg]': withNoise(letGo(100, 3, 1.3), 0.01, 3),
    'Heave [m]': withNoise(letGo(100, 0.01, 1.2), 1e-4, 4),
  });
  const found = keelmark('decay', scratch().file('run.csv', csv), '--json').json();
  expect([found.channel.name, leftOut(found)]).toEqual([
    'Roll',
    [expect.stringMatching(/^Pitch also decays, from 99/)],
  ]);
});
