import { expect, test } from 'vitest';
import { standardSet } from '#shared/operability/standards';
import { application } from '../support/application.js';
import { csvOf, oscillator, sampled, simulatedSea } from '../support/signals.js';
import { basin, BRIDGE, harmonic, messagesOf, recordOf, rowsOf, shipChannels } from './basin.js';

const own = (...criteria) => ({ sets: [{ name: 'Own', criteria }] });
/** So generous that it passes whenever it is evaluated. */
const generous = (quantity, at = 'Bridge') => ({ quantity, at, limit: 0.99 });
const without = (name) => Object.fromEntries(Object.entries(shipChannels()).filter(([key]) => !key.startsWith(name)));
const WET = { points: [{ ...BRIDGE, freeboardM: 9, draughtM: 9 }] };
const PROBE = { probe: { xM: 0, yM: 0 } };

async function judged({ quantity = 'vertical', criterion = generous(quantity), channels = shipChannels(), ...given }) {
  const campaign = await basin(given.particulars, { ...own(criterion), ...given.settings }, given.app);
  await campaign.add(given.content ?? recordOf(channels), given.conditions);
  const { runs, views } = await campaign.ask('criteria');
  return { ...runs[0].sets[0].criteria[0], overall: runs[0].sets[0].verdict, view: views[0] };
}

/** The cases share one worker, since starting it takes longer than any of them. */
async function eachJudged(cases, check) {
  const app = application();
  for (const [name, [cause, given]] of Object.entries(cases)) check(await judged({ ...given, app }), cause, name);
}

test('with every input, a criterion passes unmarked', async () => {
  const whole = { particulars: { ...WET, kind: 'model-test', scale: 1 }, settings: PROBE, app: application() };
  for (const quantity of ['vertical', 'lateral', 'wetness', 'slamming']) {
    const { view } = await judged({ quantity, ...whole });
    expect([rowsOf(view, 'Verdicts')[0].at(-1), messagesOf(view)], quantity).toEqual(['Pass', '']);
  }
});

// prettier-ignore
const LACKS = {
  'the scale is unknown': [/scale is not known/, { particulars: { kind: 'model-test' } }],
  'a motion is missing': [/no pitch channel/, { channels: without('Pitch') }],
  'sway is missing': [/no sway channel/, { quantity: 'lateral', channels: without('Sway') }],
  'a unit is only assumed': [/only assumed/, { channels: { ...without('Heave'), Heave: harmonic([1, 0]) } }],
  'a unit is unknown': [/"Pitch" has no unit/, { channels: { ...without('Pitch'), Pitch: harmonic([0.02, 0]) } }],
  'a sensor is dead': [/"Pitch" is constant/, { channels: { ...shipChannels(), 'Pitch [deg]': () => 0 } }],
  'two channels are heave': [/share the role/, { channels: { ...shipChannels(), 'Heave 2 [m]': harmonic([1, 0]) } }],
  'a coordinate is missing': [/has no x/, { particulars: { points: [{ ...BRIDGE, xM: null }] } }],
  'the point is missing': [/no point named "Bow"/, { criterion: generous('vertical', 'Bow') }],
  'two points share its name': [/more than one point/, { particulars: { points: [BRIDGE, BRIDGE] } }],
  'its accelerometer is missing': [/no channel named "Az"/, { particulars: { points: [{ ...BRIDGE, verticalChannel: 'Az' }] } }],
  'the record is a few cycles': [/fewer than 10 cycles/, { content: csvOf(200, 5, shipChannels()) }],
  'a roll record is a few cycles': [/fewer than 10 cycles/, { criterion: { quantity: 'roll', limit: 9 }, content: csvOf(200, 5, shipChannels()) }],
  'a model’s record is taken for a ship’s': [/check the scale/, { content: csvOf(6000, 50, { ...shipChannels(), 'Heave [m]': (time) => 0.04 * Math.sin(8 * time) }) }],
  'it has no limit': [/no limit/, { criterion: { quantity: 'roll' } }],
  'its limit is in another kind of unit': [/cannot be converted to kN/, { criterion: { ...generous('channel', 'Heave'), unit: 'kN' } }],
  'there is no freeboard': [/no freeboard/, { quantity: 'wetness', settings: PROBE }],
  'the probe has no place': [/place of the wave probe/, { quantity: 'wetness', particulars: WET }],
  'the heading is unknown': [/speed and heading/, { quantity: 'wetness', particulars: WET, settings: PROBE, conditions: { headingDeg: null } }],
  'the sea is astern at speed': [/sea astern/, { quantity: 'wetness', particulars: WET, settings: PROBE, conditions: { headingDeg: 0, speedKn: 15 } }],
  'slamming lacks the length': [/needs Lpp/, { quantity: 'slamming', particulars: { ...WET, lppM: null }, settings: PROBE }],
};

test('a criterion that lacks an input is not evaluated, and says why', () =>
  eachJudged(LACKS, ({ view, ...judgement }, reason, name) => {
    expect.soft(judgement, name).toMatchObject({ verdict: 'not evaluated', overall: 'not evaluated', margin: null });
    expect.soft(judgement.reason, name).toMatch(reason);
    expect.soft(messagesOf(view), name).toMatch(reason);
  }));

const clipped = (time) => Math.max(-0.8, Math.min(0.8, harmonic([1, 0])(time) * (1 + 0.5 * Math.sin(time / 20))));

