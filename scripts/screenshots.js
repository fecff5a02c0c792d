// Takes the pictures in docs/images from the simulated example campaign, in the desktop application.
import { writeFileSync } from 'node:fs';
import { HOSTS } from '../test/e2e/hosts.js';
import { User } from '../test/e2e/user.js';
import { scratchFolder } from '../test/support/files.js';

if (HOSTS.desktop.lacks) throw new Error(`No pictures were taken: ${HOSTS.desktop.lacks}.`);

const DRAWING_MS = 1500;

const user = new User('desktop', scratchFolder());
await user.start();

async function picture(name) {
  await user.page.mouse.move(0, 0);
  await user.page.waitForTimeout(DRAWING_MS);
  await user.page.locator('[aria-busy="true"]').waitFor({ state: 'detached' });
  // Playwright's own screenshot shifts the PDF viewer.
  const base64 = await user.host.electron.evaluate(async ({ BrowserWindow }) =>
    (await BrowserWindow.getAllWindows()[0].capturePage()).toPNG().toString('base64'),
  );
  writeFileSync(`docs/images/${name}.png`, base64, 'base64');
}

async function openRun(number, tab) {
  await user.button('Runs').click();
  await user.type('Filter the runs', String(number));
  await user.button(`Open run ${number}`).click();
  await user.tab(tab);
}

try {
  await user.button('Example campaign').click();
  await user.button('Full scale').click();
  await openRun(20, 'Traces');
  await picture('traces');
  await user.tab('Sheet');
  await user.page.getByTitle('Preview of the sheet').waitFor();
  await user.page.waitForTimeout(2 * DRAWING_MS);
  await picture('sheet');

  await openRun(2, 'Spectrum');
  for (const estimator of ['Blackman–Tukey', 'Maximum entropy']) await user.field(estimator).check();
  await picture('spectrum');
  await openRun(3, 'Decay');
  await picture('decay');
  await openRun(30, 'Conditioning');
  await picture('conditioning');
  await user.button('Overview').click();
  await picture('overview');
  await user.button('Tools').click();
  await picture('tools');
} finally {
  await user.host.stop();
  user.folder.remove();
}
