import { Command } from 'commander';
import { loadProduct } from '../compare/product.js';
import { showBoth } from '../compare/show.js';
import { withSpark } from '../spark/client.js';
import { DEFAULT_PATTERNS, findInputs } from './inputs.js';
import { recordInput } from './record.js';
import { replay } from './replay.js';
import { report } from './report.js';

const NOT_THE_SAME = ['different', 'crashed', 'refused', 'aside', 'open', 'lenient'];

const command = new Command('npm run conformance --')
  .description("Runs Spark's own query files on Spark and on fuseframe, and compares the answers.")
  .argument('[patterns...]', "files under sql-tests/inputs, such as having or 'subquery/**'", DEFAULT_PATTERNS)
  .option('-v, --verbose', 'print each query that is not the same, with both answers or our error')
  .option('--show <verdicts>', `like --verbose, for some of ${NOT_THE_SAME.join(',')}`)
  .option('--built', 'run dist/ instead of the sources')
  .option('--no-optimize', 'turn our optimizer off')
  .option('--fresh', 'ask Spark again, though its answers are in the cache')
  .option('--cached', "skip the files that are not in the cache, so that Spark isn't started")
  .parse();
const options = command.opts();
const shown = options.show?.split(',') ?? (options.verbose ? NOT_THE_SAME : []);

const product = await loadProduct(options);
const recordings = new Map();
await withSpark(async (spark) => {
  for (const path of findInputs(command.processedArgs[0])) {
    const steps = await recordInput(spark, path, options);
    if (steps) recordings.set(path, steps);
    else console.error(`Skipped ${path}`);
  }
});

const files = new Map();
for (const [path, steps] of recordings) {
  const results = replay(product, steps, { optimize: options.optimize });
  files.set(path, results);
  for (const { verdict, why, sql, spark, ours } of results) {
    if (shown.includes(verdict))
      console.log(showBoth(`${verdict}${why ? ` (${why})` : ''}: ${path}`, sql, spark, ours));
  }
}
const { text, passed } = report(files);
console.log(text);
process.exitCode = passed ? 0 : 1;
