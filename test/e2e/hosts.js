import { existsSync } from 'node:fs';
import { _electron, chromium, expect } from '@playwright/test';
import { ELECTRON_FLAGS, findBrowser, findElectron, hasDisplay } from '../../scripts/runtimes.js';
import { LAUNCHER, ROOT } from '../support/files.js';
import { environmentIn, startServing } from '../support/serving.js';

const SIZE = { width: 1280, height: 720 };
const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** The system's dialogs cannot be driven, so they are answered in main. */
async function startDesktop(folder, { keepSize = false } = {}) {
  const args = [...ELECTRON_FLAGS, '.'];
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
    clipboard: () => electron.evaluate(({ clipboard }) => clipboard.readText()),
    stop: () => electron.close(),
  };
}

async function startBrowser(folder) {
  const server = await startServing([LAUNCHER, 'serve'], environmentIn(folder));
  const browser = await chromium.launch({ executablePath: findBrowser(), args: QUIET });
  const page = await browser.newPage({ viewport: SIZE, permissions: ['clipboard-read', 'clipboard-write'] });
  await page.goto(server.url);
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
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
    stop: () => browser.close().then(server.stop),
  };
}

export const HOSTS = {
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
