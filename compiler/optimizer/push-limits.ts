import { isVolatile, mapInputs, transformUp } from '../ir/plan-tools.ts';
import type { Limit, Plan } from '../ir/plan.ts';

function limited(plan: Plan, limit: Limit): Plan {
  const end = limit.offset + limit.count;
  if (plan.kind === 'project' || plan.kind === 'map') {
    // The rows passed over must still reach what keeps state.
    if (limit.offset === 0 || !isVolatile(plan)) return mapInputs(plan, (input) => limited(input, limit));
  }
  const isTopK = plan.kind === 'sort' && end < Infinity;
  const input = isTopK ? { ...plan, limit: Math.min(end, plan.limit ?? end) } : plan;
  return isTopK && limit.offset === 0 ? input : { ...limit, input, output: plan.output };
}

/** Moves a limit below what keeps every row, and makes a top-k of one that meets a sort. */
export function pushLimits(plan: Plan): Plan {
  return transformUp(plan, (node) =>
    node.kind === 'limit' && node.count > 0 && !node.given ? limited(node.input, node) : node,
  );
}
