import { mkdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { z } from 'zod';
import { writeWhole } from './files';

let saving = Promise.resolve();

/** Resolves when every setting that has been changed is on disk. */
export const settingsSaved = (): Promise<void> => saving;

/** A small JSON file of conveniences. It holds no results, so a missing or spoiled one gives the defaults. */
export class SettingsFile<Value> {
  value: Value;

  constructor(
    private readonly path: string,
    schema: z.ZodType<Value>,
    defaults: Value,
  ) {
    try {
      this.value = schema.parse(JSON.parse(readFileSync(path, 'utf8')));
    } catch {
      this.value = defaults;
    }
  }

  set(value: Value): Promise<void> {
    this.value = value;
    return (saving = saving
      .then(() => {
        mkdirSync(dirname(this.path), { recursive: true });
        return writeWhole(this.path, JSON.stringify(this.value, null, 2));
      })
      .catch((error: Error) => console.error(`A setting was not saved. ${error.message}`)));
  }
}
