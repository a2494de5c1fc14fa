import { FuseframeError } from '../../runtime/errors.ts';
import type { DataType } from '../../runtime/types.ts';
import type { UserFunction } from '../ir/user-function.ts';
import { checkOptions, invalidArgument } from './arguments.ts';
import { argument, Column } from './column.ts';
import type { TypeSpec } from './schema-types.ts';
import { parseType } from './schema.ts';
import type { ArgumentNames, ArgumentOf, NullOf, Require, Typed } from './value-types.ts';

/** What can be said of any function that a query runs. */
export interface CallbackOptions {
  /** Whether equal arguments always give an equal result. One that is not is never moved, shared or dropped. */
  readonly deterministic?: boolean;
  /** The constants and helpers that the function uses from outside, by name. With them all listed, it is inlined. */
  readonly capture?: Readonly<Record<string, unknown>>;
  /** What plans and errors call the function. */
  readonly name?: string;
}

export interface UdfOptions extends CallbackOptions {
  /** The type of the result. A value that does not fit is an error. Without it, the type is read from the source. */
  readonly returns?: TypeSpec;
  /** Whether the function is called with null. Otherwise a null argument gives null without a call. */
  readonly acceptsNull?: boolean;
}

export const CALLBACK_OPTIONS = ['deterministic', 'capture', 'name'];

/** Describes a user's function. `step` names it where it has no name of its own. */
export function userFunction(
  fn: unknown,
  step: string,
  { name, deterministic, capture = {}, acceptsNull = false }: CallbackOptions & Pick<UdfOptions, 'acceptsNull'>,
  returns?: DataType,
): UserFunction {
  if (typeof fn !== 'function') throw invalidArgument(`${step}()`, 'a function', fn);
  if (/Async|Generator/.test(Object.prototype.toString.call(fn))) {
    throw new FuseframeError(
      'INVALID_ARGUMENT',
      `${step}() runs its function inside a loop, so it cannot be async or a generator.`,
    );
  }
  return {
    kind: 'userFunction',
    name: name ?? (fn.name || step),
    fn: fn as UserFunction['fn'],
    source: Function.prototype.toString.call(fn),
    returns,
    acceptsNull,
    deterministic,
    capture: new Map(Object.entries(capture)),
  };
}

/** Describes the callback of `filter` or `map`. */
export function rowCallback(fn: unknown, step: string, options: CallbackOptions): UserFunction {
  const callback = userFunction(fn, step, options);
  if (callback.fn.length <= 1) return callback;
  throw new FuseframeError(
    'INVALID_ARGUMENT',
    `The callback of ${step}() gets a row and no index. Number the rows with F.rowNumber().`,
  );
}

type Result<R, Options> = unknown extends R
  ? unknown
  : R extends undefined | null
    ? null
    : Options extends { returns: 'int64' | 'int64?' }
      ? bigint
      : R;

type Arguments<Params extends readonly unknown[]> = {
  [At in keyof Params]: Typed | string | Exclude<Params[At], string> | null;
};

type Fitting<Args extends readonly unknown[], Params extends readonly unknown[]> = {
  [At in keyof Args]: Require<
    ArgumentOf<Args[At]>,
    At extends keyof Params ? Params[At] : Params[number],
    'This column is not of the type that the function takes.'
  >;
};

/** A user's function over columns. A string argument names a column; use `F.lit` for text. */
export type Udf<Params extends readonly unknown[], R, AcceptsNull> = <const Args extends Arguments<Params>>(
  ...args: Args & Fitting<Args, Params>
) => Column<R | (AcceptsNull extends true ? never : NullOf<ArgumentOf<Args[number]>>), ArgumentNames<Args[number]>>;

/** Makes a JavaScript function usable on columns. It is pasted into the query's loop where that is safe. */
export function udf<Params extends readonly unknown[], R, const Options extends UdfOptions = object>(
  fn: (...args: Params) => R,
  options?: Options,
): Udf<Params, Result<R, Options>, Options extends { acceptsNull: true } ? true : false> {
  const given: UdfOptions = options ?? {};
  checkOptions(given, [...CALLBACK_OPTIONS, 'returns', 'acceptsNull'], 'udf()');
  const returns = given.returns === undefined ? undefined : parseType(given.returns, "a udf's result").type;
  const described = userFunction(fn, 'udf', given, returns);
  return (...args) => new Column({ kind: 'userCall', fn: described, args: (args as readonly unknown[]).map(argument) });
}
