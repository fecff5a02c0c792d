import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../support/files.js';
import { scratch } from '../support/fixtures.js';
import { environmentIn, startServing } from '../support/serving.js';

test("when Electron's runtime cannot be downloaded, starting says so and goes on in browser mode", async () => {
  // A checkout whose electron package has no runtime, and an installer that fails without touching the network.
  const folder = scratch();
  for (const part of ['scripts', 'bin', 'package.json'])
    cpSync(join(ROOT, part), folder.file(part), { recursive: true });
  symlinkSync(join(ROOT, 'out'), folder.file('out'), 'junction');
  mkdirSync(folder.file('node_modules/electron'), { recursive: true });
  writeFileSync(folder.file('node_modules/electron/install.js'), 'process.exit(1);');

  const env = { ...environmentIn(folder), ELECTRON_OVERRIDE_DIST_PATH: '', DISPLAY: ':0' };
  const { url, output, stop } = await startServing(['scripts/start.js'], env, folder.path);
  onTestFinished(stop);
  expect(output).toContain("Electron's runtime could not be downloaded, so Keelmark goes on in browser mode.\n");
  expect(await (await fetch(url)).text()).toContain('<title>Keelmark</title>');
});
