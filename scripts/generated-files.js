import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { FAMILIES, functionNames } from '../compiler/functions/catalog.ts';
import { CAST_NAMES } from '../compiler/sql/parse/calls.ts';
import { facesOf } from './faces.js';
import { referenceOf } from './reference.js';
import { runtimeExports } from './runtime-exports.js';

export const root = new URL('../', import.meta.url);

// Spark lists these as functions. Here the SQL front end handles them, so the catalog does not hold them.
const SYNTAX = [...CAST_NAMES, 'case', 'grouping', 'grouping_id', 'range'];

/** The text of every generated file, by its path from the root. */
export async function generatedFiles() {
  const modules = Object.entries(FAMILIES).flatMap(([title, definitions]) => {
    const text = facesOf(definitions);
    return text ? [[`${title.toLowerCase().replace(/\W+/g, '-')}.ts`, text]] : [];
  });
  const index = `// Made by \`npm run generate\`.\n${modules.map(([name]) => `export * from './${name}';\n`).join('') || 'export {};'}`;
  const ours = new Set([...functionNames(), ...SYNTAX]);
  const sparks = JSON.parse(readFileSync(new URL('scripts/spark-functions.json', root), 'utf8'));
  const files = [
    ...[...modules, ['index.ts', index]].map(([name, text]) => [`compiler/builder/generated/${name}`, text]),
    ['runtime/functions/index.ts', runtimeExports(root)],
    [
      'docs/functions.md',
      referenceOf(
        FAMILIES,
        sparks.filter((name) => !ours.has(name)),
      ),
    ],
  ];
  const options = await resolveConfig(new URL('package.json', root));
  return new Map(
    await Promise.all(files.map(async ([filepath, text]) => [filepath, await format(text, { ...options, filepath })])),
  );
}
