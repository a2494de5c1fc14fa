import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from './cli/command.js';

// The linter finds the cycles among imports of values, but passes over imports of types.

function importsOf(file) {
  return ts
    .preProcessFile(readFileSync(join(root, file), 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => posix.join(posix.dirname(file), fileName));
}

const imports = new Map(
  ['compiler', 'runtime', 'cli']
    .flatMap((top) =>
      readdirSync(join(root, top), { recursive: true }).map((name) => [top, ...name.split(sep)].join('/')),
    )
    .filter((file) => file.endsWith('.ts'))
    .map((file) => [file, importsOf(file)]),
);

function reachedFrom(file) {
  const reached = new Set(imports.get(file));
  for (const each of reached) for (const next of imports.get(each) ?? []) reached.add(next);
  return reached;
}

test('no cycle of imports leaves its folder, but for that of DataFrame and its steps, which return one', () => {
  const reached = new Map([...imports.keys()].map((file) => [file, reachedFrom(file)]));
  const isAround = (file, other) => posix.dirname(other) !== posix.dirname(file) && reached.get(other)?.has(file);
  const caught = [...imports.keys()].filter((file) => [...reached.get(file)].some((other) => isAround(file, other)));
  expect(caught.filter((file) => !file.startsWith('compiler/builder/steps/')).sort()).toEqual([
    'compiler/builder/frame.ts',
    'compiler/builder/types/grouped.ts',
  ]);
});
