// Lets `npm start` and `npm test` work in a fresh checkout. It runs before any package is there.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.keelmark-installed';
const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

function npm(...words) {
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, ...words], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
  // This script may be running on the Node in node_modules, which `npm ci` would remove from under it.
  const command = existsSync('node_modules/.bin/node') ? ['install', '--no-save'] : ['ci'];
  // Only the node package needs its install script. Older npm would also start a compiler for SQLite, which ships built.
  npm(...command, '--include=dev', '--ignore-scripts', '--loglevel=error');
  if (!existsSync('node_modules/node/bin')) npm('rebuild', 'node');
  writeFileSync(STAMP, wanted);
}
