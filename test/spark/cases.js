// Usage: node test/spark/cases.js [--part k/n] [files...]
// Sends the recorded cases, and each built-in's example, through fuseframe/spark. Nothing is folded or optimized first,
// or a constant would never reach Spark.
import { rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { FAMILIES } from '../../dist/compiler/functions/catalog.js';
import { createSession } from '../../dist/compiler/index.js';
import { connect } from '../../dist/compiler/spark/index.js';
import { typeName } from '../../dist/runtime/types.js';
import { difference } from '../conformance/compare/difference.js';
import { asTexts, ourAnswer } from '../conformance/compare/ours.js';
import { caseNames, readCases } from '../conformance/recorded/case-file.js';
import { CONF, useSpark } from './environment.js';

const { values, positionals } = parseArgs({
  options: { part: { type: 'string', default: '1/1' } },
  allowPositionals: true,
});
const [first, step] = values.part.split('/').map(Number);
const scratch = useSpark();
const spark = await connect({ master: 'local[1]', conf: { ...CONF, 'spark.sql.shuffle.partitions': 1 } });
const tally = { seen: 0, run: 0, wrong: 0 };

/** `local` is our answer here, which other tests hold to Spark's. */
async function check(place, { sql, params, recorded }, local) {
  if (local.error || tally.seen++ % step !== first - 1) return;
  const optimize = tally.run++ % 4 === 3;
  const problem = await asTexts(spark.sql(sql, params))
    .collect({ optimize })
    .then(
      (rows) => difference(sql, recorded ?? local, { ...local, rows: rows.map(Object.values) }),
      (error) => error.message.slice(0, 400),
    );
  if (problem === undefined) return;
  tally.wrong++;
  console.log(`${place}: ${sql.replace(/\s+/g, ' ').slice(0, 400)}\n  ${problem}\n`);
}

async function checkExamples() {
  const examples = Object.values(FAMILIES)
    .flat()
    .map(({ description }) => description.example[0]);
  for (const example of examples) {
    const sql = /^(select|with)\b/i.test(example) ? example : `SELECT ${example}`;
    await check('example', { sql }, ourAnswer({ typeName }, createSession(), { sql }));
  }
}

async function checkFile(name) {
  const session = createSession();
  const { steps } = readCases(name);
  // A session's zone is fixed, and a function cannot be made twice.
  if (steps.some(({ sql, isView }) => isView && !/^create (or replace )?temp\w* view/i.test(sql))) return;
  for (const each of steps) {
    if (each.isView)
      for (const target of [session, spark]) target.sql(each.sql.replace(/^create temp/i, 'CREATE OR REPLACE TEMP'));
    else if (!each.recorded.error)
      await check(`${name}.sql:${each.line}`, each, ourAnswer({ typeName }, session, each));
  }
}

try {
  for (const name of positionals.length > 0 ? positionals : ['examples', ...caseNames()])
    await (name === 'examples' ? checkExamples() : checkFile(name));
} finally {
  await spark.close();
  rmSync(scratch, { recursive: true, force: true });
}
console.log(`Through fuseframe/spark: ${tally.run - tally.wrong} of ${tally.run} cases agree.`);
if (tally.wrong > 0) process.exitCode = 1;
