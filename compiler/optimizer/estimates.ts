import type { Source } from '../../runtime/columns/source.ts';
import { columnsOf, effectOf, nodesOf } from '../ir/expression-tools.ts';
import type { Expr } from '../ir/expression.ts';
import { inputsOf, nodesIn } from '../ir/plan-tools.ts';
import type { Plan, Scan } from '../ir/plan.ts';

/** What can be found out cheaply about the data. None of it need be true: it only chooses among plans. */
export interface Statistics {
  rows(source: Source): number | undefined;
  distinct(source: Source, position: number): number | undefined;
  /** Whether a column of whole numbers seems to be sorted. */
  rises(source: Source, position: number): boolean;
  /** For each test, a 1 for each row of the source's sample that passes it. */
  passes(scan: Scan, tests: readonly Expr[]): readonly Uint8Array[] | undefined;
}

/** The values that a column draws from, however few of its rows are left. */
export interface Domain {
  readonly distinct: number | undefined;
  /** The rows of the table that it comes from. */
  readonly rows: number;
}

const ITEMS_PER_ROW = 4;

/** The share of rows that a test is taken to keep, where there is no sample. */
export function guessedShare(test: Expr): number {
  if (test.kind !== 'call') return 0.5;
  if (test.name === 'and' || test.name === 'or') {
    const [a, b] = test.args.map((arg) => (arg.kind === 'call' && arg.name === test.name ? 0.3 : guessedShare(arg)));
    return test.name === 'and' ? a * b : a + b - a * b;
  }
  if (/^(=|<=>|isnull)$/.test(test.name)) return 0.1;
  return /^(!=|isnotnull|not)$/.test(test.name) ? 0.9 : 0.3;
}

/** How many of some distinct values turn up in this many rows. */
export function valuesAmong(distinct: number, rows: number): number {
  return -distinct * Math.expm1(-rows / distinct);
}

export function product(factors: readonly number[]): number {
  return factors.reduce((a, b) => a * b, 1);
}

/** A sample is no row of the query, so it must not reach a user's function or anything that can throw. */
function maySample(test: Expr): boolean {
  return effectOf(test) === 'none' && [...nodesOf([test])].every(({ kind }) => kind !== 'userCall');
}

/** The sizes of plans, for one run of the optimizer. */
export class Estimates {
  readonly #statistics: Statistics;
  readonly #rows = new Map<Plan, number>();
  readonly #passes = new Map<Expr, Uint8Array | undefined>();
  readonly #assumed = new Map<Expr, number>();

  constructor(statistics: Statistics) {
    this.#statistics = statistics;
  }

  /** Whether the size of every source of a plan is known. The other methods are only for such plans. */
  covers(plan: Plan): boolean {
    return [...nodesIn(plan)].every((node) => node.kind !== 'scan' || this.#statistics.rows(node.source) !== undefined);
  }

  /** At least 1. */
  rows(plan: Plan): number {
    const rows = this.#rows.get(plan) ?? Math.max(this.#count(plan), 1);
    this.#rows.set(plan, rows);
    return rows;
  }

  sourceRows({ source }: Scan): number {
    return Math.max(this.#statistics.rows(source) ?? 1, 1);
  }

  rises(source: Source, position: number): boolean {
    return this.#statistics.rises(source, position);
  }

  /** Says what share of rows passes a test that cannot be sampled. */
  assume(test: Expr, share: number): void {
    this.#assumed.set(test, share);
  }

  /** The share of a source's rows that passes all the tests. */
  share(scan: Scan, tests: readonly Expr[]): number {
    const fresh = scan.predicates.filter(
      (test) => !this.#passes.has(test) && !this.#assumed.has(test) && maySample(test),
    );
    const found = fresh.length > 0 ? this.#statistics.passes(scan, fresh) : undefined;
    fresh.forEach((test, at) => this.#passes.set(test, found?.[at]));
    const samples = tests.flatMap((test) => this.#passes.get(test) ?? []);
    const others = tests.filter((test) => !this.#passes.get(test));
    const guessed = product(others.map((test) => this.#assumed.get(test) ?? guessedShare(test)));
    if (samples.length === 0) return guessed;
    const passing = samples.reduce((all, passes) => all.map((pass, at) => pass & passes[at]));
    // What the sample lacks may still be in the source.
    return (guessed * Math.max(passing.filter(Boolean).length, 0.5)) / Math.max(passing.length, 1);
  }

  /** The domain of an expression over a node's columns. */
  domain(plan: Plan, expr: Expr): Domain {
    const domains = columnsOf([expr]).map(({ id }) => this.#domainOf(plan, id));
    const rows = Math.max(1, ...domains.map((domain) => domain.rows));
    const counts = domains.flatMap(({ distinct }) => distinct ?? []);
    return { rows, distinct: counts.length < domains.length ? undefined : Math.max(1, ...counts) };
  }

  #domainOf(plan: Plan, id: number): Domain {
    if (plan.kind === 'scan') {
      const position = plan.columns.find(({ column }) => column.id === id)?.position ?? 0;
      return { rows: this.sourceRows(plan), distinct: this.#statistics.distinct(plan.source, position) };
    }
    if (plan.kind === 'range') return { rows: plan.count, distinct: plan.count };
    const bindings = plan.kind === 'project' ? plan.columns : plan.kind === 'aggregate' ? plan.keys : [];
    const bound = bindings.find(({ column }) => column.id === id)?.expr;
    if (plan.kind === 'aggregate') {
      const rows = this.rows(plan);
      return { rows, distinct: bound ? this.domain(plan.input, bound).distinct : rows };
    }
    const input = inputsOf(plan).find(({ output }) => output.some((column) => column.id === id));
    if (input) return this.#domainOf(input, id);
    return bound?.kind === 'attribute'
      ? this.#domainOf(plan, bound.id)
      : { rows: this.rows(plan), distinct: undefined };
  }

  #groups(input: Plan, keys: readonly Expr[]): number {
    const rows = this.rows(input);
    const counts = keys.map((key) => this.domain(input, key).distinct ?? rows);
    return valuesAmong(Math.min(product(counts), rows * rows), rows);
  }

  #count(plan: Plan): number {
    switch (plan.kind) {
      case 'scan':
        return this.sourceRows(plan) * this.share(plan, plan.predicates);
      case 'range':
        return plan.count;
      case 'filter':
        return this.rows(plan.input) * product(plan.predicates.map(guessedShare));
      case 'join':
        return plan.estimate?.rows ?? Math.max(this.rows(plan.left), this.rows(plan.right));
      case 'union':
        return plan.inputs.reduce((rows, input) => rows + this.rows(input), 0);
      case 'aggregate':
        return this.#groups(
          plan.input,
          plan.keys.map(({ expr }) => expr),
        );
      case 'distinct':
        return this.#groups(plan.input, plan.keys);
      case 'limit':
        return Math.min(this.rows(plan.input), plan.count);
      case 'sort':
        return Math.min(this.rows(plan.input), plan.limit ?? Infinity);
      case 'explode':
      case 'flatMap':
        return this.rows(plan.input) * ITEMS_PER_ROW;
      default:
        return this.rows(plan.input);
    }
  }
}
