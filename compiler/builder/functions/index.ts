import type { Syntax } from '../../analyzer/syntax.ts';
import type { OfNumbers } from './aggregates.ts';
import { misuse } from '../advice/missing-members.ts';
import { oneColumn, refuseExtra } from '../arguments.ts';
import { argument, callOf, Column, operand, type SortOptions, type SortOrder } from '../column.ts';
import type { Widened } from '../types/nested.ts';
import type { AggregateNull, IsCondition } from '../types/operators.ts';
import { parseExpr } from '../sql-text.ts';
import type {
  ArgumentNames,
  ArgumentNeeds,
  ArgumentOf,
  ColumnOrName,
  Common,
  Family,
  NamesOf,
  NullIfNot,
  NullOf,
  NumberOf,
  Numeric,
  Operand,
  Present,
  Require,
  Scalar,
  ValueOf,
} from '../types/values.ts';
import { When } from '../when.ts';

// The members of `F`.

function aggregate(name: string, column: unknown): Column<never> {
  return callOf(name, [oneColumn(column, `F.${name}()`)]);
}

const ACROSS_A_ROW: Partial<Record<string, string>> = {
  min: 'F.least(a, b)',
  max: 'F.greatest(a, b)',
  sum: 'a.add(b)',
};

/** An array's `map` passes three arguments, so `names.map(F.sum)` is let through. */
function refuseSecond(count: number, name: string): void {
  const across = ACROSS_A_ROW[name];
  const advice = `It goes down the rows of one column.${across ? ` Across a row, use ${across}.` : ''}`;
  if (count !== 3) refuseExtra(count, 1, `F.${name}()`, advice);
}

/** A constant, or an array of constants. */
type Constant = Scalar | readonly Constant[];

type ItemsOf<T> = T extends readonly (infer Item)[] ? ItemsOf<Item>[] : Widened<ValueOf<T>>;

/** A constant array. */
export function lit<T extends Constant>(values: readonly T[]): Column<ItemsOf<T>[]>;
/** A constant. */
export function lit<const T extends Scalar>(value: T): Column<ValueOf<T>>;
export function lit(value: unknown): Column<never> {
  return new Column(operand(value));
}

/** The column with this name, for use outside a callback. */
export function col<Name extends string>(name: Name): Column<ArgumentOf<Name>, Name> {
  return new Column(oneColumn(name, 'F.col()'));
}

/** A key for `orderBy`, in ascending order. Nulls come first unless `nulls` says otherwise. */
export function asc<A extends ColumnOrName>(column: A, options?: SortOptions): SortOrder<ArgumentNames<A>> {
  return new Column<never>(oneColumn(column, 'F.asc()')).asc(arguments.length === 3 ? {} : options);
}

/** A key for `orderBy`, in descending order. Nulls come last unless `nulls` says otherwise. */
export function desc<A extends ColumnOrName>(column: A, options?: SortOptions): SortOrder<ArgumentNames<A>> {
  return new Column<never>(oneColumn(column, 'F.desc()')).desc(arguments.length === 3 ? {} : options);
}

/** `value` where the condition is true, and null elsewhere unless `.when()` or `.otherwise()` follows. */
export function when<C extends ColumnOrName, const V extends Operand>(
  condition: C & IsCondition<C>,
  value: V,
): When<ValueOf<V>, ArgumentNeeds<C, boolean> | NamesOf<V>> {
  if (arguments.length !== 2)
    throw misuse('F.when() takes a condition and a value, as in F.when(test, a).otherwise(b).');
  return new When([oneColumn(condition, 'F.when()'), operand(value)]);
}

/** Null only if every argument can be. */
type NullIfAll<Args extends readonly unknown[]> = Args extends readonly [infer First, ...infer Rest]
  ? NullIfNot<NullOf<ArgumentOf<First>>, never, NullIfAll<Rest>>
  : Args extends readonly [...unknown[], infer Last]
    ? NullOf<ArgumentOf<Last>>
    : null;

type OfOneKind<Args extends readonly unknown[], Message extends string> = {
  [At in keyof Args]: Require<ArgumentOf<Args[At]>, Family<ArgumentOf<Args[0]>>, Message>;
};

/** The first argument that is not null. A string names a column; use `F.lit` for text. */
export function coalesce<const Args extends readonly Operand[]>(
  ...args: Args & OfOneKind<Args, 'The arguments of coalesce() must be of one type. Use cast() first.'>
): Column<Common<Present<ArgumentOf<Args[number]>>> | NullIfAll<Args>, ArgumentNames<Args[number]>> {
  return callOf('coalesce', args.map(argument));
}

