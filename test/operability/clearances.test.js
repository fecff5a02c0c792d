import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wetnessProbability } from '#main/analysis/criteria/events';
import { openingOf } from '#main/analysis/criteria/traits';
import { application } from '../support/application.js';
import { csvOf, oscillator, sampled, simulatedSea, sine } from '../support/signals.js';
import { basin, G, harmonic, messagesOf, OMEGA, recordOf, rowsOf } from './basin.js';

const [COUNT, RATE_HZ] = [9000, 5];
const sea = (gain) => sampled(COUNT, RATE_HZ, simulatedSea({ hs: 4, tp: 7, seed: 3, highest: 2.5, gain }));
const [WAVE, HEAVE, PITCH] = [undefined, oscillator(0.3, 7, 0.3), oscillator(0.006, 6, 0.3)].map(sea);
const BOW = { name: 'FP', xM: 60, yM: 0, zM: 7, freeboardM: 4.2, draughtM: 3 };
const [SINKAGE_M, TRIM] = [0.4, (0.3 * Math.PI) / 180];
const RISE_M = SINKAGE_M + BOW.xM * TRIM;

const RELATIVE = WAVE.map((wave, i) => wave - HEAVE[i] + BOW.xM * PITCH[i]);
const rmsOf = (values) => Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0) / values.length);
const STD = rmsOf(RELATIVE);
const rayleigh = (level, std = STD) => Math.exp(-0.5 * (level / std) ** 2);
const passes = (level) => RELATIVE.filter((value, i) => RELATIVE[i - 1] < level && value >= level).length;
const near = (actual, expected, share) => expect(Math.abs(actual / expected - 1)).toBeLessThan(share);

const OPENING_S = 80;
const ramp = (time, fromS) => Math.min(1, Math.max(0, (time - fromS) / 20));

/** A simulated ship at speed. With an opening, it lies still, gathers way, and meets the waves before the window. */
function record({ offsets = {}, opening = null, sinks = 1 }) {
  const lead = opening ? OPENING_S * RATE_HZ : 0;
  const column = (name, values, mean) => (time, i) =>
    (offsets[name] ?? 0) +
    (opening === 'at rest' ? ramp(time, 25) : 1) * mean * sinks +
    (opening ? ramp(time, 50) : 1) * values.at(i - lead);
  const pitch = column('pitch', PITCH, TRIM);
  return csvOf(COUNT + lead, RATE_HZ, {
    'Wave [m]': column('wave', WAVE, 0),
    'Heave [m]': column('heave', HEAVE, -SINKAGE_M),
    'Pitch [deg]': (time, i) => (pitch(time, i) * 180) / Math.PI,
    'Gauge [mm]': (time, i) => 1000 * column('gauge', RELATIVE, RISE_M)(time, i),
  });
}

async function tested({ criterion = { quantity: 'wetness', limit: 0.9 }, point, speedKn = 20, heave, app, ...given }) {
  const settings = {
    probe: { channel: 'Wave', xM: BOW.xM, yM: 0 },
    slamVelocityMS: 0,
    sets: [{ name: 'Own', criteria: [{ at: 'FP', ...criterion }] }],
  };
  const campaign = await basin({ lppM: 120, points: [{ ...BOW, ...point }] }, settings, app);
  const runId = await campaign.add(record(given), { speedKn, targetPeriodS: 7 });
  const { channels } = await campaign.call('run.get', { runId });
  const window = given.opening ? { fromS: OPENING_S, toS: 1e4 } : null;
  await campaign.call('run.configure', {
    runId,
    settings: { window, conditioning: { [channels[1].id]: heave ?? {} } },
  });
  const { runs, views } = await campaign.ask('criteria');
  return { ...runs[0].sets[0].criteria[0], view: views[0], ask: campaign.ask };
}

test('sinkage and trim count in the wetness, the events and the limiting height, and are printed', async () => {
  const limit = 1.6 * rayleigh(BOW.freeboardM);
  const { value, interval, verdict, meanRiseM, view, ask } = await tested({
    criterion: { quantity: 'wetness', limit },
  });
  near(value, rayleigh(BOW.freeboardM - RISE_M), 0.03);
  near(meanRiseM, RISE_M, 0.01);
  expect([verdict, interval[0] > limit]).toEqual(['fail', true]);
  expect(view.parts[0].footnote).toContain('+0.71 m at FP');
  expect(JSON.stringify(view.warnings)).toMatch(/taken as zero as recorded/);

  const points = await ask('points');
  const [{ wettings, emergences, quantities }] = points.runs[0].points;
  expect(Math.abs(wettings - passes(BOW.freeboardM - RISE_M))).toBeLessThanOrEqual(1);
  expect(Math.abs(emergences - passes(-BOW.draughtM - RISE_M))).toBeLessThanOrEqual(1);
  near(quantities.slamming.value, rayleigh(BOW.draughtM + RISE_M), 0.03);
  expect(rowsOf(points.views[0], 'Relative motion')[0]).toContain('+0.71');

  const gain = (BOW.freeboardM - RISE_M) / Math.sqrt(-2 * Math.log(limit)) / STD;
  near((await ask('limitingHeight')).runs[0].sets[0].limitingHeightM, gain * 4 * rmsOf(WAVE), 0.01);
});

