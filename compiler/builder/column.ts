import { describeValue, FuseframeError } from '../../runtime/errors.ts';
import type { SortSyntax, Syntax, WindowSyntax } from '../analyzer/syntax.ts';
import { COLUMN_ADVICE } from './advice/field-reads.ts';
import { checkColumn } from './advice/made-columns.ts';
import { misuse } from './advice/missing-members.ts';
import type { Refuse } from './types/mistakes.ts';
import type { FieldNames, FieldOf, IsIndex, ItemOf } from './types/nested.ts';
import type {
  Alike,
  Arithmetic,
  Booleans,
  IsText,
  NullIfCastFails,
  NullIfZero,
  Numbers,
  Windowed,
} from './types/operators.ts';
import type { TypeName, ValueOfSpec } from './types/schemas.ts';
import { parseType } from './schema.ts';
import {
  type ArgumentNames,
  type ColumnOrName,
  type Flat,
  type NamesOf,
  type NullOf,
  type Operand,
  type Present,
  type Reference,
  type Typed,
  TypedBase,
  type ValueOf,
} from './types/values.ts';

/** The signature of an arithmetic operator. */
type Calculates = <A, N extends Reference, B extends Operand>(
  this: Typed<A, N>,
  other: B & Numbers<A, B>,
) => Column<Arithmetic<A, B>, N | NamesOf<B>>;

/** The signature of a comparison. */
type Compares = <A, N extends Reference, B extends Operand>(
  this: Typed<A, N>,
  other: B & Alike<A, B>,
) => Column<boolean | NullOf<A | ValueOf<B>>, N | NamesOf<B>>;

/** The signature of `eq` and `neq`. */
type Equates = <A, N extends Reference, B extends Operand>(
  this: Typed<A, N> & Refuse<[B] extends [null | undefined] ? NotNull<B> : never>,
  other: B & Alike<A, B>,
) => Column<boolean | NullOf<A | ValueOf<B>>, N | NamesOf<B>>;

type NotNull<B> = unknown extends B ? never : 'Nothing equals null. Use isNull() or isNotNull().';

/** The signature of `and` and `or`. */
type Connects = <A, N extends Reference, B extends Operand>(
  this: Typed<A, N>,
  other: B & Booleans<A, B>,
) => Column<boolean | NullOf<A | ValueOf<B>>, N | NamesOf<B>>;

/** The signature of a match against a pattern. */
type Matches<Rest extends unknown[]> = <A, N extends Reference, P extends Typed | string>(
  this: Typed<A, N>,
  pattern: P & IsText<A | ValueOf<P>>,
  ...rest: Rest
) => Column<boolean | NullOf<A | ValueOf<P>>, N | NamesOf<P>>;

type Gets = <A, N extends Reference, K extends Operand>(
  this: Typed<A, N>,
  key: K & IsIndex<A, ValueOf<K>>,
) => Column<ItemOf<Present<A>> | null, N | NamesOf<K>>;

type GetsField = <A, N extends Reference, Name extends FieldNames<A>>(
  this: Typed<A, N>,
  name: Name,
) => Column<FieldOf<A, Name>, N>;

/** What `asc` and `desc` take. */
export interface SortOptions {
  /** Where nulls go. */
  readonly nulls?: 'first' | 'last';
}

/** A column and a direction, for `orderBy`. */
export class SortOrder<out Names extends Reference = never> {
  /** Only for the type checker. */
  declare readonly '~sorts': Names[];
  /** @internal */
  readonly key: SortSyntax;

  /** @internal */
  constructor(key: SortSyntax) {
    this.key = key;
  }
}

/** What can be sorted by. */
export type SortKey<Name extends string = string> = ColumnOrName<Name> | SortOrder<Reference>;

/** The columns that a sort key names. */
export type SortNames<Key> = Key extends SortOrder<infer Names> ? Names : ArgumentNames<Key>;

