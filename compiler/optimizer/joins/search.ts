import { type Graph, isSingle, isWithin, positionOf, type Relations, type Test, type Vertex } from './graph.ts';
import type { Tree } from './region.ts';
import type { Sizes } from './sizes.ts';

// Costs are roughly nanoseconds for a row.
const HOLD = 12;
const PROBE = 1.5;
const MATCH = 3;
/** A match in more held rows than the cache has room for. */
const FAR_MATCH = 10;
const CACHED_ROWS = 100_000;
/** A row that a join passes on only once its other side has ended. */
const LATE_ROW = 4;

/** The order written stays, and with it the order of the rows, unless another saves this much and this share. */
const LEAST_SAVING = 50_000;
const LEAST_SHARE_SAVED = 0.1;

/** All trees are tried for this many relations, and more are joined greedily. */
const MOST_EXHAUSTIVE = 10;

interface Candidate {
  readonly tree: Tree;
  readonly set: Relations;
  readonly cost: number;
  /** The relations outside it that an equality links it to. */
  readonly neighbours: Relations;
}

/** The relation that a set is, if it is a single one and not an inner one. */
export function dependent({ vertices }: Graph, set: Relations): Vertex | undefined {
  const vertex = vertices[positionOf(set)];
  return isSingle(set) && vertex.role !== 'inner' ? vertex : undefined;
}

function isKey({ sides }: Test, a: Relations, b: Relations): boolean {
  return [sides, sides?.toReversed()].some((two) => two && isWithin(two[0].set, a) && isWithin(two[1].set, b));
}

class Search {
  readonly leaves: readonly Candidate[];
  readonly #graph: Graph;
  readonly #sizes: Sizes;

  constructor(graph: Graph, sizes: Sizes) {
    this.#graph = graph;
    this.#sizes = sizes;
    const links = [
      ...graph.classes.map(({ terms }) => terms.reduce((all, { set }) => all | set, 0)),
      ...graph.tests.flatMap(({ sides, set }) => (sides ? set : [])),
    ];
    this.leaves = graph.vertices.map((_, at) => {
      const set = 1 << at;
      return {
        tree: at,
        set,
        cost: 0,
        neighbours: links.reduce((all, link) => (link & set ? all | link : all), 0) & ~set,
      };
    });
  }

  priced(tree: Tree): Candidate {
    return typeof tree === 'number' ? this.leaves[tree] : this.#joined(this.priced(tree[0]), this.priced(tree[1]));
  }

  exhaustive(): Candidate | undefined {
    const best = new Array<Candidate | undefined>(2 ** this.leaves.length).fill(undefined);
    for (const leaf of this.leaves) best[leaf.set] = leaf;
    for (let set = 3; set < best.length; set++) {
      for (let part = (set - 1) & set; part > 0; part = (part - 1) & set) {
        const streamed = best[part];
        const held = best[set ^ part];
        if (!streamed || !held || !this.#mayJoin(streamed, held)) continue;
        const found = this.#joined(streamed, held);
        if (found.cost < (best[set]?.cost ?? Infinity)) best[set] = found;
      }
    }
    return best.at(-1);
  }

  /** Always joins the two trees that give the fewest rows. */
  greedy(trees = this.leaves): Candidate | undefined {
    if (trees.length === 1) return trees[0];
    const [next] = trees
      .flatMap((a) => trees.flatMap((b) => (a !== b && this.#mayJoin(a, b) ? this.#joined(a, b) : [])))
      .sort((a, b) => this.#sizes.of(a.set) - this.#sizes.of(b.set) || a.cost - b.cost) as (Candidate | undefined)[];
    return next && this.greedy([...trees.filter(({ set }) => !(set & next.set)), next]);
  }

  /** An estimate that is too low must not cross two tables, so only one that nothing links is crossed. */
  #mayJoin(a: Candidate, b: Candidate): boolean {
    const ofA = dependent(this.#graph, a.set);
    const ofB = dependent(this.#graph, b.set);
    if (ofA) return !ofB && isWithin(ofA.needs, b.set);
    if (ofB) return isWithin(ofB.needs, a.set);
    return a.neighbours === 0 || b.neighbours === 0 || this.#hasKey(a, b);
  }

  #hasKey(a: Candidate, b: Candidate): boolean {
    const { classes, tests } = this.#graph;
    const own = dependent(this.#graph, a.set) ?? dependent(this.#graph, b.set);
    if (own) return own.condition.some((test) => isKey(test, a.set, b.set));
    return (
      (a.neighbours & b.set) !== 0 &&
      (classes.some(({ terms }) => terms.some(({ set }) => set & a.set) && terms.some(({ set }) => set & b.set)) ||
        tests.some((test) => isKey(test, a.set, b.set)))
    );
  }

  #joined(streamed: Candidate, held: Candidate): Candidate {
    const set = streamed.set | held.set;
    const probes = this.#sizes.of(streamed.set);
    const rows = this.#sizes.of(held.set);
    const matches = this.#sizes.of(set);
    const matching = this.#hasKey(streamed, held)
      ? probes * PROBE + matches * (rows > CACHED_ROWS ? FAR_MATCH : MATCH)
      : probes * rows * MATCH;
    const late = dependent(this.#graph, streamed.set) ? (rows + matches) * LATE_ROW : 0;
    return {
      tree: [streamed.tree, held.tree],
      set,
      cost: streamed.cost + held.cost + rows * HOLD + matching + late,
      neighbours: (streamed.neighbours | held.neighbours) & ~set,
    };
  }
}

function isWorthIt(written: number, other: number): boolean {
  return written - other > Math.max(LEAST_SAVING, written * LEAST_SHARE_SAVED);
}

/** Whether a join that cannot move should hold its left side. */
export function shouldSwap(leftRows: number, rightRows: number): boolean {
  return isWorthIt(leftRows * PROBE + rightRows * HOLD, rightRows * PROBE + leftRows * (HOLD + LATE_ROW));
}

export function cheapestTree(graph: Graph, sizes: Sizes, written: Tree): Tree {
  const search = new Search(graph, sizes);
  const best = search.leaves.length <= MOST_EXHAUSTIVE ? search.exhaustive() : search.greedy();
  return best && isWorthIt(search.priced(written).cost, best.cost) ? best.tree : written;
}
