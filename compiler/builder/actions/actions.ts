import { columnToValues } from '../../../runtime/columns/convert.ts';
import type { Table } from '../../../runtime/columns/memory-sources.ts';
import type { Lane, StoredColumn, TypedLane } from '../../../runtime/columns/vector.ts';
import { guarded } from '../../../runtime/memory/guard.ts';
import { checkedMemoryLimit } from '../../../runtime/memory/sizes.ts';
import { type Field, typeName } from '../../../runtime/types.ts';
import { checkedSignal, checkedThreads } from '../../../runtime/workers/settings.ts';
import { ownCopy } from '../../../runtime/workers/shared.ts';
import { analyzeAggregate } from '../../analyzer/projection.ts';
import { analyzeLimit } from '../../analyzer/rows.ts';
import { ambiguous, repeatedName } from '../../analyzer/scope.ts';
import { isNumeric } from '../../functions/type-rules.ts';
import { unmarked } from '../../ir/mixed-values.ts';
import type { Plan } from '../../ir/plan.ts';
import { explain, type ExplainMode } from '../../jit/explain.ts';
import { Job, type JobOptions, type RunOptions } from '../../jit/run.ts';
import { FRAME_ADVICE } from '../advice/frame-members.ts';
import { misuse } from '../advice/missing-members.ts';
import { pending, refuseTestedCount } from '../advice/pending.ts';
import { checkOptions, oneOf, rowCount } from '../arguments.ts';
import type { Limits } from '../limits.ts';
import { caughtUp, firstPlan, isPlan, type Recipe, settle, settleSync } from '../recipe.ts';
import type { ColumnArrays } from '../types/rows.ts';
import { Schema } from '../schema.ts';
import { formatTable } from './show.ts';

/** An object cannot have two fields of one name, and neither column may be lost. */
function withDistinctNames(plan: Plan): Plan {
  const repeated = repeatedName(plan.output.map(({ name }) => name));
  if (repeated !== undefined) throw ambiguous(repeated);
  return plan;
}

function wantsExactDecimals(options: JobOptions): boolean {
  return oneOf(options.decimals ?? 'number', ['number', 'string'], 'The option decimals') === 'string';
}

function rowsJob(plan: Plan, options: JobOptions): Job<'rows' | 'exactRows'> {
  return new Job(withDistinctNames(plan), wantsExactDecimals(options) ? 'exactRows' : 'rows', options);
}

export function fieldsIn({ output }: Plan): Field[] {
  return output.map(({ name, type, nullable }) => ({ name, type, nullable }));
}

export async function runToTable(plan: Plan, options?: JobOptions): Promise<Table> {
  return { fields: fieldsIn(plan), ...(await new Job(plan, 'columns', options).run()) };
}

function toArray(column: StoredColumn, { type, nullable }: Field, isExact: boolean): Lane {
  if (nullable || !isNumeric(type) || (isExact && type.kind === 'decimal'))
    return columnToValues(column, type, isExact);
  if (type.kind === 'decimal') return new Float64Array(columnToValues(column, type) as number[]);
  const values = column.values as TypedLane;
  return column.encoding === 'narrow' ? new Float64Array(values as Int32Array) : ownCopy(values);
}

/** The methods of a frame that run it or describe it. */
export class Actions<out Row> {
  /** @internal */
  readonly recipe: Recipe;

  /** The zone that `withTimeZone` or a session gave this frame. Without one, it runs in UTC. */
  readonly timeZone: string | undefined;

  /** @internal */
  readonly limits: Limits;

  /** @internal */
  constructor(recipe: Recipe, timeZone?: string, limits: Limits = {}) {
    if (typeof (recipe as Partial<Recipe> | undefined)?.kind !== 'string')
      throw misuse('A frame is not made with new. Use fromRows(rows), fromColumns(columns) or a reader.');
    this.limits = limits;
    this.recipe = recipe;
    this.timeZone = timeZone;
  }

  static {
    Object.setPrototypeOf(this.prototype, FRAME_ADVICE);
    // What console.log() shows, in place of the plan.
    Object.defineProperty(this.prototype, Symbol.for('nodejs.util.inspect.custom'), {
      value(this: Actions<unknown>) {
        return this.toString();
      },
    });
  }

  /** The frame's columns, and how to see its rows. It runs nothing. */
  toString(): string {
    const columns = isPlan(this.recipe)
      ? this.recipe.output.map(({ name, type, nullable }) => `${name}: ${typeName(type)}${nullable ? '?' : ''}`)
      : ['…'];
    return `DataFrame { ${columns.join(', ')} } (for its rows, await show() or collect())`;
  }

