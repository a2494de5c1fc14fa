import { type Loader, loaderOfText } from '../../runtime/jit/load.ts';
import { printFunctions } from '../codegen/print.ts';
import type { Module } from '../emit/program.ts';

export type { Loader };

/** A module as `loaderOfText` takes it. */
export function textOf(module: Module): string {
  return `'use strict';\nconst { ${module.imports.join(', ')} } = arguments[0];\n${printFunctions(module).join('\n')}`;
}

export function loaderOf(module: Module): Loader {
  return loaderOfText(textOf(module));
}
