import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { seriousCodes, warningOf } from '../support/analysis.js';
import { DATA } from '../support/files.js';
import { keelmark, testWithData } from '../support/fixtures.js';

const CAMERA = ['Sway', 'Heave', 'Roll'];

const channelsOf = (path, ...flags) => keelmark('analyse', join(DATA, '..', path), '--json', ...flags).json().channels;

// The periods are the wavemaker's, and the freezes were read from the files with NumPy.
describe.each([
  ['3012_1', 1.516, 36.9, 39.9, null],
  ['3031_2', 1.238, 33.9, 40.4, 55.445],
  ['3041_2', 1.21, 31.6, 38.6, 56.385],
  ['3061_1', 1.158, 29.6, 37.8, null],
  ['3061_2', 1.158, 30.1, 38.2, 62.155],
  ['3101_3', 0.897, 27.9, 42.5, 60.15],
  ['3102_1', 0.897, 29.3, 43.9, null],
  ['3111_2', 0.802, 29.9, 47.5, null],
  ['3142_1', 0.634, 32.3, 56.7, null],
])("the flume's run %s", (run, periodS, fromS, toS, frozenFromS) => {
  const path = `campaigns/flume/runs/${run}.csv`;

  testWithData("has the wave's period and no faulty sensor in its steady part", () => {
    const channels = channelsOf(path, '--from', String(fromS), '--to', String(toS));
    const probes = channels.filter(({ name }) => name.startsWith('WP_'));
    expect(probes).toHaveLength(5);
    for (const { spectrum } of probes) expect(Math.abs(spectrum.tp / periodS - 1)).toBeLessThan(0.02);
    expect(channels.flatMap(seriousCodes).join()).not.toMatch(/flat|clipped|spike/);
  });

  testWithData('has its camera flat where that froze, and not in still water', () => {
    const channels = channelsOf(path, ...CAMERA.flatMap((name) => ['--channel', name]));
    const starts = channels.map((channel) => warningOf(channel, 'flat')?.mend.exclude.map((span) => span.fromS));
    expect(starts).toEqual(CAMERA.map(() => (frozenFromS === null ? undefined : [expect.closeTo(frozenFromS, 2)])));
  });
});

testWithData("the semi-submersible's steady seas raise no warning", () => {
  for (const run of [1, 3])
    expect(channelsOf(`references/sjtu-semisub-irregular-${run}.csv`).flatMap(seriousCodes)).toEqual([]);
});
