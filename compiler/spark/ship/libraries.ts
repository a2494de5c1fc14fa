import { builtinModules, createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import * as runtime from '../../../runtime/index.ts';

// What an executor has already, or can have from a package, is named and not copied.

const require = createRequire(import.meta.url);

/** Notes the code for an object and for its members, down to some depth. The shortest comes first. */
function index(
  names: Map<unknown, string>,
  roots: readonly (readonly [unknown, string])[],
  depth: number,
): Map<unknown, string> {
  const fresh = roots.filter(([value, code]) => Object(value) === value && !names.has(value) && names.set(value, code));
  const members = fresh.flatMap(([value, code]) =>
    depth === 0 || ArrayBuffer.isView(value) || Array.isArray(value)
      ? []
      : Object.entries<{ value?: unknown }>(Object.getOwnPropertyDescriptors(value)).map(
          ([key, own]) => [own.value, `${code}[${JSON.stringify(key)}]`] as const,
        ),
  );
  return members.length > 0 ? index(names, members, depth - 1) : names;
}

/** The language's globals, Node's own modules that are loaded, and the runtime. */
export function builtIns(): Map<unknown, string> {
  const globals = Object.entries(Object.getOwnPropertyDescriptors(globalThis))
    // What a program has put there is enumerable, and an executor lacks it.
    .filter(([name, { enumerable }]) => /^\w+$/.test(name) && !enumerable && !/^(globalThis|global)$/.test(name))
    .map(([name, { value }]) => [name === 'Buffer' ? Buffer : (value as unknown), `globalThis.${name}`] as const);
  const loaded = new Set((process as unknown as { moduleLoadList: string[] }).moduleLoadList);
  const modules = builtinModules
    .filter((name) => loaded.has(`NativeModule ${name}`) && !/^(_|module$|sys$|punycode$)/.test(name))
    .map((name) => [require(name), `$require("node:${name}")`] as const);
  const names = index(new Map([[globalThis, 'globalThis']]), globals, 2);
  index(
    names,
    Object.entries(runtime).map(([name, value]) => [value, `$runtime.${name}`] as const),
    1,
  );
  return index(names, modules, 1);
}

/** The files of installed packages whose exports are needed. */
export class Packages {
  /** Each is imported as `$package` and its position. */
  readonly lines: string[] = [];
  readonly #files = new Map<string, { names: Map<unknown, string>; line: (local: string) => string; local?: string }>();

  /** Code for a function of a package, if the file that holds it exports it. */
  async find(value: object, file: string | undefined): Promise<string | undefined> {
    if (file === undefined || !/[\\/]node_modules[\\/]/.test(file)) return undefined;
    let entry = this.#files.get(file);
    if (!entry) {
      const [common, path] = [require.cache[file], JSON.stringify(file)];
      // The file has run already, so this only fetches its exports.
      const exports: unknown = common ? common.exports : await import(pathToFileURL(file).href).catch(() => undefined);
      const line = (local: string): string =>
        common ? `const ${local} = require(${path});` : `import * as ${local} from ${path};`;
      this.#files.set(file, (entry = { names: index(new Map(), [[exports, '']], 2), line }));
    }
    const path = entry.names.get(value);
    if (path === undefined) return undefined;
    if (entry.local === undefined) this.lines.push(entry.line((entry.local = `$package${this.lines.length}`)));
    return entry.local + path;
  }
}