// prettier-ignore
const ZEROS = {
  'the wave probe has an offset': [RISE_M, { offsets: { wave: 2 } }],
  'every sensor has one, but the record starts at rest': [RISE_M, { offsets: { wave: 2, heave: 7.5, pitch: 0.03 }, opening: 'at rest' }],
  'zeroed sensors start in calm water, under way': [RISE_M, { opening: 'under way' }],
  'the offset is given': [RISE_M, { offsets: { heave: 7.5 }, heave: { offset: -7.5 } }],
  'heave is detrended': [RISE_M, { heave: { detrend: true } }],
  'heave is high-passed': [RISE_M, { heave: { highPassHz: 0.03 } }],
  'the point has its own probe': [RISE_M, { point: { relativeChannel: 'Gauge' } }],
  'that probe has an offset, and starts at rest': [RISE_M, { point: { relativeChannel: 'Gauge' }, offsets: { gauge: -9 }, opening: 'at rest' }],
  'a tracker has an offset, and the hull has no speed': [0, { offsets: { heave: 7.5 }, speedKn: 0, sinks: 0 }],
};

test('the mean rise is that from rest, wherever the sensors have their zeros', async () => {
  const app = application();
  for (const [name, [riseM, given]] of Object.entries(ZEROS)) {
    const { meanRiseM, value } = await tested({ ...given, app });
    expect.soft(meanRiseM, name).toBeCloseTo(riseM, 1.5);
    expect.soft(value / rayleigh(BOW.freeboardM - riseM), name).toBeCloseTo(1, 0.8);
  }
});

test('a mean that no hull could have gives no figure, unless the record shows the zero', async () => {
  const app = application();
  for (const offsets of [{ heave: 7.5 }, { heave: -7.5 }, { heave: 1 }, { pitch: 0.2 }]) {
    const { ask, ...judgement } = await tested({ offsets, app });
    expect(judgement).toMatchObject({
      verdict: 'not evaluated',
      value: null,
      reason: expect.stringMatching(/at rest/),
    });
    const [point] = (await ask('points')).runs[0].points;
    expect([point.meanRiseM, point.wettings]).toEqual([null, null]);
    near(point.relative.displacement.rms, STD, 0.01);
  }
});

test('a pass is not owed to a zero that was only assumed', async () => {
  const criterion = { quantity: 'slamming', limit: rayleigh(BOW.draughtM + RISE_M / 3) };
  const app = application();
  const assumed = await tested({ criterion, app });
  expect(assumed.verdict).not.toBe('pass');
  expect(messagesOf(assumed.view)).toMatch(/what the sensors read at rest/);
  expect((await tested({ criterion, opening: 'at rest', app })).verdict).toBe('pass');
});

test('a steady heel counts in the MII', async () => {
  const [amplitude, heel, tipping] = [0.1, 0.05, 0.25];
  const campaign = await basin({ points: [{ name: 'Deck', xM: 0, yM: 0, zM: 0 }] }, { restrained: ['sway', 'heave'] });
  await campaign.add(recordOf({ 'Roll [rad]': (time) => heel + harmonic([amplitude, 0])(time) }));
  const std = ((G + (0.91 * OMEGA ** 2) / 3) * amplitude) / Math.SQRT2;
  const perCycle = rayleigh(G * (tipping - heel), std) + rayleigh(G * (tipping + heel), std);
  const [run] = (await campaign.ask('points')).runs;
  near(run.points[0].quantities.mii.value, (60 * OMEGA * perCycle) / (2 * Math.PI), 0.03);
  expect(messagesOf(run)).toMatch(/steady heel of 2.9°/);
});

test('a deck never gets drier as the water rises', () => {
  const metres = fc.double({ min: -10, max: 10, noNaN: true });
  fc.assert(
    fc.property(
      metres,
      metres,
      (a, b) => wetnessProbability(Math.min(a, b), 2) >= wetnessProbability(Math.max(a, b), 2),
    ),
  );
});

test('a spike does not stir a still opening, and a wave does', () => {
  const opening = (valueAt) => openingOf({ samples: sampled(100, 10, valueAt), startS: 0, sampleRateHz: 10 });
  expect(opening((_, i) => (i === 40 ? 99 : 3))).toEqual({ level: 3, range: 0 });
  expect(opening(sine(1, 8)).range).toBeGreaterThan(1.5);
  expect(opening((time) => (time < 5 ? NaN : 3))).toBeNull();
});
