import type { DataType } from '../types.ts';

type Part = (...args: unknown[]) => unknown;

/** A user function as a generated module exports it, which PySpark can register. It takes values, and not columns. */
export type BuiltFunction = {
  /** The type of its result, or `unknown` if neither `returns` nor the type checker gave one. */
  readonly returns: DataType;
  readonly acceptsNull: boolean;
} & (
  | { readonly kind: 'udf' | 'batchUdf' | 'groupUdf'; readonly fn: Part }
  | { readonly kind: 'udaf'; readonly init: Part; readonly update: Part; readonly finish: Part }
);
