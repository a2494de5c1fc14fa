import { mapInputs, transformUp } from '../ir/plan-tools.ts';
import type { Plan } from '../ir/plan.ts';

function limited(plan: Plan, count: number): Plan {
  switch (plan.kind) {
    case 'project':
    case 'map':
      return mapInputs(plan, (input) => limited(input, count));
    case 'limit':
      return { ...plan, count: Math.min(count, plan.count) };
    case 'sort':
      return { ...plan, limit: Math.min(count, plan.limit ?? count) };
    default:
      return { kind: 'limit', input: plan, count, output: plan.output };
  }
}

/** Moves a limit below what keeps every row, and makes a top-k of one that meets a sort. */
export function pushLimits(plan: Plan): Plan {
  return transformUp(plan, (node) =>
    node.kind === 'limit' && node.count > 0 ? limited(node.input, node.count) : node,
  );
}
