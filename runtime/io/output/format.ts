import type { Table } from '../../columns/memory-sources.ts';
import type { Field } from '../../types.ts';
import type { ByteSink } from './sink.ts';

/** Rows that are yet to be made. */
export interface Batches {
  readonly fields: readonly Field[];
  readonly read: () => AsyncIterable<Table>;
}

/** Writes the rows of one file. */
export interface FileWriter {
  /**
   * Takes the next rows, of which there is at least one. The columns hold values as generated code does, and each has
   * the same layout in every batch. Their arrays are used again once this settles, so what is kept must be copied; a
   * dictionary only grows. The slot of a null holds any value, and a null's dictionary code may have no string.
   */
  write(batch: Table): Promise<void>;
  /** Writes out all that it holds and frees its buffers. A folder keeps many more parts open if their writers can. */
  release?: (() => Promise<void>) | undefined;
  /** Writes the rest. It is called even if there was no row, but not after a failure. */
  end(): Promise<void>;
}

/** A kind of file, with its options applied. */
export interface OutputFormat {
  /** How the parts in a folder end, as `.csv`. */
  readonly ending: string;
  /** Whether it stores each column's type, so that one must be found for an `unknown` column. */
  readonly storesTypes?: boolean;
  /** Starts a file. It is first called before any row is written, so it is the place to refuse a type or a name. */
  open(fields: readonly Field[], sink: ByteSink): FileWriter | Promise<FileWriter>;
  /** Called once all is written. What it returns is added to the writer's result. */
  report?(): object;
}
