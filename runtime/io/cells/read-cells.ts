import { describeValue, type FuseframeError } from '../../errors.ts';
import { countLines, LF } from '../ascii.ts';
import type { ByteSource } from '../input/chunks.ts';
import { characterLength, decodeUtf8, validUtf8End } from '../input/utf8.ts';
import { malformed, place } from '../messages.ts';
import type { Cells } from './cells.ts';
import type { Tokenizer } from './format.ts';

export const LONGEST_RECORD = 64 * 2 ** 20;

/** Room after the data for the line feed that ends every loop, and for reading whole words. */
const PADDING = 32;

export function tooLong(file: string, line: number, record: Uint8Array): FuseframeError {
  return malformed(
    `${place(file, line)}: the record ${describeValue(decodeUtf8(record, 0, 256))} is ` +
      `longer than the limit of ${LONGEST_RECORD / 2 ** 20} MiB. Is a closing quote missing?`,
  );
}

/** Checks that bytes from `start` are UTF-8, and returns where the last whole character ends. */
export function checkUtf8(
  bytes: Uint8Array,
  start: number,
  end: number,
  { name, line, final }: { name: string; line: number; final: boolean },
): number {
  const at = validUtf8End(bytes, start, end);
  if (at === end || (!final && characterLength(bytes, at, end) > 0)) return at;
  const around = decodeUtf8(bytes, Math.max(0, at - 20), Math.min(end, at + 20));
  const excerpt = /.*\ufffd.*/.exec(around.replace(/^\ufffd+(?=.*\ufffd)/s, ''))?.[0];
  throw malformed(
    `${place(name, line + countLines(bytes, 0, at))}: the byte 0x${bytes[at].toString(16)} in ` +
      `${describeValue(excerpt)} is not UTF-8. Set encoding to what the file was saved as, such as 'windows-1252' or 'gbk'.`,
  );
}

/** A cut record is tokenized again from its start, so waiting until it has doubled keeps the work linear. */
export function retryLength(cutLength: number): number {
  return Math.min(2 * cutLength, LONGEST_RECORD + 1);
}

/** Holds the bytes that have come in and are not yet part of a whole record. */
export class Window {
  /** How many bytes it must hold before it tries them again. */
  retryAt = 0;
  readonly #name: string;
  readonly #tokenizer: Tokenizer;
  #end = 0;
  #checked = 0;

  constructor(name: string, tokenizer: Tokenizer) {
    this.#name = name;
    this.#tokenizer = tokenizer;
  }

  /** Drops what it holds, to go on from another place in the file. */
  restart(offset: number, retryAt: number): void {
    this.#tokenizer.cells.offset = offset;
    this.#end = this.#checked = 0;
    this.retryAt = retryAt;
  }

  /** Returns room for the next bytes, which the caller fills. */
  extend(length: number): Uint8Array {
    const { cells } = this.#tokenizer;
    const needed = this.#end + length + PADDING;
    if (needed > cells.bytes.length) {
      const grown = new Uint8Array(needed + Math.min(needed, LONGEST_RECORD / 4));
      grown.set(cells.bytes.subarray(0, this.#end));
      cells.bytes = grown;
      cells.view = new DataView(grown.buffer);
    }
    return cells.bytes.subarray(this.#end, (this.#end += length));
  }

  *drain(final: boolean): Generator<Cells> {
    const end = this.#end;
    if (end < this.retryAt && !final) return;
    const tokenizer = this.#tokenizer;
    const { cells } = tokenizer;
    const name = this.#name;
    const checked = checkUtf8(cells.bytes, this.#checked, end, { name, line: tokenizer.line, final });
    cells.bytes[end] = LF;
    let at = 0;
    for (;;) {
      cells.rows = cells.pendingCount = 0;
      at = tokenizer.tokenize(at, end, final);
      if (cells.rows === 0) break;
      yield cells;
    }
    if (end - at > LONGEST_RECORD) throw tooLong(name, tokenizer.line, cells.bytes.subarray(at));
    cells.bytes.copyWithin(0, at, end);
    cells.offset += at;
    this.#end = end - at;
    this.#checked = checked - at;
    this.retryAt = retryLength(this.#end);
  }
}

/** One pass over a file. Each batch has rows, and is valid until the next is asked for. */
export async function* readCells(body: ByteSource, tokenizer: Tokenizer): AsyncGenerator<Cells> {
  const window = new Window(body.name, tokenizer);
  window.extend(0);
  for await (const chunk of body.chunks()) {
    window.extend(chunk.length).set(chunk);
    yield* window.drain(false);
  }
  yield* window.drain(true);
}
