import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { ROOT } from '../support/files.js';

const eslint = new ESLint({ cwd: ROOT });

test.each([
  ['src-main/readers/a.ts', "import '../analysis/b';", 0],
  ['src-renderer/run/a.ts', "import '#shared/roles';", 0],
  ['src-main/analysis/a.ts', "import '../readers/b';", 1],
  ['src-main/analysis/a.ts', "import 'node:fs';", 1],
  ['src-main/store/a.ts', "export * from '../services/b';", 1],
  ['src-main/jobs/a.ts', "void import('../store/b');", 1],
  ['src-main/services/a.ts', "import 'electron';", 1],
  ['src-renderer/run/a.ts', "import '#main/store/runs';", 1],
  ['src-renderer/run/TheView.vue', '<script setup lang="ts">import \'../../src-main/store/runs\';</script>', 1],
  ['shared/a.ts', "import 'vue';", 1],
  ['src-main/elsewhere/a.ts', 'export {};', 1],
])('%s with %s has %i layer errors', async (filePath, code, count) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(Array(count).fill('keelmark/layers'));
});
