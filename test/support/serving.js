import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ROOT } from './files.js';

export const environmentIn = (folder) => ({
  ...process.env,
  KEELMARK_SETTINGS: folder.file('settings'),
  KEELMARK_CAMPAIGNS: folder.file('campaigns'),
});

/** Starts a Node script that serves browser mode, and waits for its address. */
export async function startServing(words, env, cwd = ROOT) {
  const child = spawn(process.execPath, [...words, '--no-open'], { env, cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  let output = '';
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', (piece) => {
      const found = /http:\S+\/(?=\n)/.exec((output += piece));
      if (found) resolve(found[0]);
    });
    exited.then(() => reject(new Error(`It ended without serving: ${output}`)));
  });
  return { url, output, stop: () => (child.kill(), exited) };
}
