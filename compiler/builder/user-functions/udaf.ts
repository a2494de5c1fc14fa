import type { UserAggregate, UserFunction } from '../../ir/user-function.ts';
import { checkOptions, invalidArgument } from '../arguments.ts';
import type { SchemaInput } from '../schema.ts';
import { overColumns } from './defined.ts';
import { parseReturns, UDF_OPTIONS, type UdfOptions, userFunction } from './describe.ts';
import type { ColumnCall, HandedOut, WithDistinct } from './types.ts';

/** The next state. A function that changes an object in place need return nothing. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it is a function's result
export type NextState<State> = State | (State extends object ? void : never);

/** The parts of an aggregate. */
export interface UdafDefinition<
  State,
  Params extends readonly unknown[],
  R,
  Returns = SchemaInput,
  AcceptsNull = boolean,
> extends UdfOptions<Returns, AcceptsNull> {
  /** Makes the state of no rows. */
  readonly init: () => State;
  /** Takes in a row. */
  readonly update: (state: State, ...args: Params) => NextState<State>;
  /** Takes the state of some later rows into that of earlier ones. It may change either. */
  readonly merge: (earlier: State, later: State) => NextState<State>;
  /** Makes the result. Without it, the state is the result. */
  readonly finish?: (state: State) => R;
  /** Takes out the earliest row, which lets a sliding window keep one state. */
  readonly remove?: (state: State, ...args: NoInfer<Params>) => NextState<State>;
  /** For testing `merge`: starts a new state after this many rows, and merges the states in order. */
  readonly splitEvery?: number;
}

/** A user's aggregate over columns. */
export type Udaf<Params extends readonly unknown[], R, AcceptsNull = false> = WithDistinct<
  ColumnCall<Params, R, AcceptsNull>
>;

/** What each part that uses `this` was bound from. */
export const boundParts = new WeakMap<object, { readonly method: object; readonly definition: object }>();

const PARTS = ['init', 'update', 'merge', 'finish', 'remove'] as const;

function describeAggregate(definition: UdafDefinition<unknown, never, unknown>): UserAggregate {
  checkOptions(definition, [...PARTS, ...UDF_OPTIONS, 'splitEvery'], 'udaf()');
  const { name = 'udaf', returns, splitEvery, finish = (state): unknown => state, remove } = definition;
  if (splitEvery !== undefined && !(Number.isSafeInteger(splitEvery) && splitEvery > 0))
    throw invalidArgument('splitEvery', 'a number of rows', splitEvery);
  const part = (key: (typeof PARTS)[number], given: unknown = definition[key]): UserFunction => {
    if (typeof given !== 'function') throw invalidArgument('udaf()', `a function as ${key}`, given);
    const takesRows = key === 'update' || key === 'remove';
    const type = key === 'finish' && returns !== undefined ? parseReturns(returns, 'udaf').type : undefined;
    const described = userFunction(
      given,
      'udaf',
      { ...definition, name: `${name}.${key}`, ...(takesRows ? {} : { acceptsNull: true }) },
      type,
    );
    // The parts may be methods, and then call one another.
    if (!/\bthis\b/.test(described.source)) return described;
    const fn = described.fn.bind(definition);
    boundParts.set(fn, { method: described.fn, definition });
    return { ...described, fn };
  };
  return {
    kind: 'userAggregate',
    name,
    init: part('init'),
    update: part('update'),
    merge: part('merge'),
    finish: part('finish', finish),
    remove: remove && part('remove'),
    splitEvery,
  };
}

/** Makes an aggregate of JavaScript functions, for `agg()` and `.over()`. A state of numbers lies in typed arrays. */
export function udaf<
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- any state, but an array literal is read as a tuple
  State extends [] | {} | null | undefined,
  Params extends readonly unknown[],
  R = State,
  const Returns extends SchemaInput = 'unknown',
  AcceptsNull extends boolean = false,
>(
  definition: UdafDefinition<State, Params, R, Returns, AcceptsNull>,
): Udaf<Params, HandedOut<R, Returns>, NoInfer<AcceptsNull>> {
  const aggregate = describeAggregate(definition as UdafDefinition<unknown, never, unknown>);
  return Object.assign(overColumns(aggregate), { distinct: overColumns(aggregate, { distinct: true }) });
}
