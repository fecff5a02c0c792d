import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { looksLikeDecay } from '#main/analysis/response/decay-likeness';
import { RecordFile } from '#main/readers/record-file';
import { isRotation, isTranslation } from '#shared/roles';
import { DATA } from '../support/files.js';
import { testWithData } from '../support/fixtures.js';
import { simulatedSea, sine } from '../support/signals.js';
import { driven, eased, inTurn, linearDecay, seriesOf, withNoise } from './models.js';

const noise = seriesOf(
  2000,
  20,
  withNoise(() => 0, 1, 5),
);

test('one to three releases of any damping are a decay, beside a channel of noise', () => {
  const ratios = fc.double({ min: 0.01, max: 0.35, noNaN: true });
  fc.assert(
    fc.property(ratios, fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 99 }), (ratio, count, seed) => {
      const releases = [1, -0.6, 0.8]
        .slice(0, count)
        .map((size, n) => [8 + 40 * n, (time) => size * linearDecay(ratio, 2)(time)]);
      expect(looksLikeDecay([noise, seriesOf(800 * count, 20, withNoise(inTurn(releases), 0.002, seed))])).toBe(true);
    }),
    { numRuns: 40 },
  );
});

test('a motion that is pumped up and let go is a decay', () => {
  expect(looksLikeDecay([driven(0.02, (time) => (time > 5 && time < 17 ? sine(1, 2, 5)(time) : 0), 70)])).toBe(true);
});

test('a decay is found among a million samples', () => {
  expect(looksLikeDecay([seriesOf(1e6, 1e4, inTurn([[20, linearDecay(0.03, 2)]]))])).toBe(true);
});

const lasting = (rampS) => (time) => eased((time - 8) / 8) * eased((70 - time) / rampS);

test.each([
  ['no channel', []],
  ['a constant, a ramp and gaps', [() => 1, (time) => time, () => NaN].map((record) => seriesOf(500, 10, record))],
  ['noise', [noise]],
  ['a roll that rings down after regular waves', [driven(0.01, (time) => lasting(8)(time) * sine(1, 2)(time), 160)]],
  ['the same when the waves stop at once', [driven(0.02, (time) => lasting(0.01)(time) * sine(1, 2)(time), 160)]],
  ['a short group of waves', [seriesOf(1200, 20, (time) => Math.exp(-(((time - 30) / 6) ** 2)) * sine(1, 2)(time))]],
  [
    'a moored model that the waves push aside',
    [
      seriesOf(4000, 20, (time) => (time < 40 ? 0 : 1 - linearDecay(0.08, 25)(time - 40))),
      seriesOf(4000, 20, (time) => eased((time - 38) / 5) * sine(1, 2)(time)),
    ],
  ],
])('%s: no decay', (_, motions) => {
  expect(looksLikeDecay(motions)).toBe(false);
});

test('irregular waves are no decay, although the roll rings down after them', () => {
  for (let seed = 1; seed <= 20; seed++) {
    const sea = simulatedSea({ hs: 1, tp: 2, seed, components: 40 });
    const motions = [0.01, 0.2].map((ratio) => driven(ratio, (time) => lasting(4)(time) * sea(time), 130));
    expect(looksLikeDecay(motions), `seed ${seed}`).toBe(false);
  }
});

testWithData('of the measured records, only the two roll decays are decays', async () => {
  const flume = readdirSync(join(DATA, '../campaigns/flume/runs')).map((name) => `../campaigns/flume/runs/${name}`);
  const decays = ['kvlcc2-roll-decay-0kn-sspa.csv', '../campaigns/decay/kvlcc2-15.5kn.csv'];
  const others = [
    '../campaigns/supply-vessel/three-headings_6D.tsv',
    '../references/sjtu-semisub-irregular-1.csv',
    '../references/sjtu-semisub-irregular-3.csv',
    'hakusan-ship-at-sea-roll-pitch.csv',
    'icebreaker-nbp1406-seap-nmea-psxn.log',
  ];
  for (const file of [...decays, ...flume, ...others]) {
    const record = new RecordFile({ path: join(DATA, file), name: basename(file) });
    const { channels } = await record.read(file.startsWith('hakusan') ? { sampleRateHz: 1 } : {});
    const motions = channels
      .filter(({ info }) => isRotation(info.role) || isTranslation(info.role))
      .map(({ info, samples }) => ({ ...info, samples }));
    expect(motions.length, file).toBeGreaterThan(0);
    expect(looksLikeDecay(motions), file).toBe(decays.includes(file));
  }
});
