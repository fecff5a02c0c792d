import { join } from 'node:path';

/** Where the build puts the other parts, seen from the bundled main code. */
export const BUNDLE = {
  worker: join(__dirname, 'worker.cjs'),
  preload: join(__dirname, '../preload/preload.cjs'),
  renderer: join(__dirname, '../renderer'),
};
