import type { BinaryExpression, CallExpression, Node } from 'estree';
import { contains } from '../../emit/tree.ts';
import { memberName } from '../../udf/methods.ts';
import { isNullish } from '../../udf/returns.ts';

// The operators that call nothing on an object, so that a column cannot refuse them: `a.gt(1) && b.lt(2)` is just
// `b.lt(2)`.

/** An expression as it is written, and what takes it for a value. */
export interface Test {
  readonly text: string;
  readonly operator: Operator;
}

const CHOOSE = 'Write F.when(test, a).otherwise(b).';

const ADVICE = {
  '&&': 'Write a.and(b).',
  '||': 'Write a.or(b), or F.coalesce(a, b) for a default.',
  '??': "Write F.coalesce(a, F.lit(value)). To ask whether a frame has a column, write 'name' in c.",
  '!': 'Write a.not(), or a.isNull().',
  '?:': CHOOSE,
  if: CHOOSE,
  switch: CHOOSE,
  '===': 'Write a.eq(b), or a.isNull().',
  '!==': 'Write a.neq(b), or a.isNotNull().',
  'includes()': 'Write a.isIn(values).',
  'eq(null)': 'Use isNull().',
  'neq(null)': 'Use isNotNull().',
  'a comma': 'Put several columns in an array, as in [a, b].',
};

export type Operator = keyof typeof ADVICE;

/** Most callbacks have none of these, and are not parsed. */
export const MAY_TEST = /&&|\|\||[?!]|==|eq\(\s*null|\b(?:if|switch)\b|=>\s*\(\s*[^\s{]/;

/** What gives an expression its value. Coverage tools put their counters before it. */
export const lastPart = (node: Node): Node =>
  node.type === 'SequenceExpression' ? node.expressions[node.expressions.length - 1] : node;

function testsAbsence(test: Node): boolean {
  const node = lastPart(test);
  if (node.type === 'LogicalExpression') return testsAbsence(node.left) && testsAbsence(node.right);
  return node.type === 'UnaryExpression' && !contains(node, ({ type }) => type === 'CallExpression');
}

/** `if (!c.a) throw …`, and `a?.b` as compilers spell it, ask only whether there is a column. */
export function asksIfPresent(node: Node): boolean {
  if (node.type === 'ConditionalExpression') {
    const value = lastPart(node.consequent);
    const isVoid = value.type === 'UnaryExpression' && isNullish(value);
    return isVoid && contains(node.test, (part) => part.type === 'Literal' && part.value === null);
  }
  if (node.type !== 'IfStatement') return false;
  const last = node.consequent.type === 'BlockStatement' ? node.consequent.body.at(-1) : node.consequent;
  return last?.type === 'ThrowStatement' && testsAbsence(node.test);
}

export function comparesWithUndefined({ left, right }: BinaryExpression): boolean {
  return [left, right].some((side) => side.type !== 'Literal' && side.type !== 'PrivateIdentifier' && isNullish(side));
}

/** A variable that holds null keeps Spark's meaning. Only a `null` that is written out can mean nothing else. */
export function nullComparison({ callee, arguments: args }: CallExpression): Operator | undefined {
  const [name, operand] = [callee.type === 'MemberExpression' && memberName(callee), args.at(0)];
  const isNull = operand?.type === 'Literal' && isNullish(operand);
  return isNull && (name === 'eq' || name === 'neq') ? `${name}(null)` : undefined;
}

/** What to write in its place. */
export function adviceOn({ text, operator }: Test): string {
  // A compiler may have spelt `F` as a member of its module.
  const shown = `\`${text.replace(/\s+/g, ' ').replace(/[\w$]+\.F\./g, 'F.')}\``;
  if (operator.endsWith('(null)'))
    return `${shown} is null for every row, since nothing equals null. ${ADVICE[operator]}`;
  return (
    `${shown} is a column, not a row's value, so ${operator} does not apply to it. ` +
    `${ADVICE[operator]} For plain JavaScript over a row, use filter() or map().`
  );
}
