import { BATCH_SIZE, type ColumnBatch, type ColumnSource } from '../../columns/source.ts';
import type { Cells } from '../cells/cells.ts';
import type { TextFile } from '../cells/format.ts';
import { Problems } from '../cells/problems.ts';
import { readCells } from '../cells/read-cells.ts';
import { changedFile } from '../input/failures.ts';
import { warn } from '../options.ts';
import { type ColumnPlan, ColumnReader, type OnBadValue } from './column-reader.ts';
import { parserOf } from './parsers.ts';

/** One pass over a file that converts some of its columns. */
class Scan {
  readonly problems: Problems;
  readonly #file: TextFile;
  readonly #plans: readonly ColumnPlan[];
  readonly #wanted: ReadonlySet<number>;
  readonly #badRows = new Uint8Array(BATCH_SIZE);
  #readers: (ColumnReader | undefined)[] | undefined;

  constructor(file: TextFile, plans: readonly ColumnPlan[], wanted: readonly number[]) {
    this.problems = new Problems(file.body.name, file.options.mode);
    this.#file = file;
    this.#plans = plans;
    this.#wanted = new Set(wanted);
  }

  convert(cells: Cells): ColumnBatch {
    const readers = (this.#readers ??= this.#plans.map((plan, at) => this.#readerFor(plan, at, cells.capacity)));
    for (const reader of readers) reader?.read(cells);
    if (this.#badRows.subarray(0, cells.rows).includes(1)) {
      cells.drop(this.#badRows);
      this.#badRows.fill(0);
      for (const at of this.#wanted) readers[at]?.read(cells);
    }
    return { start: 0, end: cells.rows, columns: readers };
  }

  #readerFor(plan: ColumnPlan, at: number, capacity: number): ColumnReader | undefined {
    // Whether a row is dropped must not depend on the query, so every column that can hold a bad value is read.
    const canFail = parserOf(plan.field, false) !== undefined || !plan.field.nullable;
    const decides = canFail && this.problems.mode === 'dropmalformed' && this.#file.options.schema !== undefined;
    return this.#wanted.has(at) || decides ? new ColumnReader(this.#file, plan, capacity, this.#onBadValue) : undefined;
  }

  readonly #onBadValue: OnBadValue = (row, describe) => {
    // An inferred type fitted every value when the file was opened.
    if (!this.#file.options.schema) throw changedFile(this.#file.body.name);
    if (this.#badRows[row] === 0 && !this.problems.report('value', describe)) this.#badRows[row] = 1;
  };
}

export function textSource(file: TextFile, plans: readonly ColumnPlan[]): ColumnSource {
  return {
    kind: 'columns',
    name: file.body.name,
    inMemory: false,
    fields: plans.map((plan) => plan.field),
    layouts: plans.map((plan) => plan.layout),
    dictionaries: plans.map((plan) => plan.dictionary?.strings),
    async *scan(columns) {
      const scan = new Scan(file, plans, columns);
      try {
        for await (const cells of readCells(file, scan.problems)) {
          const batch = scan.convert(cells);
          if (batch.end > 0) yield batch;
        }
      } finally {
        // Without a schema, inference has met the same problems and reported them.
        if (file.options.schema) for (const message of scan.problems.warnings()) warn(file.options, message);
      }
    },
  };
}
