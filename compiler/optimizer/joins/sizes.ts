import { type Domain, type Estimates, guessedShare, product } from '../estimates.ts';
import {
  type Graph,
  isSingle,
  isWithin,
  positionOf,
  type Relations,
  type Term,
  type Test,
  type Vertex,
} from './graph.ts';

/** An anti join is not trusted to keep less than this share. */
const LEAST_UNMATCHED = 0.2;

/** Where a count is unknown, the smallest table is taken to have each key once. */
function keyCounts(domains: readonly Domain[]): number[] {
  const fewest = Math.min(...domains.map(({ rows }) => rows));
  return domains.map(({ distinct }) => Math.max(distinct ?? fewest, 1));
}

/** One pair of rows in this many has equal keys. The columns of one key are seldom independent. */
function pairsPerMatch(keys: readonly (readonly Domain[])[]): number {
  const counts = keys.map((domains) => Math.max(...keyCounts(domains)));
  const fewestRows = Math.min(...keys.flat().map(({ rows }) => rows));
  return Math.max(1, ...counts, Math.min(product(counts), fewestRows));
}

/** The rows that any set of a graph's relations gives, whatever the order in which they are joined. */
export class Sizes {
  readonly #graph: Graph;
  readonly #estimates: Estimates;
  readonly #known = new Map<Relations, number>();
  /** For each relation, its rows, or for any but an inner one what it multiplies rows by. */
  readonly #factors: readonly number[];
  readonly #shares: readonly number[];
  /** For each class, the number of keys of each term. */
  readonly #counts: readonly number[][];
  /** For each relation, how much more likely a key of several columns is to match an earlier one's than each column says. */
  readonly #composites: readonly { readonly other: Relations; readonly factor: number }[][];

  constructor(graph: Graph, estimates: Estimates) {
    this.#graph = graph;
    this.#estimates = estimates;
    this.#factors = graph.vertices.map((vertex) => this.#factorOf(vertex));
    this.#shares = graph.tests.map((test) => this.#shareOf([test]));
    this.#counts = graph.classes.map(({ terms }) => keyCounts(terms.map(this.#domainOf)));
    this.#composites = graph.vertices.map((_, at) =>
      graph.vertices.slice(0, at).flatMap((_, before) => {
        const pairs = graph.classes.map(({ terms }) => terms.filter(({ set }) => set & ((1 << at) | (1 << before))));
        const keys = pairs.filter(({ length }) => length === 2).map((pair) => pair.map(this.#domainOf));
        const factor = product(keys.map((key) => pairsPerMatch([key]))) / pairsPerMatch(keys);
        return keys.length > 1 ? [{ other: 1 << before, factor }] : [];
      }),
    );
  }

  of(set: Relations): number {
    if (isSingle(set)) return this.#estimates.rows(this.#graph.vertices[positionOf(set)].plan);
    const rows = this.#known.get(set) ?? this.#count(set);
    this.#known.set(set, rows);
    return rows;
  }

  #count(set: Relations): number {
    const { classes, tests } = this.#graph;
    let rows = 1;
    this.#factors.forEach((factor, at) => {
      if (set & (1 << at)) rows *= factor * (this.#composites[at].find(({ other }) => other & set)?.factor ?? 1);
    });
    classes.forEach(({ terms }, at) => {
      const counts = this.#counts[at].filter((_, term) => terms[term].set & set);
      if (counts.length > 1) rows *= Math.min(...counts) / product(counts);
    });
    tests.forEach((test, at) => (rows *= isWithin(test.set, set) ? this.#shares[at] : 1));
    return Math.min(Math.max(rows, 1), Number.MAX_SAFE_INTEGER) || 1;
  }

  readonly #domainOf = ({ expr, set }: Term): Domain => {
    const { plan } = this.#graph.vertices[positionOf(set)];
    return isSingle(set)
      ? this.#estimates.domain(plan, expr)
      : { rows: this.#estimates.rows(plan), distinct: undefined };
  };

  #shareOf(tests: readonly Test[]): number {
    const keys = tests.flatMap(({ sides }) => (sides ? [sides.map(this.#domainOf)] : []));
    return product(tests.map(({ expr, sides }) => (sides ? 1 : guessedShare(expr)))) / pairsPerMatch(keys);
  }

  #factorOf({ plan, role, condition }: Vertex): number {
    const matches = this.#estimates.rows(plan) * this.#shareOf(condition);
    if (role === 'inner') return matches;
    if (role === 'left') return Math.max(matches, 1);
    return role === 'semi' ? Math.min(matches, 1) : Math.max(1 - matches, LEAST_UNMATCHED);
  }
}
