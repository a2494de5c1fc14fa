import { Command } from 'commander';
import { loadProduct } from '../compare/product.js';
import { showBoth } from '../compare/show.js';
import { checkExamples } from '../examples/check.js';
import { LEAST_NAMES, reportExamples } from '../examples/report.js';
import { withSpark } from '../spark/client.js';
import { findInputs, LIBRARY_PATTERNS, QUERY_PATTERNS, WINDOW_PATTERNS } from './inputs.js';
import { recordInput } from './record.js';
import { replay } from './replay.js';
import { report } from './report.js';

const NOT_THE_SAME = ['different', 'crashed', 'refused', 'aside', 'open', 'lenient'];
const LEAST_OF_QUERIES = 0.9;
const LEAST_OF_LIBRARY = 0.8;

const command = new Command('npm run conformance --')
  .description("Runs Spark's own query files and functions' examples on Spark and on fuseframe, and compares them.")
  .argument('[patterns...]', "files under sql-tests/inputs, such as having or 'subquery/**', or names of functions")
  .option('--functions', 'only the examples of the named functions, or of all')
  .option('-v, --verbose', 'print each query that is not the same, with both answers or our error')
  .option('--show <verdicts>', `like --verbose, for some of ${NOT_THE_SAME.join(',')}`)
  .option('--built', 'run dist/ instead of the sources')
  .option('--no-optimize', 'turn our optimizer off')
  .option('--fresh', 'ask Spark again, though its answers are in the cache')
  .option('--cached', "skip what is not in the cache, so that Spark isn't started")
  .parse();
const options = command.opts();
const shown = options.show?.split(',') ?? (options.verbose ? NOT_THE_SAME : []);
const product = await loadProduct(options);

function show(source, results) {
  for (const { verdict, why, sql, spark, ours } of results) {
    if (shown.includes(verdict))
      console.log(showBoth(`${verdict}${why ? ` (${why})` : ''}: ${source}`, sql, spark, ours));
  }
}

function conclude({ text, passed }) {
  console.log(`${text}\n`);
  if (!passed) process.exitCode = 1;
}

async function files(spark, patterns, least) {
  const judged = new Map();
  for (const path of findInputs(patterns)) {
    const steps = await recordInput(spark, path, options);
    if (steps) judged.set(path, replay(product, steps, { optimize: options.optimize }));
    else console.error(`Skipped ${path}`);
  }
  for (const [path, results] of judged) show(path, results);
  conclude(report(judged, least));
}

async function examples(spark, names) {
  const functions = await checkExamples(spark, product, names, options);
  for (const { name, results } of functions) show(name, results);
  conclude(reportExamples(functions, names.length > 0 ? 0 : LEAST_NAMES));
}

await withSpark(async (spark) => {
  if (options.functions) return examples(spark, command.args);
  if (command.args.length > 0) return files(spark, command.args, LEAST_OF_LIBRARY);
  await files(spark, QUERY_PATTERNS, LEAST_OF_QUERIES);
  await files(spark, WINDOW_PATTERNS, LEAST_OF_QUERIES);
  await files(spark, LIBRARY_PATTERNS, LEAST_OF_LIBRARY);
  return examples(spark, []);
});
