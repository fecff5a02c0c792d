import { readFileSync } from 'node:fs';
import { expect, keelmark, test } from './fixture.js';

/** Where the file went: the desktop asks, and browser mode writes into its Exports folder. */
async function saved(user, button, name) {
  const press = () => user.button(button).click();
  await (user.hostName === 'desktop' ? user.host.save(user.folder.file(name), press) : press());
  const notice = user.page.getByText(new RegExp(`^Saved to .*${name.slice(-4)}$`));
  return (await notice.textContent()).trim().slice('Saved to '.length);
}

test('from the home screen, a wind becomes a sea and a file, and both planners answer', async ({ user }) => {
  const { page } = user;
  await user.button('Tools').click();
  await user.button('Wind to waves').click();
  await expect(page.getByText(/The fetch limits the sea/)).toBeVisible();
  await user.button('Synthesise this sea').click();
  await expect(user.field('Significant height')).toHaveValue('4.57');
  await expect(user.rowOf('Target and achieved', 'Tp [s]')).toContainText('8.82');

  await user.type('Sample rate', '0.2');
  await expect(page.getByRole('alert')).toContainText('too low for this spectrum');
  await user.type('Sample rate', '4');
  await user.type('Duration', '1200');
  const path = await saved(user, 'Export CSV…', 'sea.csv');
  const [{ count, fourSigma }] = keelmark('analyse', path).channels;
  expect(count).toBe(4800);
  await expect(user.rowOf('Target and achieved', 'Hs [m]')).toContainText(fourSigma.toFixed(2));

  await user.button('Run length').click();
  await expect(user.rowOf('Durations', 'For 100 encounters')).toBeVisible();
  await user.button('Record length').click();
  await expect(user.rowOf('Answers', 'Published law').getByRole('cell').nth(1)).toHaveText('38');
  expect(readFileSync(await saved(user, 'Save sheet…', 'plan.pdf'), 'latin1')).toMatch(/^%PDF/);
  await user.button('Campaigns').click();
  await expect(user.button('Tools')).toBeFocused();
});

test('the example opens in one click, and a pasted spectrum is saved in it as a run', async ({ user }) => {
  await user.button('Example campaign').click();
  await expect(user.button('Open run 1')).toBeVisible({ timeout: 45_000 });
  await user.button('Tools').click();
  await user.field('Spectrum').selectOption('Table');
  await user.type('Table of frequencies and densities', '0.4\t0\n0.6\t4\n0.9\t0');
  await expect(user.rowOf('Target and achieved', 'Hs [m]').getByRole('cell').nth(1)).toHaveText('4.00');
  await user.button('Save as a run').click();
  await expect(user.page.getByRole('heading', { name: 'Run 36 · Simulated sea, seed 1' })).toBeVisible();
});
