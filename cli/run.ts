import { resolve } from 'node:path';
import { DataFrame } from '../compiler/index.ts';
import { printExplanations } from './print.ts';
import { connectAs, type SparkFlags } from './spark.ts';

/** Runs a program, and shows the frame that it exports by default or promises to. */
export async function runScript(
  file: string,
  args: readonly string[],
  options: SparkFlags & { readonly explain?: boolean },
): Promise<void> {
  if (options.explain) printExplanations();
  process.argv = [process.argv[0], resolve(file), ...args];
  const { loadModule, readOn } = await import('./load.ts');
  const spark = await connectAs(options);
  if (spark) readOn(spark);
  const exported: unknown = await (await loadModule(file)).default;
  if (exported instanceof DataFrame) await exported.show();
}
