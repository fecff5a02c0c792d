import axe from 'axe-core';
import { regularRun } from '../support/records.js';
import { expect, test } from './fixture.js';

test('every page is free of serious faults of accessibility, in light and dark, and fits 1280 × 720', async ({
  user,
}) => {
  test.setTimeout(300_000);
  const { page } = user;
  const faults = new Set();
  await page.evaluate(axe.source);

  async function check(place) {
    await expect(page.locator('[aria-busy="true"], .progress')).toHaveCount(0, { timeout: 60_000 });
    // The desktop looks in light and the browser in dark, so that each page is visited only once in each host.
    const found = await page.evaluate(async () => {
      await Promise.all(document.getAnimations().map(({ finished }) => finished.catch(() => {})));
      const { violations } = await window.axe.run({ exclude: ['iframe'] }, { resultTypes: ['violations'] });
      const wide = [
        ...document.querySelectorAll('html, .page-body, .page-header, .settings-bar, [role=tablist]'),
      ].filter((box) => box.scrollWidth > box.clientWidth + 1);
      return [
        ...violations
          .filter(({ impact }) => impact === 'serious' || impact === 'critical')
          .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)}`),
        ...wide.map(({ className }) => `too wide: ${className}`),
      ];
    });
    for (const fault of found) faults.add(`${place}: ${fault}`);
  }

  async function checkTabs(place) {
    await check(place);
    for (const tab of await page.getByRole('tab').all()) {
      await tab.click();
      await check(`${place}, ${await tab.textContent()}`);
    }
  }

  await user.button(user.hostName === 'desktop' ? 'Light' : 'Dark').click();
  await check('Home');
  await user.button('Example campaign').click();
  await user.button('Open run 3').click({ timeout: 60_000 });
  await check('Decay');
  await user.button('Runs').click();
  await check('Runs');
  await user.button('Paste test matrix…').click();
  await user.field('Test matrix').fill('Run\tHeading\n1\t90\n');
  await check('Test matrix');
  await user.button('Cancel').click();
  await user.button('Open run 10').click();
  await checkTabs('Run');
  await user.button('Runs').click();
  await user.drop(user.folder.file('record.csv', regularRun()));
  await expect(user.button('Import')).toBeEnabled();
  await check('Import');
  await user.button('Cancel').click();
  for (const name of ['Particulars', 'Instruments', 'Overview', 'Tools', 'Report']) {
    await user.button(name).click();
    await checkTabs(name);
  }
  expect([...faults]).toEqual([]);
});

test('the main job can be done with the keyboard alone', async ({ user }) => {
  const { page } = user;
  async function press(name, key = 'Enter') {
    const focused = () =>
      page.evaluate(() => (document.activeElement.ariaLabel ?? document.activeElement.textContent).trim());
    for (let step = 0; step < 80 && (await focused()) !== name; step++) await page.keyboard.press('Tab');
    expect(await focused()).toBe(name);
    await page.keyboard.press(key);
  }

  await press('New campaign');
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.type('Keys\n');
  await expect(user.button('Import records…')).toBeVisible();
  await user.host.pick([user.folder.file('record.csv', regularRun())], () => press('Import records…'));
  await expect(user.button('Import')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(user.figure('Wave', 'H1/3')).toHaveText(/3\.00/);
  await press('Conditioning');
  await press('Calibration factor', 'ControlOrMeta+A');
  await page.keyboard.type('2\n');
  await expect(user.figure('Wave', 'H1/3')).toHaveText(/6\.00/);
  await press('Sheet');
  await expect(user.button('Save PDF…')).toBeEnabled();
  await user.host.save(user.folder.file('sheet.pdf'), () => press('Save PDF…'));
});
