import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { proposedKind } from '#main/analysis/run-shape';
import { EXAMPLE_RUNS } from '#main/analysis/synthesis/example/programme';
import { exampleRecord } from '#main/analysis/synthesis/example/records';
import { excitation, MODES, oscillator, shipResponse } from '#main/analysis/synthesis/example/ship';
import { jonswap } from '#main/analysis/synthesis/sea-spectra';
import { guessRole } from '#shared/role-guess';
import { seriousCodes } from '../support/analysis.js';
import { scratchFolder } from '../support/files.js';
import { keelmark } from '../support/fixtures.js';
import { off } from './seas.js';

const RATE_HZ = 16;
/** Logged millimetres for each metre at full scale. */
const MM = 1000 / 25;

const runOf = (number) => EXAMPLE_RUNS[number - 1];
const columnsOf = (number) =>
  Object.fromEntries(exampleRecord(runOf(number)).map(({ name, samples }) => [name, samples]));
/** Half the range, between two times in the record. */
function amplitudeIn(samples, fromS, toS) {
  const part = samples.subarray(fromS * RATE_HZ, toS * RATE_HZ);
  return (Math.max(...part) - Math.min(...part)) / 2;
}

describe('the simulated basin', () => {
  test('has a ship that follows the surface of a long wave', () => {
    const [omega, k] = [0.05, 0.05 ** 2 / 9.81];
    const complex = (motion, heading, unit, waveNumber = k) => {
      const [force, answer] = [excitation(motion, omega, waveNumber, heading), oscillator(MODES[motion], omega)];
      return [Math.cos, Math.sin].map((part) => (part(force.phase + answer.phase) * force.gain * answer.gain) / unit);
    };
    const near = (parts) => parts.map((part) => expect.closeTo(part, 1));
    expect(complex('heave', 180, 1)).toEqual(near([1, 0]));
    // A quarter of a period before the crest reaches midships, the bow or the starboard side is up.
    expect(complex('pitch', 180, k)).toEqual(near([0, -1]));
    expect(complex('roll', 90, 0.75 * k)).toEqual(near([0, -1]));
    // The echo comes from the other side.
    expect(complex('roll', 90, 0.75 * k, -k)).toEqual(near([0, 1]));
  });

  test('has still water, a front at the group speed, and then the echo of the beach', () => {
    const { Wave: wave } = columnsOf(34);
    const omega = (2 * Math.PI * 5) / 10.74;
    const [k, groupMs, amplitude] = [omega ** 2 / 9.81, 9.81 / (2 * omega), 1.8 * MM];
    // The ramp is half done at 15 s. The model is 30 m from the wavemaker, and 40 m from the beach.
    const [frontS, echoS] = [30, 110].map((wayM) => 15 + wayM / groupMs);
    expect(amplitudeIn(wave, 0, 10)).toBeLessThan(1);
    const halfWayS = wave.findIndex((value) => Math.abs(value) > amplitude / 2) / RATE_HZ;
    expect(Math.abs(halfWayS - frontS)).toBeLessThan(1.5);
    expect(off(amplitudeIn(wave, frontS + 15, echoS - 15), amplitude)).toBeLessThan(0.02);
    const standing = Math.hypot(1 + 0.1 * Math.cos(80 * k), 0.1 * Math.sin(80 * k));
    expect(off(amplitudeIn(wave, echoS + 15, echoS + 25), standing * amplitude)).toBeLessThan(0.02);
  });

  test('tracks a model in beam seas so that its roll is in the column of pitch', () => {
    const { Roll: roll, Pitch: pitch } = columnsOf(34);
    const expected = 1.8 * shipResponse((2 * Math.PI) / 10.74, 0, 90).roll.gain;
    expect(off(amplitudeIn(pitch, 50, 60), expected)).toBeLessThan(0.02);
    expect(amplitudeIn(roll, 50, 60)).toBeLessThan(expected / 20);
  });

  test.each(EXAMPLE_RUNS.map(({ number }) => number))('gives run %i a record that tells its kind', (number) => {
    const channels = exampleRecord(runOf(number)).map(({ name, unit, samples }) => ({
      ...{ samples, startS: 0, sampleRateHz: RATE_HZ },
      role: guessRole({ name, unit }),
      metres: unit === 'mm' ? 0.001 : null,
    }));
    expect(proposedKind(channels)).toBe(runOf(number).kind);
  });
});

