import { readFileSync, writeFileSync } from 'node:fs';
import { replay } from '../suite/replay.js';
import { recordExamples, sparkExamples } from './record.js';
import { judgeUndetermined } from './undetermined.js';

const NAMES_FILE = new URL('../../../scripts/spark-functions.json', import.meta.url);

/** The reference lists the missing functions from this file. Operators are no functions to a reader. */
function keepNames(all) {
  const text = `${JSON.stringify(
    all.filter((name) => /^\w+$/.test(name)),
    null,
    2,
  )}\n`;
  if (readFileSync(NAMES_FILE, 'utf8') === text) return;
  writeFileSync(NAMES_FILE, text);
  console.error('Updated scripts/spark-functions.json. Run `npm run generate`.');
}

/** Runs the examples of these functions, or of all, on both engines. Resolves to a list of `{ name, results, isOurs }`. */
export async function checkExamples(spark, product, names, options) {
  const examples = await sparkExamples(spark, options);
  keepNames([...examples.keys()]);
  const ours = new Set(product.functionNames());
  const functions = [];
  for (const name of names.length > 0 ? names : examples.keys()) {
    if (!examples.has(name)) console.error(`Spark shows no function named ${name}`);
    const steps = examples.has(name) && (await recordExamples(spark, name, examples.get(name), options));
    if (!steps) continue;
    const results = replay(product, steps, { optimize: options.optimize }).map((result) => ({
      ...result,
      ...judgeUndetermined(result),
    }));
    functions.push({ name, results, isOurs: ours.has(name) });
  }
  return functions;
}
