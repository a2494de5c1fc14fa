import type { UserCall } from '../ir/expression.ts';
import { mapInputs, transformUp } from '../ir/plan-tools.ts';
import type { Plan } from '../ir/plan.ts';

function bounded(plan: Plan, wanted: readonly (number | UserCall)[]): Plan {
  if (plan.kind === 'sort') return plan.limit === undefined ? { ...plan, wanted } : plan;
  if (plan.kind === 'limit')
    return mapInputs(plan, (input) => bounded(input, [...wanted, plan.given?.offset ?? plan.offset]));
  return plan.kind === 'project' || plan.kind === 'map' ? mapInputs(plan, (input) => bounded(input, wanted)) : plan;
}

/** Makes a top-k of a sort under a limit with parameters. It is for a final plan that runs on one thread. */
export function boundSorts(plan: Plan): Plan {
  return transformUp(plan, (node) => {
    if (node.kind !== 'limit') return node;
    const count = node.given?.count ?? node.count;
    return count === Infinity ? node : bounded(node, [count]);
  });
}
