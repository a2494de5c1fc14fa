import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { containsKind } from '../../../runtime/types.ts';
import { SEED } from '../../property/settings.js';
import { scratch } from '../../runtime/io/columnar/exact.js';
import { tables } from '../../runtime/io/columnar/tables.js';
import { python, PYTHON_SOURCES, sparkEnvironment } from '../spark/environment.js';

const pathOf = scratch();

/** A new folder, as a function that gives the paths in it. */
export function folder(name) {
  mkdirSync(pathOf(name));
  return (file = '') => join(pathOf(name), file);
}

export function runPython(script, ...args) {
  const binary = python('requirements.txt', 'requirements-files.txt');
  const options = { cwd: pathOf(''), env: sparkEnvironment(binary, pathOf('')), stdio: 'pipe' };
  execFileSync(binary, ['-B', join(PYTHON_SOURCES, script), ...args], options);
}

/** Rows that exact.py saved. */
export function savedRows(path) {
  return JSON.parse(readFileSync(path, 'utf8'), (_, value) =>
    value?.whole ? BigInt(value.whole) : value?.double ? Buffer.from(value.double, 'hex').readDoubleBE() : value,
  );
}

/** Random tables, but for intervals of months, of which pyarrow gives no values. */
export function randomTables(count) {
  const readable = tables.filter(({ fields }) => !fields.some(({ type }) => containsKind(type, 'yearMonthInterval')));
  return fc.sample(readable, { seed: SEED, numRuns: count * Number(process.env.PROPERTY_SCALE ?? 1), unbiased: true });
}
