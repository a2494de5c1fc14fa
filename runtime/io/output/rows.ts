import type { Table } from '../../columns/memory-sources.ts';
import type { StoredColumn } from '../../columns/vector.ts';
import type { Cell } from './cells.ts';
import type { FileWriter } from './format.ts';
import { type ByteSink, joinBytes } from './sink.ts';
import { TextBuffer, utf8 } from './text-buffer.ts';

/** Enough bytes to hide the cost of a write. */
const PIECE_SIZE = 256 * 1024;

/** How a text format sets out the rows of one file. */
export interface RowLayout {
  /** What comes before the rows. It is asked for once the first piece is made, which may be all of them. */
  readonly head: (isWhole: boolean) => string;
  /** Whether later rows may still change the head. */
  readonly headWaits?: () => boolean;
  /** What comes before each column's value, and after the last. */
  readonly labels: readonly string[];
  readonly rowEnd: string;
  readonly betweenRows?: string;
  readonly tail?: string;
  readonly nullText: string;
  readonly cell: (out: TextBuffer, column: StoredColumn, at: number) => Cell;
}

/** Writes a text format, a piece at a time. */
export class RowWriter implements FileWriter {
  readonly #layout: RowLayout;
  readonly #sink: ByteSink;
  readonly #out = new TextBuffer();
  readonly #labels: readonly Uint8Array[];
  readonly #rowEnd: Uint8Array;
  readonly #betweenRows: Uint8Array;
  readonly #null: Uint8Array;
  #hasRows = false;
  #hasHead = false;

  constructor(layout: RowLayout, sink: ByteSink) {
    this.#layout = layout;
    this.#sink = sink;
    this.#labels = layout.labels.map(utf8);
    this.#rowEnd = utf8(layout.rowEnd);
    this.#betweenRows = utf8(layout.betweenRows ?? '');
    this.#null = utf8(layout.nullText);
  }

  async write({ columns, length }: Table): Promise<void> {
    const cells = columns.map((column, at) => this.#layout.cell(this.#out, column, at));
    const nulls = columns.map((column) => column.nulls);
    for (let row = 0; row < length;) {
      row = this.#fill(cells, nulls, row, length);
      if (this.#out.length >= PIECE_SIZE) await this.#flush(false);
    }
    if (this.#sink.isLive && (this.#hasHead || !this.#layout.headWaits?.())) await this.#flush(false);
  }

  async release(): Promise<void> {
    await this.#flush(false);
    this.#out.bytes = new Uint8Array(0);
  }

  end(): Promise<void> {
    this.#out.text(this.#layout.tail ?? '');
    return this.#flush(true);
  }

  /** Adds rows until there is a piece, and returns the next row. */
  #fill(cells: readonly Cell[], nulls: readonly (Uint8Array | undefined)[], start: number, end: number): number {
    const [out, labels] = [this.#out, this.#labels];
    let row = start;
    for (; row < end && out.length < PIECE_SIZE; row++) {
      if (this.#hasRows) out.put(this.#betweenRows);
      this.#hasRows = true;
      for (let at = 0; at < cells.length; at++) {
        out.put(labels[at]);
        if (nulls[at]?.[row] === 1) out.put(this.#null);
        else cells[at](row);
      }
      out.put(this.#rowEnd);
    }
    return row;
  }

  async #flush(isLast: boolean): Promise<void> {
    const rows = this.#out.take();
    const piece = this.#hasHead ? rows : joinBytes([utf8(this.#layout.head(isLast)), rows]);
    this.#hasHead = true;
    if (piece.length > 0) await this.#sink.write(piece);
  }
}
