import { Names } from '../../emit/names.ts';

import type { ModuleGraph } from '../source/graph.ts';
import { KNOWN_GLOBALS } from './globals.ts';

/** What a query's `start` calls its arguments. */
const ARGUMENTS = ['inputs', 'held', 'params', 'allocate'];

/** Gives out the top-level names of a generated module. */
export class FileNames {
  readonly #taken = new Set([...KNOWN_GLOBALS, ...ARGUMENTS]);
  /** The names that could hide one of these, somewhere in the user's code. */
  readonly #written = new Set<string>();

  constructor(graph: ModuleGraph) {
    for (const module of graph.modules.values()) {
      for (const name of module.localNames) this.#written.add(name);
      for (const use of module.items.flatMap(({ uses }) => uses)) if (!use.variable) this.#taken.add(use.name);
    }
  }

  /** A name for what the user's code calls `name` wherever it is used, and so is hidden nowhere under that name. */
  keep(name: string): string {
    if (this.#taken.has(name) || Names.isReserved(name) || !/^[\p{ID_Start}$][\p{ID_Continue}$]*$/u.test(name))
      return this.fresh(name);
    this.#taken.add(name);
    return name;
  }

  /** A name that nothing in the user's code, nor any of `others`, can hide. */
  fresh(hint: string, others: ReadonlySet<string> = this.#written): string {
    const names = new Names();
    for (;;) {
      const { name } = names.fresh(hint);
      if (this.#taken.has(name) || others.has(name)) continue;
      this.#taken.add(name);
      return name;
    }
  }
}