/** Those that the waves drive. The others only feel that the model is a little off its heading, and the tracker's errors. */
const mainMotions = ({ headingDeg }) =>
  ({ 0: ['surge', 'heave', 'pitch'], 90: ['sway', 'heave', 'roll'], 180: ['surge', 'heave', 'pitch'] })[headingDeg] ?? [
    'surge',
    'sway',
    'heave',
    'roll',
    'pitch',
    'yaw',
  ];
const isChased = ({ speedKn, headingDeg }) => speedKn > 0 && headingDeg < 90;

describe('demo', () => {
  const folder = scratchFolder();
  let written, runs;
  beforeAll(() => {
    folder.file('Example campaign (simulated).keelmark', 'an earlier one');
    written = keelmark('demo', folder.path, '--json').json();
    ({ runs } = keelmark('list', written.campaign, '--json').json());
  }, 180_000);
  afterAll(folder.remove);

  test('writes a campaign and its report, and overwrites nothing', () => {
    expect(written.campaign).toBe(folder.file('Example campaign (simulated) 2.keelmark'));
    expect(readFileSync(folder.file('Example campaign (simulated).keelmark'), 'utf8')).toBe('an earlier one');
    expect(readFileSync(written.report, 'latin1')).toMatch(/^%PDF/);
  });

  test('asks nothing, and has every window found', () => {
    expect(
      runs.map(({ kind, kindProposed, windowFound, warnings }) => [kind, kindProposed, windowFound, warnings]),
    ).toEqual(EXAMPLE_RUNS.map(({ kind }) => [kind, false, true, []]));
  });

  test('knows its instruments from their names and units, and where the probes are', () => {
    const { instruments } = keelmark('setup', written.campaign, '--json').json();
    expect(instruments.map((one) => `${one.role} ${one.unit} ${one.xM ?? one.fromWavemakerM ?? ''}`.trim())).toEqual([
      ...['wave mm 90', 'heave mm', 'roll rad', 'pitch rad', 'surge mm', 'sway mm', 'yaw rad'],
      ...['wave mm 20', 'wave mm 20.6', 'wave mm 21.6', 'wavemaker mm'],
    ]);
  });

  test('warns of nothing but the noise in motions that the waves hardly drive', () => {
    const unexpected = runs
      .filter(({ status }) => status === 'accepted')
      .flatMap(({ number, kind, channels }) =>
        channels.flatMap((channel) => {
          const isFaint =
            kind === 'irregular' &&
            runOf(number).headingDeg % 180 === 0 &&
            ['sway', 'roll', 'yaw'].includes(channel.role);
          return seriousCodes(channel)
            .filter((code) => !(isFaint && ['noise', 'resolution'].includes(code)))
            .map((code) => `${number} ${channel.name} ${code}`);
        }),
      );
    expect(unexpected).toEqual([]);
  });

  test('has one rejected run, whose four faults are found', () => {
    const rejected = runs.filter(({ status }) => status === 'rejected');
    const faults = Object.fromEntries(rejected[0].channels.map((channel) => [channel.name, seriousCodes(channel)[0]]));
    expect([rejected.length, faults]).toEqual([1, { Wave: 'clipped', Heave: 'gap', Pitch: 'drift', Yaw: 'spike' }]);
  });

  const viewOf = (section, id) =>
    keelmark('view', written.campaign, section, '--run', String(id), '--full-scale').stdout;

  test('has a decay that returns the period of its loading condition, and both damping terms', () => {
    const text = viewOf('decay', 3);
    const figure = (name) => Number(text.match(new RegExp(`${name} +([\\d.]+)`))[1]);
    const naturalS = (2 * Math.PI * 7 * Math.sqrt(1.2)) / Math.sqrt(9.81 * 1.8);
    expect(off(figure('Undamped period'), naturalS)).toBeLessThan(0.005);
    expect(Math.max(off(figure('a/π'), 0.05), off(figure('3b/4'), 0.6))).toBeLessThan(0.05);
  });

  test('has regular runs at rest whose windows lie between the front and the echo', () => {
    for (const { number, window } of runs.slice(30)) {
      const groupMs = (9.81 * runOf(number).periodS) / 5 / (4 * Math.PI);
      // The wavemaker ramps up from 10 to 20 s, and the echo's ramp shows only as it grows.
      expect(window.fromS).toBeGreaterThan(20 + 30 / groupMs);
      expect(window.toS).toBeLessThan(15 + 110 / groupMs);
    }
  });

  test.each([1, 2, 31, 32, 33, 34, 35])('separates the incident wave of run %i from the echo', (number) => {
    const [{ tables }] = keelmark('view', written.campaign, 'reflection', '--run', String(number), '--json').json()
      .views;
    const [[incident, , coefficient]] = tables[0].rows;
    expect(off(incident, MM * runOf(number).heightM)).toBeLessThan(0.02);
    expect(Math.abs(coefficient - 0.1)).toBeLessThan(0.01);
  });

  test('returns the gains and phases of the simulated ship, in its own axes and at midships', () => {
    const { conditions } = keelmark('transfer', written.campaign, '--full-scale', '--json').json();
    // With the sea astern at speed, a frequency that is met tells no wave frequency.
    const measured = conditions.flatMap((one) => one.runs).filter(({ number }) => !isChased(runOf(number)));
    expect(measured).toHaveLength(27);
    for (const { number, channels } of measured) {
      const run = runOf(number);
      // In a sea at rest, the one probe takes the echo for part of the wave.
      const [ofGain, ofPhase] = run.kind === 'regular' ? [0.015, 1.5] : run.speedKn ? [0.02, 2] : [0.12, 6];
      for (const motion of mainMotions(run)) {
        const { unit, waveOmega, gain, phaseDeg } = channels.find(({ name }) => name.toLowerCase() === motion);
        const misses = waveOmega.map((omega) => Math.abs((omega ?? 0) - (2 * Math.PI) / run.periodS));
        const at = misses.indexOf(Math.min(...misses));
        const exact = shipResponse(waveOmega[at], run.speedKn, run.headingDeg)[motion];
        const slip = (phaseDeg[at] * Math.PI) / 180 - exact.phase;
        const label = `${motion} in run ${number}`;
        expect(off(gain[at] * (unit === 'rad' ? 1000 : 1), exact.gain), label).toBeLessThan(ofGain);
        expect((Math.acos(Math.cos(slip)) * 180) / Math.PI, label).toBeLessThan(ofPhase);
      }
    }
  }, 60_000);

  test('has the σ of the response spectrum, without the still water and the ramps', () => {
    const [step, omegas] = [0.002, Array.from({ length: 950 }, (_, i) => 0.3 + 0.002 * i)];
    const inSeas = runs.filter(
      ({ kind, status }) => ['irregular', 'wave-calibration'].includes(kind) && status === 'accepted',
    );
    for (const { number, channels } of inSeas.filter(({ number }) => !isChased(runOf(number)))) {
      const run = runOf(number);
      const sea = jonswap(run.heightM, run.periodS, 3.3);
      for (const { role, unit, std } of channels.filter(({ role }) => ['wave', ...mainMotions(run)].includes(role))) {
        const gainAt = (omega) => shipResponse(omega, run.speedKn, run.headingDeg)[role]?.gain ?? 1;
        const variance = omegas.reduce((sum, omega) => sum + gainAt(omega) ** 2 * sea(omega) * step, 0);
        // A window of 200 waves holds most of the sea's repeat period, and not all of it.
        expect(off(std / (unit === 'mm' ? MM : 1), Math.sqrt(variance)), `${role} in run ${number}`).toBeLessThan(0.08);
      }
    }
  });

  test('is recorded at model scale, in seas that reach their targets', () => {
    const heights = runs.slice(0, 2).map(({ channels: [wave] }) => (4 * wave.std) / MM);
    expect(Math.max(off(heights[0], 3), off(heights[1], 5))).toBeLessThan(0.025);
  });
});
