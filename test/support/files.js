import { existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const LAUNCHER = join(ROOT, 'bin/keelmark.js');

/** Measured records that other people own. They are read in place, and never copied into the project. */
export const DATA = process.env.KEELMARK_TEST_DATA ?? join(ROOT, '../shared/data');
export const HAS_DATA = existsSync(join(DATA, 'expected.json'));
export const NO_DATA = `the measured records are not in ${DATA} (set KEELMARK_TEST_DATA)`;

export const CAMPAIGNS = join(DATA, '../campaigns');
export const REFERENCES = join(DATA, '../references');

export const SHIP_SECTION = 'ntnu-ship-section-regular-T1.21s-waves-heave-roll.csv';

/** A folder that the caller removes. */
export function scratchFolder() {
  const path = realpathSync(mkdtempSync(join(tmpdir(), 'keelmark-test-')));
  return {
    path,
    file: (name, content) => {
      if (content !== undefined) writeFileSync(join(path, name), content);
      return join(path, name);
    },
    remove: () => rmSync(path, { recursive: true, force: true, maxRetries: 5 }),
  };
}
