import { join } from 'node:path';
import { expect } from 'vitest';
import { CAMPAIGNS } from '../support/files.js';
import { keelmark, scratch, testWithData } from '../support/fixtures.js';
import { near, within } from '../support/near.js';

// A ship section in a flume (Sundsdal et al. 2025), and an independent NumPy reading of it whose windows follow from
// the geometry. A roll that had not settled has no gain here.
const RUNS = [
  { name: '3012_1', periodS: 1.516, incident: 0.0198, reflection: 0.05, heave: 1.285, roll: 4.57 },
  { name: '3031_2', periodS: 1.238, incident: 0.0121, reflection: 0.48, heave: 1.556, state: 'growing' },
  { name: '3041_2', periodS: 1.21, incident: 0.0118, reflection: 0.62, heave: 1.643, state: 'growing' },
  { name: '3061_1', periodS: 1.158, incident: 0.0124, reflection: 0.76, heave: 1.646, state: 'falling' },
  { name: '3061_2', periodS: 1.158, incident: 0.0123, reflection: 0.77, heave: 1.658, state: 'falling' },
  { name: '3101_3', periodS: 0.897, incident: 0.0122, reflection: 0.77, heave: 0.292, roll: 1.52 },
  { name: '3102_1', periodS: 0.897, incident: 0.0198, reflection: 0.78, heave: 0.294, roll: 1.63 },
  { name: '3111_2', periodS: 0.802, incident: 0.0118, reflection: 0.76, heave: 0.132, roll: 1.05 },
];
const STEEP = '3142_1';
const PLACES = { WP_1: 3, WP_2: 4.95, WP_3: 5.2, WP_4: 5.5, WP_6: 8.5 };
const fileOf = (name) => join(CAMPAIGNS, `flume/runs/${name}.csv`);

function expectGains(path) {
  const { runs } = keelmark('transfer', path, '--json').json().conditions[0];
  const motion = (index, wanted) => runs[index].channels.find(({ name }) => name === wanted);
  for (const [index, { heave, roll, state }] of RUNS.entries()) {
    expect(motion(index, 'Heave')).toMatchObject({ gain: [near(heave, 0.1)], state: 'steady' });
    if (roll) expect(motion(index, 'Roll').gain).toEqual([near(roll, 0.1)]);
    else expect(motion(index, 'Roll').state).toBeOneOf([state, 'beating']);
  }
  expect(motion(RUNS.length, 'Heave')).toMatchObject({ gain: [null], state: 'unresolved' });
}

testWithData('the flume’s gains come out with nothing set, and again against the incident wave', () => {
  const folder = scratch();
  const path = folder.file('flume.keelmark');
  keelmark('new', path);
  const { runs } = keelmark('import', path, ...[...RUNS.map(({ name }) => name), STEEP].map(fileOf), '--json').json();
  expect(runs.map(({ kind }) => kind)).toEqual(Array(9).fill('regular'));
  expectGains(path);
  // The camera's delay differs from run to run.
  expect(keelmark('view', path, 'summary').stderr).toMatch(
    /Runs [45] and [45] are at one period, but the phase of Heave/,
  );

  const instruments = Object.entries(PLACES).map(([name, fromWavemakerM]) => ({ name, fromWavemakerM }));
  const setup = { instruments, basin: { depthM: 1, modelFromWavemakerM: 7 }, response: { usesIncident: true } };
  keelmark('setup', path, '--from', folder.file('setup.json', JSON.stringify(setup)));
  expectGains(path);
});

testWithData('its incident waves and reflections come from three probes and the depth alone', () => {
  const probes = ['WP_2', 'WP_3', 'WP_4'].flatMap((name) => ['--probe', `${name}=${PLACES[name]}`]);
  for (const { name, periodS, incident, reflection } of RUNS) {
    expect(keelmark('reflection', fileOf(name), ...probes, '--depth', '1', '--json').json(), name).toMatchObject({
      periodS: near(periodS, 0.01),
      incidentHeight: near(2 * incident, 0.04),
      coefficient: within(reflection, 0.05),
    });
  }
  // The window that is found for the wave ends before the reflection comes.
  const [, , , { name, reflection }] = RUNS;
  const { coefficient } = keelmark(
    'reflection',
    fileOf(name),
    ...probes,
    '--depth',
    '1',
    '--find-window',
    '--json',
  ).json();
  expect(coefficient).toEqual(within(reflection, 0.05));
});

testWithData('the tanker’s roll decay at speed is found on import', () => {
  const path = scratch().file('decay.keelmark');
  keelmark('new', path);
  expect(keelmark('import', path, join(CAMPAIGNS, 'decay/kvlcc2-15.5kn.csv'), '--json').json().runs[0].kind).toBe(
    'decay',
  );
  const [{ title, tables }] = keelmark('view', path, 'decay', '--run', '1', '--json').json().views;
  expect([title, tables[0].rows[0].find((cell) => typeof cell === 'number')]).toEqual([
    'Decay of phi',
    near(2.546, 0.003),
  ]);
});

testWithData('a probe near the section gives a gain within 10 %, or none', () => {
  const gains = RUNS.map(({ name, heave }) => {
    const { channels } = keelmark('regular', fileOf(name), '--wave', 'WP_2', '--json').json();
    const { gain } = channels.find((channel) => channel.name === 'Heave');
    return gain && gain / heave;
  });
  expect(gains.filter(Boolean).length).toBeGreaterThan(2);
  for (const ratio of gains.filter(Boolean)) expect(ratio).toEqual(near(1, 0.1));
});
