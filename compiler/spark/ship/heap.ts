import { types } from 'node:util';
import { FuseframeError } from '../../../runtime/errors.ts';
import { toPortable } from '../../../runtime/spark/portable.ts';
import { isLiteral, literalText } from '../../aot/link/literals.ts';
import { type FreeName, PARENT, readText } from './function-text.ts';
import { Inspector, type LiveScope } from './inspect.ts';
import { builtIns, Packages } from './libraries.ts';

const MOST_OBJECTS = 50_000;

/** Data with more parts than this goes as JSON. */
const FEW_PARTS = 64;

/** A transpiler turns an import into an object of all the module's exports, of which a function needs few. */
function isModule(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return (
    Reflect.get(value, '__esModule') === true ||
    Reflect.get(value, Symbol.toStringTag) === 'Module' ||
    types.isProxy(value)
  );
}

function sizeOf(value: object): number {
  return value instanceof Map || value instanceof Set
    ? value.size
    : Array.isArray(value)
      ? value.length
      : Object.keys(value).length;
}

function portableText(value: object, held: Map<unknown, number>): string | undefined {
  const before = held.size;
  try {
    return `$runtime.fromPortable(JSON.parse(${JSON.stringify(JSON.stringify(toPortable(value, held)))}), $held)`;
  } catch {
    if (held.size > before) for (const object of [...held.keys()].slice(before)) held.delete(object);
    return undefined;
  }
}

/** Writes code that makes some live values again elsewhere: functions with all that they close over, and data. */
export class HeapWriter {
  readonly packages = new Packages();
  readonly #inspector = new Inspector();
  readonly #builtIns = builtIns();
  readonly #names = new Map<unknown, string>();
  readonly #variables = new Map<string, string>();
  readonly #ids = new Map<unknown, number>();
  /** The place of each object in `$held`, by which data that goes as JSON shares objects with the rest. */
  readonly #held = new Map<unknown, number>();
  readonly #declared: string[] = [];
  readonly #lines: string[] = [];
  /** A class is made after what it names, so a line that needs one which is under way waits. */
  readonly #waiting = new Map<string, string[]>();

