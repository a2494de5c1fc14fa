import { compactColumn } from '../../runtime/columns/compact.ts';
import { tableSource } from '../../runtime/columns/memory-sources.ts';
import type { Source } from '../../runtime/columns/source.ts';
import { analyzeFilter, analyzeMap, analyzeOpaqueMap } from '../analyzer/callbacks.ts';
import { analyzeJoin } from '../analyzer/join.ts';
import {
  analyzeAggregate,
  analyzeDrop,
  analyzeRename,
  analyzeSelect,
  analyzeToDF,
  analyzeWithColumns,
} from '../analyzer/projection.ts';
import { analyzeDistinct, analyzeLimit, analyzeSort, analyzeWhere } from '../analyzer/rows.ts';
import { analyzeScan } from '../analyzer/scan.ts';
import { analyzeUnion, analyzeUnionByName } from '../analyzer/union.ts';
import type { RunOptions } from '../jit/run.ts';
import { Actions, runToTable } from './actions.ts';
import {
  checkOptions,
  evaluate,
  invalidArgument,
  nameList,
  namedColumns,
  oneColumn,
  rowCount,
  selection,
  sortKeys,
} from './arguments.ts';
import type { SortKey, SortNames } from './column.ts';
import { count } from './functions.ts';
import { type JoinOptions, joinSyntax } from './join-options.ts';
import type { Refuse } from './mistakes.ts';
import type { IsCondition } from './operator-types.ts';
import type { Joined, JoinHow, LinesUp, United, UnitedByName } from './pair-types.ts';
import { derive, type Recipe, settle, type Step } from './recipe.ts';
import type {
  Computed,
  Extended,
  Flatten,
  Given,
  Made,
  NameIn,
  Renamed,
  Resolves,
  Selection,
  Selects,
  Stored,
  Without,
} from './row-types.ts';
import { fieldsOf, type RowOf, type SchemaInput } from './schema.ts';
import { CALLBACK_OPTIONS, type CallbackOptions, rowCallback } from './udf.ts';
import type { ArgumentNames, ArgumentNeeds, ColumnOrName, Flat, Typed } from './value-types.ts';

type SortKeys<Row> = SortKey<NameIn<Row>> | readonly SortKey<NameIn<Row>>[];

/** A column is an object, so as the result of `filter` it would keep every row. */
type IsPlain<Result> = Refuse<
  unknown extends Result
    ? never
    : Result extends Typed
      ? 'filter() takes plain JavaScript over a row. For a column, use where().'
      : never
>;

/** A frame's rows in groups, waiting for their aggregates. */
export interface GroupedFrame<Row, Keys> {
  /** One row for each group: its keys, then these aggregates. */
  agg<const Chosen extends Selection<Row>>(
    aggregates: Selects<Row, Chosen>,
  ): DataFrame<Extended<Keys, Computed<Row, Chosen, [keyof Keys] extends [never] ? null : never>>>;
  /** One row for each group: its keys, then its number of rows as `count`. */
  count(): DataFrame<Extended<Keys, { count: number }>>;
}

export function recipeOf(other: unknown, step: string): Recipe {
  if (other instanceof DataFrame) return other.recipe;
  throw invalidArgument(step, 'a frame', other, Array.isArray(other) ? ' Wrap rows in fromRows().' : '');
}

/**
 * A lazy, immutable table whose rows have the type `Row`. The methods that arrays have take plain JavaScript over a
 * row; those from SQL take a callback over typed columns, or the names of columns.
 */
export class DataFrame<out Row = Record<string, unknown>> extends Actions<Row> {
  // Methods take the row type from `this`, as `R`. Were they to compute on `Row`, a frame of narrower rows could not
  // stand for one of wider rows.

