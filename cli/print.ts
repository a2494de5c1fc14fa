import { runToTable } from '../compiler/builder/actions.ts';
import { settle } from '../compiler/builder/recipe.ts';
import { formatTable } from '../compiler/builder/show.ts';
import { type DataFrame, onQuery } from '../compiler/index.ts';
import { writeCsv, writeJson } from '../compiler/io.ts';

export const FORMATS = ['table', 'csv', 'json', 'ndjson'] as const;

export type Format = (typeof FORMATS)[number];

/** Prints every row. Only a table waits for the last, to know how wide its columns are. */
export async function printFrame(frame: DataFrame<unknown>, format: Format): Promise<void> {
  if (format === 'csv') await writeCsv(frame, '-');
  else if (format !== 'table') await writeJson(frame, '-', { lines: format === 'ndjson' });
  else {
    const options = frame.jobOptions();
    const table = await runToTable(await settle(frame.recipe, options), options);
    process.stdout.write(await formatTable(table, Infinity, 0, frame.timeZone));
  }
}

/** From now on, prints the plans and the code of each query before it runs. */
export function printExplanations(): void {
  onQuery((explain) => console.log(`${explain('plan')}\n== Generated code ==\n${explain('code')}`));
}
