/** The seed of Scala's MurmurHash3 for arrays. */
const ARRAY_SEED = 0x3c074a61;

function rotated(word: number, by: number): number {
  return (word << by) | (word >>> (32 - by));
}

/** MurmurHash3 of eight bytes. */
function murmur(bytes: DataView, seed: number): number {
  let hash = seed;
  for (const at of [0, 4]) {
    hash ^= Math.imul(rotated(Math.imul(bytes.getInt32(at, true), 0xcc9e2d51), 15), 0x1b873593);
    hash = (Math.imul(rotated(hash, 13), 5) + 0xe6546b64) | 0;
  }
  hash ^= bytes.byteLength;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** The numbers that Spark draws from a seed in its first partition: a 64-bit xorshift, here in two halves. */
export class SeededRandom {
  readonly #state = new Int32Array(2);

  constructor(seed: bigint) {
    const bytes = new DataView(new ArrayBuffer(8));
    bytes.setBigInt64(0, seed);
    this.#state[0] = murmur(bytes, ARRAY_SEED);
    this.#state[1] = murmur(bytes, this.#state[0]);
  }

  /** At least 0, and less than 1. */
  next(): number {
    return ((this.#step() & 0x3ffffff) * 2 ** 27 + (this.#step() & 0x7ffffff)) / 2 ** 53;
  }

  #step(): number {
    const state = this.#state;
    const high = state[1] ^ ((state[1] << 21) | (state[0] >>> 11));
    const low = state[0] ^ (state[0] << 21) ^ (high >>> 3);
    state[1] = high ^ ((high << 4) | (low >>> 28));
    return (state[0] = low ^ (low << 4));
  }
}
