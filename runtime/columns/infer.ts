import { type Field, type SimpleKind, types } from '../types.ts';
import { invalidRow, isInt64, isTimestamp } from '../values/accept.ts';

/** The narrowest type that hands a JavaScript value back unchanged. */
export function kindOf(value: unknown): SimpleKind {
  switch (typeof value) {
    case 'number':
      return Number.isSafeInteger(value) && !Object.is(value, -0) ? 'long' : 'double';
    case 'string':
      return 'string';
    case 'boolean':
      return 'boolean';
    case 'bigint':
      return isInt64(value) ? 'int64' : 'unknown';
    case 'undefined':
      return 'null';
    default:
      return value === null ? 'null' : isTimestamp(value) ? 'timestamp' : 'unknown';
  }
}

/** Finds the type that holds every value it is shown. */
class TypeGuess {
  readonly name: string;
  #kind: SimpleKind = 'null';
  #values = 0;

  constructor(name: string) {
    this.name = name;
  }

  add(value: unknown): void {
    const held = this.#kind;
    const fits =
      typeof value === 'string'
        ? held === 'string'
        : typeof value === 'number' && (held === 'double' || (held === 'long' && value > 0 && (value | 0) === value));
    if (fits) this.#values++;
    else this.#widen(kindOf(value));
  }

  #widen(kind: SimpleKind): void {
    if (kind === 'null') return;
    this.#values++;
    const held = this.#kind;
    if (kind === held || (kind === 'long' && held === 'double')) return;
    this.#kind = held === 'null' || (held === 'long' && kind === 'double') ? kind : 'unknown';
  }

  field(rows: number): Field {
    const kind = this.#kind;
    return { name: this.name, type: types[kind], nullable: kind === 'null' || this.#values < rows };
  }
}

export function inferColumn(name: string, values: ArrayLike<unknown>): Field {
  const guess = new TypeGuess(name);
  for (let i = 0; i < values.length; i++) guess.add(values[i]);
  return guess.field(values.length);
}

/** The fields of an array of objects, in the order first seen. Every row is looked at, so no late value is lost. */
export function inferRows(rows: readonly unknown[], place: string): Field[] {
  const guesses: TypeGuess[] = [];
  const byName = new Map<string, TypeGuess>();
  const guessFor = (name: string): TypeGuess => {
    let guess = byName.get(name);
    if (guess === undefined) {
      guess = new TypeGuess(name);
      byName.set(name, guess);
      guesses.push(guess);
    }
    return guess;
  };
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (
      typeof row !== 'object' ||
      row === null ||
      Array.isArray(row) ||
      (row.constructor !== Object && (Symbol.toStringTag in row || row instanceof Date))
    ) {
      throw invalidRow(row, place, i);
    }
    let at = 0;
    for (const name in row) {
      // Rows mostly share their key order, which spares the lookup.
      const guess = at < guesses.length && guesses[at].name === name ? guesses[at] : guessFor(name);
      guess.add((row as Record<string, unknown>)[name]);
      at++;
    }
  }
  return guesses.map((guess) => guess.field(rows.length));
}
