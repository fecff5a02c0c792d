import { describe, expect, test } from 'vitest';
import { proposedKind } from '#main/analysis/run-shape';
import { plainText } from '#shared/label';
import { csvOfSeries, simulatedFlume, waveTrain } from '../response/flume.js';
import { freeDecay, released, ROLL } from '../response/models.js';
import { documentOf } from '../sheets/documents.js';
import { keelmark } from '../support/fixtures.js';
import { near } from '../support/near.js';
import { csvOf, gaussian, oscillator, sampled, simulatedSea, sine } from '../support/signals.js';
import { OPTIONS, trial } from '../support/trial.js';

const SEA = { hs: 4, tp: 9, seed: 5 };
const [wave, heave] = [simulatedSea(SEA), simulatedSea({ ...SEA, gain: oscillator(0.8, 7, 0.25) })];
/** Still water until 200 s, ramps of 100 s, and the sea between 300 and 1700 s. */
const ramped = (valueAt) => (time) => valueAt(time) * Math.max(0, Math.min(1, (time - 200) / 100, (1800 - time) / 100));
const noise = (std) => {
  const next = gaussian(1);
  return () => std * next();
};
const flume = simulatedFlume({ drive: waveTrain({ amplitude: 0.02, periodS: 1 }), modelM: 9, count: 1800 });
const pushed = flume.motion(() => [100, 0]);

const RECORDS = {
  irregular: csvOf(4000, 2, {
    'Wave [m]': ramped(wave),
    'Heave [m]': ramped(heave),
    'Line [kN]': (time) => 500 + 20 * ramped(wave)(time),
  }),
  regular: csvOfSeries({ 'Wave [m]': flume.probe(3), 'Heave [m]': flume.motion(() => [0.5, 0]), 'Fy [N]': pushed }),
  decay: csvOf(4400, 10, { 'Heave [m]': noise(0.001), 'Roll [rad]': released(freeDecay(ROLL)) }),
  'wave-calibration': csvOf(4000, 2, { 'Paddle [m]': ramped(heave), 'Wave [m]': ramped(wave) }),
  'calm-water': csvOf(2000, 10, { 'Wave [mm]': noise(0.1), 'Drag [N]': () => 31 }),
};

describe('an import proposes', () => {
  test.each(Object.keys(RECORDS))('the kind %s', async (kind) => {
    expect((await (await trial()).add(RECORDS[kind])).run).toMatchObject({ kind, kindProposed: true });
  });

  test('no kind for noise, or for swings of different periods', async () => {
    const { add } = await trial();
    for (const channels of [{ 'Heave [m]': noise(1) }, { 'Wave [m]': sine(1, 8), 'Roll [deg]': sine(4, 10) }])
      expect((await add(csvOf(4000, 10, channels))).run).toMatchObject({ kind: null, kindProposed: false });
  });

  test('no regular wave for a short record of a lightly damped roll in a sea', () => {
    const kinds = Array.from({ length: 30 }, (_, seed) => {
      const roll = simulatedSea({ ...SEA, gamma: 7, seed: seed + 1, gain: oscillator(1, 9, 0.02) });
      return proposedKind([{ samples: sampled(800, 2, roll), startS: 0, sampleRateHz: 2, role: 'roll', metres: null }]);
    });
    expect(kinds).not.toContain('regular');
  });

  test('nothing against the kind that was planned', async () => {
    const { add, call } = await trial();
    const { id: runId } = await call('run.plan');
    await call('run.update', { runId, changes: { name: 'run 1', kind: 'wave-calibration' } });
    expect((await add(RECORDS.irregular)).run).toMatchObject({
      id: runId,
      kind: 'wave-calibration',
      kindProposed: false,
    });
  });

  test('the window between a sea’s ramps, which follows the scale and can be overruled', async () => {
    const { add, analyse, configure } = await trial({ scale: 4 });
    await add(RECORDS.irregular);
    const found = (await analyse(1)).Heave;
    expect(found.window.fromS).toBeGreaterThan(270);
    expect(found.window.toS).toBeLessThan(1730);
    expect(found.count).toBeGreaterThan(2400);
    expect((await analyse(1, { fullScale: true })).Heave).toMatchObject({
      count: found.count,
      std: near(4 * found.std, 1e-9),
    });
    await configure(1, () => ({ findsWindow: false }));
    expect((await analyse(1)).Heave.count).toBe(4000);
  });

  test('windows that follow a change of the kind', async () => {
    const { add, call } = await trial();
    await add(RECORDS.regular);
    const { wave: ofWave, model } = (await call('run.leading', { runId: 1 })).windows;
    expect(ofWave.fromS).toBeLessThan(model.fromS - 4);
    await call('run.update', { runId: 1, changes: { kind: 'calm-water' } });
    expect((await call('run.leading', { runId: 1 })).windows).toEqual({ wave: null, model: null });
  });
});

