import { tableSource } from '../../runtime/columns/memory-sources.ts';
import type { Source } from '../../runtime/columns/source.ts';
import { analyzeJoin } from '../analyzer/join.ts';
import { analyzeLateral } from '../analyzer/lateral.ts';
import { analyzeDrop, analyzeRename, analyzeSelect, analyzeToDF, analyzeWithColumns } from '../analyzer/projection.ts';
import { asRowCount } from '../analyzer/query-parameters.ts';
import { analyzeDistinct, analyzeLimit, analyzeSort, analyzeWhere } from '../analyzer/rows.ts';
import { analyzeScan } from '../analyzer/scan.ts';
import { analyzeSetOperation } from '../analyzer/set-operations.ts';
import { analyzeUnion, analyzeUnionByName } from '../analyzer/union.ts';
import type { RunOptions } from '../jit/run.ts';
import { pending } from './advice/pending.ts';
import {
  checkOptions,
  evaluate,
  invalidArgument,
  nameList,
  namedColumns,
  oneColumn,
  refuseExtra,
  rowCount,
  selection,
  sortKeys,
} from './arguments.ts';
import { cachedTable } from './caching/cached-table.ts';
import { CallbackSteps } from './steps/callback-steps.ts';
import type { SortKey, SortNames } from './column.ts';
import { type JoinOptions, joinSyntax } from './steps/join-options.ts';
import type { IsCondition } from './types/operators.ts';
import type { Compared, Joined, JoinHow, LinesUp, United, UnitedByName } from './types/pairs.ts';
import { commonLimits } from './limits.ts';
import { derive, settle, type Step } from './recipe.ts';
import type {
  AsColumns,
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
  Without,
} from './types/rows.ts';
import { sampling } from './steps/sample.ts';
import { planSelectExpr } from './sql-text.ts';
import { checkedTimeZone, commonTimeZone } from './time-zone.ts';
import type { ArgumentNames, ArgumentNeeds, ColumnOrName, Flat, Typed } from './types/values.ts';

type SortKeys<Row> = SortKey<NameIn<Row>> | readonly SortKey<NameIn<Row>>[];

export function checkedFrame(other: unknown, step: string): DataFrame<unknown> {
  if (other instanceof DataFrame) return other as DataFrame<unknown>;
  const ofText = step.startsWith('write') ? ' The frame comes first, and then the path.' : '';
  const advice = Array.isArray(other) ? ' Wrap rows in fromRows().' : typeof other === 'string' ? ofText : '';
  throw invalidArgument(step, 'a frame', other, advice);
}

/**
 * A lazy, immutable table whose rows have the type `Row`. The methods that arrays have take plain JavaScript over a
 * row; those from SQL take a callback over typed columns, or the names of columns.
 */
export class DataFrame<out Row = Record<string, unknown>> extends CallbackSteps<Row> {
  // Methods take the row type from `this`, as `R`. Were they to compute on `Row`, a frame of narrower rows could not
  // stand for one of wider rows.

  /** @internal */
  after<Next>(step: Step, ...others: readonly DataFrame<unknown>[]): DataFrame<Next> {
    const timeZone = commonTimeZone([this, ...others].map((frame) => frame.timeZone));
    const recipe = derive([this.recipe, ...others.map((other) => other.recipe)], step);
    return new DataFrame(recipe, timeZone, commonLimits([this, ...others].map((frame) => frame.limits)));
  }

