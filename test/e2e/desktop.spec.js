import { readFileSync } from 'node:fs';
import { COMMANDS } from '../../shared/commands.ts';
import { regularRun } from '../support/records.js';
import { csvOf, sine } from '../support/signals.js';
import { expect, keelmark, restartWith, test } from './fixture.js';

/** Several pieces long, so that reading it reports progress on the way. */
const longRun = () => csvOf(400_000, 100, { 'Wave [m]': sine(1.5, 8) });

/** Sends a signal to the analysis process the moment that it first reports being part of the way through a job. */
const signalMidJob = ({ host }, signal) =>
  host.electron.evaluate(({ app, BrowserWindow }, name) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const send = webContents.send.bind(webContents);
    webContents.send = (channel, ...values) => {
      if (channel === 'progress' && values[1].fraction > 0) {
        webContents.send = send;
        process.kill(app.getAppMetrics().find((metric) => metric.name === 'Keelmark analysis').pid, name);
      }
      send(channel, ...values);
    };
  }, signal);

test('killing the utility process in the middle of a job gives a message, and the next job works', async ({ user }) => {
  await user.createCampaign('Trial');
  await signalMidJob(user, 'SIGKILL');
  await user.drop(user.folder.file('long.csv', longRun()));
  await expect(user.page.getByRole('alert')).toContainText('The analysis process stopped before it had finished');
  await user.button('Try again').click();
  await user.confirmImport();
  await expect(user.figure('Wave', 'H')).toHaveText('3.00 m');
});

test('a long job shows its progress, and can be stopped', async ({ user }) => {
  await user.createCampaign('Trial');
  // Holding back the worker's messages keeps the job under way for as long as the test needs.
  await user.host.electron.evaluate(({ utilityProcess }) => {
    const { fork } = utilityProcess;
    utilityProcess.fork = (...values) => {
      utilityProcess.fork = fork;
      const child = fork(...values);
      const emit = child.emit.bind(child);
      child.emit = (event, message) => (message?.type === 'done' ? false : emit(event, message));
      return child;
    };
  });
  await user.drop(user.folder.file('run.csv', regularRun()));
  await expect(user.page.getByRole('progressbar')).toHaveJSProperty('value', 1);
  await user.button('Stop').click();
  await expect(user.page.getByRole('alert')).toContainText('Cancelled');
  await user.button('Try again').click();
  await user.confirmImport();
  await expect(user.figure('Wave', 'H1/3')).toHaveText('3.00 m');
});

test('the menu has shortcuts, and offers only what can be done', async ({ user }) => {
  const { electron } = user.host;
  const item = (id) =>
    electron.evaluate(
      ({ Menu }, key) =>
        (({ enabled, accelerator }) => ({ enabled, accelerator }))(Menu.getApplicationMenu().getMenuItemById(key)),
      id,
    );
  const choose = user.host.command;
  for (const [id, { accelerator }] of Object.entries(COMMANDS)) expect(await item(id)).toMatchObject({ accelerator });
  await expect.poll(() => item('importRecords')).toEqual({ enabled: false, accelerator: 'CmdOrCtrl+I' });
  await choose('newCampaign');
  await user.answer('By menu');
  await expect.poll(() => item('importRecords')).toMatchObject({ enabled: true });
  await user.host.pick([user.folder.file('run.csv', regularRun())], () => choose('importRecords'));
  await user.confirmImport();
  await choose('showSheet');
  await expect(user.page.getByTitle('Preview of the sheet')).toBeVisible();
});

test('the window comes back as it was, with what was typed last', async ({ user }) => {
  const size = () => user.host.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize());
  await user.createCampaign('Trial');
  await user.host.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].setBounds({ x: 20, y: 40, width: 1100, height: 650 }),
  );
  await expect.poll(size).toEqual([1100, 650]);
  await user.button('Particulars').click();
  await user.field('Beam [m]').fill('13.6');
  await user.restart({ keepSize: true });
  expect(await size()).toEqual([1100, 650]);
  await user.button('Open Trial').click();
  await user.button('Particulars').click();
  await expect(user.field('Beam [m]')).toHaveValue('13.6');
});

test('what is typed while Keelmark waits to end is saved too', async ({ user }) => {
  await user.createCampaign('Trial');
  await user.button('Particulars').click();
  // The first edit is held until the test lets it go.
  const { electron } = user.host;
  await electron.evaluate(({ ipcMain }) => {
    const answer = ipcMain._invokeHandlers.get('call');
    const released = new Promise((resolve) => (globalThis.release = resolve));
    ipcMain._invokeHandlers.set('call', (...given) => released.then(() => answer(...given)));
  });
  await user.field('Client').fill('Yard');
  await user.host.askToClose();
  await expect(user.field('Client')).not.toBeFocused();
  await user.field('Beam [m]').fill('13.6');
  const ended = electron.waitForEvent('close');
  await electron.evaluate(() => void setTimeout(globalThis.release));
  await ended;
  await user.start();
  const { particulars } = keelmark('setup', user.folder.file('campaigns/Trial.keelmark'));
  expect(particulars).toMatchObject({ client: 'Yard', beamM: 13.6 });
});

test('a crashed window reloads where it was, and the Help menu shows the log that tells of it', async ({ user }) => {
  await user.createCampaign('Trial');
  await user.importRecord(user.folder.file('run.csv', regularRun()));
  const { electron } = user.host;
  await electron.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const reloaded = new Promise((resolve) => webContents.once('did-finish-load', resolve));
    webContents.forcefullyCrashRenderer();
    return reloaded;
  });
  const text = () =>
    electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('document.body.innerText'),
    );
  await expect.poll(text).toContain('3.00');

  const shown = await electron.evaluate(
    ({ Menu, shell }) =>
      new Promise((resolve) => {
        shell.showItemInFolder = resolve;
        Menu.getApplicationMenu().getMenuItemById('log').click();
      }),
  );
  expect(readFileSync(shown, 'utf8')).toMatch(/Keelmark \S+ started[^]*The window's process stopped/);
});

test('a double-clicked campaign opens, in the running instance if there is one', async ({ user }) => {
  const [first, second] = ['Prøve 1', 'Trial 2'].map((name) => user.folder.file(`${name}.keelmark`));
  for (const path of [first, second]) keelmark('new', path);
  const shows = (name) => expect(user.page).toHaveTitle(`${name} – Keelmark`);
  await restartWith(user, first);
  await shows('Prøve 1');

  // It waits for a dialog, and a relative path is taken from where the second launch was.
  await user.drop(user.folder.file('run.csv', regularRun()));
  await expect(user.button('Import')).toBeVisible();
  expect(await user.host.launchAgain('Trial 2.keelmark')).toBe(0);
  await shows('Prøve 1');
  await user.confirmImport();
  await shows('Trial 2');
  expect([first, second].map((path) => keelmark('list', path).runs.length)).toEqual([1, 0]);

  const openAsMacOs = (path) =>
    user.host.electron.evaluate(({ app }, file) => app.emit('open-file', { preventDefault() {} }, file), path);
  await openAsMacOs(first);
  await shows('Prøve 1');
  await openAsMacOs(user.folder.file('Other.keelmark', 'Not a campaign at all.'));
  await expect(user.page.getByRole('alert')).toContainText('is not a Keelmark campaign');
});
