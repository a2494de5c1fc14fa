import { isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';
import { createJiti } from 'jiti';
import { ts } from 'ts-morph';
import { translators } from '../../builder/advice/sites/stack.ts';
import type { ModuleGraph } from './graph.ts';
import { instrument, PROBE, type Probe, type Scope } from './instrument.ts';
import { lineStarts, type MappedText } from './mapped-text.ts';
import type { Binding, Site, SourceModule } from './module.ts';
import { type Origin, unbuildable } from './origin.ts';
import { transpile } from './transpile.ts';

type Exports = Record<string, unknown>;

/** A function that the user's code has made. */
export interface Closure {
  readonly site: Site;
  /** The variables of the functions around it. */
  readonly scope: Scope;
  /** Whether a query's callback made it, as each call of the query would again. */
  readonly isPerCall: boolean;
}

/** A package that the user's code has loaded. */
export interface Loaded {
  readonly specifier: string;
  readonly from: SourceModule;
  readonly exports: Exports;
}

/** A query's file sees this copy of fuseframe, whether or not its project has one. */
const OWN: Partial<Record<string, () => Promise<object>>> = {
  fuseframe: () => import('../../index.ts'),
  'fuseframe/io': () => import('../../io.ts'),
  'fuseframe/runtime': () => import('../../../runtime/index.ts'),
};

const SUFFIX = '?fuseframe';

function originIn(script: MappedText, line: number, column: number): Origin | undefined {
  return script.originAt(lineStarts(script.text)[line - 1] + column);
}

/** One run of the user's modules, and what it showed of their functions. */
export class Evaluation {
  readonly closures = new WeakMap<object, Closure>();
  /** The functions that have been called. */
  readonly ran = new Set<Site>();
  /** In the order in which they ran. */
  readonly modules: SourceModule[] = [];
  readonly packages: Loaded[] = [];
  /** Whether a query's callback is running. */
  isPlanning = false;
  readonly #graph: ModuleGraph;
  readonly #exports = new Map<SourceModule, Exports>();
  readonly #scopes = new Map<SourceModule, Scope>();
  readonly #scripts = new Map<string, MappedText>();

  constructor(graph: ModuleGraph) {
    this.#graph = graph;
  }

  /** The modules that have run, or are running. */
  get started(): SourceModule[] {
    return [...this.#scopes.keys()];
  }

  /** Runs a module after those that it imports. In a cycle, it gives the exports so far. */
  async load(module: SourceModule): Promise<Exports> {
    const known = this.#exports.get(module);
    if (known) return known;
    const exports: Exports = {};
    Object.defineProperty(exports, '__esModule', { value: true });
    this.#exports.set(module, exports);
    const imported = new Map<string, Exports>();
    for (const { specifier, at } of module.requests) imported.set(specifier, await this.#import(specifier, module, at));
    await this.#compile(module)(exports, (specifier) => imported.get(specifier), this.#probe(module));
    this.modules.push(module);
    return exports;
  }

  /** A variable's value in a list of one, or in an empty one before its declaration has run. */
  valueOf({ name, item }: Binding): [unknown] | [] {
    return valueIn(this.#scopes.get(item.module) ?? {}, name);
  }

  /** The innermost place in the user's code on an error's stack. */
  originOf({ stack = '' }: Error): Origin | undefined {
    for (const frame of stack.split('\n')) {
      const [, line, column] = /\?fuseframe:(\d+):(\d+)\)?$/.exec(frame) ?? [];
      const script = [...this.#scripts].find(([name]) => frame.includes(name))?.[1];
      if (script && line) return originIn(script, Number(line), Number(column) - 1);
    }
    return undefined;
  }

  async #import(specifier: string, from: SourceModule, at?: number): Promise<Exports> {
    const found = this.#graph.resolve(specifier, from);
    if (typeof found !== 'string') return this.load(found);
    const url = OWN[found] || isBuiltin(found) ? found : createJiti(from.file).esmResolve(found, { try: true });
    if (url === undefined) {
      this.#graph.miss(specifier, from);
      const origin = at === undefined ? undefined : from.code.originAt(at);
      throw unbuildable(origin, `There is no file or installed package for ${JSON.stringify(specifier)}.`);
    }
    const exports = (await (OWN[found]?.() ?? import(/* @vite-ignore */ url))) as Exports;
    this.packages.push({ specifier: found, from, exports });
    return Object.defineProperty({ ...exports }, '__esModule', { value: true });
  }

  #compile(
    module: SourceModule,
  ): (exports: Exports, require: (specifier: string) => unknown, probe: Probe) => Promise<void> {
    const code = instrument(module);
    const starts = lineStarts(code.text);
    const script = transpile(code.text, 'module.js', { module: ts.ModuleKind.CommonJS }, (line, column) =>
      code.originAt(starts[line - 1] + column),
    );
    const filename = module.file + SUFFIX;
    this.#scripts.set(filename, script);
    translators.set(filename, ({ line, column }) => originIn(script, line, column));
    return runInThisContext(`(async (exports, require, ${PROBE}) => { {\n${script.text}\n} })`, {
      filename,
      lineOffset: -1,
    }) as never;
  }

  #probe(module: SourceModule): Probe {
    const sites = [...module.sites.values()];
    const made: Probe['made'] = (fn, id, scope, name) => {
      this.closures.set(fn, { site: sites[id], scope, isPerCall: this.isPlanning });
      return name && (fn as { name: string }).name === '' ? Object.defineProperty(fn, 'name', { value: name }) : fn;
    };
    return {
      top: (scope) => this.#scopes.set(module, scope),
      made,
      methods(object, methods) {
        // A later spread may have replaced a method.
        for (const [name, id, scope] of methods)
          if (typeof object[name] === 'function' && String(object[name]).includes(`${PROBE}.ran(${id})`))
            made(object[name], id, scope);
        return object;
      },
      ran: (id) => this.ran.add(sites[id]),
      meta: {
        url: pathToFileURL(module.file).href,
        filename: module.file,
        dirname: dirname(module.file),
        env: process.env,
      },
      load: (specifier) => this.#import(specifier, module),
    };
  }
}

export function valueIn(scope: Scope, name: string): [unknown] | [] {
  try {
    return [scope[name][0]()];
  } catch {
    return [];
  }
}
