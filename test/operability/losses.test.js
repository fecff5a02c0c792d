import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { motionBand } from '#main/analysis/criteria/motion-band';
import { application } from '../support/application.js';
import { DATA } from '../support/files.js';
import { testWithData } from '../support/fixtures.js';
import { csvOf, gaussian, oscillator, sampled, simulatedSea } from '../support/signals.js';
import { basin, BRIDGE, G, messagesOf, rowsOf } from './basin.js';

const [COUNT, RATE_HZ] = [12_000, 25];
const CENTRE = { name: 'Centre', xM: 0, yM: 0, zM: 0 };
const rmsOf = (values) => Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0) / values.length);
const near = (actual, expected, share) => expect(Math.abs(actual / expected - 1)).toBeLessThan(share);

/** A simulated heave and its acceleration in g, for a hull that resonates where the sea is met. */
function hull(hs, periodS) {
  const gain = oscillator(0.6, periodS, 0.3);
  const sea = (one) => sampled(COUNT, RATE_HZ, simulatedSea({ hs, tp: 1.2 * periodS, components: 120, gain: one }));
  return { heave: sea(gain), acceleration: sea((omega) => gain(omega).map((part) => (-(omega ** 2) * part) / G)) };
}
const [FAST, SHIP] = [hull(0.6, 0.9), hull(4, 6)];
const vertical = (limit) => ({ quantity: 'vertical', at: 'Centre', limit });

async function judged(columns, criteria, { point, settings, conditioning, speedKn = 20, app } = {}) {
  const sets = [{ name: 'Own', criteria }];
  const campaign = await basin({ points: [{ ...CENTRE, ...point }] }, { sets, ...settings }, app);
  const channels = Object.entries(columns).map(([heading, values]) => [heading, (_, i) => values[i]]);
  const runId = await campaign.add(csvOf(COUNT, RATE_HZ, Object.fromEntries(channels)), { speedKn });
  const [{ id }] = (await campaign.call('run.get', { runId })).channels;
  await campaign.call('run.configure', { runId, settings: { conditioning: { [id]: conditioning ?? {} } } });
  const { runs, views } = await campaign.ask('criteria');
  return { criteria: runs[0].sets[0].criteria, view: views[0], ...campaign };
}

test('a fast craft is not judged on what the low-pass leaves, and is judged rightly with the one that is named', async () => {
  const truth = rmsOf(FAST.acceleration);
  const limits = [vertical(0.8 * truth), vertical(0.1 * truth), { quantity: 'msdv', at: 'Centre', limit: 500 }];
  const { criteria, view, ask, choose } = await judged({ 'Heave [m]': FAST.heave }, limits, { speedKn: 35 });
  expect(criteria).toMatchObject([
    { verdict: 'not evaluated', value: null, interval: null, atLeast: null },
    { verdict: 'fail', value: null, margin: null, atLeast: expect.toSatisfy((found) => found > 0 && found < truth) },
    {},
  ]);
  expect(
    rowsOf(view, 'Verdicts')
      .slice(0, 2)
      .map((row) => row[3]),
  ).toEqual(['–', expect.stringMatching(/^over /)]);
  const [point] = (await ask('points')).runs[0].points;
  expect([point.vertical.onDeck.rms, point.quantities.vertical.value]).toEqual([null, null]);
  expect((await ask('limitingHeight')).runs[0].sets[0].unjudged).toContain('Vertical acceleration, Centre');

  await choose({ cutoffHz: Number(/Raise it to ([\d.]+) Hz/.exec(criteria[0].reason)[1]) });
  const [raised] = (await ask('criteria')).runs[0].sets[0].criteria;
  near(raised.value, truth, 0.02);
  expect(raised.verdict).toBe('fail');
});

test('slams on an accelerometer withhold its figure but not the sickness dose, and vibration withholds neither', async () => {
  const slams = sampled(COUNT, RATE_HZ, (_, i) => [0.6, 1.2, 0.6][i % 157] ?? 0);
  const vibration = sampled(COUNT, RATE_HZ, (time) => 0.1 * Math.sin(2 * Math.PI * 6.3 * time));
  const given = { point: { verticalChannel: 'Az' }, app: application() };
  const limits = [vertical(0.4), { quantity: 'msdv', at: 'Centre', limit: 500 }];
  const withAdded = async (added) =>
    (await judged({ 'Az [g]': SHIP.acceleration.map((value, i) => value + added[i]) }, limits, given)).criteria;
  expect(await withAdded(slams)).toMatchObject([
    { value: null, reason: expect.stringMatching(/low-pass/) },
    { verdict: 'pass' },
  ]);
  const [shaken] = await withAdded(vibration);
  near(shaken.value, rmsOf(SHIP.acceleration), 0.01);
  expect(shaken.verdict).toBe('pass');
});