/** What `over` needs of a window. */
export interface WindowLike<out Names extends Reference, out MayBeEmpty extends boolean> {
  /** Only for the type checker. */
  readonly '~window': [Names, MayBeEmpty];
  /** @internal */
  readonly syntax: WindowSyntax;
}

/** An operand as syntax. A string is a constant, and so is an array. */
export function operand(value: unknown): Syntax {
  if (Array.isArray(value)) return { kind: 'call', name: 'array', args: Array.from(value, operand) };
  return value instanceof Column ? value.syntax : { kind: 'value', value };
}

/** A function's argument as syntax. A string names a column. An array may be meant as several arguments, and is refused. */
export function argument(value: unknown): Syntax {
  if (Array.isArray(value)) return { kind: 'value', value };
  return typeof value === 'string' ? { kind: 'name', name: value } : operand(value);
}

/** A call of a built-in function. The caller gives it its type. */
export function callOf(name: string, args: readonly Syntax[]): Column<never> {
  return new Column({ kind: 'call', name, args });
}

/** A call of `like` or one of its kin. */
export function matchOf(name: string, text: Syntax, pattern: unknown, escape: unknown): Column<never> {
  return callOf(name, [text, ...(escape === undefined ? [pattern] : [pattern, escape]).map(operand)]);
}

function apply(name: string, ...operands: readonly unknown[]): Column<never> {
  return callOf(name, operands.map(operand));
}

const FOR_SEVERAL: Partial<Record<string, string>> = {
  eq: 'For one of several values, use isIn().',
  neq: 'For none of several values, use isIn().not().',
};

/** An operand that is left out, or one too many, would change the result without a word. */
function checkedOperand(method: string, given: readonly unknown[]): unknown {
  const [other] = given;
  // A bound method that an array calls also gets an index and the array.
  if (given.length > 1 && !Array.isArray(given[2])) {
    const advice = FOR_SEVERAL[method] ?? `Chain the calls, as in a.${method}(b).${method}(c).`;
    throw misuse(`${method}() takes one operand, but got ${given.length}. ${advice}`);
  }
  if (other === undefined)
    throw misuse(`${method}() takes a column or a value, but got undefined. For null, use isNull() or F.lit(null).`);
  return other;
}

function sortOrder(column: Column<unknown, Reference>, descending: boolean, options: unknown): SortOrder {
  const isOptions = typeof options === 'object' && options && Object.keys(options).every((key) => key === 'nulls');
  const { nulls = descending ? 'last' : 'first' } = (isOptions ? options : { nulls: null }) as { nulls?: unknown };
  if (nulls === 'first' || nulls === 'last')
    return new SortOrder({ syntax: column.syntax, descending, nullsLast: nulls === 'last' });
  throw misuse(
    `asc() and desc() take nothing, { nulls: 'first' } or { nulls: 'last' }, but got ${describeValue(isOptions ? nulls : options)}.`,
  );
}

/** An expression with a value of type `T` for each row. It means what it means in Spark. */
export class Column<out T = unknown, out Names extends Reference = never> extends TypedBase<T, Names> {
  /** @internal */
  readonly syntax: Syntax;

  /** @internal */
  constructor(syntax: Syntax) {
    super();
    this.syntax = syntax;
    checkColumn(syntax);
  }

