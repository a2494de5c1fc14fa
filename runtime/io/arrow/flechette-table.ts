import type { Column } from '@uwdata/flechette/dist/types/column.js';
import type { Metadata, Schema, StructFactory, ValueArray } from '@uwdata/flechette/dist/types/types.js';

type Name = string | number;

/**
 * flechette's `Table`, to which it is assignable. The library's own declaration of that class fails under `strict`, so
 * naming it would break the build of every project that imports `fuseframe/io` and checks its libraries.
 */
export interface FlechetteTable<Cell = unknown> {
  readonly schema: Schema;
  readonly names: string[];
  readonly children: Column<unknown>[];
  readonly factory: StructFactory;
  readonly batchMetadata: (Metadata | null)[] | null;
  readonly getFactory: unknown;
  readonly [Symbol.toStringTag]: string;
  readonly numCols: number;
  readonly numRows: number;
  getChildAt<Value>(index: number): Column<Value>;
  getChild<Value>(name: Name): Column<Value>;
  selectAt<Value>(indices: number[], as?: string[]): FlechetteTable<Value>;
  select(names: Name[], as?: string[]): FlechetteTable<Cell>;
  toColumns(): Record<string, ValueArray<Cell>>;
  toArray(): Record<string, Cell>[];
  [Symbol.iterator](): Generator<Record<string, Cell>>;
  at(index: number): Record<string, Cell>;
  get(index: number): Record<string, Cell>;
}
