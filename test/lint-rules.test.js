import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { root } from './cli/command.js';

test.each([
  ['runtime/errors.ts', '../compiler/ir/expression.ts', 'import-x/no-restricted-paths'],
  ['compiler/ir/plan.ts', '../emit/tree.ts', 'import-x/no-restricted-paths'],
  ['compiler/spark/progress.ts', '../plugin.ts', 'import-x/no-restricted-paths'],
  ['compiler/ir/plan.ts', '../../runtime/spark/keys.ts', 'import-x/no-restricted-paths'],
  ['runtime/errors.ts', './io/ascii.ts', 'import-x/no-restricted-paths'],
  ['runtime/values/clock.ts', '../io/ascii.ts', 'import-x/no-restricted-paths'],
  ['runtime/values/clock.ts', '../functions/hash/words.ts', 'import-x/no-restricted-paths'],
  ['runtime/io/cells/memo.ts', '../csv/lexer.ts', 'import-x/no-restricted-paths'],
  ['runtime/errors.ts', './values/accept.ts', 'import-x/no-cycle'],
  ['compiler/ir/plan.ts', 'node:fs', 'import-x/no-nodejs-modules'],
])('%s may not import %s', async (filePath, target, rule) => {
  const eslint = new ESLint({ cwd: root, ruleFilter: ({ ruleId }) => ruleId === rule });
  const [{ messages }] = await eslint.lintText(`import * as other from '${target}';\nexport const used = other;\n`, {
    filePath,
  });
  expect(messages.map(({ ruleId }) => ruleId)).toContain(rule);
});