  /**
   * An action's options, checked, with this frame's zone.
   * @internal
   */
  jobOptions(given: RunOptions = {}, resultName = 'collected result'): JobOptions {
    checkOptions(given, ['optimize', 'decimals', 'memoryLimit', 'threads', 'signal'], 'An action');
    const memoryLimit = checkedMemoryLimit(given.memoryLimit) ?? this.limits.memoryLimit;
    const threads = checkedThreads(given.threads) ?? this.limits.threads;
    checkedSignal(given.signal)?.throwIfAborted();
    return { ...given, timeZone: this.timeZone, memoryLimit, threads, resultName };
  }

  /** The names and types of the columns. */
  get schema(): Schema<Row> {
    return new Schema(unmarked(fieldsIn(settleSync(this.recipe, this.jobOptions()))));
  }

  /** The names of the columns, in order. */
  get columns(): string[] {
    return this.schema.fields.map(({ name }) => name);
  }

  /** Prints the schema as Spark does. */
  printSchema(): void {
    console.log(this.schema.toString());
  }

  /** The plans and what became of each user function, or with `'code'` the generated JavaScript. It reads no row. */
  explain(mode: ExplainMode = 'plan'): string {
    const recipe = caughtUp(this.recipe);
    const text = explain(
      firstPlan(recipe),
      oneOf(mode, ['plan', 'code'], 'explain()'),
      this.timeZone,
      this.limits.threads,
    );
    const note =
      'The steps after this map() or pivot() are planned once it has run. To plan them now, give it { returns } or values.';
    return isPlan(recipe) ? text : `${text}\n// ${note}\n`;
  }

  /** Runs the query and returns its rows. */
  collect(given?: RunOptions): Promise<Row[]> {
    return pending('df.collect()', async () => {
      const options = this.jobOptions(given);
      return (await rowsJob(await settle(this.recipe, options), options).run()) as Row[];
    });
  }

  /** Like `collect`, without waiting. Every source must be in memory. */
  collectSync(given?: RunOptions): Row[] {
    const options = this.jobOptions(given);
    return rowsJob(settleSync(this.recipe, options), options).runSync() as Row[];
  }

  /** Runs the query and yields its rows an array at a time. Leaving the loop stops the query. */
  async *batches(given?: RunOptions): AsyncGenerator<Row[], void, undefined> {
    const options = this.jobOptions(given);
    const plan = withDistinctNames(await settle(this.recipe, options));
    const job = new Job(plan, wantsExactDecimals(options) ? 'exactRowBatches' : 'rowBatches', options);
    yield* job.stream() as AsyncGenerator<Row[], void, undefined>;
  }

  /** Runs the query and returns an array for each column. */
  toColumns<R>(this: Actions<R>, given?: RunOptions): Promise<ColumnArrays<R>> {
    return pending('df.toColumns()', async () => {
      const options = this.jobOptions(given);
      const { fields, columns } = await runToTable(withDistinctNames(await settle(this.recipe, options)), options);
      const arrays = guarded(options, () =>
        fields.map((field, at) => [field.name, toArray(columns[at], field, wantsExactDecimals(options))]),
      );
      return Object.fromEntries(arrays) as ColumnArrays<R>;
    });
  }

  /** The number of rows. */
  count(given?: RunOptions): Promise<number> {
    refuseTestedCount();
    return pending('df.count()', async () => {
      const options = this.jobOptions(given);
      const plan = analyzeAggregate(
        await settle(this.recipe, options),
        [],
        [{ name: 'count', syntax: { kind: 'call', name: 'count', args: [] } }],
      );
      const [{ count }] = await rowsJob(plan, options).run();
      return count as number;
    });
  }

  /** Prints the first rows as Spark's table. `truncate` is the longest cell in characters: 20 for true, any for false. */
  async show(rows = 20, truncate: boolean | number = true, given?: RunOptions): Promise<void> {
    const limit = typeof truncate === 'boolean' ? Number(truncate) * 20 : rowCount(truncate, "show()'s truncate");
    const options = this.jobOptions(given);
    const plan = analyzeLimit(await settle(this.recipe, options), rowCount(rows, 'show()') + 1);
    console.log(await formatTable(await runToTable(plan, options), rows, limit, this.timeZone));
  }
}
