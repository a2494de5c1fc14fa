import { spawnSync } from 'node:child_process';
import { Command, InvalidArgumentError } from 'commander';
import { loadProduct } from './compare/product.js';
import { checkEdges } from './edges/check.js';
import { checkRandom, randomRound } from './random/check.js';
import { createView } from './random/tables.js';
import { caseNames } from './recorded/case-file.js';
import { checkCases } from './recorded/check-live.js';
import { withSpark } from './spark/client.js';

function wholeNumber(text) {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

function part(text) {
  const [, first, step] = /^(\d+)\/(\d+)$/.exec(text)?.map(Number) ?? [];
  if (!(first >= 1 && first <= step)) throw new InvalidArgumentError('It must be like 2/4.');
  return { first, step };
}

const command = new Command('npm run test:spark --')
  .description(
    'Tests fuseframe/spark on a cluster, checks the recorded cases against live Spark, and then fuseframe against it on random queries and edge arguments.',
  )
  .argument('[files...]', 'only these files of cases, such as joins; or with --edges, these functions')
  .option('--record', "write Spark's answers into the files of cases")
  .option('--cluster', 'only fuseframe/spark, as it is in dist/')
  .option('--random', 'only the random queries')
  .option('--windows', 'only random queries, and all of them of window functions')
  .option('--edges', 'only the edge arguments of functions')
  .option(
    '--part <k/n>',
    'try only every nth file of cases, case for the cluster and function, from the kth, and half of the slowest tests',
    part,
    {
      first: 1,
      step: 1,
    },
  )
  .option('--fresh', 'ask Spark about edge arguments again, though its answers are in the cache')
  .option('--cached', "skip the functions whose edge arguments are not in the cache, so that Spark isn't started")
  .option('-v, --verbose', 'also print the edge arguments that we refuse, or answer though Spark does not')
  .option('--seed <number>', 'the first seed; each makes its own tables and 50 queries', wholeNumber, 1)
  .option('--count <number>', 'how many random queries Spark must accept', wholeNumber, 2000)
  .option('--reuse', "take Spark's answers to random queries from the cache, where an earlier run left them")
  .option('--most <number>', 'how many disagreements to print, the shortest first', wholeNumber, 20)
  .option('--tables', 'just print the tables of the seed')
  .option('--built', 'run dist/ instead of the sources')
  .parse();
const options = command.opts();

function conclude(problems, summary) {
  const shortest = problems.toSorted((a, b) => a.length - b.length).slice(0, options.most);
  console.log([...shortest, summary].join('\n'));
  if (problems.length > 0) process.exitCode = 1;
}

async function cases(spark) {
  const { first, step } = options.part;
  const names = command.args.length > 0 ? command.args : caseNames().filter((_, at) => at % step === first - 1);
  for (const name of names) {
    const { count, problems } = await checkCases(spark, name, options);
    conclude(problems, `${name}: ${count} cases, ${problems.length} at fault`);
  }
}

async function random(spark) {
  const { accepted, rejected, withRows, problems } = await checkRandom(spark, await loadProduct(options), options);
  conclude(
    problems,
    `random: ${accepted - problems.length} of ${accepted} queries agree (${withRows} have rows; Spark rejected ${rejected} more)`,
  );
}

async function edges(spark) {
  if (!(await checkEdges(spark, await loadProduct(options), command.args, options))) process.exitCode = 1;
}

function cluster() {
  const { first, step } = options.part;
  // These two start Spark again for each test, so a part takes one of them.
  const files = step > 1 ? ['cluster.check', first % 2 ? 'processes.check' : 'manual.check'] : [];
  const suite = ['node_modules/vitest/vitest.mjs', 'run', '--config', 'test/spark/vitest.config.js', ...files];
  for (const args of [suite, ['test/spark/cases.js', '--part', `${first}/${step}`]])
    if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}

const isWhole =
  command.args.length === 0 && !['tables', 'record', 'random', 'windows', 'edges'].some((flag) => options[flag]);
if (isWhole) cluster();

if (options.tables) {
  for (const table of randomRound(options.seed, options).tables) console.log(`${createView(table)};`);
} else if (!options.cluster) {
  await withSpark(async (spark) => {
    if (options.edges) return edges(spark);
    if (options.random || options.windows) return random(spark);
    await cases(spark);
    if (options.record || command.args.length > 0) return;
    await random(spark);
    await edges(spark);
  });
}
