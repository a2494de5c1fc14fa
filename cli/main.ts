#!/usr/bin/env node
import { Command } from 'commander';
import { reportFailure } from './report.ts';
import { runScript } from './run.ts';

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit(0);
});

const program = new Command('fuseframe').description(
  'Compiles DataFrame queries to fused JavaScript loops, and runs them.',
);

program
  .command('run')
  .description('run a TypeScript or JavaScript program, and show the frame that it exports by default, if any')
  .argument('<file>', 'the program')
  .argument('[args...]', 'arguments for the program, in process.argv; put -- before any that start with a dash')
  .option('--explain', 'print the plans and the generated code of each query before it runs')
  .action(runScript);

await program.parseAsync().catch(reportFailure);
