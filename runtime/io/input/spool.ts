import { describeValue, FuseframeError } from '../../errors.ts';
import { CHUNK_SIZE, cut, type FileBytes, type RandomAccess } from './chunks.ts';
import { failure } from './failures.ts';
import { openOverflow, type Overflow } from './overflow.ts';

const MOST_HELD_BYTES = 16 * 2 ** 20;
const MOST_HELD_CHUNKS = 2 ** 16;

const encoder = new TextEncoder();

/** Keeps what a stream has given, so that it can be read again: its start in memory, and the rest in an overflow. */
class Spool {
  readonly #name: string;
  readonly #open: () => AsyncIterable<unknown>;
  #stream: AsyncIterator<unknown, unknown> | undefined;
  readonly #held: Uint8Array[] = [];
  #heldLength = 0;
  #overflow: Overflow | undefined;
  #length = 0;
  /** The pull under way; or the last, once the stream has ended or failed. */
  #pulling: Promise<boolean> | undefined;

  constructor(name: string, open: () => AsyncIterable<unknown>) {
    this.#name = name;
    this.#open = open;
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    let buffer: Uint8Array | undefined;
    for (let at = 0, index = 0; at < this.#length || (await this.#pull());) {
      if (index < this.#held.length) {
        at += this.#held[index].length;
        yield* cut(this.#held[index++]);
      } else if (at < this.#length) {
        const chunk = (buffer ??= new Uint8Array(CHUNK_SIZE)).subarray(0, this.#length - at);
        await this.#overflow?.read(at - this.#heldLength, chunk);
        at += chunk.length;
        yield chunk;
      }
    }
  }

  async random(): Promise<RandomAccess> {
    while (await this.#pull());
    return { size: this.#length, read: (start, end) => this.#read(start, end) };
  }

  async #read(start: number, end: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(end - start);
    let at = 0;
    for (const chunk of this.#held) {
      if (at < end && at + chunk.length > start) {
        bytes.set(chunk.subarray(Math.max(0, start - at), end - at), Math.max(0, at - start));
      }
      at += chunk.length;
    }
    const rest = Math.max(start, at);
    if (rest < end) await this.#overflow?.read(rest - at, bytes.subarray(rest - start));
    return bytes;
  }

  /** Returns whether the stream gave another chunk. Overlapping readers share one pull. */
  #pull(): Promise<boolean> {
    return (this.#pulling ??= this.#take().then(
      (more) => {
        if (more) this.#pulling = undefined;
        return more;
      },
      (cause: unknown) => Promise.reject(failure(this.#name, cause)),
    ));
  }

  async #take(): Promise<boolean> {
    const stream: AsyncIterator<unknown, unknown> = (this.#stream ??= this.#open()[Symbol.asyncIterator]());
    const { done, value } = await stream.next();
    if (done) return false;
    const chunk = typeof value === 'string' ? encoder.encode(value) : value;
    if (!(chunk instanceof Uint8Array)) {
      const message = `A stream must give Uint8Array or string chunks, not ${describeValue(value)}.`;
      throw new FuseframeError('INVALID_ARGUMENT', message);
    }
    if (this.#length + chunk.length <= MOST_HELD_BYTES && this.#held.length < MOST_HELD_CHUNKS) {
      // Copied, since the producer may fill the same buffer again.
      this.#held.push(new Uint8Array(chunk));
      this.#heldLength += chunk.length;
    } else (this.#overflow ??= await openOverflow(this.#name)).append(chunk);
    this.#length += chunk.length;
    return true;
  }
}

/** A stream as a file. It is opened when it is first needed, and pulled only as far as it is read. */
export function spooled(name: string, open: () => AsyncIterable<unknown>): FileBytes {
  const spool = new Spool(name, open);
  return { name, chunks: () => spool.chunks(), random: () => spool.random() };
}
