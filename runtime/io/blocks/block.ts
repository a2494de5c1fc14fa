import { FuseframeError } from '../../errors.ts';
import { endsLine } from '../ascii.ts';
import type { Cells } from '../cells/cells.ts';
import type { Tokenizer } from '../cells/format.ts';
import { retryLength, Window } from '../cells/read-cells.ts';
import { BROKEN, CsvLexer, CUT_SHORT } from '../csv/lexer.ts';
import { type Stored, StoredReader } from '../input/stored.ts';
import type { PortableFile } from './portable.ts';

// A block is some chunks of a file, and has the records that end in them. It is cut into the same batches as when the
// file is read from its start, so the same one of several faults is met first.

export interface Block {
  /** Offsets in the file's body: where it starts, and then where each of its chunks ends. */
  readonly cuts: readonly number[];
  readonly stored: Stored;
}

/** Where a pass stands between two blocks. */
export interface Edge {
  /** The start of the first record that has not been read. */
  readonly offset: number;
  /** How many bytes from there must have come before they are tried again. */
  readonly retryAt: number;
  readonly line: number;
}

/** What came of a block whose start was guessed. Its lines are counted from zero. */
export interface Guessed {
  readonly start: Edge;
  readonly end: Edge;
}

/** How far before a block its first record is looked for: this many bytes, and if they hold no whole record the next. */
const LOOK_BACKS = [2 ** 11, 2 ** 16];
export const LONGEST_LOOK_BACK = Math.max(...LOOK_BACKS);

/** Reads blocks of one file, in any order. */
export class BlockReader {
  /** After the block last read to its end. */
  edge: Edge = { offset: 0, retryAt: 0, line: 0 };
  readonly #file: PortableFile;
  readonly #tokenizer: Tokenizer;
  readonly #window: Window;
  readonly #bytes: StoredReader;
  readonly #lexer: CsvLexer;

  constructor(file: PortableFile, tokenizer: Tokenizer) {
    this.#file = file;
    this.#tokenizer = tokenizer;
    this.#window = new Window(file.name, tokenizer);
    this.#bytes = new StoredReader(file.name);
    this.#lexer = new CsvLexer(file.dialect);
  }

  *cells({ cuts, stored }: Block, start: Edge): Generator<Cells> {
    const [window, tokenizer, { size }] = [this.#window, this.#tokenizer, this.#file];
    window.restart(start.offset, start.retryAt);
    tokenizer.line = start.line;
    let filled = start.offset;
    try {
      for (const cut of cuts.slice(1)) {
        // A long record is not read anew for each block that it runs through.
        if (cut - tokenizer.cells.offset < window.retryAt && cut < size) continue;
        this.#bytes.read(stored, filled, window.extend(cut - filled));
        filled = cut;
        yield* window.drain(false);
      }
    } finally {
      this.#bytes.close();
    }
    if (filled === size) yield* window.drain(true);
    this.edge = { offset: tokenizer.cells.offset, retryAt: window.retryAt, line: tokenizer.line };
  }

  /**
   * Shows `take` the cells of a block whose start is not known. Undefined if there is a fault, which a wrong guess may
   * have made, or if `take` returns false.
   */
  attempt(block: Block, take: (cells: Cells) => boolean): Guessed | undefined {
    try {
      const offset = this.#guessStart(block);
      if (offset === undefined) return undefined;
      const start = { offset, retryAt: retryLength(block.cuts[0] - offset), line: 0 };
      for (const cells of this.cells(block, start)) if (!take(cells)) return undefined;
      return { start, end: this.edge };
    } catch (error) {
      if (error instanceof FuseframeError) return undefined;
      throw error;
    } finally {
      this.#bytes.close();
    }
  }

  /** A line may start inside quotes. But records read from there soon go wrong, and then the next line is tried. */
  #guessStart({ cuts: [from], stored }: Block): number | undefined {
    const { names, required } = this.#file;
    const lexer = this.#lexer;
    let guess: number | undefined;
    for (const most of LOOK_BACKS) {
      const bytes = new Uint8Array(Math.min(most, from));
      const { length } = bytes;
      this.#bytes.read(stored, from - length, bytes);
      const nextLine = (start: number): number => {
        for (let at = start; at < length; at++) if (endsLine(bytes, at)) return at + 1;
        return Infinity;
      };
      let isProven = length === from;
      for (let at = isProven ? 0 : nextLine(0); at <= length;) {
        const next = lexer.read(bytes, at, length, false);
        if (next === CUT_SHORT) {
          guess = from - length + at;
          if (isProven) return guess;
          break;
        }
        const { count, tags } = lexer;
        const isSound =
          next > 0 && count >= required && count <= names.length && tags.lastIndexOf(BROKEN, count - 1) < 0;
        isProven ||= isSound;
        at = isSound || (length === from && next > 0) ? next : nextLine(at);
      }
    }
    return guess;
  }
}
