import { kindOf } from '../../runtime/columns/infer.ts';
import { describeValue, FuseframeError } from '../../runtime/errors.ts';
import { type DataType, typeName, types } from '../../runtime/types.ts';
import { isInt } from '../../runtime/values/accept.ts';
import { timestampFromJs } from '../../runtime/values/datetime.ts';
import { parseDate, parseTimestamp } from '../../runtime/values/parse-datetime.ts';
import { isNumeric, isTemporal } from '../functions/type-rules.ts';
import { type Constant, literal, type Literal } from '../ir/expression.ts';

/** A JavaScript value as a constant. A whole number is the narrowest of `int` and `long` that holds it. */
export function literalOf(value: unknown): Literal {
  const kind = kindOf(value);
  if (kind === 'unknown') {
    const hint = typeof value === 'function' ? ' To apply a function to columns, wrap it in udf().' : '';
    throw new FuseframeError(
      'INVALID_ARGUMENT',
      `Expected a column, or a number, 64-bit bigint, string, boolean, Date or null, but got ${describeValue(value)}.${hint}`,
    );
  }
  if (kind === 'timestamp') return literal(timestampFromJs(value as Date), types.timestamp);
  return literal((value ?? null) as Constant, kind === 'long' && isInt(value) ? types.int : types[kind]);
}

/** A constant in the wider type that a function asks for, where that takes no generated code. */
export function widenLiteral({ value, type: from }: Literal, to: DataType): Literal | undefined {
  if (value === null) return literal(null, to);
  if (typeof value === 'number' && isNumeric(from) && isNumeric(to)) {
    return literal(to.kind === 'int64' ? BigInt(value) : to.kind === 'float' ? Math.fround(value) : value, to);
  }
  if (typeof value !== 'string' || !isTemporal(to)) return undefined;
  const time = to.kind === 'date' ? parseDate(value) : parseTimestamp(value);
  if (time !== null) return literal(time, to);
  const example = to.kind === 'date' ? '2026-01-31' : '2026-01-31 08:30:00';
  throw new FuseframeError('TYPE_MISMATCH', `${describeValue(value)} is not a ${typeName(to)} such as '${example}'.`);
}