/** Picks one of two or more values of a kind, passing over nulls. A string names a column; use `F.lit` for text. */
export type PicksOne = <const Args extends readonly [Operand, Operand, ...Operand[]]>(
  ...args: Args & OfOneKind<Args, 'The arguments must be of one type. Use cast() first.'>
) => Column<Common<Present<ArgumentOf<Args[number]>>> | NullIfAll<Args>, ArgumentNames<Args[number]>>;

/** The greatest argument that is not null. */
export const greatest: PicksOne = (...args) => callOf('greatest', args.map(argument));

/** The least argument that is not null. */
export const least: PicksOne = (...args) => callOf('least', args.map(argument));

/** The number of rows, or of those in which the column is not null. */
export function count<A extends ColumnOrName = '*'>(
  column?: A,
): Column<number, Exclude<ArgumentNames<NoInfer<A>>, '*'>> {
  refuseSecond(arguments.length, 'count');
  const args: Syntax[] = column === undefined || column === '*' ? [] : [oneColumn(column, 'F.count()')];
  return callOf('count', args);
}

/** The sum of the values that are not null; null if there are none. Whole numbers add up to a `long`. */
export function sum<A extends ColumnOrName>(
  column: A & OfNumbers<A>,
): Column<NumberOf<ArgumentOf<A>> | AggregateNull<ArgumentOf<A>>, ArgumentNeeds<A, Numeric>> {
  refuseSecond(arguments.length, 'sum');
  return aggregate('sum', column);
}

/** The mean of the values that are not null; null if there are none. */
export function avg<A extends ColumnOrName>(
  column: A & OfNumbers<A>,
): Column<number | AggregateNull<ArgumentOf<A>>, ArgumentNeeds<A, Numeric>> {
  refuseSecond(arguments.length, 'avg');
  return aggregate('avg', column);
}

/** The least value that is not null; null if there is none. */
export function min<A extends ColumnOrName>(
  column: A,
): Column<Present<ArgumentOf<A>> | AggregateNull<ArgumentOf<A>>, ArgumentNames<A>> {
  refuseSecond(arguments.length, 'min');
  return aggregate('min', column);
}

/** The greatest value that is not null; null if there is none. NaN is greater than every number. */
export function max<A extends ColumnOrName>(
  column: A,
): Column<Present<ArgumentOf<A>> | AggregateNull<ArgumentOf<A>>, ArgumentNames<A>> {
  refuseSecond(arguments.length, 'max');
  return aggregate('max', column);
}

/** Whether all the values that are not null are true; null if there are none. */
export function boolAnd<A extends ColumnOrName>(
  column: A & IsCondition<A>,
): Column<boolean | AggregateNull<ArgumentOf<A>>, ArgumentNeeds<A, boolean>> {
  return aggregate('bool_and', column);
}

/** Whether any of the values that are not null is true; null if there are none. */
export function boolOr<A extends ColumnOrName>(
  column: A & IsCondition<A>,
): Column<boolean | AggregateNull<ArgumentOf<A>>, ArgumentNeeds<A, boolean>> {
  return aggregate('bool_or', column);
}

/** The number of rows in which the condition is true. */
export function countIf<A extends ColumnOrName>(
  condition: A & IsCondition<A>,
): Column<number, ArgumentNeeds<A, boolean>> {
  return aggregate('count_if', condition);
}

/** In a rollup or a cube, 1 where the row leaves this key out and 0 where it is grouped by it. */
export function grouping<A extends ColumnOrName>(key: A): Column<number, ArgumentNames<A>> {
  return aggregate('grouping', key);
}

/** The `grouping` of every key as the bits of one number, with the first key highest. */
export function groupingId<const Keys extends readonly ColumnOrName[]>(
  ...keys: Keys
): Column<number, ArgumentNames<Keys[number]>> {
  return callOf(
    'grouping_id',
    keys.map((key) => oneColumn(key, 'F.groupingId()')),
  );
}

/** An expression in SQL, with SQL's names and coercions. `T` is not checked. */
export function expr<T = unknown>(text: string): Column<NoInfer<T>> {
  return new Column(parseExpr(text));
}

export { avg as mean, boolAnd as every, boolOr as any, boolOr as some };
export {
  approxPercentile,
  countDistinct,
  maxBy,
  minBy,
  percentile,
  percentileApprox,
  sumDistinct,
} from './aggregates.ts';
export * from './numbers.ts';
export * from './generators.ts';
export * from './json.ts';
export * from './lambdas.ts';
export * from './nested.ts';
export * from './scalars.ts';
export * from './windows.ts';
export * from '../generated/index.ts';
