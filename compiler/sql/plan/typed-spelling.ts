import { isInterval } from '../../../runtime/types.ts';
import { isIntegral, isNumeric, isTemporal } from '../../functions/type-rules.ts';
import type { Expr } from '../../ir/expression.ts';

// Spark names a column after it has rewritten some operators by their types, so the rewriting shows in the name.

function spellSum(operator: string, [a, b]: readonly string[], [left, right]: readonly Expr[]): string | undefined {
  if (operator === '+' && !isTemporal(left.type) && isTemporal(right.type))
    return spellSum(operator, [b, a], [right, left]);
  const isDate = left.type.kind === 'date';
  if (isDate && isIntegral(right.type)) return `${operator === '+' ? 'date_add' : 'date_sub'}(${a}, ${b})`;
  if (operator === '+' && isTemporal(left.type) && right.type.kind === 'null') return `${a} + ${b}`;
  if (!isInterval(right.type) || !(isTemporal(left.type) || left.type.kind === 'string')) return undefined;
  if (!isDate || right.type.start !== 'day' || right.type.end !== 'day') return `${a} ${operator} ${b}`;
  const days = `extractansiintervaldays(${b})`;
  return `date_add(${a}, ${operator === '+' ? days : `(- ${days})`})`;
}

/** A whole number is compared with a decimal constant by rounding the constant. */
function spellInequality(operator: string, texts: readonly string[], args: readonly Expr[]): string | undefined {
  const at = args.findIndex(({ kind, type }) => kind === 'literal' && type.kind === 'decimal');
  if (at < 0 || !isIntegral(args[1 - at].type) || Number.isNaN(Number(texts[at]))) return undefined;
  const roundsDown = /^(>|<=)$/.test(operator) === (at === 1);
  const [a, b] = texts.with(at, String(Math[roundsDown ? 'floor' : 'ceil'](Number(texts[at])) + 0));
  return `(${a} ${operator} ${b})`;
}

/** A boolean that is compared with the constant 1 or 0 is itself, or its opposite. */
function spellEquality(texts: readonly string[], args: readonly Expr[]): string | undefined {
  const at = args.findIndex(({ kind, type }) => kind === 'literal' && isNumeric(type));
  if (at < 0 || args[1 - at].type.kind !== 'boolean') return undefined;
  const value = Number(texts[at]);
  return value === 1 ? texts[1 - at] : value === 0 ? `(NOT ${texts[1 - at]})` : undefined;
}

/** The spelling of an operator, where its types make it another than as written. */
export function spellByType(name: string, texts: readonly string[], args: readonly Expr[]): string | undefined {
  if (name === '+' || name === '-') return spellSum(name, texts, args);
  if (/^[<>]=?$/.test(name)) return spellInequality(name, texts, args);
  if (name === '=') return spellEquality(texts, args);
  if (name === '*' && isInterval(args[1].type)) return `(${texts[1]} * ${texts[0]})`;
  const isField = name === '[]' && args[0].type.kind === 'struct' && args[1].kind === 'literal';
  return isField ? `${texts[0]}.${texts[1]}` : undefined;
}
