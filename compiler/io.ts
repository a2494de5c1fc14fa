// The `fuseframe/io` entry.

import * as io from '../runtime/io/index.ts';
import { pending } from './builder/advice/pending.ts';
import { type DataFrame, frameOf } from './builder/frame.ts';
import type { Stored } from './builder/types/rows.ts';
import { type KnownSchema, type MaybeSchema, withFields } from './builder/schema-option.ts';
import type { RowOf, SchemaInput } from './builder/schema.ts';
import { generateParser } from './jit/csv-parser.ts';

export type { FileInput, Input, TextOptions } from '../runtime/io/index.ts';
export * from './columnar.ts';
export * from './text-writers.ts';

interface SchemaOption {
  /** The columns to read. Without it, the whole file is read once to infer them. */
  readonly schema?: SchemaInput | undefined;
}

/** What `readCsv` takes. */
export type CsvOptions = Omit<io.CsvOptions, 'schema'> & SchemaOption;
/** What `readJson` takes. */
export type JsonOptions = Omit<io.JsonOptions, 'schema'> & SchemaOption;

/** A reader, whose row type follows its schema. The permissive mode can put a null in any column. */
export interface Reader<Options> {
  <const S extends SchemaInput>(
    input: io.Input,
    options: Options & KnownSchema<S> & { readonly mode?: 'failfast' | 'dropmalformed' | undefined },
  ): Promise<DataFrame<RowOf<S>>>;
  <const S extends SchemaInput>(
    input: io.Input,
    options: Options & KnownSchema<S>,
  ): Promise<DataFrame<{ [Name in keyof RowOf<S>]: RowOf<S>[Name] | null }>>;
  <R = Record<string, unknown>, const S extends SchemaInput = SchemaInput>(
    input: io.Input,
    options?: Options & MaybeSchema<S>,
  ): Promise<DataFrame<Stored<R>>>;
}

/** A lazy frame over CSV, TSV or other delimited text. */
export const readCsv: Reader<CsvOptions> = <R>(input: io.Input, options?: CsvOptions) =>
  pending('readCsv(…)', async () => frameOf<R>(await io.openCsv(input, withFields(options), generateParser)));

/** A lazy frame over a JSON array of records, or JSON Lines. */
export const readJson: Reader<JsonOptions> = <R>(input: io.Input, options?: JsonOptions) =>
  pending('readJson(…)', async () => frameOf<R>(await io.openJson(input, withFields(options))));

/** A lazy frame with a row for each line of plain text, in the column `value`. */
export function readText(input: io.Input, options?: io.TextOptions): Promise<DataFrame<{ value: string }>> {
  return pending('readText(…)', async () => frameOf(await io.openLines(input, options)));
}