describe('each kind leads with its own figures', () => {
  const leads = async (call, channelId) =>
    Object.fromEntries(
      (await call('run.leading', { runId: 1 })).channels[channelId].figures.map(({ symbol, text }) => [
        plainText(symbol),
        Number(text),
      ]),
    );
  const firstPage = async ({ app, campaignId }) => (await documentOf(app, { campaignId, runId: 1 })).pages[0].text;
  const summary = async (call) =>
    (await call('campaign.views', { section: 'summary', options: OPTIONS })).map(({ parts }) => parts.at(-1));

  test('regular waves with gains, and a load with its extremes', async () => {
    const campaign = await trial();
    await campaign.add(RECORDS.regular);
    expect(await leads(campaign.call, 2)).toMatchObject({ Gain: near(0.5, 0.02), A1: near(0.01, 0.02) });
    expect(Object.entries(await leads(campaign.call, 3)).slice(1, 3)).toEqual([
      ['min', near(-2, 0.05)],
      ['max', near(2, 0.05)],
    ]);
    const text = await firstPage(campaign);
    for (const words of ['Harmonics', 'Loads', 'Window of the wave', 'Window of the model'])
      expect(text).toContain(words);
    expect(text).not.toContain('2σ');
    expect((await summary(campaign.call)).map(({ title }) => title)).toEqual(['First harmonics', 'Levels']);
  });

  test('a decay with its period and damping', async () => {
    const campaign = await trial();
    await campaign.add(RECORDS.decay);
    expect((await leads(campaign.call, 2)).Tn).toEqual(near(4 * Math.PI, 0.003));
    expect(await firstPage(campaign)).toMatch(/Decay of Roll.*Damping ratio/);
  });

  test('a sea with significant values, but its loads with mean, minimum and maximum', async () => {
    const campaign = await trial();
    await campaign.add(RECORDS.irregular);
    const [significant, levels] = await summary(campaign.call);
    const headings = ({ columns }) => columns.slice(5).map(({ heading }) => plainText(heading));
    expect([headings(significant), headings(levels)]).toEqual([
      ['Wave 4σ [m]', 'Heave 2σ [m]'],
      ['Line μ [kN]', 'Line min [kN]', 'Line max [kN]'],
    ]);
    expect(levels.rows[0][5].value).toEqual(near(500, 0.002));
  });
});

test('a window that was set in regular waves stays when the kind changes', async () => {
  const { add, call, configure } = await trial();
  await add(RECORDS.regular);
  const span = { fromS: 30, toS: 40 };
  await configure(1, ({ response }) => ({ response: { ...response, steady: span } }));
  await call('run.update', { runId: 1, changes: { kind: 'wave-calibration' } });
  expect((await call('run.get', { runId: 1 })).settings).toMatchObject({ window: span, response: { steady: null } });
});

test('a script still gets a verdict on a run that is only proposed as regular, with a warning', async () => {
  const { app, add, path } = await trial({ kind: 'sea-trial' });
  await add(csvOf(6000, 10, { 'Roll [deg]': sine(4, 10) }));
  await app.session.close();
  const judge = () => keelmark('criteria', path, '--limit', 'roll=2', '--json');
  expect(judge().json().runs[0].sets[0].criteria[0]).toMatchObject({
    value: near(4 / Math.SQRT2, 1e-3),
    verdict: 'fail',
  });
  expect(judge().stderr).toContain('taken as irregular waves');
  keelmark('set', path, '--runs', '1', '--kind', 'regular');
  expect(judge().status).toBe(1);
});
