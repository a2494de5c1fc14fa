import { statSync } from 'node:fs';
import Module from 'node:module';
import { resolve } from 'node:path';
import { createJiti } from 'jiti';
import * as fuseframe from '../compiler/index.ts';
import * as io from '../compiler/io.ts';
import * as runtime from '../runtime/index.ts';

// Node has had hooks since 20.6.
if ('register' in Module) Module.register('./import-hook.js', import.meta.url);

const jiti = createJiti(import.meta.url, {
  virtualModules: { fuseframe, 'fuseframe/io': io, 'fuseframe/runtime': runtime },
  interopDefault: false,
});

/** Runs a TypeScript or JavaScript module with this copy of fuseframe, whether or not its project has one. */
export async function loadModule(file: string): Promise<Record<string, unknown>> {
  const path = resolve(file);
  if (statSync(path, { throwIfNoEntry: false })?.isFile() !== true) {
    throw new fuseframe.FuseframeError('UNREADABLE_FILE', `There is no file at ${path}.`);
  }
  return jiti.import(path);
}
