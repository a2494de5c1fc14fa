import { checkMemory, noteHeld } from '../../memory/checks.ts';
import { Summary } from './summary.ts';

const SLAB = 2 ** 13;
const FIRST_CHUNK = 4;
const LARGEST_CHUNK = 2 ** 20;

/** A typed array costs too much to make for each of many small lists, so their chunks are cut from a shared one. */
let slab: Float64Array | undefined;
let slabUsed = 0;

/** Where the numbers of a list that is not long are put together. */
let workspace: Float64Array | undefined;

interface Chunk {
  readonly numbers: Float64Array;
  readonly start: number;
  readonly end: number;
  readonly before: Chunk | undefined;
}

/** Keeps every number, outside the heap and in no order. They lie in chunks, so none is moved as more come. */
export class NumberList<Result> extends Summary<Result> {
  readonly #finish: (numbers: Float64Array, count: number) => Result;
  /** The last chunk's array, and the part of it that is still free. */
  #numbers: Float64Array | undefined;
  #next = 0;
  #end = 0;
  #last: Chunk | undefined;
  /** The places in all chunks. */
  #room = 0;

  /** `finish` may reorder the first `count` numbers, and must not keep them. */
  constructor(finish: (numbers: Float64Array, count: number) => Result) {
    super();
    this.#finish = finish;
  }

  add(number: number): void {
    if (this.#next === this.#end) this.#grow();
    (this.#numbers as Float64Array)[this.#next++] = number;
    this.forget();
  }

  heldBytes(): number {
    return this.#room * 8;
  }

  after(earlier: this | null): NumberList<Result> {
    const both = new NumberList(this.#finish);
    const count = this.#count + (earlier ? earlier.#count : 0);
    both.#grow(count);
    for (const part of earlier ? [earlier, this] : [this])
      both.#next = part.#copyTo(both.#numbers as Float64Array, both.#next);
    return both;
  }

  protected finish(): Result {
    const count = this.#count;
    if (count > SLAB) checkMemory({ owner: this, arrays: count * 8 });
    const numbers = count > SLAB ? new Float64Array(count) : (workspace ??= new Float64Array(SLAB));
    return this.#finish(numbers, this.#copyTo(numbers, 0));
  }

  get #count(): number {
    return this.#room - (this.#end - this.#next);
  }

  /** Returns where the copy ends. */
  #copyTo(target: Float64Array, from: number): number {
    let to = from;
    for (let chunk = this.#last; chunk; chunk = chunk.before) {
      const { numbers, start } = chunk;
      const end = chunk === this.#last ? this.#next : chunk.end;
      for (let at = start; at < end; at++) target[to++] = numbers[at];
    }
    return to;
  }

  #grow(size = Math.min(Math.max(this.#room, FIRST_CHUNK), Math.max(this.#room >> 2, 128), LARGEST_CHUNK)): void {
    const isAlone = size > SLAB / 8;
    if (isAlone) checkMemory({ owner: this, arrays: size * 8 });
    else noteHeld(0, 0, this);
    if (!isAlone && (!slab || slabUsed + size > SLAB)) [slab, slabUsed] = [new Float64Array(SLAB), 0];
    const numbers = (this.#numbers = isAlone ? new Float64Array(size) : (slab as Float64Array));
    const start = (this.#next = isAlone ? 0 : slabUsed);
    if (!isAlone) slabUsed += size;
    this.#last = { numbers, start, end: (this.#end = start + size), before: this.#last };
    this.#room += size;
  }
}