  /** The statements so far. */
  get code(): string {
    return ['const $held = [];', ...this.#declared.map((name) => `let ${name};`), ...this.#lines].join('\n');
  }

  close(): void {
    this.#inspector.close();
  }

  /** An expression for a value. `path` says how the user's function reaches it. */
  async write(value: unknown, path: string): Promise<string> {
    if (isLiteral(value)) return literalText(value);
    const known = this.#names.get(value) ?? this.#builtIns.get(value);
    if (known !== undefined) return known;
    if (this.#held.has(value)) return `$held[${this.#held.get(value)}]`;
    if (this.#names.size > MOST_OBJECTS)
      throw this.#refusal(path, `one of more than ${MOST_OBJECTS} objects that it reaches`);
    if (typeof value === 'symbol') return this.#symbol(value);
    if (typeof value === 'function') return this.#function(value, path);
    const owner = Object.getOwnPropertyDescriptor(value, 'constructor')?.value as { prototype?: unknown } | undefined;
    if (typeof owner !== 'function' || (owner as { prototype: unknown }).prototype !== value)
      return this.#object(value, path);
    return `${await this.write(owner, path)}.prototype`;
  }

  #declare(hint: string): string {
    return this.#declared[this.#declared.push(`${hint.replace(/\W/g, '')}$${this.#declared.length}`) - 1];
  }

  #make(value: unknown, code: string, name = this.#declare('value')): string {
    this.#names.set(value, name);
    this.#lines.push(`${name} = ${code};`);
    return name;
  }

  #add(line: string, needs: string): void {
    (this.#waiting.get(needs.replace(/\.prototype$/, '')) ?? this.#lines).push(line);
  }

  #symbol(value: symbol): string {
    const [key, { description }] = [Symbol.keyFor(value), value];
    if (Reflect.get(Symbol, description?.replace('Symbol.', '') ?? '') === value) return description as string;
    return this.#make(
      value,
      key === undefined ? `Symbol(${literalText(description)})` : `Symbol.for(${literalText(key)})`,
    );
  }

  async #function(fn: object, path: string): Promise<string> {
    const { file, scopes, bound } = this.#inspector.inspect(fn);
    const exported = await this.packages.find(fn, file);
    if (exported !== undefined) return this.#make(fn, exported);
    if (bound) {
      const parts: string[] = [];
      // Its `this` comes first, and with it the class whose method it may be.
      for (const part of [bound[1], ...bound[2], bound[0]]) parts.push(await this.write(part, path));
      // Its `this` may hold it in turn.
      return this.#names.get(fn) ?? this.#make(fn, `${parts.pop() as string}.bind(${parts.join(', ')})`);
    }
    const text = file?.startsWith('node:') ? undefined : readText(Function.prototype.toString.call(fn));
    if (!text) throw this.#refusal(path, "native code, or a part of Node's own");
    if (text.obstacle) throw this.#refusal(path, `a function that uses ${text.obstacle}`);
    const parent = { place: PARENT, variables: new Map<string, unknown>([[PARENT, Object.getPrototypeOf(fn)]]) };
    const uses = text.free.flatMap((use) => {
      const scope = [...scopes, parent].find(({ variables }) => variables.has(use.name));
      return scope ? { ...use, scope, key: this.#keyOf(scope, use.name) } : [];
    });
    const fresh = uses.filter(
      ({ key, name }) => !this.#variables.has(key) && this.#variables.set(key, this.#declare(name)),
    );
    const code = text.rename((name) => this.#variables.get(uses.find((use) => use.name === name)?.key ?? ''));
    const name = this.#declare('fn');
    this.#names.set(fn, name);
    if (text.isClass) this.#waiting.set(name, []);
    else this.#make(fn, code, name);
    for (const use of uses) await this.#fill(use, this.#variables.get(use.key) as string, fresh.includes(use), path);
    if (text.isClass) this.#lines.push(`${name} = ${code};`, ...(this.#waiting.get(name) ?? []));
    this.#waiting.delete(name);
    await this.#properties(fn, name, path, true);
    const { prototype } = fn as { prototype?: object };
    if (text.isClass && prototype) this.#nameMethods(prototype, `${name}.prototype`);
    if (prototype) await this.#properties(prototype, `${name}.prototype`, path, true);
    if (
      prototype &&
      !text.isClass &&
      !types.isGeneratorFunction(fn) &&
      Object.getPrototypeOf(prototype) !== Object.prototype
    )
      this.#lines.push(
        `Object.setPrototypeOf(${name}.prototype, ${await this.write(Object.getPrototypeOf(prototype), path)});`,
      );
    return name;
  }

  /** A method must stay its class's, to have `super` and private fields. */
  #nameMethods(prototype: object, name: string): void {
    for (const [key, { value, enumerable }] of Object.entries<{ value?: unknown; enumerable?: boolean }>(
      Object.getOwnPropertyDescriptors(prototype),
    ))
      if (typeof value === 'function' && !enumerable && !this.#names.has(value))
        this.#names.set(value, `${name}[${literalText(key)}]`);
  }

  /** V8 does not say whether two scopes are one. Those of one place with all the same values are taken to be. */
  #keyOf({ place, variables }: LiveScope, name: string): string {
    const idOf = (value: unknown): number => this.#ids.get(value) ?? this.#ids.set(value, this.#ids.size).size - 1;
    return `${place} ${name} ${Array.from(variables.values(), idOf).join()}`;
  }

  async #fill(
    { name, member, scope }: FreeName & { scope: LiveScope },
    variable: string,
    isNew: boolean,
    path: string,
  ): Promise<void> {
    const value = scope.variables.get(name);
    if (name === 'require') throw this.#refusal(path, 'a function that calls require(). Import at the top of its file');
    if (member !== undefined && isModule(value)) {
      if (isNew) this.#lines.push(`${variable} = {};`);
      const code = await this.write(value[member], `${path} → ${member}`);
      this.#add(`(${variable} ??= {})[${literalText(member)}] = ${code};`, code);
    } else if (isNew || isModule(value)) {
      const code = await this.write(value, `${path} → ${name}`);
      this.#add(`${variable} = ${code};`, code);
    }
  }

  async #object(value: object, path: string): Promise<string> {
    const prototype = Object.getPrototypeOf(value) as object | null;
    const isData = ArrayBuffer.isView(value) || prototype === Date.prototype || sizeOf(value) > FEW_PARTS;
    const data = isData ? portableText(value, this.#held) : undefined;
    if (data !== undefined) return this.#make(value, data);
    if (value instanceof RegExp)
      return this.#make(value, `new RegExp(${literalText(value.source)}, ${literalText(value.flags)})`);
    const kind = [Array, Map, Set, WeakMap, WeakSet].find((type) => value instanceof type)?.name;
    const maker = kind === undefined ? this.#builtInMaker(value) : undefined;
    if (maker?.startsWith('globalThis.Intl')) {
      const options = (value as Intl.NumberFormat).resolvedOptions();
      return this.#make(value, `new ${maker}(${literalText(options.locale)}, ${JSON.stringify(options)})`);
    }
    if (maker !== undefined || /^class[^]*[\s{;.]#\w/.test(String(prototype?.constructor)))
      throw this.#refusal(path, `an instance of ${value.constructor.name}, whose insides cannot be read`);
    const name = this.#make(value, `$held[${this.#held.size}] = new ${kind ?? 'Object'}()`);
    this.#held.set(value, this.#held.size);
    if (prototype !== (Reflect.get(globalThis, kind ?? 'Object') as { prototype: object }).prototype) {
      const code = await this.write(prototype, path);
      this.#add(`Object.setPrototypeOf(${name}, ${code});`, code);
    }
    for (const [key, item] of value instanceof Map || value instanceof Set
      ? (value as Map<unknown, unknown>).entries()
      : []) {
      const [first, second] = [await this.write(key, path), await this.write(item, path)];
      this.#add(
        kind === 'Map'
          ? `Map.prototype.set.call(${name}, ${first}, ${second});`
          : `Set.prototype.add.call(${name}, ${first});`,
        second,
      );
    }
    await this.#properties(value, name, path, kind === 'Array');
    return name;
  }

  /** The built-in class that an object comes from, unless that is only `Object`. */
  #builtInMaker(value: object): string | undefined {
    const prototype = Object.getPrototypeOf(value) as object | null;
    if (prototype === null || prototype === Object.prototype) return undefined;
    const isForeign =
      this.#builtIns.has(prototype.constructor) || String(prototype.constructor).includes('[native code]');
    if (isForeign && prototype.constructor !== Object) return this.#builtIns.get(prototype.constructor) ?? '';
    return this.#builtInMaker(prototype);
  }

  async #properties(value: object, name: string, path: string, onlyEnumerable: boolean): Promise<void> {
    for (const key of Reflect.ownKeys(value)) {
      const own = Object.getOwnPropertyDescriptor(value, key) as Record<string, unknown>;
      if (onlyEnumerable && !own.enumerable) continue;
      const parts: string[] = [];
      for (const [field, part] of Object.entries(own))
        parts.push(`${field}: ${await this.write(part, `${path}.${String(key)}`)}`);
      const line = `Object.defineProperty(${name}, ${await this.write(key, path)}, { ${parts.join(', ')} });`;
      this.#add(line, this.#names.get(own.value) ?? '');
    }
  }

  #refusal(path: string, what: string): FuseframeError {
    return new FuseframeError(
      'UNSUPPORTED',
      `A function cannot be sent to Spark's executors, because ${path} is ${what}. Make that inside the function, or pass what it holds as plain data.`,
    );
  }
}