  /** `+`. Whole numbers that overflow are an error. */
  declare readonly add: Calculates;
  /** `-`. */
  declare readonly sub: Calculates;
  /** `*`. */
  declare readonly mul: Calculates;
  /** `=`, which is null if either side is: to find nulls, use `isNull`. NaN equals NaN. */
  declare readonly eq: Equates;
  /** `!=`. */
  declare readonly neq: Equates;
  /** `<`. NaN is the greatest number, and strings go by code point. */
  declare readonly lt: Compares;
  /** `<=`. */
  declare readonly lte: Compares;
  /** `>`. */
  declare readonly gt: Compares;
  /** `>=`. */
  declare readonly gte: Compares;
  /** False if either side is, else null if either is. The other side is not evaluated where this one is false. */
  declare readonly and: Connects;
  /** True if either side is, else null if either is. The other side is not evaluated where this one is true. */
  declare readonly or: Connects;
  /** Whether the whole string matches, where `%` is any text and `_` one character. A backslash or `escape` makes them plain. */
  declare readonly like: Matches<[escape?: string]>;
  /** `like`, in any case. */
  declare readonly ilike: Matches<[escape?: string]>;
  /** Whether a regular expression, in Java's syntax, is found anywhere in the string. */
  declare readonly rlike: Matches<[]>;
  /** An array's element at an index from 0, or a map's value for a key; null if there is none. */
  declare readonly get: Gets;
  /** A struct's field, or that field of each struct in an array. */
  declare readonly getField: GetsField;

  static {
    Object.setPrototypeOf(TypedBase.prototype, COLUMN_ADVICE);
    const operators = {
      add: '+',
      sub: '-',
      mul: '*',
      eq: '=',
      neq: '!=',
      lt: '<',
      lte: '<=',
      gt: '>',
      gte: '>=',
      and: 'and',
      or: 'or',
      get: '[]',
      getField: '[]',
    };
    for (const [method, name] of Object.entries(operators)) {
      Object.defineProperty(this.prototype, method, {
        value(this: Column, ...given: readonly unknown[]) {
          return apply(name, this, checkedOperand(method, given));
        },
      });
    }
    for (const name of ['like', 'ilike', 'rlike']) {
      Object.defineProperty(this.prototype, name, {
        value(this: Column, pattern: unknown, escape?: unknown) {
          return matchOf(name, this.syntax, pattern, escape);
        },
      });
    }
  }

  /** `/`, always as doubles. Division by zero gives null. */
  div<A, N extends Reference, B extends Operand>(
    this: Typed<A, N>,
    other: B & Numbers<A, B>,
  ): Column<number | NullOf<A | ValueOf<B>> | NullIfZero<Present<ValueOf<B>>>, N | NamesOf<B>> {
    return apply('/', this, checkedOperand('div', [other]));
  }

  /** `%`, with the sign of this side. Division by zero gives null. */
  mod<A, N extends Reference, B extends Operand>(
    this: Typed<A, N>,
    other: B & Numbers<A, B>,
  ): Column<Arithmetic<A, B> | NullIfZero<Present<ValueOf<B>>>, N | NamesOf<B>> {
    return apply('%', this, checkedOperand('mod', [other]));
  }

  /** The number with its sign changed. */
  neg<A, N extends Reference>(this: Typed<A, N> & Numbers<A, 0>): Column<Arithmetic<A, 0>, N> {
    return apply('negative', this);
  }

  /** `<=>`: like `eq`, but null equals null, and the result is never null. */
  eqNullSafe<A, N extends Reference, B extends Operand>(
    this: Typed<A, N>,
    other: B & Alike<A, B>,
  ): Column<boolean, N | NamesOf<B>> {
    return apply('<=>', this, other);
  }

  /** At least `low` and at most `high`. */
  between<A, N extends Reference, B extends Operand, C extends Operand>(
    this: Typed<A, N>,
    low: B & Alike<A, B>,
    high: C & Alike<A, C>,
  ): Column<boolean | NullOf<A | ValueOf<B | C>>, N | NamesOf<B | C>> {
    if (low === undefined || high === undefined) throw misuse('between() takes two bounds, as in between(1, 5).');
    return apply('between', this, low, high);
  }

  /** Whether the value is one of these, given as an array or one by one. Null if it is not found and one is null. */
  isIn<A, N extends Reference, const Items extends readonly (Operand | readonly Operand[])[]>(
    this: Typed<A, N>,
    ...items: Items & { [At in keyof Items]: Alike<A, Flat<Items[At]>> }
  ): Column<boolean | NullOf<A | ValueOf<Flat<Items[number]>>>, N | NamesOf<Flat<Items[number]>>> {
    return callOf('in', [this, ...items.flat()].map(operand));
  }

