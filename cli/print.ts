import { once } from 'node:events';
import { analyzeToDF } from '../compiler/analyzer/projection.ts';
import { runToTable } from '../compiler/builder/actions.ts';
import { settle } from '../compiler/builder/recipe.ts';
import { formatTable } from '../compiler/builder/show.ts';
import { type DataFrame, onQuery } from '../compiler/index.ts';
import type { Plan } from '../compiler/ir/plan.ts';
import { Job, type JobOptions } from '../compiler/jit/run.ts';
import { type Layout, LAYOUTS } from './layouts.ts';

export type Format = 'table' | keyof typeof LAYOUTS;

export const FORMATS = ['table', ...Object.keys(LAYOUTS)];

/** A sort hands over all its rows at once, which may be more than one string holds. */
const PIECE_LENGTH = 1 << 16;

async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Nothing is written before the first rows, so a query that fails at once prints only its error. */
async function stream(plan: Plan, { start, row, between, end }: Layout, options: JobOptions): Promise<void> {
  // The position keeps columns of one name apart.
  const keys = plan.output.map(({ name }, at) => `${name} ${at + 1}`);
  let [text, separator] = [start, ''];
  for await (const rows of new Job(analyzeToDF(plan, keys), 'heldRows', options).stream()) {
    for (const [at, values] of rows.entries()) {
      text += separator + row(Object.values(values));
      separator = between;
      if (text.length < PIECE_LENGTH && at < rows.length - 1) continue;
      await write(text);
      text = '';
    }
  }
  await write(text + end);
}

/** Prints every row. Only a table waits for the last, to know how wide its columns are. */
export async function printFrame(frame: DataFrame<unknown>, format: Format): Promise<void> {
  const options = frame.jobOptions();
  const plan = await settle(frame.recipe, options);
  if (format === 'table') await write(await formatTable(await runToTable(plan, options), Infinity, 0, frame.timeZone));
  else await stream(plan, LAYOUTS[format](plan.output), options);
}

/** From now on, prints the plans and the code of each query before it runs. */
export function printExplanations(): void {
  onQuery((explain) => console.log(`${explain('plan')}\n== Generated code ==\n${explain('code')}`));
}
