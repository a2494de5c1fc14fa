import { idsOf, readsOnly } from '../ir/expression-tools.ts';
import { windowKey } from '../ir/frames.ts';
import { Numbering } from '../ir/numbering.ts';
import { expressionsOf, isVolatile, mapExpressions, transformUp } from '../ir/plan-tools.ts';
import { type Plan, type Window, withOutput } from '../ir/plan.ts';
import { expanding } from './predicates.ts';

/** The plan with a window's functions added to the next window down, if that has the same keys and can compute them. */
function sunk(upper: Window, plan: Plan): Plan | undefined {
  const output = [...plan.output, ...upper.functions.map(({ column }) => column)];
  if (plan.kind === 'project') {
    const input = sunk(mapExpressions(upper, expanding(plan.columns)) as Window, plan.input);
    return input && { ...plan, input, output };
  }
  if (plan.kind !== 'window') return undefined;
  const [numbering, available] = [new Numbering(), idsOf(plan.input.output)];
  const isSame = windowKey(upper, numbering) === windowKey(plan, numbering);
  if (!isSame || !expressionsOf(upper).every((expr) => readsOnly(expr, available))) return undefined;
  return { ...plan, functions: [...plan.functions, ...upper.functions], output };
}

/** Makes one window of two with the same partitioning and order, as steps of the DSL leave them, to share a sort and a loop. */
export function mergeWindows(plan: Plan): Plan {
  return transformUp(plan, (node) => {
    const merged = node.kind === 'window' && !isVolatile(node) ? sunk(node, node.input) : undefined;
    return merged ? withOutput(merged, node.output) : node;
  });
}
