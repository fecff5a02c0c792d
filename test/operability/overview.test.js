import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { plainText } from '#shared/label';
import { OPERABILITY_CAMPAIGN_SECTIONS } from '#shared/operability/sections';
import { LAUNCHER } from '../support/files.js';
import { basin, BRIDGE, harmonic, messagesOf, OPTIONS, recordOf, rowsOf, shipChannels } from './basin.js';

/** Its significant single amplitude, 2σ, is the one given. */
const rolling = (twoSigma, unit = 'deg') =>
  recordOf({ [`Roll [${unit}]`]: harmonic([twoSigma / Math.SQRT2, 0]), 'Wave [m]': harmonic([Math.SQRT2, 0]) });
const about = (value, digits = 2) => expect.closeTo(value, digits);
const plotOf = (view, title) => view.parts.find((part) => part.title === title);
const marked = (plot) =>
  plot.series
    .filter(({ kind }) => kind === 'linePoints')
    .map(({ name, points }) => [name && plainText(name), points.filter(([, y]) => y !== null)]);

// prettier-ignore
const BLANK = { draughtAftM: null, draughtForeM: null, displacementT: null, kgM: null, gmM: null, rollGyradiusM: null, pitchGyradiusM: null, yawGyradiusM: null };

test('a curve joins only runs that are alike, in one unit, through the mean of repeats', async () => {
  const { add, ask, call } = await basin();
  await call('loading.add', { fields: { name: 'Ballast', ...BLANK } });
  await add(rolling(2));
  await add(rolling(4));
  await add(rolling(0.1, 'rad'), { headingDeg: 90 });
  await add(rolling(1), { speedKn: 10 });
  await add(rolling(9), { loadingId: 1 });
  await add(rolling(9), { kind: 'regular' });
  await add(rolling(9), { status: 'rejected', rejectionReason: 'Cable snagged' });
  const { views } = await ask('statistic');
  expect(views.map(({ title }) => title.replace('Roll across runs: ', ''))).toEqual([
    'Irregular waves, no loading condition',
    'Irregular waves, Ballast',
    'Regular waves, no loading condition',
  ]);
  // prettier-ignore
  expect([marked(plotOf(views[0], 'Roll over heading')), marked(plotOf(views[0], 'Roll against speed'))]).toEqual([
    [['0 kn', [[90, about(5.73, 1)], [180, about(3)]]], ['10 kn', [[180, about(1)]]]],
    [['180°', [[0, about(3)], [10, about(1)]]], ['90°', [[0, about(5.73, 1)]]]],
  ]);
  expect(plotOf(views[0], 'Roll against wave height')).toBeUndefined();
  const tellOfRamps = async () =>
    (await ask('statistic')).views.map(({ warnings }) => warnings.some(({ message }) => /ramps/.test(message)));
  expect(await tellOfRamps()).toEqual([false, false, false]);
  await call('run.configure', { runId: 6, settings: { findsWindow: false } });
  expect(await tellOfRamps()).toEqual([false, false, true]);
});

test('a run in another kind of unit, or without the channel, is left out by name', async () => {
  const { add, ask } = await basin({}, { channel: 'roll', statistic: 'spectrum.m0' });
  for (const content of [rolling(2), rolling(3, 'V'), recordOf({ 'Heave [m]': harmonic([1, 0]) })]) await add(content);
  const { runs, unit, views } = await ask('statistic');
  expect([unit, runs.map(({ value }) => value)]).toEqual(['deg²', [about(1), null, null]]);
  expect(messagesOf(views[0])).toMatch(/Run 2: "Roll" is in V.*\nRun 3: There is no channel named "Roll"/);
});

test('runs without a target sea are plotted at their measured height, and never joined', async () => {
  const { add, ask } = await basin();
  for (const gain of [1, 2]) await add(recordOf(shipChannels(gain)), { targetHeightM: null, targetPeriodS: null });
  const { series } = plotOf((await ask('statistic')).views[0], 'Roll against wave height');
  expect(series.map(({ kind }) => kind)).toEqual(['points', 'errorBars']);
  expect(series[0].points.map(([heightM]) => heightM)).toEqual([about(4.243, 1), about(8.485, 1)]);
});

