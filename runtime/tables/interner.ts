import { MAP_GROWTH, noteHeld } from '../memory/checks.ts';
import type { Measure } from '../memory/estimate.ts';

/** Numbers distinct values as they come, so that they can serve as key words. */
export class Interner<Value> {
  /** The first value seen for each id. */
  readonly values: Value[] = [];
  readonly #ids = new Map<unknown, number>();
  readonly #identity: ((value: Value) => unknown) | undefined;

  /** Values with the same `identity` share an id. Without it, a value is its own identity. */
  constructor(identity?: (value: Value) => unknown) {
    this.#identity = identity;
  }

  intern(value: Value): number {
    const identity = this.#identity ? this.#identity(value) : value;
    let id = this.#ids.get(identity);
    if (id === undefined) {
      noteHeld(this.values.length, MAP_GROWTH, this);
      this.#ids.set(identity, (id = this.values.push(value) - 1));
    }
    return id;
  }

  /** The id of a value, or -1 if it was never interned. */
  find(value: Value): number {
    return this.#ids.get(this.#identity ? this.#identity(value) : value) ?? -1;
  }

  /** An identity is about as large as its value. */
  heldBytes(measure: Measure): number {
    return measure(this.values) * (this.#identity ? 2 : 1) + measure(this.#ids);
  }
}
