import { call } from '../../analyzer/calls.ts';
import { nodesOf, rewriter } from '../../ir/expression-tools.ts';
import { bind, type Binding, type Expr } from '../../ir/expression.ts';
import { expressionsOf, mapExpressions } from '../../ir/plan-tools.ts';
import { type Aggregate, extend, type Plan, project, type Project } from '../../ir/plan.ts';
import { isJvmCall, isNative } from '../sql/expressions.ts';

// An operator runs wholly in Spark or wholly in Node. What it needs from the other side is computed below it.

type Unary = Extract<Plan, { input: Plan }>;

/** Gathers expressions into the columns of a projection. */
export class Hoisted {
  readonly #bindings: Binding[] = [];

  readonly column = (expr: Expr): Expr => this.#bindings[this.#bindings.push(bind('value', expr)) - 1].column;

  /** The expression, or a column for it if Spark cannot compute it. */
  readonly native = (expr: Expr): Expr => (isNative(expr) ? expr : this.column(expr));

  over(input: Plan): Plan {
    return extend(input, this.#bindings);
  }
}

export function hasJvmCall(node: Plan): boolean {
  return [...nodesOf(expressionsOf(node))].some(isJvmCall);
}

function hoisting<Node extends Unary>(node: Node, change: (expr: Expr, hoisted: Hoisted) => Expr): Node {
  const hoisted = new Hoisted();
  const changed = mapExpressions(node, (expr) => change(expr, hoisted)) as Node;
  return { ...changed, input: hoisted.over(node.input) };
}

/** A filter guards its aggregate's arguments, which it must still do below. */
function guarded(node: Aggregate): Aggregate {
  const functions = node.functions.map(({ filter, args, ...rest }) => ({
    ...rest,
    filter,
    args: args.map((arg) => (filter && !isNative(arg) ? call('when', [filter, arg]) : arg)),
  }));
  return { ...node, functions };
}

/** The node with only expressions that Spark can compute. */
export function forSpark<Node extends Unary>(node: Node): Node {
  return hoisting(node.kind === 'aggregate' ? (guarded(node) as Node) : node, (expr, { native }) => native(expr));
}

/** The node with no call of a JVM function. */
export function forNode<Node extends Unary>(node: Node): Node {
  return hoisting(node, (expr, { column }) =>
    rewriter({ before: (part) => (isJvmCall(part) ? column(part) : undefined) })(expr),
  );
}

/** A projection that calls both JavaScript and the JVM, as several that each call one. */
export function separated(node: Project): Plan {
  const { input, columns, output } = node;
  if (columns.length > 1)
    return project(
      columns.reduce((below, each) => extend(below, [each]), input),
      [],
      output,
    );
  if (!isJvmCall(columns[0].expr)) return forNode(node);
  return hoisting(node, (expr, { native }) => ('args' in expr ? { ...expr, args: expr.args.map(native) } : expr));
}
