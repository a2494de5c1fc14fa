import { resolve } from 'node:path';
import { DataFrame } from '../compiler/index.ts';
import { printExplanations } from './print.ts';

/** Runs a program, and shows the frame that it exports by default or promises to. */
export async function runScript(
  file: string,
  args: readonly string[],
  options: { readonly explain?: boolean },
): Promise<void> {
  if (options.explain) printExplanations();
  process.argv = [process.argv[0], resolve(file), ...args];
  const { loadModule } = await import('./load.ts');
  const exported: unknown = await (await loadModule(file)).default;
  if (exported instanceof DataFrame) await exported.show();
}
