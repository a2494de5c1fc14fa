import { readFileSync } from 'node:fs';
import { createSession } from 'fuseframe';
import { expect, test } from 'vitest';
import { FAMILIES, staysInNode } from '../../../compiler/functions/catalog.ts';
import { underAllNames } from '../../../compiler/functions/description.ts';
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

test('a function that Spark lacks says `staysInNode`, so that a cluster is not asked for it', () => {
  const sparks = JSON.parse(readFileSync(new URL('scripts/spark-functions.json', root), 'utf8'));
  // Spark has these as syntax. A generator is made of other functions before it gets there.
  const known = new Set([...sparks, 'try_cast', 'timestampadd', 'timestampdiff']);
  const asked = described
    .filter(({ kind }) => kind !== 'generator')
    .flatMap(underAllNames)
    .filter(({ name }) => /^\w/.test(name) && !staysInNode(name));
  expect(asked.map(({ name }) => name).filter((name) => !known.has(name))).toEqual([]);
});

test('the generated files are up to date; `npm run generate` makes them so', async () => {
  for (const [path, text] of await generatedFiles()) expect(readFileSync(new URL(path, root), 'utf8'), path).toBe(text);
});
