import type { Expression, Statement } from 'estree';
import { identifier } from '../emit/nodes.ts';
import { isFunction, walk } from '../emit/tree.ts';
import type { Code } from '../ir/user-function.ts';

/** Whether running the statement surely ends in a return or a throw. False where it is hard to tell. */
export function alwaysLeaves(statement: Statement | null | undefined): boolean {
  switch (statement?.type) {
    case 'ReturnStatement':
    case 'ThrowStatement':
      return true;
    case 'BlockStatement':
      return statement.body.some(alwaysLeaves);
    case 'IfStatement':
      return alwaysLeaves(statement.consequent) && alwaysLeaves(statement.alternate);
    default:
      return false;
  }
}

/** The expressions in a function's own return statements. */
export function returnedExpressions(code: Code): Expression[] {
  if (code.type !== 'BlockStatement') return [code];
  const found: Expression[] = [];
  walk(code, (node) => {
    if (node.type === 'ReturnStatement') found.push(node.argument ?? identifier('undefined'));
    return !isFunction(node);
  });
  return found;
}

/** The expressions that may give this one its value, through `?:` and commas. */
export function outcomes(expression: Expression): Expression[] {
  if (expression.type === 'ConditionalExpression')
    return [expression.consequent, expression.alternate].flatMap(outcomes);
  return expression.type === 'SequenceExpression' ? expression.expressions.slice(-1).flatMap(outcomes) : [expression];
}

/** A block that only returns an expression, as that expression. */
export function simplified(code: Code): Code {
  if (code.type !== 'BlockStatement') return code;
  const body = code.body.filter((statement) => statement.type !== 'EmptyStatement');
  const only = body.length === 1 ? body[0] : undefined;
  return only?.type === 'ReturnStatement' && only.argument ? only.argument : { ...code, body };
}
