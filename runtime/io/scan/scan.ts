import { BATCH_SIZE, type ColumnBatch } from '../../columns/source.ts';
import type { Cells } from '../cells/cells.ts';
import { CELL, type Direction, SKIP } from '../cells/direct.ts';
import type { TextFile, Tokenizer } from '../cells/format.ts';
import { Problems } from '../cells/problems.ts';
import { changedFile } from '../input/failures.ts';
import { type Basis, type ColumnPlan, ColumnReader, type OnBadValue } from './column-reader.ts';

/** The most memory for the dictionary of one column, and for all those of a scan. Their strings take as much again. */
const COLUMN_BYTES = 12 * 2 ** 20;
const SCAN_BYTES = 24 * 2 ** 20;

export interface ScanBatch extends ColumnBatch {
  readonly columns: readonly (ColumnReader | undefined)[];
  /** If some rows were dropped, 1 for each of them. */
  readonly dropped: Uint8Array | undefined;
}

/** One pass over a file that converts some of its columns. */
export class Scan {
  /** The fields whose strings it has given up numbering. */
  readonly unnumbered: number[] = [];
  readonly problems: Problems;
  readonly tokenizer: Tokenizer;
  readonly #file: TextFile;
  readonly #basis: Basis;
  /** For each plan. */
  readonly #columns: readonly (ColumnReader | undefined)[];
  readonly #plans: readonly ColumnPlan[];
  readonly #readers: readonly ColumnReader[];
  /** Those that read all their cells. */
  #ofCells: readonly ColumnReader[] = [];
  /** For each column of the file, the reader that has only its pending cells to read. */
  #ofPending: readonly (ColumnReader | undefined)[] = [];
  readonly #badRows = new Uint8Array(BATCH_SIZE);
  #badCount = 0;

  constructor(
    file: TextFile,
    plans: readonly ColumnPlan[],
    basis: Basis,
    wanted: ReadonlySet<number>,
    problems = new Problems(file.body.name, file.options.mode),
  ) {
    this.problems = problems;
    this.tokenizer = file.tokenizer(this.problems);
    this.#file = file;
    this.#basis = basis;
    this.#plans = plans;
    const { capacity } = this.tokenizer.cells;
    this.#columns = plans.map((plan, at) =>
      wanted.has(at) || this.#decidesRows(plan)
        ? new ColumnReader(file, plan, basis, capacity, this.#onBadValue)
        : undefined,
    );
    this.#readers = this.#columns.filter((reader) => reader !== undefined);
    this.direct();
  }

  /** Asks for a parser that does what it can of the readers' work. */
  direct(): void {
    const { width } = this.tokenizer.cells;
    const directions = new Array<Direction>(width).fill(SKIP);
    const byColumn = new Array<ColumnReader | undefined>(width).fill(undefined);
    this.#plans.forEach(({ index }, at) => {
      const reader = this.#columns[at];
      if (!reader) return;
      // Two fields of a schema may match one name in the header.
      directions[index] = byColumn[index] ? CELL : reader.direction;
      byColumn[index] = reader;
    });
    const followed = this.tokenizer.direct?.(directions);
    this.#ofPending = byColumn.map((reader, at) => (followed && followed[at] !== CELL ? reader : undefined));
    const directed = new Set(this.#ofPending);
    this.#ofCells = this.#readers.filter((reader) => !directed.has(reader));
  }

  /** With `staysPacked`, strings that are not numbered are left for another thread to make. */
  convert(cells: Cells, staysPacked = false): ScanBatch {
    const { rows, width, pending, pendingCount } = cells;
    for (let at = 0; at < pendingCount; at++) {
      const row = (pending[at] / width) | 0;
      this.#ofPending[pending[at] - row * width]?.read(cells, row, row + 1);
    }
    for (const reader of this.#ofCells) reader.read(cells, 0, rows);
    for (const reader of this.#readers) reader.publish(cells, staysPacked);
    const end = rows - this.#badCount;
    const dropped = end < rows ? this.#badRows.slice(0, rows) : undefined;
    if (dropped) {
      for (const reader of this.#readers) reader.drop(dropped, rows);
      this.#badRows.fill((this.#badCount = 0));
    }
    const { size } = this.#file.body;
    return {
      start: 0,
      end,
      progress: size && (cells.offset + cells.rowStarts[0]) / size,
      columns: this.#columns,
      dropped,
    };
  }

  /** Keeps memory from growing with the file. For between two batches. */
  forgetStrings(): void {
    const dictionaries = this.#readers.filter((reader) => reader.dictionary);
    const most = Math.min(COLUMN_BYTES, SCAN_BYTES / dictionaries.length);
    this.stopNumbering(this.#columns.flatMap((reader, at) => (reader?.forgetPast(most) ? [at] : [])));
  }

  /** For between two batches. */
  stopNumbering(fields: readonly number[]): void {
    const added = fields.filter((at) => !this.unnumbered.includes(at));
    for (const at of added) this.#columns[at]?.stopNumbering();
    this.unnumbered.push(...added);
    if (added.length > 0) this.direct();
  }

  /** Whether a row is dropped must not depend on the query, so every column that can hold a bad value is read. */
  #decidesRows({ field: { type, nullable } }: ColumnPlan): boolean {
    const takesAny =
      type.kind === 'unknown' || (type.kind === 'string' && !(this.#basis === 'sampled' && this.#file.typed));
    return this.problems.mode === 'dropmalformed' && this.#basis !== 'inferred' && !(takesAny && nullable);
  }

  readonly #onBadValue: OnBadValue = (row, describe) => {
    // An inferred type fitted every value when the file was opened.
    if (this.#basis === 'inferred') throw changedFile(this.#file.body.name);
    if (this.#badRows[row] === 1 || this.problems.report('value', describe)) return;
    this.#badRows[row] = 1;
    this.#badCount++;
  };
}
