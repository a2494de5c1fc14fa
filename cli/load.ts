import { statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createJiti } from 'jiti';
import * as fuseframe from '../compiler/index.ts';
import * as io from '../compiler/io.ts';
import * as onSpark from '../compiler/spark/index.ts';
import * as runtime from '../runtime/index.ts';
import { hookImports } from './import-hook.ts';
import { traceThrough } from './source-maps.ts';

hookImports();

const virtualModules = {
  fuseframe,
  'fuseframe/io': { ...io },
  'fuseframe/runtime': runtime,
  'fuseframe/spark': onSpark,
};

// On Bun, jiti would by default leave TypeScript to the runtime, which knows nothing of these modules.
const jiti = createJiti(import.meta.url, { virtualModules, interopDefault: false, tryNative: false, sourceMaps: true });
traceThrough(jiti);

/** Gives the programs that are loaded from now on Spark's readers in place of ours. */
export function readOn({ readCsv, readJson, readParquet, readText }: onSpark.Spark): void {
  Object.assign(virtualModules['fuseframe/io'], { readCsv, readJson, readParquet, readText });
}

/** Runs a TypeScript or JavaScript module with this copy of fuseframe, whether or not its project has one. */
export async function loadModule(file: string): Promise<Record<string, unknown>> {
  const path = resolve(file);
  if (statSync(path, { throwIfNoEntry: false })?.isFile() !== true) {
    throw new fuseframe.FuseframeError('UNREADABLE_FILE', `There is no file at ${path}.`);
  }
  if (/\.(sql|csv|tsv|jsonl|ndjson|parquet|arrow)$/i.test(path)) {
    throw new fuseframe.FuseframeError(
      'INVALID_ARGUMENT',
      `${file} is no TypeScript or JavaScript module. To query a file, write fuseframe sql "SELECT * FROM t" -t t=path.`,
    );
  }
  return jiti.import(path);
}

/** The module that SQL names: a file by its path from the working folder, or a package that is installed there. */
export function loadLibrary(specifier: string): Promise<Record<string, unknown>> {
  if (/^\.\.?[\\/]/.test(specifier) || isAbsolute(specifier)) return loadModule(specifier);
  // A URL can hold code, and Node's own modules can run commands.
  const isPackage = !isBuiltin(specifier) && !specifier.includes(':');
  const parentURL = pathToFileURL(resolve('query.sql'));
  const url = isPackage ? jiti.esmResolve(specifier, { parentURL, try: true }) : undefined;
  if (url?.startsWith('file:')) return loadModule(fileURLToPath(url));
  throw new fuseframe.FuseframeError(
    'UNREADABLE_FILE',
    "It is neither a path that starts with './' nor an installed package.",
  );
}
