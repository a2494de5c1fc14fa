import { isPacked } from '../../../runtime/spark/wire.ts';
import { isInterval } from '../../../runtime/types.ts';
import { staysInNode } from '../../functions/catalog.ts';
import { isIntegral, isNumeric } from '../../functions/type-rules.ts';
import type { Expr, Frame, FunctionColumn, Literal } from '../../ir/expression.ts';
import type { Window, WindowColumn } from '../../ir/plan.ts';
import { functionOf } from '../../udf/aggregates/definition.ts';
import { externals } from '../../udf/external.ts';
import { orderText, sqlOf, unlessOverflow } from './expressions.ts';
import { cast, quotedName, sqlLiteral } from './text.ts';

const isTrue = (expr: Expr | undefined): boolean => expr?.kind === 'literal' && expr.value === true;

/** A call without its window, or undefined if only Node can compute it. */
function callText({ name, args, user, distinct, column }: FunctionColumn): string | undefined {
  const readsPacked = name !== 'some value' && [column, ...args].some(({ type }) => isPacked(type));
  if (user?.kind === 'userAggregate' || readsPacked) return undefined;
  const external = user && externals.get(user.fn.fn);
  const texts = args.map(sqlOf);
  const plain = (called: string, given = texts): string =>
    `${called}(${distinct ? 'DISTINCT ' : ''}${given.join(', ')})`;
  if (user) return external && plain(quotedName(external.name));
  const skipping = (flag: Expr | undefined): string => (isTrue(flag) ? ' IGNORE NULLS' : '');
  switch (name) {
    case 'count':
      return plain(name, args.length === 0 ? ['*'] : texts);
    case 'some value':
      return plain('first', [texts[0], 'true']);
    case 'approx_count_distinct of hashes':
      return plain('approx_count_distinct', texts.slice(0, 2));
    case 'median or percentile':
      return args.slice(2).some(isTrue) ? undefined : plain('percentile', texts.slice(0, 2));
    case 'ntile':
      return `ntile(CAST(${texts[0]} AS int))`;
    case 'nth_value':
      return `nth_value(${texts[0]}, CAST(${texts[1]} AS int))${skipping(args[2])}`;
    case 'lag':
    case 'lead':
      return `${name}(${texts[0]}, CAST(${texts[1]} AS int), ${texts[2]})${skipping(args[3])}`;
    default:
      return staysInNode(name) ? undefined : plain(name);
  }
}

/** Whether Spark has the function, whatever its arguments are computed by. */
export function isNativeAggregate(call: FunctionColumn): boolean {
  return callText(call) !== undefined;
}

/** `clauses` follow the call. A sum of 64-bit numbers must not wrap. */
function typedText(call: FunctionColumn, clauses: string): string {
  const { name, args, column, user } = call;
  const text = (callText(call) as string) + clauses;
  const mayWrap = name === 'sum' && !user && /^(long|int64)$/.test(args[0].type.kind);
  return cast(mayWrap ? unlessOverflow(`try_${text}`, text, column.type, 'A sum') : text, column.type);
}

export function aggregateText(call: FunctionColumn): string {
  return typedText(call, call.filter ? ` FILTER (WHERE ${sqlOf(call.filter)})` : '');
}

function boundText(bound: number, offset: Literal | undefined): string {
  if (bound === 0) return 'CURRENT ROW';
  const size = offset && (offset.value as number) < 0 ? { ...offset, value: -(offset.value as number) } : offset;
  const amount = !Number.isFinite(bound) ? 'UNBOUNDED' : size ? sqlLiteral(size) : String(Math.abs(bound));
  return `${amount} ${bound < 0 ? 'PRECEDING' : 'FOLLOWING'}`;
}

function isNativeFrame({ unit, start, end, startOffset, endOffset, exclude }: Frame, { orderBy }: Window): boolean {
  if (unit === 'groups' || exclude || start > end) return false;
  if (unit === 'rows') return [start, end].every((bound) => !Number.isFinite(bound) || Math.abs(bound) < 2 ** 31);
  return [startOffset, endOffset].every((offset) => {
    const key = orderBy.at(0)?.expr.type;
    if (!offset || !key) return true;
    // Spark casts an offset to the key's type, in which the sum may wrap.
    return key.kind === 'timestamp'
      ? isInterval(offset.type)
      : isNumeric(key) && !isIntegral(key) && offset.type.kind === key.kind && key.kind !== 'decimal';
  });
}

export function isNativeWindow(node: Window): boolean {
  return node.functions.every((call) => isNativeAggregate(call) && !call.filter && isNativeFrame(call.frame, node));
}

export function overText({ partitionBy, orderBy }: Pick<Window, 'partitionBy' | 'orderBy'>): string {
  const parts = partitionBy.length > 0 ? `PARTITION BY ${partitionBy.map(sqlOf).join(', ')} ` : '';
  return `${parts}ORDER BY ${orderText(orderBy) || 'true'}`;
}

export function windowText(call: WindowColumn, node: Window): string {
  const { unit, start, end, startOffset, endOffset } = call.frame;
  const definition = functionOf(call);
  const hasFrame = definition?.kind === 'aggregate' || call.name === 'nth_value';
  const frame = ` ${unit.toUpperCase()} BETWEEN ${boundText(start, startOffset)} AND ${boundText(end, endOffset)}`;
  return typedText(call, ` OVER (${overText(node)}${hasFrame ? frame : ''})`);
}
