// Starts the desktop application or, where that cannot be had, browser mode.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ELECTRON_FLAGS, ELECTRON_PACKAGE, findElectron, hasDisplay } from './runtimes.js';

const DOWNLOAD_LIMIT_MS = 180_000;
const START_UP_MS = 10_000;

async function run(program, words) {
  const child = spawn(program, words, { stdio: 'inherit' });
  let stopped = false;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => (stopped = child.kill(signal) || true));
  const [status] = await once(child, 'exit').catch(() => [1]);
  return stopped ? 0 : (status ?? 1);
}

function fetchElectron() {
  console.log("Fetching Electron's runtime, once. To skip it, stop and run: npm start -- --browser");
  spawnSync(process.execPath, [join(ELECTRON_PACKAGE, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_LIMIT_MS });
  return findElectron();
}

/** Returns only if the desktop application could not be run, with the reason. */
async function runDesktop() {
  if (!hasDisplay()) return 'There is no display for a window';
  const electron = findElectron() ?? fetchElectron();
  if (!electron) return "Electron's runtime could not be downloaded";
  const startedAt = Date.now();
  const status = await run(electron, [...ELECTRON_FLAGS, '.']);
  if (status === 0 || Date.now() - startedAt > START_UP_MS) process.exit(status);
  return 'Electron could not start';
}

const words = process.argv.slice(2);
if (!words.includes('--browser')) console.log(`${await runDesktop()}, so Keelmark goes on in browser mode.`);
process.exit(
  await run(process.execPath, ['bin/keelmark.js', 'serve', ...words.filter((word) => word !== '--browser')]),
);
