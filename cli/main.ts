#!/usr/bin/env node
import { Command, Option } from 'commander';
import { FORMATS } from './print.ts';
import { reportFailure } from './report.ts';
import { runScript } from './run.ts';
import { runSql } from './sql.ts';

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit(0);
});

// What a program does not await, such as a show(), fails in the same way as what it does. As in Node, that ends it.
process.on('uncaughtException', (error) => {
  if (process.listenerCount('uncaughtException') > 1) return;
  reportFailure(error);
  process.stdout.write('', () => process.exit());
});

function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

const EXPLAIN = 'print the plans and the generated code of each query before it runs';

const program = new Command('fuseframe').description(
  'Compiles DataFrame queries to fused JavaScript loops, and runs them.',
);

program
  .command('run')
  .description('run a TypeScript or JavaScript program, and show the frame that it exports by default, if any')
  .argument('<file>', 'the program')
  .argument('[args...]', 'arguments for the program, in process.argv; put -- before any that start with a dash')
  .option('--explain', EXPLAIN)
  .action(runScript);

program
  .command('sql')
  .description('run a query in Spark SQL over CSV and JSON files, and print its rows')
  .argument('<query>', 'the query; put -- before one that starts with a comment')
  .option('-t, --table <name=path>', 'a file to read as a table; may be repeated', repeated)
  .option('--udf <module>', 'a module whose exported functions the query may call; may be repeated', repeated)
  .addOption(new Option('--format <format>', 'how to print the rows').choices(FORMATS).default('table'))
  .option('--time-zone <zone>', 'the zone of the query, such as America/New_York or +05:30; UTC by default')
  .addOption(new Option('-o, --out <path>').hideHelp())
  .option('--explain', EXPLAIN)
  .action(runSql);

await program.parseAsync().catch(reportFailure);