// prettier-ignore
const DOUBTS = {
  'the signs are not stated': [/signs of the motions/, { particulars: { motionSigns: null } }],
  'the kind of run is not set': [/kind of run/, { conditions: { kind: null } }],
  'a channel is clipped': [/^Heave: /, { channels: { ...shipChannels(), 'Heave [m]': clipped } }],
  'the sea is far from its target': [/from the target/, { conditions: { targetHeightM: 6 } }],
  'a ship’s record is scaled again': [/records at full scale take a scale of 1/, { particulars: { kind: 'model-test', scale: 25 }, channels: without('Wave') }],
  'that record has no target': [/records at full scale take a scale of 1/, { particulars: { kind: 'model-test', scale: 25 }, conditions: { targetHeightM: null } }],
  // Roll is 3.54° RMS in 4.24 m, so 4.17° in 5 m.
  'only a low sea lets it pass': [/85 % of the target/, { criterion: { quantity: 'roll', limit: 4.1 }, conditions: { targetHeightM: 5 } }],
  'there are under 50 cycles': [/customary 50/, { content: csvOf(1000, 5, shipChannels()) }],
  'the angles are large': [/small angles/, { channels: { ...shipChannels(), 'Roll [deg]': harmonic([35, 0]) } }],
  'a real sea is carried to the point': [/short-crested/, { quantity: 'wetness', particulars: WET, settings: PROBE }],
  'the point is off the ship': [/outside the vessel/, { particulars: { lppM: 15 } }],
  'the points are the model’s': [/fit inside the model/, { particulars: { kind: 'model-test', scale: 9, points: [{ name: 'Bridge', xM: 2, yM: 0, zM: 1 }, { name: 'FP', xM: 5.5, yM: 0, zM: 0 }] } }],
};

test('a pass that is in doubt is marked, and a warning says why', () =>
  eachJudged(DOUBTS, ({ view }, cause, name) => {
    expect.soft(rowsOf(view, 'Verdicts')[0].at(-1), name).toBe('Pass*');
    expect.soft(view.says, name).toContain('with warnings');
    expect.soft(messagesOf(view), name).toMatch(cause);
  }));

test('only what a figure needs is asked for', async () => {
  const amidships = { points: [{ name: 'Bridge', xM: 0, yM: 0, zM: null }] };
  const given = [
    { particulars: amidships, channels: { 'Heave [m]': harmonic([1, 0]) } },
    { quantity: 'lateral', channels: without('Sway'), settings: { restrained: ['sway'] } },
    { criterion: { quantity: 'roll', limit: 9 }, particulars: { kind: null } },
  ];
  const app = application();
  for (const one of given) expect((await judged({ ...one, app })).verdict).toBe('pass');
});

test('a limit on a channel is in its own unit, at full scale', async () => {
  const { value, margin } = await judged({
    criterion: { quantity: 'channel', at: 'tension', unit: 'kN', limit: 100 },
    particulars: { kind: 'model-test', scale: 10, basinDensityKgM3: 1000, seaDensityKgM3: 1025 },
    channels: { 'Tension [N]': harmonic([50 * Math.SQRT2, 0]) },
  });
  expect(value).toBeCloseTo(51.25, 1);
  expect(margin).toBeCloseTo(0.4875, 2);
});

test('in a random sea, a limit just above or just below the value is marginal', async () => {
  const roll = sampled(3600, 2, simulatedSea({ hs: 4, tp: 9, components: 120, gain: oscillator(1.1, 11, 0.1) }));
  const std = Math.sqrt(roll.reduce((sum, value) => sum + value ** 2, 0) / roll.length);
  const limits = [0.7, 0.97, 1.03, 1.4].map((share) => ({ quantity: 'roll', limit: share * std }));
  const campaign = await basin({}, own(...limits));
  await campaign.add(csvOf(3600, 2, { 'Roll [deg]': (_, i) => roll[i] }));
  const [set] = (await campaign.ask('criteria')).runs[0].sets;
  expect(set.criteria.map(({ verdict }) => verdict)).toEqual(['fail', 'marginal', 'marginal', 'pass']);
  expect(set.verdict).toBe('fail');
});

test('an unconfirmed, disputed, changed or missing limit of a standard says so', async () => {
  const edited = standardSet('nordforsk-light-work');
  edited.criteria = [{ ...edited.criteria[2], limit: 8 }];
  const campaign = await basin({}, { sets: [standardSet('stanag-4154'), standardSet('nordforsk-merchant'), edited] });
  await campaign.add(recordOf(shipChannels()));
  const { runs, views } = await campaign.ask('criteria');
  const toCheck = ({ criteria }) => criteria.filter(({ limitNote }) => /check the limit/.test(limitNote));
  expect(runs[0].sets.map((set) => toCheck(set).map(({ quantity }) => quantity))).toEqual([
    ['roll', 'lateral', 'msi', 'mii'],
    ['vertical', 'slamming'],
    [],
  ]);
  expect(views[2].warnings.map(({ message }) => message)).toEqual([
    'This set leaves out 2 limits of the standard.',
    'Roll: the limit was changed from 6.',
  ]);
});

test('the limits of the bow are not passed at the stern, just because it alone has a freeboard and a draught', async () => {
  const points = [BRIDGE, { name: 'Transom', xM: -50, yM: 0, zM: 0, freeboardM: 9, draughtM: 9 }];
  const campaign = await basin({ points }, { sets: [standardSet('nordforsk-naval')], ...PROBE });
  await campaign.add(recordOf(shipChannels()));
  const { runs } = await campaign.ask('criteria');
  expect(runs[0].sets[0].criteria.slice(-2).map(({ verdict }) => verdict)).toEqual(['not evaluated', 'not evaluated']);
});
