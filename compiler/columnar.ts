// Parquet and Arrow in the `fuseframe/io` entry. Each format and its library are loaded when they are first used.

import type { FlechetteTable } from '../runtime/io/arrow/flechette-table.ts';
import { arrowSource } from '../runtime/io/arrow/from-table.ts';
import type { ArrowTable } from '../runtime/io/arrow/tables.ts';
import * as columnar from '../runtime/io/columnar/options.ts';
import { checkFields } from '../runtime/io/columnar/row-groups.ts';
import { checkByRules, TRUE_OR_FALSE } from '../runtime/io/option-rules.ts';
import { typedTables } from '../runtime/io/output/found-types.ts';
import type { Input } from '../runtime/io/parts/find.ts';
import { endingOf } from '../runtime/io/parts/open.ts';
import { guarded } from '../runtime/memory/guard.ts';
import { fieldsIn, runToTable } from './builder/actions/actions.ts';
import { pending } from './builder/advice/pending.ts';
import { checkedFrame, type DataFrame, frameOf } from './builder/frame.ts';
import { heldChunks } from './builder/actions/held-chunks.ts';
import { settle } from './builder/recipe.ts';
import type { Stored } from './builder/types/rows.ts';
import { type RowOf, type SchemaInput } from './builder/schema.ts';
import { type KnownSchema, type MaybeSchema, withFields } from './builder/schema-option.ts';
import { defineWriter, RUN_RULES } from './builder/actions/write.ts';
import type { RunOptions } from './jit/run.ts';

export type { ArrowWriteOptions, ParquetWriteOptions } from '../runtime/io/columnar/options.ts';
export type { ArrowTable, FlechetteTable };

/** What `readParquet`, `readArrow` and `fromArrow` take. */
export interface ColumnarOptions {
  /** The columns to read, and their types. Each value must fit its type exactly. */
  readonly schema?: SchemaInput | undefined;
  /** Hears of values that could not be kept as they are. `console.warn` by default. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** A reader of Parquet or Arrow, whose row type follows its schema. */
export interface ColumnarReader {
  <const S extends SchemaInput>(input: Input, options: ColumnarOptions & KnownSchema<S>): Promise<DataFrame<RowOf<S>>>;
  <R = Record<string, unknown>, const S extends SchemaInput = SchemaInput>(
    input: Input,
    options?: ColumnarOptions & MaybeSchema<S>,
  ): Promise<DataFrame<Stored<R>>>;
}

/** A lazy frame over Parquet. A query reads only the columns that it uses, of the row groups that may match. */
export const readParquet: ColumnarReader = <R>(input: Input, options?: ColumnarOptions) =>
  pending('readParquet(…)', async () => {
    const { openParquet } = await import('../runtime/io/parquet/open.ts');
    return frameOf<R>(await openParquet(input, withFields(options)));
  });

/** A lazy frame over Arrow IPC, as a file (Feather) or as a stream. */
export const readArrow: ColumnarReader = <R>(input: Input, options?: ColumnarOptions) =>
  pending('readArrow(…)', async () => {
    const { openArrow } = await import('../runtime/io/arrow/open.ts');
    return frameOf<R>(await openArrow(input, withFields(options)));
  });

/** Runs a frame, and writes its rows as Parquet. */
export const writeParquet = defineWriter<columnar.ParquetWriteOptions>(
  'writeParquet',
  columnar.PARQUET_WRITE_RULES,
  async (options) => (await import('../runtime/io/parquet/write/format.ts')).parquetFormat(options),
);

/** Runs a frame, and writes its rows as Arrow IPC. */
export const writeArrow = defineWriter<columnar.ArrowWriteOptions>(
  'writeArrow',
  columnar.ARROW_WRITE_RULES,
  async ({ format }, output) => {
    const { arrowFormat } = await import('../runtime/io/arrow/format.ts');
    const isPath = typeof output === 'string' || output instanceof URL;
    return arrowFormat(format ?? (isPath && endingOf(String(output)) === 'arrows' ? 'stream' : 'file'));
  },
);

/** A frame over a table of flechette or apache-arrow, with the declared columns. */
export function fromArrow<const S extends SchemaInput>(
  table: ArrowTable,
  options: ColumnarOptions & KnownSchema<S>,
): DataFrame<RowOf<S>>;
/** A frame over a table of flechette or apache-arrow. It uses the table's buffers wherever their layout is its own. */
export function fromArrow<R = Record<string, unknown>, const S extends SchemaInput = SchemaInput>(
  table: ArrowTable,
  options?: ColumnarOptions & MaybeSchema<S>,
): DataFrame<Stored<R>>;
export function fromArrow(table: ArrowTable, options?: ColumnarOptions): unknown {
  return frameOf(arrowSource(table, withFields(options)));
}

/** What `toArrow` takes. */
export interface ToArrowOptions extends Omit<RunOptions, 'decimals'> {
  /** Whether text that is held as codes stays so, as a dictionary. By default all text has the type `Utf8`. */
  readonly dictionaries?: boolean | undefined;
}

/** Runs a frame, and returns its rows as a flechette table. Columns in memory are shared where their layout is Arrow's. */
export async function toArrow(frame: DataFrame<unknown>, given: ToArrowOptions = {}): Promise<FlechetteTable> {
  const { recipe } = checkedFrame(frame, 'toArrow()');
  checkByRules(given, { dictionaries: TRUE_OR_FALSE, ...RUN_RULES });
  const { dictionaries = false, ...run } = given;
  const options = frame.jobOptions(run, 'Arrow table');
  const plan = await settle(recipe, options);
  const { arrowTableOf } = await import('../runtime/io/arrow/build.ts');
  // A packed column's strings are made here.
  const chunks = guarded(options, () => heldChunks(plan)) ?? [await runToTable(plan, options)];
  const { fields, tables } = typedTables(fieldsIn(plan), chunks);
  checkFields(fields, 'Arrow');
  return arrowTableOf(fields, tables, dictionaries) as FlechetteTable;
}
