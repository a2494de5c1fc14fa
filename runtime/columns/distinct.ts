/** Guesses from a sample how many distinct values there are in all, by Chao's estimator. */
export class DistinctGuess {
  /** The values in the sample. */
  size = 0;
  /** How often each was seen, by its code. */
  readonly #counts: number[] = [];
  #once = 0;
  #twice = 0;

  /** Codes start at zero, and a new value has the next. */
  add(code: number): void {
    const count = (this.#counts[code] = (this.#counts.at(code) ?? 0) + 1);
    this.#once += Number(count === 1) - Number(count === 2);
    this.#twice += Number(count === 2) - Number(count === 3);
    this.size++;
  }

  get seen(): number {
    return this.#counts.length;
  }

  /** Many values seen just once, beside few seen twice, point to many not seen at all. */
  get expected(): number {
    return this.seen + (this.#once * (this.#once - 1)) / (2 * (this.#twice + 1));
  }
}