  #then<Next>(step: Step, ...others: readonly Recipe[]): DataFrame<Next> {
    return new DataFrame(derive([this.recipe, ...others], step));
  }

  /** Computes new columns in place of the old. */
  select<R, const Chosen extends Selection<R>>(
    this: DataFrame<R>,
    columns: Selects<R, Chosen>,
  ): DataFrame<Flatten<Computed<R, Chosen>>>;
  /** Keeps these columns, in this order. */
  select<R, Names extends keyof R & string = never>(
    this: DataFrame<R>,
    ...names: readonly (Names & Resolves<R, Names>)[]
  ): DataFrame<Flatten<Pick<R, Names>>>;
  select(...given: readonly unknown[]): unknown {
    return this.#then((plan) => analyzeSelect(plan, selection(given, plan, 'select()')));
  }

  /** Adds a column, or replaces the one of that name. */
  withColumn<R, Name extends string, const Value extends Given<R, ColumnOrName<NameIn<R>>>>(
    this: DataFrame<R>,
    name: Name,
    column: Value & Resolves<R, ArgumentNames<Made<Value>>>,
  ): DataFrame<Extended<R, Computed<R, Record<Name, Made<Value>>>>> {
    nameList([name], 'withColumn()');
    return this.#then((plan) =>
      analyzeWithColumns(plan, [{ name, syntax: oneColumn(evaluate(column, plan), 'withColumn()') }]),
    );
  }

  /** Adds or replaces several columns. Each is computed from the columns as they were before. */
  withColumns<R, const Chosen extends Selection<R>>(
    this: DataFrame<R>,
    columns: Selects<R, Chosen>,
  ): DataFrame<Extended<R, Computed<R, Chosen>>> {
    return this.#then((plan) => analyzeWithColumns(plan, namedColumns(evaluate(columns, plan), 'withColumns()')));
  }

  /** Leaves out these columns. */
  drop<R, Names extends keyof R & string = never>(
    this: DataFrame<R>,
    ...names: readonly Names[]
  ): DataFrame<Flatten<Without<R, Names>>> {
    return this.#then((plan) => analyzeDrop(plan, nameList(names, 'drop()')));
  }

  /** Renames columns, given as `{ old: 'new' }`. */
  rename<R, const Renames extends { readonly [Name in keyof R]?: string } | Readonly<Record<string, string>>>(
    this: DataFrame<R>,
    renames: Renames & Resolves<R, keyof Renames>,
  ): DataFrame<Renamed<R, Renames>>;
  /** Renames one column. */
  rename<R, From extends keyof R & string, To extends string>(
    this: DataFrame<R>,
    from: From & Resolves<R, From>,
    to: To,
  ): DataFrame<Renamed<R, Record<From, To>>>;
  rename(from: unknown, to?: unknown): unknown {
    const pairs = typeof from === 'object' && from !== null ? Object.entries(from) : [[from, to]];
    const renames = new Map(pairs.map((pair) => nameList(pair, 'rename()') as [string, string]));
    return this.#then((plan) => analyzeRename(plan, renames));
  }

  /** Gives the columns these names, by position. */
  toDF<const Names extends readonly string[]>(...names: Names): DataFrame<Record<Names[number], unknown>> {
    return this.#then((plan) => analyzeToDF(plan, nameList(names, 'toDF()')));
  }

  /** Keeps the rows where the condition is true, and so neither false nor null. */
  where<R, const Test extends Given<R, ColumnOrName<NameIn<R>> | boolean>>(
    this: DataFrame<R>,
    condition: Test & IsCondition<Made<Test>> & Resolves<R, ArgumentNeeds<Made<Test>, boolean>>,
  ): DataFrame<R> {
    return this.#then((plan) => analyzeWhere(plan, oneColumn(evaluate(condition, plan), 'where()')));
  }

  /** Keeps the rows that a type guard accepts, and narrows their type. */
  filter<Kept extends Row>(test: (row: Row) => row is Kept, options?: CallbackOptions): DataFrame<Kept>;
  /** Keeps the rows for which plain JavaScript gives a truthy value. */
  filter<Result>(test: (row: Row) => Result & IsPlain<Result>, options?: CallbackOptions): DataFrame<Row>;
  filter(test: unknown, options: CallbackOptions = {}): unknown {
    checkOptions(options, CALLBACK_OPTIONS, 'filter()');
    const fn = rowCallback(test, 'filter', options);
    return this.#then((plan) => analyzeFilter(plan, fn));
  }

  /** Makes a new row of each row with plain JavaScript, checked against a schema. */
  map<const Returns extends SchemaInput>(
    change: (row: Row) => object,
    options: CallbackOptions & { readonly returns: Returns },
  ): DataFrame<RowOf<Returns>>;
  /** Makes a new row of each row with plain JavaScript. */
  map<Next extends object>(change: (row: Row) => Next, options?: CallbackOptions): DataFrame<Stored<Next>>;
  map(change: unknown, options: CallbackOptions & { readonly returns?: SchemaInput } = {}): unknown {
    checkOptions(options, [...CALLBACK_OPTIONS, 'returns'], 'map()');
    const fn = rowCallback(change, 'map', options);
    const declared = options.returns === undefined ? undefined : fieldsOf(options.returns);
    return this.#then(
      (plan) => analyzeMap(plan, fn, declared) ?? { kind: 'unshaped', plan: analyzeOpaqueMap(plan, fn) },
    );
  }

  /** Groups the rows by computed keys. */
  groupBy<R, const Chosen extends Selection<R>>(
    this: DataFrame<R>,
    keys: Selects<R, Chosen>,
  ): GroupedFrame<R, Flatten<Computed<R, Chosen>>>;
  /** Groups the rows by these columns. Null is a key like any other. */
  groupBy<R, Names extends keyof R & string = never>(
    this: DataFrame<R>,
    ...names: readonly (Names & Resolves<R, Names>)[]
  ): GroupedFrame<R, Pick<R, Names>>;
  groupBy(...given: readonly unknown[]): unknown {
    const agg = (aggregates: unknown): DataFrame<unknown> =>
      this.#then((plan) =>
        analyzeAggregate(plan, selection(given, plan, 'groupBy()'), namedColumns(evaluate(aggregates, plan), 'agg()')),
      );
    return { agg, count: () => agg({ count: count() }) };
  }

  /** One row of aggregates over the whole frame. */
  agg<R, const Chosen extends Selection<R>>(
    this: DataFrame<R>,
    aggregates: Selects<R, Chosen>,
  ): DataFrame<Flatten<Computed<R, Chosen>>> {
    return this.groupBy().agg(aggregates) as DataFrame<never>;
  }

  /** Sorts the rows, ascending with nulls first unless a key says otherwise. Ties keep their order. */
  orderBy<R, const Keys extends readonly Given<R, SortKeys<R>>[]>(
    this: DataFrame<R>,
    ...keys: Keys & {
      [At in keyof Keys]: Resolves<R, SortNames<Flat<Made<Keys[At]>>>>;
    }
  ): DataFrame<R> {
    return this.#then((plan) =>
      analyzeSort(
        plan,
        sortKeys(
          keys.map((key) => evaluate(key, plan)),
          'orderBy()',
        ),
      ),
    );
  }

  /** Keeps the first rows, and stops reading once it has them. */
  limit(rows: number): DataFrame<Row> {
    return this.#then((plan) => analyzeLimit(plan, rowCount(rows, 'limit()')));
  }

  /** Keeps the first of each set of equal rows. */
  distinct(): DataFrame<Row> {
    return this.dropDuplicates();
  }

  /** Keeps the first row for each combination of these columns, or of all columns. */
  dropDuplicates<R, Names extends keyof R & string = never>(
    this: DataFrame<R>,
    ...names: readonly ((Names | readonly Names[]) & Resolves<R, Names>)[]
  ): DataFrame<R> {
    return this.#then((plan) =>
      analyzeDistinct(plan, names.length > 0 ? nameList(names, 'dropDuplicates()') : undefined),
    );
  }

  /** The rows of both frames, with columns lined up by position. Duplicates stay. */
  union<R, Other>(this: DataFrame<R>, other: DataFrame<Other>): DataFrame<United<R, Other>> {
    return this.#then(analyzeUnion, recipeOf(other, 'union()'));
  }

  /** The rows of both frames, with columns lined up by name. With `allowMissingColumns`, one that a side lacks is null. */
  unionByName<R, Other, AllowMissing extends boolean = false>(
    this: DataFrame<R>,
    other: DataFrame<Other> & LinesUp<R, Other, AllowMissing>,
    options: { readonly allowMissingColumns?: AllowMissing } = {},
  ): DataFrame<UnitedByName<R, Other>> {
    checkOptions(options, ['allowMissingColumns'], 'unionByName()');
    const allowMissing = options.allowMissingColumns ?? false;
    return this.#then((left, right) => analyzeUnionByName(left, right, allowMissing), recipeOf(other, 'unionByName()'));
  }

  /** Pairs rows with those of another frame, which is held in memory. A null key matches nothing. */
  join<
    R,
    Other,
    Keys extends keyof R & keyof Other & string = never,
    How extends JoinHow = 'inner',
    Suffix extends string | undefined = undefined,
    Test extends Typed | boolean = Typed<boolean, never>,
  >(
    this: DataFrame<R>,
    other: DataFrame<Other> & LinesUp<Pick<R, Keys>, Pick<Other, Keys>, false>,
    options: JoinOptions<R, Other, Keys, How, Suffix, Test>,
  ): DataFrame<Joined<R, Other, Keys, How, Suffix>> {
    return this.#then(
      (left, right) => analyzeJoin(left, right, joinSyntax(left, right, options)),
      recipeOf(other, 'join()'),
    );
  }

  /** Runs the query, and returns a frame of its result held as columns in memory. */
  async cache(options?: RunOptions): Promise<DataFrame<Row>> {
    const table = await runToTable(await settle(this.recipe, options), options);
    const columns = table.columns.map((column, at) => compactColumn(column, table.fields[at].type));
    return frameOf(tableSource({ ...table, columns }, 'cached'));
  }
}

/** A frame over a source, whose rows the caller knows to have this type. */
export function frameOf<Row>(source: Source): DataFrame<Row> {
  return new DataFrame(analyzeScan(source));
}