test('noise, hum and a coarse, slow camera are not taken for motion', () => {
  const size = fc.double({ min: 0, max: 0.02, noNaN: true });
  fc.assert(
    fc.property(
      size,
      size,
      fc.integer({ min: 1, max: 8 }),
      fc.integer({ min: 1, max: 99 }),
      (white, hum, frame, seed) => {
        const noise = gaussian(seed);
        const seen = (i) => Math.round(SHIP.heave[Math.min(i, COUNT - 1)] / 0.05) * 0.05;
        const samples = sampled(COUNT, RATE_HZ, (time, i) => {
          const [before, part] = [i - (i % frame), (i % frame) / frame];
          return (1 - part) * seen(before) + part * seen(before + frame) + white * noise() + hum * Math.sin(13 * time);
        });
        const { topHz } = motionBand({ samples, startS: 0, sampleRateHz: RATE_HZ }, 2.5, true);
        return topHz > 1 / 6 && topHz < 0.8;
      },
    ),
    { numRuns: 40 },
  );
});

test('a channel whose own filter takes its motion is not judged, and one whose filter takes noise is', async () => {
  const noise = gaussian(2);
  const columns = { 'Heave [m]': SHIP.heave.map((value) => value + 0.3 * noise()) };
  const limits = [
    { quantity: 'channel', at: 'Heave', unit: 'm', limit: 9 },
    { ...vertical(9), quantity: 'velocity' },
  ];
  const app = application();
  for (const conditioning of [{ lowPassHz: 0.14 }, { highPassHz: 0.16 }, { resampleHz: 0.38 }]) {
    for (const one of (await judged(columns, limits, { conditioning, app })).criteria)
      expect(one).toMatchObject({ value: null, reason: expect.stringMatching(/filter or resampling of "Heave"/) });
  }
  const { criteria } = await judged(columns, limits, { conditioning: { lowPassHz: 0.4, highPassHz: 0.04 }, app });
  expect(criteria.map(({ verdict }) => verdict)).toEqual(['pass', 'pass']);
  near(criteria[0].value, rmsOf(SHIP.heave), 0.05);
});

test('a high-pass that takes slow drift costs an acceleration nothing, but cannot make an RMS pass', async () => {
  const columns = {
    'Heave [m]': SHIP.heave.map((value, i) => value + 4 * Math.sin((2 * Math.PI * i) / RATE_HZ / 120)),
  };
  const limits = [{ quantity: 'channel', at: 'Heave', unit: 'm', limit: 1.5 * rmsOf(SHIP.heave) }, vertical(1)];
  const { criteria } = await judged(columns, limits, { conditioning: { highPassHz: 0.05 } });
  expect(criteria[0].verdict).not.toBe('pass');
  expect(criteria[1].verdict).toBe('pass');
});

test('a sensor that freezes gives no pass until that part is excluded', async () => {
  const frozen = (to) => ({
    'Heave [m]': SHIP.heave.map((value, i) => (i > 3000 && i < to ? SHIP.heave[3000] : value)),
  });
  const limits = [
    { quantity: 'channel', at: 'Heave', unit: 'm', limit: 0.98 * rmsOf(SHIP.heave) },
    vertical(0.98 * rmsOf(SHIP.acceleration)),
  ];
  const app = application();
  const brief = await judged(frozen(3300), limits, { app });
  for (const one of brief.criteria) expect(one).toMatchObject({ value: null, reason: expect.stringMatching(/frozen/) });
  const long = await judged(frozen(9000), limits, { app });
  expect(long.criteria.map(({ verdict }) => verdict)).not.toContain('pass');
  expect(messagesOf(long.view)).toMatch(/frozen|Still water/);
  const mended = await judged(frozen(3300), limits, { conditioning: { excluded: [{ fromS: 120, toS: 132 }] }, app });
  near(mended.criteria[1].value, rmsOf(SHIP.acceleration), 0.03);
});

testWithData('ordinary hulls under real cameras are evaluated', async () => {
  const app = application();
  const sets = [
    { name: 'Own', criteria: ['vertical', 'lateral'].map((quantity) => ({ quantity, at: 'Bridge', limit: 1 })) },
  ];
  for (const [path, scale, window] of [
    ['flume/runs/3061_1.csv', 50, { fromS: 29.6, toS: 45 }],
    ['flume/runs/3101_3.csv', 50, { fromS: 27.9, toS: 42.5 }],
    ['supply-vessel/three-headings_6D.tsv', 30, { fromS: 165, toS: 220 }],
  ]) {
    const campaign = await basin(
      { kind: 'model-test', scale, points: [BRIDGE] },
      { sets, restrained: ['pitch', 'yaw'] },
      app,
    );
    const runId = await campaign.add(readFileSync(join(DATA, '../campaigns', path)), { targetPeriodS: null });
    await campaign.call('run.configure', { runId, settings: { window } });
    const evaluated = { value: expect.any(Number), reason: null };
    expect((await campaign.ask('criteria')).runs[0].sets[0].criteria, path).toMatchObject([evaluated, evaluated]);
  }
});
