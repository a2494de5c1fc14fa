import type { Expression, Node } from 'estree';
import { contains, isFunction, walk } from '../emit/tree.ts';
import { identifier } from '../emit/nodes.ts';
import { worstEffect } from '../ir/expression-tools.ts';
import type { Expr } from '../ir/expression.ts';
import type { Callee, Code, UserFunction } from '../ir/user-function.ts';
import { opaque } from './assess.ts';
import { argumentsFor, examine, typedCallee, withFieldsRead } from './examine.ts';
import { memberName } from './methods.ts';
import { outcomes, returnedValues } from './returns.ts';
import type { RowCall } from './row-callback.ts';

// The functions that make any number of rows: generators, and those that return a collection.

type Yield = Extract<Node, { type: 'YieldExpression' }>;

function yieldsIn(code: Code): Yield[] {
  const found: Yield[] = [];
  walk(code, (node) => {
    if (node.type === 'YieldExpression') found.push(node);
    return !isFunction(node);
  });
  return found;
}

/** How often the rest of the loop is written out, if a generator is pasted into it. */
export function yieldCount(code: Code): number {
  return yieldsIn(code).length;
}

/** Every expression whose value a generator may yield. A `yield*` stands for itself. */
export function yieldedValues(code: Code): Expression[] {
  return yieldsIn(code).flatMap((node) =>
    node.delegate ? [node] : outcomes(node.argument ?? identifier('undefined')),
  );
}

/** The expressions that give the items of what a function returns, as far as its source shows them. */
export function returnedItems(code: Code): Expression[] {
  return returnedValues(code).flatMap((value): Expression[] => {
    if (value.type === 'ArrayExpression')
      return value.elements.flatMap((item) => (item && item.type !== 'SpreadElement' ? outcomes(item) : [value]));
    const isMap =
      value.type === 'CallExpression' && value.callee.type === 'MemberExpression' && memberName(value.callee) === 'map';
    const change = isMap ? value.arguments.at(0) : undefined;
    const isPlain =
      (change?.type === 'ArrowFunctionExpression' || change?.type === 'FunctionExpression') &&
      !change.async &&
      !change.generator;
    return isPlain ? returnedValues(change.body) : [value];
  });
}

function yieldObstacle(code: Code): string | undefined {
  const yields = yieldsIn(code);
  if (yields.some(({ delegate }) => delegate)) return 'it uses `yield*`';
  if (
    contains(
      code,
      (node) => node.type === 'TryStatement' && yields.some((each) => contains(node, (part) => part === each)),
    )
  )
    return 'it yields inside `try`';
  const isStatement = (each: Yield): boolean =>
    contains(code, (node) => node.type === 'ExpressionStatement' && node.expression === each);
  return yields.every(isStatement) ? undefined : 'it uses the value of `yield`';
}

/** A callee whose items are checked, and whose code is pasted only if the rest of the loop can stand at each `yield`. */
export function asTableCallee(callee: Callee): Callee {
  const { fn, body, effect } = callee;
  const obstacle = fn.isGenerator && body.kind === 'body' ? yieldObstacle(body.code) : undefined;
  return { ...callee, effect: worstEffect([effect, 'throws']), body: obstacle ? opaque(obstacle) : body };
}

/** Types one use of a `udtf`. */
export function tableCall(fn: UserFunction, args: readonly Expr[]): RowCall {
  const examined = examine(fn, argumentsFor(fn, args));
  return {
    callee: asTableCallee(typedCallee(examined).callee),
    args: args.map((arg, at) => withFieldsRead(arg, [[examined, at]])),
  };
}