  /** The opposite of a boolean. Null stays null. */
  not<A, N extends Reference>(this: Typed<A, N> & Booleans<A, true>): Column<boolean | NullOf<A>, N> {
    if (arguments.length > 0) throw misuse('not() takes nothing. Write a.neq(b), or a.and(b.not()).');
    return apply('not', this);
  }

  /** Whether the value is null. NaN is not. */
  isNull(): Column<boolean, Names> {
    return apply('isnull', this);
  }

  /** Whether the value is not null. */
  isNotNull(): Column<boolean, Names> {
    return apply('isnotnull', this);
  }

  /** Converts the value by Spark's rules. Text that is no such value gives null. */
  cast<A, N extends Reference, To extends TypeName>(
    this: Typed<A, N>,
    type: To,
  ): Column<ValueOfSpec<To> | NullOf<A> | NullIfCastFails<A, To>, N> {
    return new Column({ kind: 'call', name: 'cast', args: [operand(this)], target: parseType(type, 'cast()').type });
  }

  /** Like `cast`, but null wherever the value would not be kept, as for a number that does not fit. */
  tryCast<A, N extends Reference, To extends TypeName>(this: Typed<A, N>, type: To): Column<ValueOfSpec<To> | null, N> {
    const target = parseType(type, 'tryCast()').type;
    return new Column({ kind: 'call', name: 'try_cast', args: [operand(this)], target });
  }

  /** Gives an aggregate only the rows where the condition is true, as SQL's FILTER does. */
  where<A, N extends Reference, B extends Typed>(
    this: Typed<A, N>,
    condition: B & Booleans<boolean, B>,
  ): Column<Windowed<A, true>, N | NamesOf<B>> {
    const syntax = operand(this);
    if (syntax.kind !== 'call')
      throw new FuseframeError('INVALID_QUERY', 'where() on a column applies to an aggregate, before any over().');
    const test = operand(condition);
    return new Column({ ...syntax, filter: syntax.filter ? callOf('and', [syntax.filter, test]).syntax : test });
  }

  /** Computes an aggregate or a window function for each row, over the row's window. */
  over<A, N extends Reference, W extends Reference, MayBeEmpty extends boolean>(
    this: Typed<A, N>,
    window: WindowLike<W, MayBeEmpty>,
  ): Column<Windowed<A, MayBeEmpty>, N | W> {
    const syntax = (window as Partial<typeof window> | undefined)?.syntax;
    if (syntax && 'partitionBy' in syntax) return new Column({ kind: 'over', call: operand(this), window: syntax });
    throw new FuseframeError(
      'INVALID_ARGUMENT',
      `over() takes a window such as Window.partitionBy(c.key), but got ${describeValue(window)}.`,
    );
  }

  /** Ascending order, with nulls first unless `nulls` says otherwise. */
  asc(options: SortOptions = {}): SortOrder<Names> {
    return sortOrder(this, false, options);
  }

  /** Descending order, with nulls last unless `nulls` says otherwise. */
  desc(options: SortOptions = {}): SortOrder<Names> {
    return sortOrder(this, true, options);
  }

  /** @internal */
  readonly [Symbol.toStringTag] = 'Column';

  /** JavaScript's operators would give a wrong answer without a word, so they throw. */
  [Symbol.toPrimitive](hint?: string): never {
    if (hint === 'string') {
      throw misuse(
        "A column is an expression, not a value, so it cannot go in text. Use F.concat(c.name, F.lit('!')) or " +
          "cast('string'), or pass plain JavaScript to filter() or map().",
      );
    }
    throw new FuseframeError(
      'INVALID_ARGUMENT',
      'A column is an expression, not a value, so operators such as > and + do not apply. ' +
        'Use methods, as in c.qty.gt(1), a.add(b) and a.and(b), or F.round(a) and F.concat(a, b), or pass plain JavaScript to filter() or map().',
    );
  }
}
