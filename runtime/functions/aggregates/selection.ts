/** A range this short is sorted. */
const SHORT = 8;

/** Moves the numbers below a pivot to the front of a range, and returns where they end. It has no branch to mispredict. */
function splitBelow(numbers: Float64Array, start: number, end: number, pivot: number): number {
  let to = start;
  for (let at = start; at < end; at++) {
    const number = numbers[at];
    numbers[at] = numbers[to];
    numbers[to] = number;
    to += Number(number < pivot);
  }
  return to;
}

/** The same, with those that equal the pivot. NaN goes to the back. */
function splitUpTo(numbers: Float64Array, start: number, end: number, pivot: number): number {
  let to = start;
  for (let at = start; at < end; at++) {
    const number = numbers[at];
    numbers[at] = numbers[to];
    numbers[to] = number;
    to += Number(number <= pivot);
  }
  return to;
}

function sortShort(numbers: Float64Array, start: number, end: number): void {
  for (let next = start + 1; next < end; next++) {
    const number = numbers[next];
    let at = next;
    for (; at > start && numbers[at - 1] > number; at--) numbers[at] = numbers[at - 1];
    numbers[at] = number;
  }
}

/** Finds numbers by their places in the order that `Float64Array`'s sort gives, without sorting all of them. It reorders them. */
export class Selection {
  readonly #numbers: Float64Array;
  /** Where the NaNs start. */
  readonly #end: number;
  /** Places before which no number is greater than one from there on. */
  readonly #cuts: number[];

  constructor(numbers: Float64Array, count: number) {
    let hasNaN = false;
    for (let at = 0; at < count; at++) if (numbers[at] !== numbers[at]) hasNaN = true;
    this.#numbers = numbers;
    this.#end = hasNaN ? splitUpTo(numbers, 0, count, Infinity) : count;
    this.#cuts = [0, this.#end];
  }

  at(position: number): number {
    if (position >= this.#end) return NaN;
    const number = this.#select(position);
    return number === 0 ? this.#zeroAt(position) : number;
  }

  #select(position: number): number {
    const [numbers, cuts] = [this.#numbers, this.#cuts];
    let after = 1;
    while (cuts[after] <= position) after++;
    // Pivots that keep falling near an end would take quadratic time.
    for (let tries = 2 * (32 - Math.clz32(this.#end)); ; tries--) {
      const [start, end] = [cuts[after - 1], cuts[after]];
      if (end - start <= SHORT) sortShort(numbers, start, end);
      else if (tries === 0) numbers.subarray(start, end).sort();
      else {
        const quarter = (end - start) >> 2;
        const [a, b, c] = [numbers[start + quarter], numbers[start + 2 * quarter], numbers[end - quarter]];
        const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
        let cut = splitBelow(numbers, start, end, pivot);
        if (cut === start) cut = splitUpTo(numbers, start, end, pivot);
        if (cut < end) {
          cuts.splice(after, 0, cut);
          if (cut <= position) after++;
          continue;
        }
      }
      return numbers[position];
    }
  }

  /** Comparisons do not tell the zeros apart, but -0 comes first. */
  #zeroAt(position: number): number {
    const numbers = this.#numbers;
    let negatives = 0;
    for (let at = 0; at < this.#end; at++) if (numbers[at] < 0 || Object.is(numbers[at], -0)) negatives++;
    return position < negatives ? -0 : 0;
  }
}
