import { columnsOf, effectOf, idsOf, nodesOf } from '../../ir/expression-tools.ts';
import type { Attribute } from '../../ir/expression.ts';
import { expressionsOf, inputsOf, isVolatile, madeBy, nodesIn } from '../../ir/plan-tools.ts';
import type { Plan } from '../../ir/plan.ts';

const known = new WeakMap<Plan, readonly Attribute[]>();

/** The columns that a plan reads and does not have, which are those of the queries around it. */
export function outerColumns(plan: Plan): readonly Attribute[] {
  let columns = known.get(plan);
  if (!columns) {
    const inputs = inputsOf(plan);
    const own = idsOf([...inputs.flatMap(({ output }) => output), ...madeBy(plan)]);
    const found = [...inputs.flatMap(outerColumns), ...columnsOf(expressionsOf(plan)).filter(({ id }) => !own.has(id))];
    known.set(plan, (columns = [...new Map(found.map((column) => [column.id, column])).values()]));
  }
  return columns;
}

/** Whether a user could tell if the plan ran twice, or on more rows. */
export function isObservable(plan: Plan): boolean {
  const runsUserCode = (node: Plan): boolean =>
    'callee' in node ||
    ('functions' in node && node.functions.some(({ user }) => user)) ||
    [...nodesOf(expressionsOf(node))].some((expr) => expr.kind === 'userCall' && effectOf(expr) !== 'none');
  return [...nodesIn(plan)].some((node) => isVolatile(node) || runsUserCode(node));
}

/** The plan in a form that can be read several times and still runs once, where that matters. */
export function readOnce(plan: Plan, matters = isObservable(plan)): Plan {
  const isHeld = matters && plan.kind !== 'shared' && outerColumns(plan).length === 0;
  return isHeld ? { kind: 'shared', input: plan, token: {}, output: plan.output } : plan;
}
