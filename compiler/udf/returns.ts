import type { Expression, Node, Statement } from 'estree';
import { identifier } from '../emit/nodes.ts';
import { contains, isFunction, walk } from '../emit/tree.ts';
import type { Code } from '../ir/user-function.ts';
import { staticName } from './methods.ts';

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
    case 'TryStatement':
      return (
        alwaysLeaves(statement.finalizer) ||
        (alwaysLeaves(statement.block) && (!statement.handler || alwaysLeaves(statement.handler.body)))
      );
    case 'SwitchStatement':
      return (
        statement.cases.some(({ test }) => !test) &&
        statement.cases[statement.cases.length - 1].consequent.some(alwaysLeaves) &&
        !contains(statement, ({ type }) => type === 'BreakStatement')
      );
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

export type Entry = readonly [name: string, value: Expression];

/** The fields of an object literal, or the items of an array literal by index, where the source spells them all out. */
export function literalEntries(
  node: Node,
  ofSpread?: (node: Node) => readonly Entry[] | undefined,
): Entry[] | undefined {
  const entriesOf = (part: Node | null, at: number): readonly Entry[] | undefined => {
    if (!part || part.type === 'SpreadElement') return part ? ofSpread?.(part.argument) : undefined;
    if (part.type !== 'Property') return [[String(at), part as Expression]];
    const name = staticName(part.key, part.computed);
    const isData = part.kind === 'init' && !part.method && (part.computed || name !== '__proto__');
    return name !== undefined && isData ? [[name, part.value as Expression]] : undefined;
  };
  if (node.type !== 'ObjectExpression' && node.type !== 'ArrayExpression') return undefined;
  const parts = (node.type === 'ObjectExpression' ? node.properties : node.elements).map(entriesOf);
  return parts.includes(undefined) ? undefined : (parts as Entry[][]).flat();
}

/** Whether the expression is plainly null or undefined, and does nothing. */
export function isNullish(node: Expression): boolean {
  if (node.type === 'UnaryExpression') return node.operator === 'void' && node.argument.type === 'Literal';
  return node.type === 'Identifier'
    ? node.name === 'undefined'
    : node.type === 'Literal' && node.value === null && !('regex' in node);
}

/** Every expression whose value the code may return, with `undefined` where it may end without a return. */
export function returnedValues(code: Code): Expression[] {
  const fallsOffEnd = code.type === 'BlockStatement' && !alwaysLeaves(code);
  return [...returnedExpressions(code).flatMap(outcomes), ...(fallsOffEnd ? [identifier('undefined')] : [])];
}

/** A block that only returns an expression, as that expression. */
export function simplified(code: Code): Code {
  if (code.type !== 'BlockStatement') return code;
  const body = code.body.filter((statement) => statement.type !== 'EmptyStatement');
  const only = body.length === 1 ? body[0] : undefined;
  return only?.type === 'ReturnStatement' && only.argument ? only.argument : { ...code, body };
}
