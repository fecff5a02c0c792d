import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shipMotion } from '#main/analysis/ship-axes';
import { CAMPAIGNS } from '../support/files.js';
import { keelmark, scratch, testWithData } from '../support/fixtures.js';
import { near, within } from '../support/near.js';
import { csvOf, sampled, sine } from '../support/signals.js';
import { trial } from '../support/trial.js';

const RADIAN = Math.PI / 180;
const STD = Math.SQRT1_2;

const product = (a, b) => a.map((row) => b[0].map((_, j) => row.reduce((sum, value, k) => sum + value * b[k][j], 0)));
// prettier-ignore
function attitude(roll, pitch, yaw) {
  const [[sr, cr], [sp, cp], [sy, cy]] = [roll, pitch, yaw].map((angle) => [Math.sin(angle), Math.cos(angle)]);
  return [[[cy, -sy, 0], [sy, cy, 0], [0, 0, 1]], [[cp, 0, sp], [0, 1, 0], [-sp, 0, cp]], [[1, 0, 0], [0, cr, -sr], [0, sr, cr]]].reduce(product);
}
/** The turns about X, the new Y and the new Z that give an attitude. */
const turnsOf = (m) => [Math.atan2(-m[1][2], m[2][2]), Math.asin(m[0][2]), Math.atan2(-m[0][1], m[0][0])];

const SHIP = {
  surge: sine(10, 1.7),
  sway: sine(30, 1.7, 0.3),
  heave: sine(20, 1.7, 0.5),
  roll: sine(5, 2.1),
  pitch: sine(1, 1.3),
  yaw: sine(0.4, 1.7),
};

/** A model at a heading that may change, and perhaps under way along it, as a tracker in the basin sees it. */
function tracked(headingAt, speedMmS = 0) {
  const place = [2000, 500];
  return Array.from({ length: 3000 }, (_, frame) => {
    const time = frame / 25;
    const heading = headingAt(time) * RADIAN;
    const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
    [place[0], place[1]] = [place[0] + (speedMmS * cos) / 25, place[1] + (speedMmS * sin) / 25];
    const [surge, sway] = [SHIP.surge(time), SHIP.sway(time)];
    const angles = [SHIP.roll(time) * RADIAN, SHIP.pitch(time) * RADIAN, heading + SHIP.yaw(time) * RADIAN];
    return {
      time,
      angles,
      matrix: attitude(...angles),
      position: [place[0] + surge * cos - sway * sin, place[1] + surge * sin + sway * cos, 300 + SHIP.heave(time)],
    };
  });
}

function qualisysOf(frames, anglesOf = ({ matrix }) => turnsOf(matrix)) {
  const rows = frames.map((frame, index) => {
    const byColumn = [0, 1, 2].flatMap((column) => frame.matrix.map((row) => row[column]));
    const values = [frame.time, ...frame.position, ...anglesOf(frame).map((angle) => angle / RADIAN), 0.8, ...byColumn];
    return [index + 1, ...values.map((value) => value.toFixed(5))].join('\t');
  });
  const names = [
    'Frame',
    'Time',
    'Hull X',
    'Y',
    'Z',
    'Roll',
    'Pitch',
    'Yaw',
    'Residual',
    ...Array.from({ length: 9 }, (_, i) => `Rot[${i}]`),
  ];
  return [
    `NO_OF_FRAMES\t${frames.length}`,
    'FREQUENCY\t25',
    'DATA_INCLUDED\t6D',
    'BODY_NAMES\tHull',
    names.join('\t'),
    ...rows,
    '',
  ].join('\n');
}

const analysed = (content, ...flags) =>
  keelmark('analyse', scratch().file('run.tsv', content), '--json', ...flags).json().channels;
const amplitudes = (channels) => channels.map(({ std }) => std / STD);
const RIGHT = [10, 30, 20, 5, 1].map((size) => near(size, 0.01));

