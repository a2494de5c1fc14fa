export type * from '../runtime/built/types.ts';
export { type ErrorCode, FuseframeError } from '../runtime/errors.ts';
export type { DataType, Field } from '../runtime/types.ts';
export { Column, type SortKey, type SortNames, type SortOrder, type WindowLike } from './builder/column.ts';
export { defineQuery, type InputRows, type QueryOptions, type QueryParams } from './builder/queries/define-query.ts';
export type { Statistic } from './builder/steps/describe.ts';
export { DataFrame } from './builder/frame.ts';
/** The built-in functions. */
export * as F from './builder/functions/index.ts';
export type { JoinOptions } from './builder/steps/join-options.ts';
export type { DropNaOptions } from './builder/steps/missing-values.ts';
export { type RowOf, type Schema, schema, type SchemaInput } from './builder/schema.ts';
export { createSession, type Session, type SessionOptions, type SqlParameters } from './builder/session/session.ts';
export { fromColumns, fromRows } from './builder/sources.ts';
export {
  type ArrayProblem,
  batchUdf,
  groupUdf,
  type GroupUdf,
  type ValuesOfArrays,
} from './builder/user-functions/column-udfs.ts';
export type { CallbackOptions, UdfOptions } from './builder/user-functions/describe.ts';
export type { ImportModule } from './builder/user-functions/imported.ts';
export { type NextState, type Udaf, udaf, type UdafDefinition } from './builder/user-functions/udaf.ts';
export { udf } from './builder/user-functions/udf.ts';
export { type OrAbsent, type TableItem, type Udtf, udtf } from './builder/user-functions/udtf.ts';
export type { When } from './builder/when.ts';
export {
  type Exclusion,
  type FrameOptions,
  type IntervalText,
  type Unbounded,
  Window,
  type WindowSpec,
} from './builder/window.ts';
export type { ExplainMode } from './jit/explain.ts';
export { onQuery, type QueryListener, type RunOptions } from './jit/run.ts';

// The inferred type of a user's generic function over frames mentions these, so its declaration must be able to.
export type * from './builder/types/grouped.ts';
export type * from './builder/types/missing-values.ts';
export type {
  ElementOf,
  MapKeyOf,
  MapValueOf,
  NamesIn,
  NullIfNone,
  Takes,
  ValuesIn,
} from './builder/functions/face.ts';
export type * from './builder/types/mistakes.ts';
export type * from './builder/types/operators.ts';
export type * from './builder/types/pairs.ts';
export type * from './builder/types/rows.ts';
export type * from './builder/types/schemas.ts';
export type * from './builder/user-functions/types.ts';
export type * from './builder/types/values.ts';
