import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { loading } from '../../loading.js';
import { INPUTS, LEAST } from './data.js';
import { queriesOf } from './queries.js';

const path = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Builds the queries into a project that has this checkout installed, and imports them. */
async function build() {
  const out = mkdtempSync(join(tmpdir(), 'fuseframe-bench-'));
  try {
    writeFileSync(join(out, 'package.json'), '{ "type": "module" }');
    mkdirSync(join(out, 'node_modules'));
    symlinkSync(path('../../../..'), join(out, 'node_modules/fuseframe'));
    execFileSync(process.execPath, [path('../../../../dist/cli/main.js'), 'build', path('shapes.query.js'), '-o', out]);
    return await import(pathToFileURL(join(out, 'shapes.query.js')));
  } finally {
    rmSync(out, { recursive: true });
  }
}

const built = await build();
const { facts, weights } = INPUTS.columns;
const cached = await loading(() => ({
  facts: built.joinCached.cache('facts', facts),
  weights: built.joinCached.cache('weights', weights),
}));

export const queries = queriesOf((shape, form) => {
  const [query, inputs] = form === 'cached' ? [built[`${shape}Cached`], cached] : [built[shape], INPUTS[form]];
  return query(shape === 'join' ? inputs : { facts: inputs.facts }, { least: LEAST });
});

export { toColumns } from './data.js';