test('any attitude gives back the ship’s roll, pitch and heading', () => {
  const angle = (most) => fc.double({ min: -most, max: most, noNaN: true });
  fc.assert(
    fc.property(angle(0.9), angle(0.6), angle(3.1), (...angles) => {
      const [roll, pitch, yaw] = turnsOf(attitude(...angles)).map((turn) => Float64Array.of(turn));
      const found = ['roll', 'pitch', 'yaw'].map((motion) => shipMotion(motion, 'basin-xyz', { roll, pitch, yaw })[0]);
      expect(found.map((value, axis) => Math.sin((value - angles[axis]) / 2))).toEqual(Array(3).fill(within(0, 1e-9)));
    }),
  );
});

test.each([30, 90, 180])('a Qualisys model that lies at %i° gives the ship’s six motions', (heading) => {
  const channels = analysed(qualisysOf(tracked(() => heading)));
  expect(amplitudes(channels)).toEqual([...RIGHT, near(0.4, 0.01)]);
  expect(channels[3].conditioning).toEqual(['turned from the basin’s axes into the ship’s']);
});

const turning = (time) => 135 * Math.min(1, Math.max(0, (time - 40) / 40));

test('so does one that turns on the spot within the record', () => {
  expect(amplitudes(analysed(qualisysOf(tracked(turning)))).slice(0, 5)).toEqual(RIGHT);
});

test('and one that turns under way, on its new course', () => {
  const [surge, sway] = amplitudes(
    analysed(qualisysOf(tracked(turning, 400)), '--from', '90', '--to', '115', '--detrend'),
  );
  expect([surge, sway]).toEqual([near(10, 0.03), near(30, 0.02)]);
});

test('a project that already turns by yaw, pitch and roll is told by its matrix, and not turned twice', () => {
  expect(
    amplitudes(
      analysed(
        qualisysOf(
          tracked(() => 90),
          ({ angles }) => angles,
        ),
      ),
    ).slice(0, 5),
  ).toEqual(RIGHT);
});

test('one channel alone is turned too, a reversed sign comes after the turn, and the tracked columns can be had', () => {
  const content = qualisysOf(tracked(() => 90));
  expect(amplitudes(analysed(content, '--channel', 'Roll', '--invert'))).toEqual([near(5, 0.01)]);
  expect(amplitudes(analysed(content, '--channel', 'Roll', '--as-tracked'))).toEqual([near(5, 0.01), near(1, 0.02)]);
  expect(amplitudes(analysed(content, '--channel', 'Roll', '--axes', 'ship'))).toEqual([near(1, 0.02)]);
});

test('a turned model fails the criterion that its roll fails', () => {
  const folder = scratch();
  const path = folder.file('c.keelmark');
  keelmark('new', path);
  keelmark('import', path, folder.file('run.tsv', qualisysOf(tracked(() => 90))), '--channel', 'Roll');
  keelmark('set', path, '--runs', '1', '--kind', 'irregular');
  const [criterion] = keelmark('criteria', path, '--scale', '25', '--limit', 'roll=3', '--json').json().runs[0].sets[0]
    .criteria;
  expect(criterion).toMatchObject({ value: near(5 * STD, 0.01), verdict: 'fail' });
});

test('another file is turned by the campaign’s choice, and a motion that cannot be is not passed off as the ship’s', async () => {
  const frames = tracked(() => 90);
  const column = (pick) => (_, frame) => pick(frames[frame]);
  const place = Object.fromEntries(
    ['X', 'Y', 'Z'].map((name, axis) => [`${name} [mm]`, column(({ position }) => position[axis])]),
  );
  const turns = ['Roll', 'Pitch', 'Yaw'].map((name, axis) => [
    `${name} [rad]`,
    column(({ matrix }) => turnsOf(matrix)[axis]),
  ]);
  const { add, call, analyse } = await trial();
  await add(csvOf(frames.length, 25, { ...place, ...Object.fromEntries(turns) }), { kind: 'irregular' });
  await add(csvOf(frames.length, 25, Object.fromEntries(turns.slice(0, 2))), { kind: 'irregular' });
  expect((await analyse(1)).Roll.std / STD).toEqual(near(RADIAN, 0.02));
  await call('campaign.configure', { changes: { axes: 'basin-xyz' } });
  expect(amplitudes(Object.values(await analyse(1, { readingUnits: true }))).slice(0, 5)).toEqual(
    [0.01, 0.03, 0.02, 5, 1].map((size) => near(size, 0.01)),
  );
  expect((await analyse(2)).Roll).toMatchObject({
    role: 'other',
    warnings: expect.arrayContaining([expect.objectContaining({ code: 'axes' })]),
  });
});

