import { createRequire } from 'node:module';
import { Command, Option } from 'commander';
import { threadsFromText } from '../runtime/workers/settings.ts';
import { runBuild } from './build.ts';
import { optionOf, repeated, WRITE_FLAGS } from './flags.ts';
import { OUTPUT_FORMATS } from './print.ts';
import { runScript } from './run.ts';
import { printSchema } from './schema.ts';
import { sparkOptions } from './spark.ts';
import { runSql } from './sql.ts';
import { readOptions } from './tables.ts';
import { advisingFlags } from './wording.ts';

const EXPLAIN = 'print the plans and the generated code of each query before it runs';
const THREADS = 'the most threads that a query may use; by default one for each core, up to 8';
const NO_PROGRESS = 'show no progress bar, even on a terminal';

/** A query from a file often does, and would be taken for a flag. */
const STARTS_WITH_COMMENT = /^--(?![a-z-]+=).*\r?\n/;

const INPUTS = `
A path is a file, a folder of parts, a glob in quotes, or - for standard input.
It may be CSV, TSV, JSON, JSON Lines, Parquet or Arrow, with or without gzip.`;

const EXAMPLES = {
  program: `
Examples:
  fuseframe sql "SELECT city, sum(fare) FROM trips GROUP BY city" -t trips=trips.csv
  fuseframe schema trips.csv
  fuseframe run report.ts`,
  build: `
Examples:
  fuseframe build sales.query.ts --out generated
  fuseframe build src/*.query.ts --out src/generated --check`,
  run: `
Examples:
  fuseframe run report.ts
  fuseframe run report.ts --explain -- --year 2026`,
  sql: `${INPUTS}

Examples:
  fuseframe sql "SELECT city, sum(fare) FROM trips GROUP BY city" -t trips=trips.csv
  fuseframe sql "SELECT * FROM logs WHERE status >= 500" -t logs='logs/*.jsonl.gz' -o errors.parquet
  cat trips.csv | fuseframe sql "SELECT count(*) FROM t" -t t=- --format json
  fuseframe sql "SELECT * FROM t" -t t=export.csv --encoding windows-1252 --date-order dmy
  fuseframe sql "SELECT * FROM a JOIN b ON id = _c0" -t a=a.csv -t b=b.csv --for b:no-header
  fuseframe sql "SELECT * FROM t" -t t=trips.csv -o trips --format csv --partition-by city`,
  schema: `${INPUTS}

Examples:
  fuseframe schema trips.csv
  fuseframe schema 'logs/*.jsonl.gz' --ddl`,
};

function withGroup(command: Command, heading: string, options: readonly Option[]): Command {
  for (const option of options) command.addOption(option.helpGroup(heading));
  return command;
}

function addSql(program: Command): void {
  const sql = program
    .command('sql')
    .description('run a query in Spark SQL over files, and print or write its rows')
    .argument('<query>', 'the query, perhaps after CREATE statements that end in ;')
    .option('-t, --table <name=path>', 'a table to read; may be repeated', repeated)
    .option('--udf <module>', 'a module whose exported functions the query may call; may be repeated', repeated)
    .option('--time-zone <zone>', 'the zone of the query, such as America/New_York or +05:30; UTC by default')
    .option('--memory-limit <size>', "the most that the query may hold, as 512MB; half of the machine's by default")
    .option('--threads <count>', THREADS)
    .option('--explain', EXPLAIN)
    .option('--no-progress', NO_PROGRESS)
    .showHelpAfterError('(the query goes in quotes, and each file after -t name=; --help has examples)')
    .addHelpText('after', EXAMPLES.sql)
    .action(advisingFlags(runSql));
  const parseOptions = sql.parseOptions.bind(sql);
  sql.parseOptions = (args) => parseOptions(args.map((arg) => (STARTS_WITH_COMMENT.test(arg) ? ` ${arg}` : arg)));
  withGroup(sql, 'Reading, for every table (most are detected):', [
    ...readOptions(),
    new Option('--for <table:flag>', 'one of these for one table, as sales:encoding=gbk').argParser(repeated),
  ]);
  withGroup(sql, 'On a cluster:', sparkOptions());
  withGroup(sql, 'Writing:', [
    new Option('-o, --out <path>', 'a file, replaced only once the new one is whole; standard output by default'),
    new Option('--format <format>', 'by default, what the ending of -o tells, or else a table').choices(OUTPUT_FORMATS),
    ...WRITE_FLAGS.map(optionOf),
  ]);
}

function addBuild(program: Command): void {
  program
    .command('build')
    .description('compile the queries that some files export to modules that need no eval, with their types')
    .argument('<file...>', 'modules that export queries made with defineQuery()')
    .requiredOption('-o, --out <folder>', 'where to write a .js, a .js.map and a .d.ts for each')
    .addOption(
      new Option('--check', 'write nothing, and fail if a generated file is stale or missing').conflicts('watch'),
    )
    .option('--watch', 'build again whenever one of the files, or one that they import, changes')
    .addOption(
      new Option(
        '--import-ts <ending>',
        'import TypeScript helpers that hold state, by this ending; by default they are copied',
      ).choices(['js', 'ts']),
    )
    .addHelpText('after', EXAMPLES.build)
    .action(runBuild);
}

/** The command, with its arguments yet to be parsed. */
export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)('fuseframe/package.json') as { version: string };
  const program = new Command('fuseframe')
    .description('Compiles DataFrame queries to fused JavaScript loops, and runs them.')
    .version(version)
    .enablePositionalOptions()
    .showHelpAfterError('(--help lists the options, with examples)')
    .addHelpText('after', EXAMPLES.program)
    .hook('preAction', (_, command) => {
      // The variable also reaches a program that loads another copy of the library.
      const threads = threadsFromText(command.opts<{ threads?: string }>().threads, '--threads');
      if (threads !== undefined) process.env.FUSEFRAME_THREADS = String(threads);
    });

  const run = program
    .command('run')
    .description('run a TypeScript or JavaScript program, and show the frame that it exports by default, if any')
    .argument('<file>', 'the program')
    .argument('[args...]', 'arguments for the program, in process.argv; put -- before any that start with a dash')
    .option('--threads <count>', THREADS)
    .option('--explain', EXPLAIN)
    .addHelpText('after', EXAMPLES.run)
    .action(runScript);
  withGroup(run, 'On a cluster:', sparkOptions());

  addSql(program);
  addBuild(program);

  const schema = program
    .command('schema')
    .description('print the columns of a file as a schema({...}), ready to paste into a program')
    .argument('<path...>', 'what to read; several paths are one table')
    .option('--ddl', 'print them as the text that --schema takes')
    .option('--no-progress', NO_PROGRESS)
    .addHelpText('after', EXAMPLES.schema)
    .action(advisingFlags(printSchema));
  withGroup(schema, 'Reading (most are detected):', readOptions());
  return program;
}
