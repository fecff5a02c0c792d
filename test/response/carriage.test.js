import { expect, test } from 'vitest';
import { near, within } from '../support/near.js';
import { csvOf, gaussian, simulatedSea } from '../support/signals.js';
import { rowOf, trial } from '../support/trial.js';

// A towed model waits in the waves, runs at 1.5 m/s from 64 to 94 s, and stops.

const SPEED_MS = 1.5;
const clamp = (value) => Math.max(0, Math.min(1, value));
const pace = (time) => clamp((time - 60) / 4) * clamp((98 - time) / 4);
const wayBy = (time) => {
  const ramp = (since) => (since <= 0 ? 0 : since < 4 ? since ** 2 / 8 : since - 2);
  return SPEED_MS * (ramp(time - 60) - ramp(time - 94));
};
const noise = gaussian(2);
const CARRIAGES = {
  'Carriage speed [m/s]': (time) => SPEED_MS * pace(time) + 0.002 * noise(),
  'Carriage position [m]': wayBy,
};
const AT_SPEED = { fromS: within(64.5, 1), toS: within(93.5, 1.5) };

test.each(Object.keys(CARRIAGES))('a regular run is read while %s shows a steady speed', async (heading) => {
  const omega = (2 * Math.PI) / 1.5;
  const wave = (time) => 0.05 * clamp((time - 8) / 5) * Math.cos(omega * time + (omega ** 2 / 9.81) * wayBy(time));
  const { add, view } = await trial({ scale: 1 });
  const { run } = await add(
    csvOf(6000, 50, {
      'Wave [m]': wave,
      'Heave [m]': (time) => (0.5 + 0.4 * pace(time)) * wave(time),
      [heading]: CARRIAGES[heading],
    }),
    { speedKn: SPEED_MS / 0.514444, headingDeg: 180 },
  );
  expect(run.kind).toBe('regular');
  expect(rowOf((await view(1, 'regular')).parts[0], 'Heave').Gain).toEqual(near(0.9, 0.005));
});

test('so are a sea and calm water, unless the run is said to be at rest', async () => {
  const { add, call, analyse } = await trial();
  const carriage = { 'Carriage speed [m/s]': CARRIAGES['Carriage speed [m/s]'] };
  await add(csvOf(6000, 50, { 'Wave [m]': simulatedSea({ hs: 0.1, tp: 1, seed: 3 }), ...carriage }));
  await add(csvOf(6000, 50, { 'Wave [mm]': () => 0.1 * noise(), 'Drag [N]': (time) => 40 * pace(time), ...carriage }));
  for (const runId of [1, 2]) expect((await call('run.leading', { runId })).windows.model).toEqual(AT_SPEED);
  expect((await analyse(2)).Drag.mean).toEqual(near(40, 0.001));
  await call('run.update', { runId: 1, changes: { speedKn: 0 } });
  expect((await call('run.leading', { runId: 1 })).windows.model).toBeNull();
});
