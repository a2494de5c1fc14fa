import { isPacked } from '../../../runtime/spark/wire.ts';
import { types } from '../../../runtime/types.ts';
import { equalityText, orderingText } from '../../../runtime/spark/keys.ts';
import { userFunction } from '../../builder/user-functions/describe.ts';
import { attribute, type Binding, type Expr, type FunctionColumn, type SortKey } from '../../ir/expression.ts';
import { type Aggregate, type Plan, project } from '../../ir/plan.ts';
import type { Callee } from '../../ir/user-function.ts';
import { Hoisted } from './hoist.ts';

// Spark would compare values of no declared type by their bytes. It is given texts that compare as the values do.

function asText(textOf: (value: unknown) => string, expr: Expr): Expr {
  const callee: Callee = {
    fn: userFunction(textOf, 'udf', {}, types.string),
    fields: undefined,
    result: 'trusted',
    mayReturnNull: false,
    effect: 'throws',
    body: { kind: 'opaque', reason: "it is fuseframe's own" },
    inlined: false,
  };
  return { kind: 'userCall', callee, args: [expr], type: types.string, nullable: expr.nullable };
}

const equated = (expr: Expr): Expr => (isPacked(expr.type) ? asText(equalityText, expr) : expr);

const ordered = (key: SortKey): SortKey =>
  isPacked(key.expr.type) ? { ...key, expr: asText(orderingText, key.expr) } : key;

/** Groups by the text, and keeps one of the values that have it. */
function grouped(node: Aggregate): Plan {
  const hoisted = new Hoisted();
  const functions: FunctionColumn[] = [...node.functions];
  const kept: Binding[] = [];
  const keys = node.keys.map((key) => {
    if (!isPacked(key.expr.type)) return key;
    const [value, column] = [hoisted.column(key.expr), attribute(key.column)];
    functions.push({ column, name: 'some value', args: [value] });
    kept.push({ column: key.column, expr: column });
    return { column: attribute({ ...key.column, type: types.string }), expr: equated(value) };
  });
  if (kept.length === 0) return node;
  const output = [...keys, ...functions].map(({ column }) => column);
  return project({ ...node, input: hoisted.over(node.input), keys, functions, output }, kept, node.output);
}

/** The node with only keys that Spark can compare. */
export function withTypedKeys(node: Plan): Plan {
  switch (node.kind) {
    case 'aggregate':
      return grouped(node);
    case 'sort':
      return { ...node, keys: node.keys.map(ordered) };
    case 'distinct':
      return { ...node, keys: node.keys.map(equated) };
    case 'window':
      return { ...node, partitionBy: node.partitionBy.map(equated), orderBy: node.orderBy.map(ordered) };
    case 'join':
      return {
        ...node,
        keys: node.keys.map((key) => ({ ...key, left: equated(key.left), right: equated(key.right) })),
      };
    default:
      return node;
  }
}
