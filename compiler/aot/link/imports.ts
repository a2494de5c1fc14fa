import { isAbsolute, relative } from 'node:path';
import type { FileNames } from './file-names.ts';
import { literalText } from './literals.ts';

/** How a generated module names the user's TypeScript files: as they are, or as the JavaScript that `tsc` makes of them. */
export type TypeScriptImports = 'ts' | 'js';

/** Where a generated module goes, and what it may import there. */
export interface Destination {
  readonly folder: string;
  /** Without it, the module imports no TypeScript file. */
  readonly importTs?: TypeScriptImports | undefined;
}

export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$|\.jsx$/.test(file);

/** A path from a folder, as a specifier. */
export function pathFrom(folder: string, file: string): string {
  return relative(folder, file)
    .replaceAll('\\', '/')
    .replace(/^(?!\.\.\/)/, './');
}

export function exportText(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : literalText(name);
}

/** What a generated module imports, apart from the runtime. */
export class Imports {
  readonly #names: FileNames;
  readonly #destination: Destination;
  readonly #modules = new Map<string, Map<string, string>>();

  constructor(names: FileNames, destination: Destination) {
    this.#names = names;
    this.#destination = destination;
  }

  /** Imports a package, or a file by its absolute path, for its effect. */
  add(module: string): Map<string, string> {
    const { folder, importTs } = this.#destination;
    const file = importTs === 'js' ? module.replace(/\.([cm]?)(tsx?|jsx)$/, '.$1js') : module;
    const specifier = isAbsolute(module) ? pathFrom(folder, file) : module;
    const names = this.#modules.get(specifier) ?? new Map<string, string>();
    this.#modules.set(specifier, names);
    return names;
  }

  /** The local name of an export, or of the namespace for `*`. */
  nameOf(module: string, exported: string, hint: string): string {
    const names = this.add(module);
    const name = names.get(exported) ?? this.#names.fresh(hint);
    names.set(exported, name);
    return name;
  }

  lines(): string[] {
    return [...this.#modules].flatMap(([specifier, names]) => {
      const from = literalText(specifier);
      const named = [...names].flatMap(([name, local]) =>
        name === '*' ? [] : name === local ? name : `${exportText(name)} as ${local}`,
      );
      return [
        ...(names.size === 0 ? [`import ${from};`] : []),
        ...(names.has('*') ? [`import * as ${names.get('*') as string} from ${from};`] : []),
        ...(named.length > 0 ? [`import { ${named.join(', ')} } from ${from};`] : []),
      ];
    });
  }
}
