import type { Expression, ForOfStatement, Node } from 'estree';
import { identifier } from '../emit/nodes.ts';
import { js, statements } from '../emit/template.ts';
import { namesIn, rewrite } from '../emit/tree.ts';
import type { Body } from '../ir/user-function.ts';
import { NUMBER, STRING } from './js-type.ts';
import { memberName } from './methods.ts';
import { RUNTIME_SUFFIX } from './read.ts';
import type { Typing } from './typing.ts';

// Rewrites of code that is to be pasted. Each means the same for the types at hand, and runs faster.

/** A wrong guess at a branch costs about as much as this many operations. */
const CHEAP = 12;

/** The operations in some arithmetic on numbers, with comparisons only as the tests of choices. Infinity for other code. */
function costOf(node: Node, typing: Typing, isTest = false): number {
  const cost = (...parts: readonly Node[]): number => parts.reduce((sum, part) => sum + costOf(part, typing), 1);
  if (node.type === 'BinaryExpression')
    return (isTest ? /^([<>]=?|[=!]==?)$/ : /^[-+*/]$/).test(node.operator) ? cost(node.left, node.right) : Infinity;
  if (isTest) return Infinity;
  if (node.type === 'UnaryExpression' && node.operator === '-') return cost(node.argument);
  if (node.type === 'ConditionalExpression')
    return costOf(node.test, typing, true) + cost(node.consequent, node.alternate);
  return (node.type === 'Identifier' || node.type === 'Literal') && typing.of(node) === NUMBER ? 0 : Infinity;
}

/** Computes both sides of each choice. On data that falls either way, that takes half the time. */
function withoutBranches(node: Node): Node | undefined {
  if (node.type !== 'ConditionalExpression') return undefined;
  const parts = [node.test, node.consequent, node.alternate].map((part) => rewrite(part, withoutBranches));
  return js`${identifier(`eitherNumber${RUNTIME_SUFFIX}`)}(${parts})`;
}

/** `for (const part of text.split(','))` with no array. `split` itself leaves JavaScript, and takes twice as long. */
function withoutSplit(
  { left, right, body }: ForOfStatement,
  typing: Typing,
  tune: (node: Node) => Node | undefined,
): Node | undefined {
  if (left.type !== 'VariableDeclaration' || left.kind === 'var' || right.type !== 'CallExpression') return undefined;
  const { callee, arguments: args } = right;
  const { id } = left.declarations[0];
  const mark = args.length === 1 && args[0].type === 'Literal' ? args[0].value : undefined;
  if (callee.type !== 'MemberExpression' || memberName(callee) !== 'split' || typing.of(callee.object) !== STRING)
    return undefined;
  if (typeof mark !== 'string' || mark === '' || id.type !== 'Identifier' || namesIn([right]).has(id.name))
    return undefined;
  const [text, from, to] = ['text', 'from', 'to'].map((name) => identifier(`${name}#${id.name.replace('#', '_')}`));
  const part = {
    ...left,
    declarations: [{ ...left.declarations[0], init: js`${text}.slice(${from}, ${to} < 0 ? ${text}.length : ${to})` }],
  };
  return statements`for (let ${text} = ${callee.object}, ${from} = 0, ${to} = 0; ${to} >= 0; ${from} = ${to} + ${mark.length}) {
    ${to} = ${text}.indexOf(${mark}, ${from}); ${part}; ${rewrite(body, tune)}
  }`[0];
}

/** `+text.slice(from, to)` and `+text`, read where they lie. */
function readInPlace(text: Expression, typing: Typing, tune: (node: Node) => Node | undefined): Node | undefined {
  if (typing.of(text) !== STRING) return undefined;
  const { callee, arguments: args = [] } = text.type === 'CallExpression' ? text : {};
  const isSlice =
    callee?.type === 'MemberExpression' &&
    memberName(callee) === 'slice' &&
    typing.of(callee.object) === STRING &&
    args.every((arg) => typing.of(arg) === NUMBER);
  const parts = (isSlice ? [callee.object, ...args] : [text]).map((part) => rewrite(part, tune));
  return js`${identifier(`numberInSlice${RUNTIME_SUFFIX}`)}(${parts})`;
}

/** `isTotal` says that no part of the code can throw, so that any of it may run early. */
export function tuned(body: Body, typing: Typing, isTotal: boolean): Body {
  const tune = (node: Node): Node | undefined => {
    if (node.type === 'ForOfStatement') return withoutSplit(node, typing, tune);
    if (node.type === 'UnaryExpression' && node.operator === '+') return readInPlace(node.argument, typing, tune);
    return isTotal && node.type === 'ConditionalExpression' && costOf(node, typing) <= CHEAP
      ? withoutBranches(node)
      : undefined;
  };
  return { ...body, code: rewrite(body.code, tune) };
}
