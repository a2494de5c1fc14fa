import type { BlockStatement, Expression, Pattern } from 'estree';
import type { DataType } from '../../runtime/types.ts';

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
}

export type Code = BlockStatement | Expression;

/** A function's code, in which each declared name is unique and ends in `#` and a number. */
export interface Body {
  readonly kind: 'body';
  readonly params: readonly Pattern[];
  readonly code: Code;
}

/** A user function as one place in a query uses it. */
export interface Callee {
  readonly fn: UserFunction;
  /** For a row callback, the field that each argument fills. Otherwise the arguments are passed one by one. */
  readonly fields: readonly string[] | undefined;
  /** `checked` against the call's type, `trusted` to fit it, or tested for truth as `Array.filter` does. */
  readonly result: 'checked' | 'trusted' | 'truthy';
  readonly mayReturnNull: boolean;
  readonly effect: Effect;
  /** The code to paste, which takes the arguments one by one; or why there is none. */
  readonly body: Body | { readonly kind: 'opaque'; readonly reason: string };
  readonly inlined: boolean;
}
