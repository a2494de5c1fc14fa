import type { RandomAccess } from '../input/chunks.ts';
import { joinLanes } from './raw.ts';
import { check } from './site.ts';

/** A file, and what messages call it. */
export interface NamedFile extends RandomAccess {
  readonly name: string;
}

/** Reads a range of a file from front to back in blocks, each while the one before it is being decoded. */
export class ReadAhead {
  position: number;
  readonly #file: RandomAccess;
  readonly #end: number;
  readonly #block: number;
  /** From `position` on. */
  #held: Uint8Array = new Uint8Array(0);
  /** The block after those. */
  #next: Promise<Uint8Array> | undefined;

  constructor(file: RandomAccess, start: number, end: number, block: number) {
    check(start >= 0 && start <= end && end <= file.size, 'its data lies outside the file');
    this.#file = file;
    this.position = start;
    this.#end = end;
    this.#block = block;
  }

  get remaining(): number {
    return this.#end - this.position;
  }

  /** The next `length` bytes or more, or all that remain. It does not move on. */
  async peek(length: number): Promise<Uint8Array> {
    const wanted = Math.min(length, this.remaining);
    if (this.#held.length >= wanted) return this.#held;
    const pieces = this.#held.length > 0 ? [this.#held] : [];
    let filled = this.#held.length;
    while (filled < wanted) {
      const piece = await (this.#next ?? this.#read(filled, Math.max(wanted - filled, this.#block)));
      this.#next = undefined;
      check(piece.length > 0, 'its data lies outside the file');
      pieces.push(piece);
      filled += piece.length;
    }
    this.#held = joinLanes(pieces);
    return this.#held;
  }

  /** Starts on the next block, for a caller that is likely to go on. */
  prefetch(): void {
    if (this.#next || this.#held.length === this.remaining || this.#held.length >= this.#block) return;
    this.#next = this.#read(this.#held.length, this.#block);
    // A scan that stops early never waits for it.
    this.#next.catch(() => undefined);
  }

  skip(length: number): void {
    check(length >= 0 && length <= this.remaining, 'its data ends too soon');
    if (length > this.#held.length) this.#next = undefined;
    this.#held = this.#held.subarray(length);
    this.position += length;
  }

  async take(length: number): Promise<Uint8Array> {
    check(length >= 0 && length <= this.remaining, 'its data ends too soon');
    const bytes = (await this.peek(length)).subarray(0, length);
    this.skip(length);
    return bytes;
  }

  #read(offset: number, length: number): Promise<Uint8Array> {
    const start = this.position + offset;
    return this.#file.read(start, Math.min(start + length, this.#end));
  }
}
