import { MAP_GROWTH, noteHeld } from '../memory/checks.ts';
import type { Measure } from '../memory/estimate.ts';
import { isShortString, ShortStrings } from './short-strings.ts';

/** Numbers distinct values as they come, so that they can serve as key words. */
export class Interner<Value> {
  /** The first value seen for each id. */
  readonly values: Value[] = [];
  readonly #ids = new Map<unknown, number>();
  readonly #short = new ShortStrings(this.values);
  readonly #identity: ((value: Value) => unknown) | undefined;

  /** Values with the same `identity` share an id. Without it, a value is its own identity. */
  constructor(identity?: (value: Value) => unknown) {
    this.#identity = identity;
  }

  intern(value: Value): number {
    const identity = this.#identity ? this.#identity(value) : value;
    const isShort = !this.#identity && isShortString(value);
    const next = this.values.length;
    const id = isShort ? this.#short.find(value, next) : (this.#ids.get(identity) ?? -1);
    if (id >= 0) return id;
    noteHeld(next, MAP_GROWTH, this);
    if (!isShort) this.#ids.set(identity, next);
    this.values.push(value);
    return next;
  }

  /** The id of a value, or -1 if it was never interned. */
  find(value: Value): number {
    if (!this.#identity && isShortString(value)) return this.#short.find(value);
    return this.#ids.get(this.#identity ? this.#identity(value) : value) ?? -1;
  }

  /** An identity is about as large as its value. */
  heldBytes(measure: Measure): number {
    return measure(this.values) * (this.#identity ? 2 : 1) + measure(this.#ids) + this.#short.bytes;
  }
}
