import { rowSource } from '../../runtime/columns/memory-sources.ts';
import { type ByteSize, checkedMemoryLimit } from '../../runtime/memory/sizes.ts';
import { types } from '../../runtime/types.ts';
import { analyzeScan } from '../analyzer/scan.ts';
import { repeatedName } from '../analyzer/scope.ts';
import { errorAt, type Span, unsupported } from '../analyzer/span.ts';
import { quote } from '../analyzer/suggest.ts';
import type { Plan } from '../ir/plan.ts';
import type { UserDefined } from '../ir/user-function.ts';
import { explain } from '../jit/explain.ts';
import type { Cte } from '../sql/ast.ts';
import { contextOf, type SqlView, unknownView, type View } from '../sql/catalog.ts';
import { type Parameters, parseStatement } from '../sql/parse/statements.ts';
import type { Context } from '../sql/plan/context.ts';
import { checkOptions, invalidArgument } from './arguments.ts';
import { checkedFrame, DataFrame } from './frame.ts';
import { derive, type Recipe } from './recipe.ts';
import { checkedTimeZone, commonTimeZone } from './time-zone.ts';
import { registered } from './user-functions/defined.ts';

type Views = ReadonlyMap<string, Recipe | SqlView>;

/** Values for `:name` by name, or for `?` in order. They are constants, never part of the text. */
export type SqlParameters = Parameters;

export interface SessionOptions {
  /** The zone of the session's queries, as `'America/New_York'` or `'+05:30'`. It is UTC by default. */
  readonly timeZone?: string | undefined;
  /** The most that each query may hold, as `'512MB'` or in bytes, unless its action is given another limit. */
  readonly memoryLimit?: ByteSize | undefined;
}

function keyOf(name: unknown, step: string): string {
  if (typeof name !== 'string' || name === '') throw invalidArgument(step, 'a name', name);
  return name.toLowerCase();
}

const NO_RESULT = analyzeScan(rowSource([], []));

/** Temporary views and functions, and the SQL that uses them. Names are the same in any case. */
export class Session {
  readonly #views = new Map<string, Recipe | SqlView>();
  readonly #functions = new Map<string, UserDefined>();
  readonly #memoryLimit: number | undefined;
  #timeZone: string | undefined;

  constructor(options: SessionOptions = {}) {
    checkOptions(options, ['timeZone', 'memoryLimit'], 'createSession()');
    this.#memoryLimit = checkedMemoryLimit(options.memoryLimit);
    const { timeZone } = options;
    this.#timeZone = timeZone === undefined ? undefined : checkedTimeZone(timeZone, 'createSession()');
  }

  /** Lets SQL read a frame by this name, in place of any view that had it. */
  createTempView(name: string, frame: DataFrame<unknown>): void {
    const key = keyOf(name, 'createTempView()');
    const { recipe, timeZone } = checkedFrame(frame, 'createTempView()');
    commonTimeZone([this.#timeZone ?? 'UTC', timeZone]);
    this.#views.set(key, recipe);
  }

  /** Forgets a view, and returns whether there was one. */
  dropTempView(name: string): boolean {
    return this.#views.delete(keyOf(name, 'dropTempView()'));
  }

  /** Lets SQL call a `udf`, or a bare function, by this name. It comes before a built-in of that name. */
  register(name: string, fn: (...args: never[]) => unknown): void {
    this.#functions.set(keyOf(name, 'register()'), registered(fn, name));
  }

  /** A lazy frame for a query. CREATE, DROP and SET take effect at once, and give an empty frame. `Row` is not checked. */
  sql<Row = Record<string, unknown>>(text: string, parameters: SqlParameters = {}): DataFrame<Row> {
    const given: unknown = parameters;
    if (typeof text !== 'string') throw invalidArgument('sql()', 'the text of a statement', text);
    if (typeof given !== 'object' || given === null)
      throw invalidArgument('sql()', 'its parameters in an object or an array', given);
    const { statement, tables } = parseStatement(text, parameters);
    if (statement.kind === 'query')
      return new DataFrame(
        this.#plan(this.#views, tables, (context) => context.planQuery(statement, context)),
        this.#timeZone,
        this.#memoryLimit,
      );
    if (statement.kind === 'explain') {
      const planned = (context: Context): Plan => {
        const rows = [{ plan: explain(context.planQuery(statement.query, context), statement.mode, this.#timeZone) }];
        return analyzeScan(rowSource(rows, [{ name: 'plan', type: types.string, nullable: false }]));
      };
      return new DataFrame(this.#plan(this.#views, tables, planned));
    }
    if (statement.kind === 'setTimeZone') this.#setTimeZone(statement.timeZone, statement.sql);
    else if (statement.kind === 'createView') this.#createView(statement.view, tables, statement.replace);
    else if (!this.dropTempView(statement.view.name) && !statement.ifExists)
      throw unknownView(statement.view, [...this.#views.keys()]);
    return new DataFrame(NO_RESULT);
  }

  #setTimeZone(name: string, sql: Span): void {
    // In Spark a view keeps the zone that it was made in, and here a query has only one.
    if (this.#views.size > 0) throw unsupported(sql, 'SET TIME ZONE in a session that has views', 'Set it first.');
    this.#timeZone = checkedTimeZone(name, 'SET TIME ZONE');
  }

  #createView(definition: Cte, tables: ReadonlySet<string>, replace: boolean): void {
    const key = definition.name.toLowerCase();
    if (!replace && this.#views.has(key)) {
      throw errorAt(
        definition.sql,
        'INVALID_QUERY',
        `There is a view named ${quote(definition.name)} already. Use CREATE OR REPLACE.`,
      );
    }
    const view = { definition, tables };
    // It is planned once now, so that a faulty view replaces nothing.
    this.#plan(new Map(this.#views).set(key, view), new Set([key]), (context) => {
      const plan = context.findTable(definition);
      const repeated = repeatedName(plan.output.map(({ name }) => name.toLowerCase()));
      if (repeated === undefined) return plan;
      throw errorAt(definition.sql, 'INVALID_QUERY', `This view would have two columns named ${quote(repeated)}.`);
    });
    this.#views.set(key, view);
  }

  /** Plans against the views and functions as they are now, whenever the frames among those views are ready. */
  #plan(views: Views, tables: ReadonlySet<string>, plan: (context: Context) => Plan): Recipe {
    const read = new Set(tables);
    const ready = new Map<string, View>();
    const frames: [string, Recipe][] = [];
    for (const name of read) {
      const view = views.get(name);
      if (view && 'definition' in view) {
        ready.set(name, view);
        for (const table of view.tables) read.add(table);
      } else if (view) {
        frames.push([name, view]);
      }
    }
    const [functions, known] = [new Map(this.#functions), [...views.keys()]];
    return derive(
      frames.map(([, recipe]) => recipe),
      (...plans) =>
        plan(
          contextOf(new Map([...ready, ...plans.map((each, at) => [frames[at][0], each] as const)]), functions, known),
        ),
    );
  }
}

/** A place for temporary views and functions, in which to run SQL. */
export function createSession(options?: SessionOptions): Session {
  return new Session(options);
}
