import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { _electron, chromium, expect } from '@playwright/test';
import { ELECTRON_FLAGS, findBrowser, findElectron, hasDisplay } from '../../scripts/runtimes.js';
import { COMMANDS } from '../../shared/commands.ts';
import { LAUNCHER, ROOT } from '../support/files.js';
import { PACKAGED } from '../support/packaged.js';
import { environmentIn, startServing } from '../support/serving.js';

const SIZE = { width: 1280, height: 720 };
const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** A second launch, as by a double click. Resolves to its exit status. */
async function launchAgain(program, words, folder) {
  const child = spawn(program, [...ELECTRON_FLAGS, ...words], {
    cwd: folder.path,
    env: environmentIn(folder),
    stdio: 'ignore',
  });
  return (await once(child, 'exit'))[0];
}

/** Electron has no public way to wrap a handler. */
function delayCallsInMain({ ipcMain }, ms) {
  const answer = ipcMain._invokeHandlers.get('call');
  ipcMain._invokeHandlers.set('call', async (...given) => {
    await new Promise((resolve) => setTimeout(resolve, ms));
    return answer(...given);
  });
}

/** The system's dialogs cannot be driven, so they are answered in main. */
async function startDesktop(folder, { keepSize = false, campaign } = {}) {
  const args = [...ELECTRON_FLAGS, '.', ...(campaign ? [campaign] : [])];
  const electron = await _electron.launch({
    executablePath: findElectron(),
    args,
    cwd: ROOT,
    env: environmentIn(folder),
  });
  const page = await electron.firstWindow();
  if (!keepSize)
    await electron.evaluate(
      ({ BrowserWindow }, { width, height }) => BrowserWindow.getAllWindows()[0].setContentSize(width, height),
      SIZE,
    );
  const command = (id) =>
    electron.evaluate(({ Menu }, key) => Menu.getApplicationMenu().getMenuItemById(key).click(), id);
  return {
    page,
    electron,
    async pick(paths, trigger) {
      await electron.evaluate(({ dialog }, filePaths) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
      }, paths);
      await trigger();
    },
    async save(path, trigger) {
      await electron.evaluate(({ dialog }, filePath) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath });
      }, path);
      await trigger();
      await expect.poll(() => existsSync(path)).toBe(true);
    },
    launchAgain: (path) => launchAgain(findElectron(), [ROOT, path], folder),
    command,
    openManual: async () => (await Promise.all([electron.waitForEvent('window'), command('manual')]))[0],
    clipboard: () => electron.evaluate(({ clipboard }) => clipboard.readText()),
    delayCalls: (ms) => electron.evaluate(delayCallsInMain, ms),
    askToClose: () => electron.evaluate(({ app }) => app.quit()),
    stop: () => electron.close(),
  };
}

async function startBrowser(folder) {
  const server = await startServing([LAUNCHER, 'serve'], environmentIn(folder));
  const browser = await chromium.launch({ executablePath: findBrowser(), args: QUIET });
  const page = await browser.newPage({ viewport: SIZE, permissions: ['clipboard-read', 'clipboard-write'] });
  await page.goto(server.url);
  // A driven browser closes without asking the page. This asks as a browser would, and tells whether the page agrees.
  const askToClose = () => page.evaluate(() => window.dispatchEvent(new Event('beforeunload', { cancelable: true })));
  return {
    page,
    async pick(paths, trigger) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), trigger()]);
      await chooser.setFiles(paths);
    },
    async save(path, trigger) {
      const [download] = await Promise.all([page.waitForEvent('download'), trigger()]);
      await download.saveAs(path);
    },
    command: (id) => page.keyboard.press(COMMANDS[id].accelerator.replace('CmdOrCtrl', 'ControlOrMeta')),
    openManual: async () => (await Promise.all([page.waitForEvent('popup'), page.keyboard.press('F1')]))[0],
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
    delayCalls: (ms) => page.route('**/call', (route) => sleep(ms).then(() => route.continue())),
    askToClose,
    async stop() {
      try {
        await expect.poll(askToClose).toBe(true);
      } finally {
        await browser.close().then(server.stop);
      }
    },
  };
}

/** Its fuses keep a debugger out of main, so only its window can be driven, and it is ended by its process id. */
async function startPackaged(folder, { campaign } = {}) {
  const words = [...ELECTRON_FLAGS, '--remote-debugging-port=0', ...(campaign ? [campaign] : [])];
  const child = spawn(PACKAGED.program, words, { env: environmentIn(folder), stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(child, 'exit');
  let output = '';
  const address = await new Promise((resolve, reject) => {
    child.stderr.on('data', (piece) => {
      const found = /ws:\/\/127\.0\.0\.1:\S+(?=\s)/.exec((output += piece));
      if (found) resolve(found[0]);
    });
    exited.then(() => reject(new Error(`The packaged application ended: ${output}`)), reject);
  });
  const browser = await chromium.connectOverCDP(address, { noDefaults: true }).catch((error) => {
    child.kill();
    throw error;
  });
  const [context] = browser.contexts();
  return {
    page: context.pages()[0] ?? (await context.waitForEvent('page')),
    launchAgain: (path) => launchAgain(PACKAGED.program, [path], folder),
    stop: () => (child.kill(), exited),
  };
}

export const HOSTS = {
  packaged: { start: startPackaged, lacks: false },
  desktop: {
    start: startDesktop,
    lacks: !findElectron()
      ? "Electron's runtime is not installed (npm start fetches it)"
      : !hasDisplay() && 'there is no display for Electron',
  },
  browser: {
    start: startBrowser,
    lacks: !findBrowser() && 'no Chrome, Edge or Chromium was found (set KEELMARK_TEST_BROWSER)',
  },
};
