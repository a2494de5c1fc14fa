import { idsBelow, inputsOf } from '../ir/plan-tools.ts';
import type { Plan, Scan } from '../ir/plan.ts';

/** One node on the way from a plan's top to a scan, and which of its inputs comes next. */
export interface Turn {
  readonly node: Plan;
  readonly side: number;
}

/** A column of the result, by its place there and its position in a source. */
export interface Passed {
  readonly at: number;
  readonly position: number;
}

/** The columns that a plan passes on unchanged from one scan. */
export interface Passage {
  readonly scan: Scan;
  readonly turns: readonly Turn[];
  readonly columns: readonly Passed[];
}

interface Trail {
  readonly node: Plan;
  readonly turns: Turn[];
  /** For each column of the result that is still followed, its place there and its id in the node's output. */
  readonly ids: readonly (readonly [at: number, id: number])[];
}

export function passagesOf(plan: Plan): Passage[] {
  const passages: Passage[] = [];
  const trails: Trail[] = [{ node: plan, turns: [], ids: plan.output.map(({ id }, at) => [at, id]) }];
  for (const trail of trails) {
    const { node, turns } = trail;
    if (node.kind === 'scan') {
      const positions = new Map(node.columns.map(({ column, position }) => [column.id, position]));
      const columns = trail.ids.map(([at, id]) => ({ at, position: positions.get(id) as number }));
      passages.push({ scan: node, turns, columns });
    } else if (/^(project|filter|sort|limit|window|join)$/.test(node.kind)) {
      const below = idsBelow(node);
      let left: Trail['ids'] = trail.ids.map(([at, id]) => [at, below(id)]);
      inputsOf(node).forEach((input, side) => {
        const has = new Set(input.output.map(({ id }) => id));
        const ids = left.filter(([, id]) => has.has(id));
        left = left.filter(([, id]) => !has.has(id));
        if (ids.length > 0) trails.push({ node: input, turns: [...turns, { node, side }], ids });
      });
    }
  }
  return passages;
}

/** Whether the result has each row of the scan once, in its order. */
export function keepsEveryRow({ scan, turns }: Passage): boolean {
  return scan.predicates.length === 0 && turns.every(({ node }) => node.kind === 'project');
}

/** A plan with another scan at the end of a passage. `change` makes each node above it of the one that has the new input. */
export function replaceScan(plan: Plan, { turns }: Passage, scan: Scan, change = (node: Plan): Plan => node): Plan {
  const nodes = [plan];
  for (const { side } of turns) nodes.push(inputsOf(nodes[nodes.length - 1])[side]);
  return turns.reduceRight(
    (below: Plan, { side }, at) =>
      change({ ...nodes[at], [nodes[at].kind === 'join' ? ['left', 'right'][side] : 'input']: below }),
    scan,
  );
}