test('a gap in the tracking stays a gap, and spoils nothing after it', () => {
  const heading = sampled(3000, 25, (time) => turning(time) * RADIAN);
  const [surge, sway] = [Math.cos, Math.sin].map((part) =>
    heading.map((angle, i) => (i >= 500 && i < 510 ? NaN : SHIP.surge(i / 25) * part(angle))),
  );
  const turned = shipMotion('surge', 'basin-zyx', { surge, sway, yaw: heading });
  expect([turned[505], turned[2900]]).toEqual([NaN, within(SHIP.surge(116), 0.1)]);
});

// From an independent NumPy reading of a platform supply vessel's model (shiplab/dt_cv).
testWithData('the supply vessel’s roll and pitch hold on each of its three headings', () => {
  const file = join(CAMPAIGNS, 'supply-vessel/three-headings_6D.tsv');
  for (const [from, to, ...right] of [
    ['20', '40', 0.445, 1.829],
    ['92', '112', 2.011, 1.198],
    ['165', '220', 3.312, 0.7],
  ]) {
    const { channels } = keelmark('analyse', file, '--from', from, '--to', to, '--json').json();
    expect(channels.slice(3, 5).map(({ std }) => std)).toEqual(right.map((std) => near(std, 0.005)));
  }
});

test('a column that was clipped before the turn is still reported', () => {
  const frames = tracked(() => 40);
  const turn =
    (axis, most = Infinity) =>
    (_, i) =>
      Math.min(most, turnsOf(frames[i].matrix)[axis] / RADIAN);
  const clippedCodes = (most) => {
    const content = csvOf(3000, 25, { 'Roll [deg]': turn(0, most), 'Pitch [deg]': turn(1), 'Yaw [deg]': turn(2) });
    const { channels } = keelmark(
      'analyse',
      scratch().file('run.csv', content),
      '--axes',
      'basin-xyz',
      '--json',
    ).json();
    return channels.map(({ warnings }) => warnings.some(({ code }) => code === 'clipped'));
  };
  expect([clippedCodes(2.5), clippedCodes()]).toEqual([
    [true, true, false],
    [false, false, false],
  ]);
});

function imported(content, ...flags) {
  const folder = scratch();
  const [path, file] = [folder.file('c.keelmark'), folder.file('run.tsv', content)];
  keelmark('new', path);
  keelmark('import', path, file, ...flags);
  return { path, file, runs: () => keelmark('list', path, '--json').json().runs };
}

test('a campaign from before files told their axes is turned, unless it was mended by hand', () => {
  const rollAfter = (change) => {
    const { path, runs } = imported(qualisysOf(tracked(() => 90)));
    const database = new Database(path);
    database.exec(`UPDATE source SET axes = NULL; ${change}`);
    database.close();
    const { std, warnings } = runs()[0].channels.find(({ role }) => role === 'roll');
    return [std / STD, warnings.some(({ code }) => code === 'axes')];
  };
  const swap = "UPDATE channel SET role = iif(role = 'roll', 'pitch', 'roll') WHERE role IN ('roll', 'pitch')";
  expect([rollAfter(''), rollAfter(swap)]).toEqual([
    [near(5, 0.01), false],
    [near(5, 0.01), true],
  ]);
});

test('the columns that came only for the turn show once they are imported in their own right', () => {
  const { path, file, runs } = imported(qualisysOf(tracked(() => 90)), '--channel', 'Roll');
  expect(runs()[0].channels).toHaveLength(1);
  keelmark('import', path, file);
  expect(runs()[1].channels).toHaveLength(6);
});

testWithData('the supply vessel’s record is not cut down to one of its headings', () => {
  const { runs } = imported(readFileSync(join(CAMPAIGNS, 'supply-vessel/three-headings_6D.tsv')));
  expect(runs()).toMatchObject([{ kind: null, window: null }]);
});
