import { mixHash } from '../../tables/keys.ts';
import { decodeUtf8 } from '../input/utf8.ts';

const encoder = new TextEncoder();

/** Starts the key of a string with a lone surrogate, which UTF-8 cannot spell. It occurs in no UTF-8 text. */
const AS_JSON = 0xff;

/** The bytes of a word that are within a string, by the string's length modulo four. */
const TAIL_MASKS = Int32Array.of(0, 0xff, 0xffff, 0xffffff);

function grown(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}

/** Numbers distinct strings by their UTF-8 bytes, without making a JavaScript string of any. */
export class ByteTable {
  size = 0;
  /** Each string as its length, its code, then its bytes padded with zeros to whole words. */
  #entries: Int32Array = new Int32Array(64);
  #used = 1;
  #offsets: Int32Array = new Int32Array(16);
  /** Pairs of a hash and an offset in `#entries`, which is zero for a free slot. */
  #slots: Int32Array = new Int32Array(64);
  #shift = 27;

  /** Roughly the memory it holds. */
  get byteLength(): number {
    return this.#used * 4 + this.size * 24;
  }

  /** The code of these bytes. If they are new it is the next code when `add` is set, and -1 otherwise. */
  code(view: DataView, start: number, end: number, add: boolean): number {
    const length = end - start;
    const tailAt = end - (length & 3);
    const tail = view.getInt32(tailAt, true) & TAIL_MASKS[length & 3];
    let hash = length;
    for (let at = start; at < tailAt; at += 4) hash = mixHash(hash, view.getInt32(at, true));
    hash = mixHash(mixHash(hash, tail), 0);
    const slots = this.#slots;
    const entries = this.#entries;
    for (let slot = (hash >>> this.#shift) * 2; ; slot = (slot + 2) & (slots.length - 1)) {
      const entry = slots[slot + 1];
      if (entry === 0) return add ? this.#add(view, start, end, hash, slot) : -1;
      if (slots[slot] !== hash || entries[entry] !== length) continue;
      let at = start;
      let word = entry + 2;
      for (; at < tailAt && entries[word] === view.getInt32(at, true); at += 4) word++;
      if (at === tailAt && entries[word] === tail) return entries[entry + 1];
    }
  }

  codeOfText(text: string, add: boolean): number {
    const lone = /\p{Surrogate}/u.test(text);
    const bytes = encoder.encode(`${lone ? ` ${JSON.stringify(text)}` : text}\0\0\0\0`);
    if (lone) bytes[0] = AS_JSON;
    return this.code(new DataView(bytes.buffer, bytes.byteOffset, bytes.length), 0, bytes.length - 4, add);
  }

  text(code: number): string {
    const entry = this.#offsets[code];
    const bytes = new Uint8Array(this.#entries.buffer, (entry + 2) * 4, this.#entries[entry]);
    if (bytes[0] === AS_JSON) return JSON.parse(decodeUtf8(bytes, 1, bytes.length)) as string;
    return decodeUtf8(bytes, 0, bytes.length);
  }

  #add(view: DataView, start: number, end: number, hash: number, slot: number): number {
    const entry = this.#used;
    const words = (end - start) >> 2;
    this.#used += words + 3;
    if (this.#used > this.#entries.length) this.#entries = grown(this.#entries, this.#used * 2);
    if (this.size === this.#offsets.length) this.#offsets = grown(this.#offsets, this.size * 2);
    const entries = this.#entries;
    entries[entry] = end - start;
    entries[entry + 1] = this.size;
    for (let word = 0; word <= words; word++) entries[entry + 2 + word] = view.getInt32(start + word * 4, true);
    entries[entry + 2 + words] &= TAIL_MASKS[(end - start) & 3];
    this.#offsets[this.size] = entry;
    this.#slots[slot] = hash;
    this.#slots[slot + 1] = entry;
    if (++this.size * 4 > this.#slots.length) this.#rehash();
    return this.size - 1;
  }

  #rehash(): void {
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(old.length * 2));
    this.#shift--;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] >>> this.#shift) * 2;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1);
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
