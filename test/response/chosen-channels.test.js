import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CAMPAIGNS } from '../support/files.js';
import { keelmark, scratch, testWithData } from '../support/fixtures.js';
import { near } from '../support/near.js';
import { csvOf } from '../support/signals.js';
import { csvOfSeries, simulatedFlume, waveTrain } from './flume.js';

const regular = (...words) => keelmark('regular', ...words, '--json').json();
const named = ({ channels }, wanted) => channels.find(({ name }) => name === wanted);

testWithData('a motion has the same window, gain and state, whichever channels are asked for', () => {
  // Alone, the first roll would pass for steady at the top of its beat, and the second's camera clock for a beat.
  for (const name of ['3061_1', '3101_3']) {
    const path = join(CAMPAIGNS, `flume/runs/${name}.csv`);
    const whole = regular(path);
    for (const wave of [[], ['--wave', 'WP_1']]) {
      const alone = regular(path, '--channel', 'Roll', ...wave);
      expect([alone.steady, alone.channels]).toEqual([whole.steady, [named(whole, 'Roll')]]);
    }
  }
});

test('without a wave, hiding one motion changes nothing in another', () => {
  // The roll's phase slips against the heave's, but not against the pitch's.
  const train = waveTrain({ amplitude: 1, periodS: 1.2, cycles: 40 });
  const folder = scratch();
  const motions = {
    'Heave [m]': (time) => 0.02 * train(time),
    'Roll [deg]': (time) => 5 * train(time * 1.006),
    'Pitch [deg]': (time) => 2 * train(time * 1.006),
  };
  const path = folder.file('run.keelmark');
  keelmark('new', path);
  keelmark('import', path, folder.file('run.csv', csvOf(2000, 25, motions)));
  const rollRow = () =>
    keelmark('view', path, 'regular', '--run', '1', '--json')
      .json()
      .views[0].tables[0].rows.find(([name]) => name === 'Roll');
  const before = rollRow();
  expect(before.at(-1)).toBe('beating');
  const instruments = [{ name: 'Heave', shown: false }];
  keelmark('setup', path, '--from', folder.file('setup.json', JSON.stringify({ instruments })));
  expect(rollRow()).toEqual(before);
});

test('a calibration factor for the motions spares every probe', () => {
  const flume = simulatedFlume({ drive: waveTrain({ amplitude: 0.02, periodS: 1.2 }), modelM: 9, reflection: 0.5 });
  const places = { 'Wave 1': 4, 'Wave 2': 4.25, 'Wave 3': 4.55 };
  const probes = Object.entries(places).map(([name, xM]) => [`${name} [m]`, flume.probe(xM)]);
  const record = csvOfSeries({ ...Object.fromEntries(probes), 'Heave [m]': flume.motion(() => [0.4, 0]) });
  const path = scratch().file('run.csv', record);
  const placed = Object.entries(places).flatMap(([name, xM]) => ['--probe', `${name}=${xM}`]);
  for (const reference of [[], ['--incident', '--depth', '1', ...placed]])
    for (const chosen of [[], ['--channel', 'Heave']])
      expect(named(regular(path, '--factor', '3', ...reference, ...chosen), 'Heave').gain).toEqual(near(1.2, 0.03));

  // One probe of a line is never calibrated without the others.
  const withProbe = ['--factor', '3', '--incident', '--channel', 'Wave 2', ...placed];
  expect(named(regular(path, ...withProbe, '--depth', '1', '--channel', 'Heave'), 'Heave').gain).toEqual(
    near(0.4, 0.03),
  );
  const target = ['--hs', '0.12', '--tp', '1.2', '--basin-depth', '1', '--find-window', '--json'];
  expect(keelmark('calibration', path, ...withProbe, ...target).json().channels[0].height.measured).toEqual(
    near(0.12, 0.03),
  );
});

test('a window is found by the carriage, even when one motion is asked for', () => {
  const speed = (time) => Math.max(0, Math.min(1, (time - 10) / 5, (70 - time) / 5));
  const record = csvOf(2000, 25, {
    'Carriage speed [m/s]': speed,
    'Pitch [deg]': (time) => (1 + speed(time)) * (Math.sin(5.1 * time) + Math.sin(6.7 * time) + Math.sin(4.3 * time)),
  });
  const path = scratch().file('towed.csv', record);
  const { channels } = keelmark('analyse', path, '--find-window', '--channel', 'Pitch', '--json').json();
  // Three sines of amplitude 2.
  expect(channels).toMatchObject([{ name: 'Pitch', std: near(Math.sqrt(6), 0.02) }]);
});
