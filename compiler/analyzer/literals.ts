import { kindOf } from '../../runtime/columns/infer.ts';
import { describeValue, FuseframeError } from '../../runtime/errors.ts';
import { type DataType, sameType, typeName, types } from '../../runtime/types.ts';
import { isInt } from '../../runtime/values/accept.ts';
import { binaryFromJs } from '../../runtime/values/binary.ts';
import { timestampFromJs } from '../../runtime/values/datetime.ts';
import { decimalToDouble, fitDecimal } from '../../runtime/values/decimal.ts';
import { parseDate, parseTimestamp, specialTime } from '../../runtime/values/parse-datetime.ts';
import { isFoldable } from '../functions/constant-arguments.ts';
import { dateConstant, timestampConstant } from '../functions/datetime/constants.ts';
import { asDecimal } from '../functions/decimal-types.ts';
import { commonType, isNumeric, isTemporal } from '../functions/type-rules.ts';
import { type Constant, type Expr, literal, type Literal } from '../ir/expression.ts';
import { asParameter, needsConstant } from './query-parameters.ts';

/** What to write for a value that is no constant. */
function adviceFor(value: unknown): string {
  if (typeof value === 'function') return ' To apply a function to columns, wrap it in udf().';
  if (Array.isArray(value)) return ' Spread it into arguments with ..., or write F.lit([…]) for one array.';
  if (value instanceof Set) return ' Make an array of a Set, as in isIn([...set]).';
  if (value instanceof RegExp) return " A pattern is text, as in rlike('^a.*z$').";
  if (typeof value !== 'object' || value === null || value instanceof Promise || value instanceof Date) return '';
  return 'recipe' in value
    ? " A frame is no value. Use join(), with how: 'semi' to keep the rows that have a match."
    : ' Use F.struct() or F.map() for an object.';
}

/** A JavaScript value as a constant. A whole number is the narrowest of `int` and `long` that holds it. */
export function literalOf(value: unknown): Literal {
  if (value instanceof Uint8Array) return literal(binaryFromJs(value), types.binary);
  const parameter = asParameter(value);
  if (parameter) throw needsConstant(parameter);
  const kind = kindOf(value);
  if (kind === 'unknown') {
    throw new FuseframeError(
      'INVALID_ARGUMENT',
      `Expected a column, or a number, 64-bit bigint, string, boolean, Date or null, but got ${describeValue(value)}.${adviceFor(value)}`,
    );
  }
  if (kind === 'timestamp') return literal(timestampFromJs(value as Date), types.timestamp);
  return literal((value ?? null) as Constant, kind === 'long' && isInt(value) ? types.int : types[kind]);
}

function widenNumber(value: number | bigint, from: DataType, to: DataType): Constant | undefined {
  const scale = asDecimal(from)?.scale;
  if (to.kind === 'decimal') return scale === undefined ? undefined : fitDecimal(BigInt(value), scale, to);
  if (to.kind === 'double') return scale === undefined ? value : decimalToDouble(value, scale);
  if (typeof value === 'bigint' || !sameType(commonType([from, to]) ?? from, to)) return undefined;
  return to.kind === 'int64' ? BigInt(value) : to.kind === 'float' ? Math.fround(value) : value;
}

/** Spark reads words such as `today` only in a cast of text that is constant as the query is written. */
export function mayBeSpecialTime(text: Expr, to: DataType): boolean {
  if (!isTemporal(to) || text.type.kind !== 'string') return false;
  if (text.kind === 'literal') return text.value !== null && specialTime(String(text.value)) !== undefined;
  return isFoldable(text);
}

/** Text in a query as a date or a timestamp, if it is one. What depends on the zone or the present is left as a call. */
function timeConstant(text: string, type: DataType): Expr | undefined {
  const isDate = type.kind === 'date';
  if (specialTime(text) === undefined) {
    const time = isDate ? parseDate(text) : parseTimestamp(text);
    if (time === null || isDate) return time === null ? undefined : literal(time, type);
  }
  const { name } = isDate ? dateConstant : timestampConstant;
  return { kind: 'call', name, args: [literal(text, types.string)], type, nullable: false, throws: false };
}

/** A constant in the type that a function asks for, where that takes no generated code. In SQL, text that is no time is null. */
export function widenLiteral({ value, type: from }: Literal, to: DataType, isSql = false): Expr | undefined {
  if (value === null) return literal(null, to);
  if (isNumeric(from) && isNumeric(to)) {
    const widened = widenNumber(value as number | bigint, from, to);
    return widened === undefined ? undefined : literal(widened, to);
  }
  if (typeof value !== 'string' || from.kind !== 'string' || !isTemporal(to)) return undefined;
  const time = timeConstant(value, to);
  if (time !== undefined || isSql) return time;
  const example = to.kind === 'date' ? '2026-01-31' : '2026-01-31 08:30:00';
  throw new FuseframeError('TYPE_MISMATCH', `${describeValue(value)} is not a ${typeName(to)} such as '${example}'.`);
}