  /** Runs the whole query in this zone, both the steps so far and those to come. */
  withTimeZone(timeZone: string): DataFrame<Row> {
    return new DataFrame(this.recipe, checkedTimeZone(timeZone, 'withTimeZone()'), this.limits);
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
  /** Keeps columns whose names are known only at run time, so that the rows have no type. */
  select<Names extends string>(...names: readonly (Names & (string extends Names ? unknown : never))[]): DataFrame;
  select(...given: readonly unknown[]): unknown {
    return this.after((plan) => analyzeSelect(plan, selection(given, plan, 'select()')));
  }

  /** Computes new columns in SQL, each as an item of a SELECT list. `Next` is not checked. */
  selectExpr<Next = Record<string, unknown>>(...items: readonly (string | readonly string[])[]): DataFrame<Next> {
    return this.after((plan) => planSelectExpr(plan, items));
  }

  /** Adds a column, or replaces the one of that name. */
  withColumn<R, Name extends string, const Value extends Given<R, ColumnOrName<NameIn<R>>>>(
    this: DataFrame<R>,
    name: Name,
    column: Value & Resolves<R, ArgumentNames<Made<Value>>>,
  ): DataFrame<Extended<R, Computed<R, Record<Name, Made<Value>>>>> {
    nameList([name], 'withColumn()', " The name comes first, as in withColumn('twice', (c) => c.a.mul(2)).");
    return this.after((plan) =>
      analyzeWithColumns(plan, [{ name, syntax: oneColumn(evaluate(column, plan), 'withColumn()') }]),
    );
  }

  /** Adds or replaces several columns. Each is computed from the columns as they were before. */
  withColumns<R, const Chosen extends Selection<R>>(
    this: DataFrame<R>,
    columns: Selects<R, Chosen>,
  ): DataFrame<Extended<R, Computed<R, Chosen>>> {
    refuseExtra(arguments.length, 1, 'withColumns()', 'Return all the columns in one object.');
    return this.after((plan) => analyzeWithColumns(plan, namedColumns(evaluate(columns, plan), 'withColumns()')));
  }

  /** Leaves out these columns. */
  drop<R, Names extends keyof R & string = never>(
    this: DataFrame<R>,
    ...names: readonly Names[]
  ): DataFrame<Flatten<Without<R, Names>>> {
    return this.after((plan) => analyzeDrop(plan, nameList(names, 'drop()', " Write drop('a', 'b').")));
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
    const renames = new Map(
      pairs.map((pair) => nameList(pair, 'rename()', " Write rename({ old: 'new' }).") as [string, string]),
    );
    return this.after((plan) => analyzeRename(plan, renames));
  }

  /** Gives the columns these names, by position. */
  toDF<const Names extends readonly string[]>(...names: Names): DataFrame<Record<Names[number], unknown>> {
    return this.after((plan) => analyzeToDF(plan, nameList(names, 'toDF()')));
  }

  /** Keeps the rows where the condition is true, and so neither false nor null. */
  where<R, const Test extends Given<R, ColumnOrName<NameIn<R>> | boolean>>(
    this: DataFrame<R>,
    condition: Test & IsCondition<Made<Test>> & Resolves<R, ArgumentNeeds<Made<Test>, boolean>>,
  ): DataFrame<R> {
    refuseExtra(arguments.length, 1, 'where()', "Make one condition, as in (c) => c.a.eq('x').and(c.b.gt(1)).");
    return this.after((plan) => analyzeWhere(plan, oneColumn(evaluate(condition, plan), 'where()')));
  }

  /** Repeats each row for each row that a `udtf` or a generator makes of it, and adds that one's columns. */
  lateral<R, const Rows extends Given<R, Typed>>(
    this: DataFrame<R>,
    generator: Rows & Resolves<R, ArgumentNames<Made<Rows>>>,
  ): DataFrame<Extended<R, AsColumns<Computed<R, { col: Made<Rows> }>['col']>>> {
    return this.after((plan) => analyzeLateral(plan, oneColumn(evaluate(generator, plan), 'lateral()')));
  }

  /** Sorts the rows, ascending with nulls first unless a key says otherwise. Ties keep their order. */
  orderBy<R, const Keys extends readonly Given<R, SortKeys<R>>[]>(
    this: DataFrame<R>,
    ...keys: Keys & {
      [At in keyof Keys]: Resolves<R, SortNames<Flat<Made<Keys[At]>>>>;
    }
  ): DataFrame<R> {
    return this.after((plan) =>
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
    refuseExtra(arguments.length, 1, 'limit()', 'To leave out the first rows, write offset(n).limit(m).');
    return this.after((plan) => analyzeLimit(plan, asRowCount(rows, 'limit()') ?? rowCount(rows, 'limit()')));
  }

  /** Leaves out the first rows. */
  offset(rows: number): DataFrame<Row> {
    return this.after((plan) =>
      analyzeLimit(plan, Infinity, asRowCount(rows, 'offset()') ?? rowCount(rows, 'offset()')),
    );
  }

  /** Keeps each row with this chance. With a seed, they are the rows that Spark keeps of one partition. */
  sample(fraction: number, seed?: number | bigint): DataFrame<Row> {
    return this.after(sampling(fraction, seed));
  }

  /** Keeps the first of each set of equal rows. */
  distinct(): DataFrame<Row> {
    refuseExtra(arguments.length, 0, 'distinct()', "Write dropDuplicates('a'), or select('a').distinct().");
    return this.dropDuplicates();
  }

  /** Keeps the first row for each combination of these columns, or of all columns. */
  dropDuplicates<R, Names extends keyof R & string = never>(
    this: DataFrame<R>,
    ...names: readonly ((Names | readonly Names[]) & Resolves<R, Names>)[]
  ): DataFrame<R> {
    return this.after((plan) =>
      analyzeDistinct(
        plan,
        names.length > 0 ? nameList(names, 'dropDuplicates()', " Write dropDuplicates('a', 'b').") : undefined,
      ),
    );
  }

  /** The rows of both frames, with columns lined up by position. Duplicates stay. */
  union<R, Other>(this: DataFrame<R>, other: DataFrame<Other>): DataFrame<United<R, Other>> {
    refuseExtra(arguments.length, 1, 'union()', 'Chain the calls, as in a.union(b).union(c).');
    return this.after(analyzeUnion, checkedFrame(other, 'union()'));
  }

  /** The rows of both frames, with columns lined up by name. With `allowMissingColumns`, one that a side lacks is null. */
  unionByName<R, Other, AllowMissing extends boolean = false>(
    this: DataFrame<R>,
    other: DataFrame<Other> & LinesUp<R, Other, AllowMissing>,
    options: {
      /** Whether a column that one side lacks is null there, and not an error. */
      readonly allowMissingColumns?: AllowMissing;
    } = {},
  ): DataFrame<UnitedByName<R, Other>> {
    checkOptions(options, ['allowMissingColumns'], 'unionByName()');
    const allowMissing = options.allowMissingColumns ?? false;
    return this.after(
      (left, right) => analyzeUnionByName(left, right, allowMissing),
      checkedFrame(other, 'unionByName()'),
    );
  }

  /** The distinct rows that both frames have, with columns lined up by position. Null equals null. */
  intersect<R, Other>(this: DataFrame<R>, other: DataFrame<Other>): DataFrame<Compared<R, Other>> {
    return this.after((...sides) => analyzeSetOperation('intersect', sides, false), checkedFrame(other, 'intersect()'));
  }

  /** Like `intersect`, with each row as often as the frame that has fewer of it. */
  intersectAll<R, Other>(this: DataFrame<R>, other: DataFrame<Other>): DataFrame<Compared<R, Other>> {
    return this.after(
      (...sides) => analyzeSetOperation('intersect', sides, true),
      checkedFrame(other, 'intersectAll()'),
    );
  }

  /** The distinct rows that the other frame lacks, with columns lined up by position. Null equals null. */
  except<R, Other>(this: DataFrame<R>, other: DataFrame<Other>): DataFrame<Compared<R, Other>> {
    return this.after((...sides) => analyzeSetOperation('except', sides, false), checkedFrame(other, 'except()'));
  }

  /** Like `except`, but duplicates stay, and each of the other's rows takes away one. */
  exceptAll<R, Other>(this: DataFrame<R>, other: DataFrame<Other>): DataFrame<Compared<R, Other>> {
    return this.after((...sides) => analyzeSetOperation('except', sides, true), checkedFrame(other, 'exceptAll()'));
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
    refuseExtra(arguments.length, 2, 'join()', "Write join(other, { on: 'id', how: 'left' }).");
    return this.after(
      (left, right) => analyzeJoin(left, right, joinSyntax(left, right, options)),
      checkedFrame(other, 'join()'),
    );
  }

  /** Runs the query, and returns a frame of its result held as columns in memory. */
  cache(given?: RunOptions): Promise<DataFrame<Row>> {
    return pending('df.cache()', async () => {
      const options = this.jobOptions(given, 'cache');
      const table = await cachedTable(await settle(this.recipe, options), options);
      return new DataFrame(analyzeScan(tableSource(table, 'cached'), table.fields), this.timeZone, this.limits);
    });
  }
}

/** A frame over a source, whose rows the caller knows to have this type. */
export function frameOf<Row>(source: Source): DataFrame<Row> {
  return new DataFrame(analyzeScan(source));
}
