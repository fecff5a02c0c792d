import { basename } from 'node:path';
import Database from 'better-sqlite3';
import { HOSTS } from '../e2e/hosts.js';
import { User } from '../e2e/user.js';
import { keelmark } from './commands.js';
import { writeRecord } from './records.js';
import { median, report } from './report.js';

/** In the page: seconds from a click until a selector matches and the next frame has been drawn. */
const timeClick = (button, selector) =>
  button.evaluate(async (element, wanted) => {
    const frame = () => new Promise(requestAnimationFrame);
    const start = performance.now();
    element.click();
    do await frame();
    while (!document.querySelector(wanted));
    await frame();
    return (performance.now() - start) / 1000;
  }, selector);

async function launch(user) {
  const times = [];
  for (let round = 0; round < 5; round++) {
    await user.start();
    // From the start of the main process to the first frame that holds the home screen's buttons.
    const started = await user.host.electron.evaluate(() => process.getCreationTime());
    await user.page.waitForFunction(() => performance.getEntriesByName('usable').length > 0);
    const usable = await user.page.evaluate(
      () => performance.timeOrigin + performance.getEntriesByName('usable')[0].startTime,
    );
    times.push((usable - started) / 1000);
    await user.host.stop();
  }
  report('From launch to a usable window', median(times), 1.5, 's');
}

/** Two real runs, and then copies of the first. */
function largeCampaign(folder, usual) {
  const path = folder.file('campaigns/Large.keelmark');
  keelmark('new', path);
  keelmark('import', path, usual, writeRecord(folder.file('second.csv'), 180_000, 16, 1));
  const database = new Database(path);
  database.exec(`
    WITH RECURSIVE n (i) AS (SELECT 3 UNION ALL SELECT i + 1 FROM n WHERE i < 500)
      INSERT INTO run (id, number, name, status, speedKn, headingDeg) SELECT i, i, 'Run ' || i, 'measured', i % 20, i % 180 FROM n;
    INSERT INTO source (id, runId, name, sha256, format, timeAxis, warnings, importedAt)
      SELECT run.id, run.id, s.name, sha256, format, timeAxis, warnings, importedAt FROM run, source s WHERE s.id = 1 AND run.id > 2;
    INSERT INTO channel (sourceId, sourceColumn, name, unit, unitAssumed, role, startS, sampleRateHz, length, samplesSha256, warnings)
      SELECT run.id, sourceColumn, c.name, unit, unitAssumed, role, startS, sampleRateHz, length, samplesSha256, warnings
      FROM run, channel c WHERE sourceId = 1 AND run.id > 2 ORDER BY run.id, c.id`);
  database.close();
}

async function openAndSwitch(user) {
  const opening = [];
  for (let round = 0; round < 5; round++) {
    if (round) await user.button('All campaigns').click();
    opening.push(await timeClick(user.button('Open Large'), '[aria-label="Open run 1"]'));
  }
  report('Opening a campaign of 500 runs', median(opening), 0.5, 's');

  await user.button('Open run 1').click();
  const switching = [];
  for (let round = 0; round < 11; round++) {
    await user.analysed();
    await user.page.waitForTimeout(700);
    const name = round % 2 ? 'usual' : 'second';
    switching.push(
      await timeClick(
        user.button(round % 2 ? 'Previous run' : 'Next run'),
        `main:has(h1[title="${name}"]) [aria-busy="false"] [data-figure]`,
      ),
    );
  }
  report('Switching to an analysed run of 16 channels, until its figures show', median(switching.slice(2)), 0.15, 's');
}

async function importLarge(user, path) {
  const { electron, page } = user.host;
  await page.evaluate(() => {
    globalThis.longest = 0;
    let last = performance.now();
    setInterval(
      () => ([globalThis.longest, last] = [Math.max(globalThis.longest, performance.now() - last), performance.now()]),
      4,
    );
  });
  await electron.evaluate(() => {
    globalThis.longest = 0;
    let last = Date.now();
    setInterval(() => ([globalThis.longest, last] = [Math.max(globalThis.longest, Date.now() - last), Date.now()]), 4);
  });
  await user.drop(path);
  await page.locator('dialog button.primary:enabled').click();
  await page.locator(`h1[title="${basename(path, '.csv')}"]`).waitFor();
  report(
    'The longest block of main while importing ten times the usual run',
    await electron.evaluate(() => globalThis.longest),
    100,
    'ms',
  );
  report('The same, of the renderer', await page.evaluate(() => globalThis.longest), 100, 'ms');
  await page.locator('[aria-busy="false"] [data-figure]').first().waitFor();
}

/** A step lasts from the key until every trace in sight has its new samples and the frame after that is drawn. */
async function zoomAndPan({ page }) {
  await page.waitForFunction(() => document.querySelector('[data-drawn]'));
  await page.waitForTimeout(3000);
  const steps = await page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    const plots = [...document.querySelectorAll('[data-drawn]')];
    const times = [];
    for (const key of [
      ...'++++++',
      ...Array(6).fill('ArrowRight'),
      ...'++++',
      ...Array(4).fill('ArrowLeft'),
      ...'---------',
    ]) {
      const [before, start] = [plots.map(({ dataset }) => dataset.drawn), performance.now()];
      plots[0].querySelector('[role=application]').dispatchEvent(new KeyboardEvent('keydown', { key }));
      do await frame();
      while (plots.some(({ dataset }, index) => dataset.drawn === before[index]));
      times.push(performance.now() - start);
      await new Promise((resolve) => setTimeout(resolve, 150));
    }
    return { times, inSight: plots.length };
  });
  report(
    'A step of zooming or panning 16 traces of 1.8 million samples',
    median(steps.times),
    50,
    'ms',
    `${steps.inSight} in sight; slowest ${Math.round(Math.max(...steps.times))} ms`,
  );
}

export async function benchWindow({ folder, usual, large }) {
  if (HOSTS.desktop.lacks) return console.log(`| The window | not measured, because ${HOSTS.desktop.lacks} | | |`);
  const user = new User('desktop', folder);
  await launch(user);
  largeCampaign(folder, usual());
  const path = large();
  await user.start();
  try {
    user.page.setDefaultTimeout(120_000);
    await openAndSwitch(user);
    await user.button('Runs').click();
    await importLarge(user, path);
    await zoomAndPan(user);
  } finally {
    await user.host.stop();
  }
}
