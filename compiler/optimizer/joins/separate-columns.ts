import { rewriter } from '../../ir/expression-tools.ts';
import { type Attribute, attribute } from '../../ir/expression.ts';
import { madeBy, mapExpressions, mapInputs } from '../../ir/plan-tools.ts';
import type { Plan } from '../../ir/plan.ts';

type Rename = (column: Attribute) => Attribute;

function withMade(plan: Plan, rename: Rename): Plan {
  const each = <Maker extends { readonly column: Attribute }>(makers: readonly Maker[]): Maker[] =>
    makers.map((maker) => ({ ...maker, column: rename(maker.column) }));
  switch (plan.kind) {
    case 'scan':
      return { ...plan, columns: each(plan.columns) };
    case 'project':
      return { ...plan, columns: each(plan.columns) };
    case 'map':
    case 'flatMap':
      return { ...plan, columns: plan.columns.map(rename) };
    case 'aggregate':
      return { ...plan, keys: each(plan.keys), functions: each(plan.functions) };
    case 'window':
      return { ...plan, functions: each(plan.functions) };
    case 'range':
    case 'batch':
      return { ...plan, column: rename(plan.column) };
    case 'explode':
      return { ...plan, position: rename(plan.position), element: rename(plan.element) };
    default:
      return plan;
  }
}

/**
 * Gives a plan that occurs twice other columns the second time. As written, only those that a join takes from its right
 * side are sure to differ from those of its left, which is not enough once the sides move.
 */
export function separateColumns(root: Plan): Plan {
  const taken = new Set<number>();
  const visit = (plan: Plan): Plan => {
    const ids = new Map<number, number>();
    const node = mapInputs(plan, (input) => {
      const apart = visit(input);
      // A union's inputs line up by position, and its own columns are new.
      if (plan.kind !== 'union') input.output.forEach(({ id }, at) => ids.set(id, apart.output[at].id));
      return apart;
    });
    for (const column of madeBy(plan)) {
      if (ids.has(column.id)) continue;
      ids.set(column.id, taken.has(column.id) ? attribute(column).id : column.id);
      taken.add(column.id);
    }
    if ([...ids].every(([before, after]) => before === after)) return node;
    const rename: Rename = (column) => ({ ...column, id: ids.get(column.id) ?? column.id });
    const renameIn = rewriter({ before: (expr) => (expr.kind === 'attribute' ? rename(expr) : undefined) });
    return { ...withMade(mapExpressions(node, renameIn), rename), output: plan.output.map(rename) };
  };
  return visit(root);
}
