import { spawnSync } from 'node:child_process';
import { onTestFinished, test } from 'vitest';
import { HAS_DATA, LAUNCHER, NO_DATA, scratchFolder } from './files.js';

export function scratch() {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  return folder;
}

/** A test that reads the measured records, and says so when it cannot. */
export const testWithData = (name, body) => test(name, ({ skip }) => (HAS_DATA ? body() : skip(NO_DATA)));

export function keelmark(...words) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [LAUNCHER, ...words], {
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}
