import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ELECTRON_PACKAGE = fileURLToPath(new URL('../node_modules/electron', import.meta.url));

/** The Electron runtime that is already on this machine. Importing the electron package would download one. */
export function findElectron() {
  const pathFile = join(ELECTRON_PACKAGE, 'path.txt');
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron';
  const path = join(process.env.ELECTRON_OVERRIDE_DIST_PATH || join(ELECTRON_PACKAGE, 'dist'), name);
  return existsSync(path) ? path : undefined;
}

export const hasDisplay = () =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** Chromium refuses to start its sandbox as root. */
export const ELECTRON_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

/** An installed Chrome, Edge or Chromium. */
export function findBrowser() {
  const { KEELMARK_TEST_BROWSER, PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  const inEach = (folders, names) =>
    folders.filter(Boolean).flatMap((folder) => names.map((name) => join(folder, name)));
  return [
    KEELMARK_TEST_BROWSER,
    ...inEach(PATH.split(delimiter), [
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      'microsoft-edge',
    ]),
    ...inEach(
      ['/Applications'],
      ['Google Chrome', 'Microsoft Edge', 'Chromium'].map((name) => `${name}.app/Contents/MacOS/${name}`),
    ),
    ...inEach(
      [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA],
      ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'],
    ),
  ].find((path) => path && existsSync(path));
}
