import type { BlockStatement, Expression, Pattern } from 'estree';
import type { DataType, Field } from '../../runtime/types.ts';

/**
 * How freely an expression may be moved. One that `throws` must see no row that it would not see as written. A
 * `volatile` one must see exactly the rows it would see as written, in order, and is never shared or dropped.
 */
export type Effect = 'none' | 'throws' | 'volatile';

/** A function as the user gave it. */
export interface UserFunction {
  readonly kind: 'userFunction';
  readonly name: string;
  readonly fn: (...args: never[]) => unknown;
  readonly source: string;
  readonly returns: DataType | undefined;
  readonly acceptsNull: boolean;
  readonly deterministic: boolean | undefined;
  /** Values for free names of the source. */
  readonly capture: ReadonlyMap<string, unknown>;
  readonly isGenerator: boolean;
  /** At build time, what the type checker says of its result. It counts only where the source shows nothing. */
  readonly checked?: CheckedResult | undefined;
}

export interface CheckedResult {
  readonly type: DataType | undefined;
  /** The fields of the object that it returns, or of each of the objects. */
  readonly fields: readonly Field[] | undefined;
  /** The keys of its rows in order, for rows with these columns. */
  readonly keyOrder: (input: readonly string[]) => readonly string[];
}

/** The name under which a parameter's function captures its value. */
export const PARAMETER = 'parameter';

/** A `udaf`. Its parts are named after it. */
export interface UserAggregate {
  readonly kind: 'userAggregate';
  readonly name: string;
  readonly init: UserFunction;
  /** Its `acceptsNull` is the aggregate's. */
  readonly update: UserFunction;
  readonly merge: UserFunction;
  /** Its `returns` is the aggregate's. */
  readonly finish: UserFunction;
  readonly remove: UserFunction | undefined;
  /** How many rows a state takes before it is merged into the total, for a user who is testing `merge`. */
  readonly splitEvery: number | undefined;
}

/** A `groupUdf`, which gets the columns of a whole group or frame. */
export interface GroupFunction {
  readonly kind: 'groupFunction';
  readonly name: string;
  readonly fn: UserFunction;
}

/** A `batchUdf`, which gets the columns of some rows and returns a column. */
export interface BatchFunction {
  readonly kind: 'batchFunction';
  readonly name: string;
  readonly fn: UserFunction;
}

/** A `udtf`. */
export interface TableFunction {
  readonly kind: 'tableFunction';
  readonly name: string;
  readonly fn: UserFunction;
  /** Each item is a struct with a field for each column, or else the value of the one column. */
  readonly item: Omit<Field, 'name'>;
}

/** Any of the five kinds. */
export type UserDefined = UserFunction | UserAggregate | GroupFunction | BatchFunction | TableFunction;

export type Code = BlockStatement | Expression;

/** A function's code, in which each declared name is unique and ends in `#` and a number. */
export interface Body {
  readonly kind: 'body';
  readonly params: readonly Pattern[];
  readonly code: Code;
  /** For an argument that is a record, the fields that have a parameter each in its place. */
  readonly fieldsOf?: readonly (readonly string[] | undefined)[] | undefined;
}

/** A user function as one place in a query uses it. */
export interface Callee {
  readonly fn: UserFunction;
  /** For a row callback, the field that each argument fills. Otherwise the arguments are passed one by one. */
  readonly fields: readonly string[] | undefined;
  /**
   * `checked` against the call's type, `trusted` to fit it, or tested for truth as `Array.filter` does. A parameter of
   * `defineQuery` is `held`: its captured value is in the form that generated code holds.
   */
  readonly result: 'checked' | 'trusted' | 'truthy' | 'held';
  readonly mayReturnNull: boolean;
  readonly effect: Effect;
  /** The code to paste, which takes the arguments one by one; or why there is none. */
  readonly body: Body | { readonly kind: 'opaque'; readonly reason: string };
  readonly inlined: boolean;
  /** For a `batchUdf`, whether it may change each column that it is given. */
  readonly changesColumns?: readonly boolean[] | undefined;
}

/** Whether an aggregate must see every row that it sees as written. */
export function isVolatileAggregate(user: UserAggregate | GroupFunction | undefined): boolean {
  return (user?.kind === 'userAggregate' ? user.update : user?.fn)?.deterministic === false;
}
