import { type ByteSize, checkedMemoryLimit } from '../../../runtime/memory/sizes.ts';
import { checkedThreads } from '../../../runtime/workers/settings.ts';
import { repeatedName } from '../../analyzer/scope.ts';
import { errorAt, type Span, unsupported } from '../../analyzer/span.ts';
import { quote } from '../../ir/suggest.ts';
import { explain } from '../../jit/explain.ts';
import type { Cte, Statement } from '../../sql/ast.ts';
import { type SqlView, unknownView } from '../../sql/catalog.ts';
import { parseStatement } from '../../sql/parse/statements.ts';
import type { Parameters } from '../../sql/parse/text-parser.ts';
import { checkOptions, invalidArgument } from '../arguments.ts';
import { checkedFrame, DataFrame } from '../frame.ts';
import type { Limits } from '../limits.ts';
import { NO_RESULT, type Recipe } from '../recipe.ts';
import { checkedTimeZone, commonTimeZone } from '../time-zone.ts';
import { registered } from '../user-functions/defined.ts';
import type { ImportModule } from '../user-functions/imported.ts';
import { runFunctionStatement, textResult } from './function-statements.ts';
import { type FunctionEntry, planWith } from './names.ts';

/** Values for `:name` by name, or for `?` in order. They are constants, never part of the text. */
export type SqlParameters = Parameters | object;

/** What `createSession` takes. */
export interface SessionOptions {
  /** The zone of the session's queries, as `'America/New_York'` or `'+05:30'`. It is UTC by default. */
  readonly timeZone?: string | undefined;
  /** The most that each query may hold, as `'512MB'` or in bytes, unless its action is given another limit. */
  readonly memoryLimit?: ByteSize | undefined;
  /** The most threads that each query may use, unless its action is given another number. */
  readonly threads?: number | undefined;
  /** Allows `CREATE TEMPORARY FUNCTION f AS './lib.js#f'`, and so lets SQL run code. Usually `(specifier) => import(specifier)`. */
  readonly importModule?: ImportModule | undefined;
}

function keyOf(name: unknown, step: string): string {
  if (typeof name !== 'string' || name === '') throw invalidArgument(step, 'a name', name, ' The name comes first.');
  return name.toLowerCase();
}

/** Temporary views and functions, and the SQL that uses them. Names are the same in any case. */
export class Session {
  readonly #views = new Map<string, Recipe | SqlView>();
  readonly #functions = new Map<string, FunctionEntry>();
  readonly #importModule: ImportModule | undefined;
  readonly #limits: Limits;
  #timeZone: string | undefined;

  constructor(options: SessionOptions = {}) {
    checkOptions(options, ['timeZone', 'memoryLimit', 'threads', 'importModule'], 'createSession()');
    this.#limits = { memoryLimit: checkedMemoryLimit(options.memoryLimit), threads: checkedThreads(options.threads) };
    const { timeZone, importModule } = options;
    if (importModule !== undefined && typeof importModule !== 'function')
      throw invalidArgument('importModule', 'a function such as (specifier) => import(specifier)', importModule);
    this.#importModule = importModule;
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

  /** Lets SQL call any kind of user function, or a bare function as a `udf`, by this name. It comes before a built-in of that name. */
  register(name: string, fn: (...args: never[]) => unknown): void {
    this.#functions.set(keyOf(name, 'register()'), { definition: registered(fn, name) });
  }

  /** A lazy frame for a query. CREATE, DROP and SET take effect at once, and give an empty frame. `Row` is not checked. */
  sql<Row = Record<string, unknown>>(text: string, parameters: SqlParameters = {}): DataFrame<Row> {
    const given: unknown = parameters;
    if (typeof text !== 'string')
      throw invalidArgument(
        'sql()',
        'the text of a statement',
        text,
        " Call it as sql('… where a > :min', { min: 1 }).",
      );
    if (typeof given !== 'object' || given === null)
      throw invalidArgument('sql()', 'its parameters in an object or an array', given);
    const { statement, reads } = parseStatement(text, parameters as Parameters);
    const recipe = this.#run(statement, reads);
    return new DataFrame(recipe, statement.kind === 'query' ? this.#timeZone : undefined, this.#limits);
  }

  #run(statement: Statement, reads: ReadonlySet<string>): Recipe {
    const names = { views: this.#views, functions: this.#functions };
    switch (statement.kind) {
      case 'query':
        return planWith(names, reads, (context) => context.planQuery(statement, context));
      case 'explain':
        return planWith(names, reads, (context) =>
          textResult('plan', [
            explain(context.planQuery(statement.query, context), statement.mode, this.#timeZone, this.#limits.threads),
          ]),
        );
      case 'setTimeZone':
        this.#setTimeZone(statement.timeZone, statement.sql);
        return NO_RESULT;
      case 'createView':
        this.#createView(statement.view, reads, statement.replace);
        return NO_RESULT;
      case 'dropView':
        if (this.dropTempView(statement.view.name) || statement.ifExists) return NO_RESULT;
        throw unknownView(statement.view, [...this.#views.keys()]);
      default:
        return runFunctionStatement(statement, reads, names, this.#importModule);
    }
  }

  #setTimeZone(name: string, sql: Span): void {
    // In Spark a view keeps the zone that it was made in, and here a query has only one.
    if (this.#views.size > 0) throw unsupported(sql, 'SET TIME ZONE in a session that has views', 'Set it first.');
    this.#timeZone = checkedTimeZone(name, 'SET TIME ZONE');
  }

  #createView(definition: Cte, reads: ReadonlySet<string>, replace: boolean): void {
    const key = definition.name.toLowerCase();
    if (!replace && this.#views.has(key)) {
      throw errorAt(
        definition.sql,
        'INVALID_QUERY',
        `There is a view named ${quote(definition.name)} already. Use CREATE OR REPLACE.`,
      );
    }
    const view = { definition, reads };
    // It is planned once now, so that a faulty view replaces nothing.
    planWith({ views: new Map(this.#views).set(key, view), functions: this.#functions }, new Set([key]), (context) => {
      const plan = context.findTable(definition);
      const repeated = repeatedName(plan.output.map(({ name }) => name.toLowerCase()));
      if (repeated === undefined) return plan;
      throw errorAt(definition.sql, 'INVALID_QUERY', `This view would have two columns named ${quote(repeated)}.`);
    });
    this.#views.set(key, view);
  }
}

/** A place for temporary views and functions, in which to run SQL. */
export function createSession(options?: SessionOptions): Session {
  return new Session(options);
}
