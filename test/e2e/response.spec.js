import { freeDecay, released, ROLL } from '../response/models.js';
import { irregularRun } from '../support/records.js';
import { csvOf, sine } from '../support/signals.js';
import { expect, test } from './fixture.js';

async function importAs(user, kind, content) {
  await user.importRecord(user.folder.file(`${kind}.csv`, content));
  await expect(user.field('Kind of this run').locator(':checked')).toHaveText(kind);
  await user.button('Confirm the proposed kind').click();
  await user.tab(kind === 'Decay' ? 'Decay' : 'Response');
}

test('a decay run opens on its decay, and keeps the peaks that were chosen', async ({ user }) => {
  const roll = released(freeDecay(ROLL));
  await user.createCampaign('Trial');
  await importAs(user, 'Decay', csvOf(2200, 5, { 'Roll [rad]': roll }));
  await expect(user.rowOf('Period and damping', 'Linear damping')).toContainText(/0\.020[01]/);
  await user.type('Most peaks to use', '12');
  await expect(user.card('Decay of Roll')).toContainText('12 peaks give');

  await user.button('Runs').click();
  await user.button('Open run 1').click();
  await expect(user.card('Decay of Roll')).toContainText('12 peaks give');
});

test('runs in waves give gains, a prediction, and one plot with a computed table', async ({ user }) => {
  await user.createCampaign('Trial');
  await user.button('Particulars').click();
  await user.type('Model scale, 1 to', '1');

  await importAs(user, 'Irregular waves', irregularRun({ hs: 4, tp: 9, seed: 3 }));
  // The oscillator's own peak is 1.1/(2·0.07) = 7.9 deg/m.
  await expect(user.rowOf('Largest measured gain', 'Roll')).toContainText(/7\.[89]\d/);
  await user.button('Prediction').click();
  await expect(user.card('Prediction')).toContainText('Give the height and the period');
  await user.type('Significant height of the predicted sea', '2');
  await user.type('Peak period of the predicted sea', '9');
  await expect(user.rowOf('Predicted response', 'Heave')).toBeVisible();

  await importAs(user, 'Regular waves', csvOf(1200, 10, { 'Wave [m]': sine(1, 8), 'Heave [m]': sine(0.5, 8, 1) }));
  await expect(user.rowOf('Harmonics', 'Heave')).toContainText('-45.0');
  await user.tab('Traces');
  await user.type('Window start', '70');
  await user.tab('Response');
  await expect(user.card('Regular waves')).toContainText('6 cycles from 70.0 to 118.0 s, as chosen');
  await user.tab('Traces');
  await user.button('Find the window').click();
  await user.tab('Response');
  await expect(user.card('Regular waves')).toContainText('found steady');

  await user.button('With other runs').click();
  const table = user.folder.file('strip.csv', 'omega [rad/s],Heave [m/m]\n0.5,0.7\n0.8,1.1\n1.2,0.4\n');
  await user.host.pick([table], () => user.button('Add a table').click());
  await expect(user.field('Name of table 1')).toHaveValue('strip.csv');
  await expect(user.card('Transfer functions, at rest, no heading given')).toContainText('From runs 1 and 2.');
  await user.type('Heading of strip.csv', '90');
  await expect(user.page.getByText('1 table not drawn')).toBeVisible();
});
