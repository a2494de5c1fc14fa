import { ARRAY_GROWTH, noteHeld } from '../../memory/checks.ts';
import type { Measure } from '../../memory/estimate.ts';

/** A state whose result is kept until its rows change. */
export abstract class Remembering<Result> {
  #result: Result | undefined;

  /** The result, which shares nothing that later rows change. */
  value(): Result {
    if (this.#result === undefined) this.#result = this.finish();
    return this.#result;
  }

  protected abstract finish(): Result;

  protected forget(): void {
    this.#result = undefined;
  }
}

/** The state of an aggregate that needs more than a few numbers. */
export abstract class Summary<Result> extends Remembering<Result> {
  /** A new summary of the rows of an earlier one and then these. Neither is changed. */
  abstract after(earlier: this | null): Summary<Result>;
}

/** Keeps every item, in order. */
export class Gathered<Item, Result> extends Summary<Result> {
  readonly #finish: (items: readonly Item[]) => Result;
  readonly #items: Item[];

  constructor(finish: (items: readonly Item[]) => Result, items: Item[] = []) {
    super();
    this.#finish = finish;
    this.#items = items;
  }

  add(item: Item): void {
    noteHeld(this.#items.push(item), ARRAY_GROWTH, this);
    this.forget();
  }

  heldBytes(measure: Measure): number {
    return measure(this.#items);
  }

  after(earlier: this | null): Gathered<Item, Result> {
    return new Gathered(this.#finish, (earlier ? earlier.#items : []).concat(this.#items));
  }

  protected finish(): Result {
    return this.#finish(this.#items);
  }
}
