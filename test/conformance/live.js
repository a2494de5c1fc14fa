import { Command } from 'commander';
import { caseNames } from './recorded/case-file.js';
import { checkCases } from './recorded/check-live.js';
import { withSpark } from './spark/client.js';

const command = new Command('npm run test:spark --')
  .description('Checks the recorded cases against live Spark.')
  .argument('[files...]', 'only these files of cases, such as joins')
  .option('--record', "write Spark's answers into the files of cases")
  .parse();
const options = command.opts();

await withSpark(async (spark) => {
  for (const name of command.args.length > 0 ? command.args : caseNames()) {
    const { count, problems } = await checkCases(spark, name, options);
    console.log([...problems, `${name}: ${count} cases, ${problems.length} at fault`].join('\n'));
    if (problems.length > 0) process.exitCode = 1;
  }
});
