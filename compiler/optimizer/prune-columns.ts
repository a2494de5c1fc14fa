import { columnsOf, effectOf, idsOf, rowInputs } from '../ir/expression-tools.ts';
import type { Binding, Expr, FunctionColumn } from '../ir/expression.ts';
import { expressionsOf, isVolatile, mapInputs } from '../ir/plan-tools.ts';
import { type Plan, type UnaryPlan, withOutput } from '../ir/plan.ts';
import { isVolatileAggregate } from '../ir/user-function.ts';

function isKept(exprs: readonly Expr[]): boolean {
  return exprs.some((expr) => effectOf(expr) === 'volatile');
}

function liveBindings(columns: readonly Binding[], needed: ReadonlySet<number>): Binding[] {
  const live = new Set(needed);
  const isLive = ({ column, expr }: Binding): boolean => {
    if (!live.has(column.id) && !isKept([expr])) return false;
    for (const { id } of columnsOf([expr])) live.add(id);
    return true;
  };
  return columns.toReversed().filter(isLive).reverse();
}

/** The node without what it makes for nobody, or undefined if that leaves it nothing to do. */
function withoutUnused(plan: Plan, needed: ReadonlySet<number>): Plan | undefined {
  const isUsed = ({ column, args, filter, user }: FunctionColumn): boolean =>
    needed.has(column.id) || isVolatileAggregate(user) || isKept(rowInputs({ args, filter }));
  switch (plan.kind) {
    case 'scan': {
      const tested = idsOf(columnsOf(plan.predicates));
      return { ...plan, columns: plan.columns.filter(({ column }) => needed.has(column.id) || tested.has(column.id)) };
    }
    case 'project':
      return { ...plan, columns: liveBindings(plan.columns, needed) };
    case 'map': {
      const columns = plan.columns.filter(({ id }) => needed.has(id));
      return columns.length > 0 || isVolatile(plan) ? { ...plan, columns } : undefined;
    }
    case 'batch':
      return needed.has(plan.column.id) || isVolatile(plan) ? plan : undefined;
    case 'aggregate':
      return { ...plan, functions: plan.functions.filter(isUsed) };
    case 'window': {
      const functions = plan.functions.filter(isUsed);
      return functions.length > 0 || isVolatile(plan) ? { ...plan, functions } : undefined;
    }
    default:
      return plan;
  }
}

function prune(plan: Plan, wanted: ReadonlySet<number>): Plan {
  const output = plan.output.filter(({ id }) => wanted.has(id));
  const needed = idsOf(output);
  if (plan.kind === 'union') {
    const usedOf = (input: Plan): Set<number> => idsOf(input.output.filter((_, at) => needed.has(plan.output[at].id)));
    return { ...plan, inputs: plan.inputs.map((input) => prune(input, usedOf(input))), output };
  }
  // Another node with the same token may need any of the columns.
  if (plan.kind === 'shared') return { ...plan, input: pruneColumns(plan.input), output };
  const node = withoutUnused(plan, needed);
  if (!node) return withOutput(prune((plan as UnaryPlan).input, needed), output);
  const fromInputs = idsOf([...output, ...columnsOf(expressionsOf(node))]);
  return { ...mapInputs(node, (input) => prune(input, fromInputs)), output };
}

/** Reads, computes and holds only the columns that the result depends on. */
export function pruneColumns(plan: Plan): Plan {
  return prune(plan, idsOf(plan.output));
}
