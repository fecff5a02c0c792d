// Takes the pictures in docs/images from a simulated campaign, in the desktop application.
import { writeFileSync } from 'node:fs';
import { HOSTS } from '../test/e2e/hosts.js';
import { User } from '../test/e2e/user.js';
import { scratchFolder } from '../test/support/files.js';
import { irregularRun } from '../test/support/records.js';

if (HOSTS.desktop.lacks) throw new Error(`No pictures were taken: ${HOSTS.desktop.lacks}.`);

const DRAWING_MS = 1500;
const PARTICULARS = {
  Facility: 'Simulation',
  'Vessel name': 'Fictional patrol vessel',
  'Length Lpp [m]': '84.5',
  'Beam [m]': '13.6',
};
const RUNS = [
  { name: 'Simulated head seas', heading: 180, hs: 2.5, tp: 8, seed: 1 },
  { name: 'Simulated beam seas', heading: 90, hs: 2.5, tp: 8, seed: 2 },
  { name: 'Simulated bow seas', heading: 135, hs: 4, tp: 9, seed: 3 },
];

const user = new User('desktop', scratchFolder());
await user.start();

async function picture(name) {
  await user.page.mouse.move(0, 0);
  await user.page.waitForTimeout(DRAWING_MS);
  // Playwright's own screenshot shifts the PDF viewer.
  const base64 = await user.host.electron.evaluate(async ({ BrowserWindow }) =>
    (await BrowserWindow.getAllWindows()[0].capturePage()).toPNG().toString('base64'),
  );
  writeFileSync(`docs/images/${name}.png`, base64, 'base64');
}

try {
  await user.createCampaign('Simulated patrol vessel');
  await user.button('Particulars').click();
  for (const [label, value] of Object.entries(PARTICULARS)) await user.type(label, value);
  for (const { name, heading, ...sea } of RUNS) {
    await user.importRecord(user.folder.file(`${name}.csv`, irregularRun(sea)));
    await user.tab('Details');
    await user.field('Kind').selectOption('Irregular waves');
    await user.field('Target spectrum').selectOption('JONSWAP');
    const conditions = {
      'Speed [kn]': 12,
      'Heading [°]': heading,
      'Target significant height [m]': sea.hs,
      'Target peak period [s]': sea.tp,
    };
    for (const [label, value] of Object.entries(conditions)) await user.type(label, String(value));
    if (name !== RUNS.at(-1).name) await user.field('Status').selectOption('Accepted');
  }
  await user.tab('Traces');
  await user.type('Window start', '60');
  await picture('traces');
  await user.tab('Sheet');
  await user.page.getByTitle('Preview of the sheet').waitFor();
  await user.page.waitForTimeout(DRAWING_MS);
  await picture('sheet');
} finally {
  await user.host.stop();
  user.folder.remove();
}
