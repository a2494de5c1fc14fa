import { FuseframeError } from '../../errors.ts';
import { biasTable } from './distinct-bias.ts';
import { invalidSetting } from './settings.ts';
import { Summary } from './summary.ts';

// HyperLogLog++, by Heule, Nunkesser and Hall.

const LEAST_BITS = 4;
const MOST_BITS = 18;
const DEFAULT_BITS = 9;
const NEIGHBOURS = 6;

/** For each number of bits, the estimate up to which counting the empty registers is the better method. */
const LINEAR_UP_TO = [10, 20, 40, 80, 220, 400, 900, 1800, 3100, 6500, 15500, 20000, 50000, 120000, 350000];

/** The mean bias of the measured estimates that are nearest to this one. */
function biasAt(estimate: number): number {
  const { estimates, biases } = biasTable();
  const above = estimates.findIndex((measured) => measured >= estimate);
  const distance = (at: number): number => Math.abs(estimate - estimates[at]);
  let start = Math.max((above < 0 ? estimates.length : above) - NEIGHBOURS + 1, 0);
  while (start + NEIGHBOURS < estimates.length && distance(start + NEIGHBOURS) < distance(start)) start++;
  const nearest = biases.slice(start, start + NEIGHBOURS);
  return nearest.reduce((total, bias) => total + bias) / nearest.length;
}

/** Estimates how many distinct 64-bit hashes it has had. */
export class DistinctSketch extends Summary<number> {
  readonly #deviation: number;
  readonly #bits: number;
  readonly #registers: Uint8Array;

  constructor(deviation: number | null) {
    super();
    this.#deviation = deviation ?? NaN;
    this.#bits = Math.ceil((2 * Math.log(1.106 / this.#deviation)) / Math.LN2);
    if (!(this.#bits >= LEAST_BITS && this.#bits <= MOST_BITS))
      throw invalidSetting('The relative deviation of approx_count_distinct', 'from 0.0022 to 0.39', deviation);
    this.#registers = new Uint8Array(1 << this.#bits);
  }

  /** Takes the two halves of a hash. */
  add(high: number, low: number): void {
    const bits = this.#bits;
    const rest = high << bits;
    const rank = 1 + (rest === 0 ? 32 - bits + Math.clz32(low) : Math.clz32(rest));
    const register = high >>> (32 - bits);
    if (rank <= this.#registers[register]) return;
    this.#registers[register] = rank;
    this.forget();
  }

  after(earlier: this | null): DistinctSketch {
    const both = new DistinctSketch(this.#deviation);
    both.#registers.set(this.#registers.map((rank, at) => Math.max(rank, earlier ? earlier.#registers[at] : 0)));
    return both;
  }

  protected finish(): number {
    const size = this.#registers.length;
    let [inverse, empty] = [0, 0];
    for (const rank of this.#registers) {
      inverse += 2 ** -rank;
      if (rank === 0) empty++;
    }
    const linear = size * Math.log(size / empty);
    const alpha = [0.673, 0.697, 0.709].at(this.#bits - LEAST_BITS) ?? 0.7213 / (1 + 1.079 / size);
    const estimate = (alpha * size * size) / inverse;
    const isSparse = linear <= LINEAR_UP_TO[this.#bits - LEAST_BITS] || estimate <= 2.5 * size;
    if (empty > 0 && isSparse) return Math.round(linear);
    if (estimate >= 5 * size) return Math.round(estimate);
    if (this.#bits === DEFAULT_BITS) return Math.round(estimate - biasAt(estimate));
    throw new FuseframeError(
      'UNSUPPORTED',
      `approx_count_distinct of about ${Math.round(estimate)} values is supported only with the default deviation. Leave that out, or use count(DISTINCT …).`,
    );
  }
}
