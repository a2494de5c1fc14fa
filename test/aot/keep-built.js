// Usage: npm run keep-built
// Writes the generated modules that later releases must go on running, to fixtures/kept/v<the runtime's interface>.
// Once a version is released its folder is final: raise INTERFACE_VERSION before running this again.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildQueryFile } from '../../dist/compiler/aot/build.js';
import { createSession } from '../../dist/compiler/index.js';
import { INTERFACE_VERSION } from '../../dist/runtime/built/version.js';
import * as runtime from '../../dist/runtime/index.js';
import { typeName } from '../../dist/runtime/types.js';
import { plannedCases, queryFileOf } from '../conformance/built-cases.js';
import { caseNames } from '../conformance/recorded/case-file.js';

const MOST_CASES = 60;

/** A class has a wider interface than a function, so it counts for more. */
const weightOf = (name) => (/^[A-Z]/.test(name) ? 10 : 1);

const path = (name) => fileURLToPath(new URL(name, import.meta.url));
const folder = path(`fixtures/kept/v${INTERFACE_VERSION}`);

/** Some of Spark's recorded cases: each in turn is the one whose code, for its length, names the most that is new. */
function broadCases() {
  const all = caseNames()
    .flatMap((name) => plannedCases({ createSession, typeName }, name))
    .filter(({ jit }) => jit.rows?.length > 0)
    .map((each) => ({ ...each, names: [...new Set(each.code.match(/\w+/g))].filter((name) => name in runtime) }));
  const [chosen, covered] = [[], new Set()];
  const gain = ({ names, code }) =>
    names.reduce((sum, name) => sum + (covered.has(name) ? 0 : weightOf(name)), 0) / (code.length + 4000);
  while (chosen.length < MOST_CASES) {
    const best = all.reduce((one, other) => (gain(other) > gain(one) ? other : one));
    if (gain(best) === 0) break;
    chosen.push(best);
    for (const name of best.names) covered.add(name);
  }
  return chosen;
}

const cases = broadCases();
const scratch = mkdtempSync(join(tmpdir(), 'fuseframe-keep-'));
writeFileSync(join(scratch, 'cases.query.js'), queryFileOf(cases));
const answers = cases.map(({ step: { sql, recorded }, jit }) => ({ sql, recorded, ours: { ...jit, rows: undefined } }));
const files = {
  'shop.query.js': (await buildQueryFile(path('fixtures/shop/shop.query.ts'), { folder })).code,
  'cases.query.js': (await buildQueryFile(join(scratch, 'cases.query.js'), { folder })).code,
  'cases.json': `[\n${answers.map((each) => JSON.stringify(each)).join(',\n')}\n]\n`,
  'exports.txt': `${Object.keys(runtime).join('\n')}\n`,
};
rmSync(scratch, { recursive: true });
mkdirSync(folder, { recursive: true });
for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