test('the summary and the overlay follow the scale in force', async () => {
  const { add, ask } = await basin(
    { kind: 'model-test', scale: 16 },
    { channel: 'Wave', overlayRunIds: [1], overlayLengthS: 50 },
  );
  await add(rolling(2));
  const figures = async (fullScale) =>
    (await ask('summary', { fullScale })).groups[0].channels.map(({ runs }) => runs[0].value);
  expect([await figures(false), await figures(true)]).toEqual([
    [about(4), about(2)],
    [about(64, 1), about(2)],
  ]);
  const [{ trace }] = (await ask('overlay', { fullScale: true })).runs;
  expect(Math.max(...trace.values)).toBeCloseTo(16 * Math.SQRT2, 3);
  expect(trace.timeS.at(-1)).toBeCloseTo(200, -1);
});

test('three repeats give their mean, s and Student’s interval', async () => {
  const { add, ask } = await basin();
  for (const twoSigma of [9, 10, 11]) await add(rolling(twoSigma));
  await add(rolling(20), { targetPeriodS: 9 });
  for (const twoSigma of [1, 2]) await add(rolling(twoSigma), { speedKn: null });
  const { groups } = await ask('repeats');
  expect(groups).toHaveLength(1);
  expect(groups[0].channels[0].scatter).toEqual({
    mean: about(10, 1),
    std: about(1),
    reach: about(4.303 / Math.sqrt(3)),
  });
});

test('the matrix shows the worst of repeats, and the limiting height is the lowest that they give', async () => {
  const criteria = [{ quantity: 'roll', limit: 3 }];
  const { add, ask, choose } = await basin({}, { sets: [{ name: 'Own', criteria }] });
  await add(rolling(4));
  await add(rolling(5), { headingDeg: 90 });
  await add(rolling(8), { headingDeg: 90 });
  await add(rolling(1), { headingDeg: 0 });
  const matrix = async () => rowsOf((await ask('verdicts')).views[0], 'By sea, speed and heading');
  expect(await matrix()).toEqual([['Hs 4 m, Tp 8 s', '0 kn', 'Pass', 'Fail', 'Pass']]);

  // The probe reads 4 m, and roll is 3° RMS at 4 m × 6°/2σ.
  const limits = async () => rowsOf((await ask('limitingHeight')).views[0], 'For each sea, speed and heading');
  expect((await limits()).map((row) => [row[0], row[6]])).toEqual([
    ['1', '6.0'],
    ['3', '3.0'],
    ['4', expect.stringMatching(/^over (11\.9|12)\*$/)],
  ]);

  await choose({ sets: [{ name: 'Own', criteria: [...criteria, { quantity: 'pitch', limit: 1 }] }] });
  expect((await matrix())[0].slice(2)).toEqual(['Incomplete', 'Fail', 'Incomplete']);
  expect((await limits())[0][6]).toBe('6.0\u00a0‡');
});

test('a campaign without runs has none of these views', async () => {
  const { call } = await basin({}, { sets: [{ name: 'Own', criteria: [{ quantity: 'roll', limit: 3 }] }] });
  for (const section of Object.keys(OPERABILITY_CAMPAIGN_SECTIONS))
    expect(await call('campaign.views', { section, options: OPTIONS })).toEqual([]);
});

test('the commands take what the campaign lacks from their flags, and refuse what they cannot use', async () => {
  const { add, ask, path, describe } = await basin();
  await add(recordOf(shipChannels()));
  const [expected] = (await ask('points')).runs[0].points;
  await describe({ kind: null, points: [], motionSigns: null });
  const keelmark = (command, ...words) =>
    spawnSync(process.execPath, [LAUNCHER, command, path, ...words], { encoding: 'utf8' });

  const vessel = ['--scale', '1', '--signs', 'z-up', '--point', `Bridge=${BRIDGE.xM},${BRIDGE.yM},${BRIDGE.zM}`];
  const { stdout } = keelmark('criteria', ...vessel, '--limit', 'lateral@bridge=0.01', '--limit', 'roll=5', '--json');
  expect(JSON.parse(stdout).runs[0].sets[0].criteria).toMatchObject([
    { value: expected.quantities.lateral.value, verdict: 'fail', warnings: [] },
    { value: about(5 / Math.SQRT2), margin: about(1 - 1 / Math.SQRT2), verdict: 'pass' },
  ]);
  expect(keelmark('overview', '--channel', 'pitch', '--statistic', 'std').stdout).toMatch(/Pitch σ \[deg\][^]* 1\.27 /);
  expect(keelmark('criteria')).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('no criteria') });
  expect(keelmark('overview', '--channel', 'Rol')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"Roll"'),
  });
  expect(keelmark('criteria', '--limit', 'vertical=0.2').status).toBe(2);
});
