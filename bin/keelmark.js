#!/usr/bin/env node
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// better-sqlite3 crashes the process on anything older.
const LEAST_NODE_API = 10;

const require = createRequire(import.meta.url);
const program = fileURLToPath(new URL('../out/main/cli.cjs', import.meta.url));

function stop(message) {
  console.error(`keelmark: ${message}`);
  process.exit(1);
}

function bundledNode() {
  try {
    const manifest = require.resolve('node/package.json');
    const path = join(dirname(manifest), require(manifest).bin.node);
    return existsSync(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

if (!existsSync(program)) stop('it is not built yet. Run "npm run build" in its folder.');

if (Number(process.versions.napi) >= LEAST_NODE_API) {
  // Started by the branch below, it must not outlive a launcher that was killed.
  process.on('disconnect', () => process.kill(process.pid));
  process.channel?.unref();
  require(program);
} else {
  const node = process.channel ? undefined : bundledNode();
  if (!node)
    stop(`Node ${process.versions.node} is too old. Install Node 24, or run "npm rebuild node" in Keelmark's folder.`);
  const child = spawn(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('error', (error) => stop(`${node} could not be started: ${error.message}`));
  child.on('exit', (status) => process.exit(status ?? 1));
}
