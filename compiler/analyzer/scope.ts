import { FuseframeError } from '../../runtime/errors.ts';
import type { Attribute } from '../ir/expression.ts';
import { didYouMean, listNames, quote } from './suggest.ts';

export class UnknownColumn extends FuseframeError {
  readonly column: string;

  constructor(column: string, message: string) {
    super('UNKNOWN_COLUMN', message);
    this.column = column;
  }
}

export function ambiguous(name: string): FuseframeError {
  return new FuseframeError(
    'AMBIGUOUS_COLUMN',
    `More than one column is named ${quote(name)}, as both sides of a join have it. ` +
      `Rename or drop one before the join, or pass the join a suffix: { suffix: '_right' }.`,
  );
}

/** The columns that names can refer to. */
export class Scope {
  readonly names: readonly string[];
  readonly #byName = new Map<string, Attribute[]>();
  readonly #qualified: ReadonlyMap<string, Scope>;

  constructor(columns: readonly Attribute[], qualified: ReadonlyMap<string, Scope> = new Map()) {
    for (const column of columns) this.#byName.set(column.name, [...(this.#byName.get(column.name) ?? []), column]);
    this.names = [...this.#byName.keys()];
    this.#qualified = qualified;
  }

  has(name: string): boolean {
    return this.#byName.has(name);
  }

  /** Every column with the name. There must be one. */
  findAll(name: string): readonly Attribute[] {
    const found = this.#byName.get(name);
    if (found) return found;
    const known =
      this.names.length > 0
        ? `${didYouMean(name, this.names)} The columns are ${listNames(this.names)}.`
        : ' The frame has no columns; an empty input needs a schema.';
    throw new UnknownColumn(name, `There is no column named ${quote(name)}.${known}`);
  }

  /** The one column with the name. */
  find(name: string, qualifier?: string): Attribute {
    const side = qualifier === undefined ? undefined : this.#qualified.get(qualifier);
    if (side) return side.find(name);
    const found = this.findAll(name);
    if (found.length > 1) throw ambiguous(name);
    return found[0];
  }
}

const scopes = new WeakMap<readonly Attribute[], Scope>();

export function scopeOf({ output }: { readonly output: readonly Attribute[] }): Scope {
  const scope = scopes.get(output) ?? new Scope(output);
  scopes.set(output, scope);
  return scope;
}

/** The first name that is there twice. */
export function repeatedName(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(name).size);
}

/** Refuses a step that would give two of its columns one name. */
export function requireDistinct(names: readonly string[], step: string): void {
  const name = repeatedName(names);
  if (name !== undefined)
    throw new FuseframeError('INVALID_QUERY', `${step} would make two columns named ${quote(name)}.`);
}
