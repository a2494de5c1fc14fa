import { keptState, type Task } from '../../workers/task.ts';
import type { Cells } from '../cells/cells.ts';
import type { ParserText } from '../cells/direct.ts';
import type { TextFile } from '../cells/format.ts';
import type { Tally } from '../cells/problems.ts';
import type { Basis, ColumnPlan, ColumnReader } from '../scan/column-reader.ts';
import { Scan } from '../scan/scan.ts';
import type { PackedStrings } from '../scan/strings.ts';
import { type Block, BlockReader, type Guessed } from './block.ts';
import { type News, Teller } from './dictionaries.ts';
import { type PortableFile, restored } from './portable.ts';
import { Room, type Spot } from './room.ts';
import { keepSpecimens } from './specimens.ts';

/** Short rows of a wide table can make thousands of times their size. Such a block is left to be read batch by batch. */
const MOST_BYTES = 16 * 2 ** 20;
const OBJECT_BYTES = 32;

export interface ScanSetup {
  readonly file: PortableFile;
  readonly plans: readonly ColumnPlan[];
  readonly basis: Basis;
  readonly wanted: readonly number[];
}

export interface ScanInput {
  readonly key: number;
  readonly thread: number;
  readonly setup: ScanSetup;
  readonly parser: ParserText | undefined;
  /** The fields whose strings some thread has given up numbering. */
  readonly unnumbered: readonly number[];
  readonly block: Block;
  readonly room: SharedArrayBuffer | undefined;
}

export interface SentColumn {
  readonly values?: Spot | undefined;
  /** In place of `values`, for a lane that is not typed. */
  readonly objects?: unknown[] | undefined;
  readonly nulls: Spot | undefined;
  readonly strings?: (Omit<PackedStrings, 'text' | 'ends'> & { text: Spot; ends: Spot | undefined }) | undefined;
  readonly news?: News | undefined;
  /** What its codes stand for, once the main thread has had the news. */
  dictionary?: readonly string[];
}

export interface SentBatch {
  readonly rows: number;
  readonly progress: number | undefined;
  /** For each wanted field. */
  readonly columns: readonly SentColumn[];
  /** Marks the rows that were dropped, which packed strings still have. */
  readonly dropped: Uint8Array | undefined;
  /** The problems since the batch before. */
  readonly tally: Tally;
}

export interface ScanOutput {
  readonly thread: number;
  readonly guessed: Guessed | undefined;
  readonly batches: readonly SentBatch[];
  /** The problems after the last batch. */
  readonly tally: Tally;
  readonly unnumbered: readonly number[];
  readonly room: SharedArrayBuffer;
}

/** One thread's part in a scan. */
export class ScanShare {
  readonly scan: Scan;
  readonly reader: BlockReader;
  /** For each wanted field. */
  readonly tellers: readonly Teller[];
  readonly #thread: number;
  readonly #wanted: readonly number[];
  #parser: ParserText | undefined;

  /** Only the main thread has the `file` itself. */
  constructor(thread: number, { file: sent, plans, basis, wanted }: ScanSetup, file?: TextFile) {
    keepSpecimens(sent);
    this.#thread = thread;
    this.#wanted = wanted;
    this.scan = new Scan(file ?? restored(sent, () => this.#parser), plans, basis, new Set(wanted));
    this.reader = new BlockReader(sent, this.scan.tokenizer);
    this.tellers = wanted.map(() => new Teller());
  }

  read({ parser, unnumbered, block, room: buffer }: ScanInput): ScanOutput {
    const { scan } = this;
    scan.stopNumbering(unnumbered);
    if (parser?.code !== this.#parser?.code) {
      this.#parser = parser;
      scan.direct();
    }
    const room = new Room(buffer);
    const batches: SentBatch[] = [];
    let objects = 0;
    const guessed = this.reader.attempt(block, (cells) => {
      const batch = this.#pack(cells, room);
      batches.push(batch);
      for (const column of batch.columns) objects += column.objects?.length ?? 0;
      scan.forgetStrings();
      return room.used + objects * OBJECT_BYTES <= MOST_BYTES;
    });
    const [thread, tally] = [this.#thread, scan.problems.take()];
    return { thread, guessed, batches, tally, unnumbered: scan.unnumbered, room: room.buffer };
  }

  #pack(cells: Cells, room: Room): SentBatch {
    const { end: rows, progress, columns, dropped } = this.scan.convert(cells, true);
    const sent = this.#wanted.map((position, at): SentColumn => {
      const { values, nulls, packed, dictionary } = columns[position] as ColumnReader;
      const isTyped = !Array.isArray(values);
      return {
        values: isTyped ? room.put(values, rows) : undefined,
        objects: isTyped || packed ? undefined : values.slice(0, rows),
        nulls: nulls && room.put(nulls, rows),
        strings: packed && { ...packed, text: room.put(packed.text), ends: packed.ends && room.put(packed.ends) },
        news: dictionary && !packed ? this.tellers[at].news(dictionary) : undefined,
      };
    });
    return { rows, progress, columns: sent, dropped, tally: this.scan.problems.take() };
  }
}

export const scanTask: Task<ScanInput, ScanOutput> = {
  module: 'io/blocks/scan-task',
  name: 'scanTask',
  run: (input) => keptState(input.key, () => new ScanShare(input.thread, input.setup)).read(input),
};
