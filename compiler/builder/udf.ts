import { FuseframeError } from '../../runtime/errors.ts';
import type { DataType } from '../../runtime/types.ts';
import type { UserFunction } from '../ir/user-function.ts';
import { checkOptions, invalidArgument } from './arguments.ts';
import { argument, Column } from './column.ts';
import type { Refuse } from './mistakes.ts';
import type { TypeSpec, ValueOfSpec } from './schema-types.ts';
import { parseType } from './schema.ts';
import type { ArgumentNeeds, ArgumentOf, Fits, NullOf, Operand, Scalar } from './value-types.ts';

/** What can be said of any function that a query runs. */
export interface CallbackOptions {
  /** Whether equal arguments always give an equal result. One that is not is never moved, shared or dropped. */
  readonly deterministic?: boolean;
  /** The constants and helpers that the function uses from outside, by name. With them all listed, it is inlined. */
  readonly capture?: Readonly<Record<string, unknown>>;
  /** What plans and errors call the function. */
  readonly name?: string;
}

/** What can be said of a `udf`. */
export interface UdfOptions<Returns = TypeSpec, AcceptsNull = boolean> extends CallbackOptions {
  /** The type of the result. A value that does not fit is an error. Without it, the type is read from the source. */
  readonly returns?: Returns;
  /** Whether the function is called with null. Otherwise a null argument gives null without a call. */
  readonly acceptsNull?: AcceptsNull;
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
    deterministic: deterministic ?? (fn === Math.random ? false : undefined),
    capture: new Map(Object.entries(capture)),
  };
}

const udfs = new WeakMap<object, UserFunction>();

/** The function behind a `udf`, or a bare function as one, under the name that SQL calls it. */
export function describeUdf(fn: object, name: string): UserFunction {
  return { ...(udfs.get(fn) ?? userFunction(fn, 'register', {})), name };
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

/** What a function's result is handed out as. A declared type is checked as the query runs, but lets null through. */
type Result<R, Returns> = unknown extends R
  ? ValueOfSpec<Returns> | null
  : R extends Scalar | object
    ? R extends undefined | null
      ? null
      : [Returns] extends ['int64' | 'int64?']
        ? bigint
        : R
    : null;

type ParamAt<Params extends readonly unknown[], At> = At extends keyof Params ? Params[At] : Params[number];

type ArgumentProblem<T, Param, AcceptsNull> =
  Fits<T, Param> extends false
    ? 'This argument is not of the type that the function takes.'
    : [AcceptsNull, unknown extends T ? never : Extract<T, null>] extends [false, unknown] | [boolean, Param]
      ? never
      : 'This argument can be null, and with acceptsNull the function must take null.';

/** A user's function over columns. A string argument names a column; use `F.lit` for text. */
export type Udf<Params extends readonly unknown[], R, AcceptsNull = false> = <
  const Args extends { readonly [At in keyof Params]: Operand },
>(
  ...args: Args & {
    [At in keyof Args]: Refuse<ArgumentProblem<ArgumentOf<Args[At]>, ParamAt<Params, At>, AcceptsNull>>;
  }
) => Column<
  R | (AcceptsNull extends true ? never : NullOf<ArgumentOf<Args[number]>>),
  { [At in keyof Args]: ArgumentNeeds<Args[At], ParamAt<Params, At>, AcceptsNull extends true ? never : null> }[number]
>;

/** Makes a JavaScript function usable on columns. It is pasted into the query's loop where that is safe. */
export function udf<
  Params extends readonly unknown[],
  R,
  Returns extends TypeSpec = 'unknown',
  AcceptsNull extends boolean = false,
>(
  fn: (...args: Params) => R,
  options?: UdfOptions<Returns, AcceptsNull>,
): Udf<Params, Result<R, Returns>, NoInfer<AcceptsNull>> {
  const given: UdfOptions = options ?? {};
  checkOptions(given, [...CALLBACK_OPTIONS, 'returns', 'acceptsNull'], 'udf()');
  const returns = given.returns === undefined ? undefined : parseType(given.returns, "a udf's result").type;
  const described = userFunction(fn, 'udf', given, returns);
  const overColumns = (...args: readonly unknown[]): Column<never> => {
    // Its result would be a column, and so truthy, where plain JavaScript expects the function's.
    if (args.length > 0 && !args.some((arg) => arg instanceof Column || typeof arg === 'string' || arg === null)) {
      const advice = ' Inside filter(), map() or another udf, call the function itself. Wrap a constant in F.lit().';
      throw invalidArgument(`The udf ${described.name}`, 'columns', args[0], advice);
    }
    return new Column({ kind: 'userCall', fn: described, args: args.map(argument) });
  };
  udfs.set(overColumns, described);
  return overColumns;
}
