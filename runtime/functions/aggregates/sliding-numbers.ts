import { compareDoubles } from '../../values/compare.ts';
import { OrderedBag } from './ordered-bag.ts';
import { Remembering } from './summary.ts';

/** The order of a sorted `Float64Array`, which has -0 before 0. */
function compareSigned(a: number, b: number): number {
  return a === 0 && b === 0 ? Number(Object.is(b, -0)) - Number(Object.is(a, -0)) : compareDoubles(a, b);
}

/** The numbers of a moving frame in sorted order, each of which may stand for several rows. */
export class SlidingNumbers<Result> extends Remembering<Result> {
  readonly #sorted = new OrderedBag(compareSigned);
  readonly #finish: (sorted: OrderedBag<number>, inOrder: () => number[]) => Result;
  /** The numbers as they came, of which the first `#left` have left. */
  #queue: number[] = [];
  #left = 0;

  constructor(finish: (sorted: OrderedBag<number>, inOrder: () => number[]) => Result) {
    super();
    this.#finish = finish;
  }

  add(value: number, rows = 1): void {
    this.#sorted.add(value, rows);
    this.#queue.push(value);
    this.forget();
  }

  /** Takes out the earliest number, which is this one. */
  remove(value: number, rows = 1): void {
    this.#sorted.add(value, -rows);
    if (2 * ++this.#left > this.#queue.length) [this.#queue, this.#left] = [this.#queue.slice(this.#left), 0];
    this.forget();
  }

  protected finish(): Result {
    return this.#finish(this.#sorted, () => this.#queue.slice(this.#left));
  }
}
