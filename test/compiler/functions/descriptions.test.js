import { readFileSync } from 'node:fs';
import { createSession } from 'fuseframe';
import { expect, test } from 'vitest';
import { FAMILIES } from '../../../compiler/functions/catalog.ts';
import { generatedFiles, root } from '../../../scripts/generated-files.js';

const described = Object.values(FAMILIES)
  .flat()
  .filter(({ description }) => description);

test.each(described.map(({ name, description }) => [name, ...description.example]))(
  'the example of %s',
  (_, sql, result) => {
    const frame = createSession().sql(/^select\b/i.test(sql) ? sql : `select ${sql}`);
    expect(
      frame
        .toDF('value')
        .select((c) => ({ value: c.value.cast('string') }))
        .collectSync(),
    ).toEqual([{ value: result }]);
  },
);

test('the generated files are up to date; `npm run generate` makes them so', async () => {
  for (const [path, text] of await generatedFiles()) expect(readFileSync(new URL(path, root), 'utf8'), path).toBe(text);
});
