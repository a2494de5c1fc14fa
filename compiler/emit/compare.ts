import type { BinaryOperator, Expression } from 'estree';
import { isHeldAsObject, types } from '../../runtime/types.ts';
import type { SortKey } from '../ir/expression.ts';
import { constant, not } from './nodes.ts';
import { js } from './template.ts';
import { anyNull, isTrue, type Value } from './value.ts';

// Comparisons of two values of one type, by Spark's rules. The values must be free to repeat. Comparing `unknown`
// values can throw.

function binary(left: Expression, operator: BinaryOperator, right: Expression): Expression {
  return { type: 'BinaryExpression', operator, left, right };
}

function mayBeNaN({ type, code }: Value): boolean {
  const inner = code.type === 'UnaryExpression' ? code.argument : code;
  return (type.kind === 'double' || type.kind === 'float') && inner.type !== 'Literal';
}

/** Against such a string, order by UTF-16 unit is order by code point. */
function isLowText({ code }: Value): boolean {
  return code.type === 'Literal' && typeof code.value === 'string' && !/[\ud800-\uffff]/.test(code.value);
}

export function equal(a: Value, b: Value): Expression {
  if (isHeldAsObject(a.type)) return js`sameUnknown(${a.code}, ${b.code})`;
  const same = js`${a.code} === ${b.code}`;
  return mayBeNaN(a) && mayBeNaN(b) ? js`${same} || (${a.code} !== ${a.code} && ${b.code} !== ${b.code})` : same;
}

export function equalAndPresent(a: Value, b: Value): Expression {
  return isTrue({ type: types.boolean, code: equal(a, b), isNull: anyNull([a, b]) });
}

export function equalOrBothNull(a: Value, b: Value): Expression {
  const same = equalAndPresent(a, b);
  return a.isNull && b.isNull ? js`(${a.isNull} && ${b.isNull}) || ${same}` : same;
}

/** Negative, zero or positive as `a` comes before, with or after `b`. Neither is null. */
function order(a: Value, b: Value): Expression {
  if (isHeldAsObject(a.type)) return js`compareUnknown(${a.code}, ${b.code})`;
  switch (a.type.kind) {
    case 'string':
      return js`compareStrings(${a.code}, ${b.code})`;
    case 'float':
    case 'double':
      return js`compareDoubles(${a.code}, ${b.code})`;
    default:
      return js`${a.code} < ${b.code} ? -1 : ${a.code} > ${b.code} ? 1 : 0`;
  }
}

export type Inequality = '<' | '<=' | '>' | '>=';

const OPPOSITES = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;

export function compare(a: Value, operator: Inequality, b: Value): Expression {
  const { kind } = a.type;
  if (isHeldAsObject(a.type) || (kind === 'string' && !isLowText(a) && !isLowText(b))) {
    return binary(order(a, b), operator, constant(0));
  }
  // NaN is the greatest double, so the test holds when the side that should be greater is NaN.
  const [lesser, greater] = operator.startsWith('<') ? [a, b] : [b, a];
  if (!mayBeNaN(greater)) return binary(a.code, operator, b.code);
  const holdsOrNaN = not(binary(a.code, OPPOSITES[operator], b.code));
  if (!mayBeNaN(lesser)) return holdsOrNaN;
  if (operator.endsWith('=')) return js`${binary(a.code, operator, b.code)} || ${greater.code} !== ${greater.code}`;
  return js`${holdsOrNaN} && ${lesser.code} === ${lesser.code}`;
}

/** Negative, zero or positive as `a` comes before, with or after `b` in a sort. */
export function sortOrder(a: Value, b: Value, { descending, nullsLast }: Omit<SortKey, 'expr'>): Expression {
  const byValue = descending ? order(b, a) : order(a, b);
  const nullSide = nullsLast ? 1 : -1;
  const unlessB = b.isNull ? js`${b.isNull} ? ${-nullSide} : ${byValue}` : byValue;
  if (!a.isNull) return unlessB;
  return js`${a.isNull} ? ${b.isNull ? js`${b.isNull} ? 0 : ${nullSide}` : nullSide} : ${unlessB}`;
}
