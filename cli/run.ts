import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { createJiti } from 'jiti';
import * as fuseframe from '../compiler/index.ts';
import * as io from '../compiler/io.ts';
import * as runtime from '../runtime/index.ts';

/** Runs a program with this copy of fuseframe, whether or not its project has one. */
export async function runScript(
  file: string,
  args: readonly string[],
  options: { readonly explain?: boolean },
): Promise<void> {
  const path = resolve(file);
  if (statSync(path, { throwIfNoEntry: false })?.isFile() !== true) {
    throw new fuseframe.FuseframeError('UNREADABLE_FILE', `There is no file at ${path}.`);
  }
  if (options.explain) {
    fuseframe.onQuery((explain) => console.log(`${explain('plan')}\n== Generated code ==\n${explain('code')}`));
  }
  process.argv = [process.argv[0], path, ...args];
  const jiti = createJiti(import.meta.url, {
    virtualModules: { fuseframe, 'fuseframe/io': io, 'fuseframe/runtime': runtime },
    interopDefault: false,
  });
  const exported = await jiti.import<{ default?: unknown }>(path);
  if (exported.default instanceof fuseframe.DataFrame) await exported.default.show();
}
