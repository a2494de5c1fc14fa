import { transformUp } from '../ir/plan-tools.ts';
import { type Plan, withOutput } from '../ir/plan.ts';

/** Removes the projections that compute nothing, since any node can choose its own output. */
export function removeIdleProjections(plan: Plan): Plan {
  return transformUp(plan, (node) =>
    node.kind === 'project' && node.columns.length === 0 ? withOutput(node.input, node.output) : node,
  );
}
