import { type DataType, type DecimalType, decimalType, MAX_PRECISION, type TypeKind } from '../../runtime/types.ts';
import type { Expr } from '../ir/expression.ts';

// Spark's rules for the precision and scale of a result.

const WHOLE_PRECISIONS: Readonly<Partial<Record<TypeKind, number>>> = {
  tinyint: 3,
  smallint: 5,
  int: 10,
  long: 20,
  int64: 20,
};

/** A result that needs too many digits gives up its fraction down to this many. */
const LEAST_SCALE = 6;

/** The decimal type that holds a decimal or a whole number. */
export function asDecimal(type: DataType): DecimalType | undefined {
  const precision = WHOLE_PRECISIONS[type.kind];
  return type.kind === 'decimal' ? type : precision === undefined ? undefined : decimalType(precision, 0);
}

/** The same for an operand, where a whole literal counts only the digits that it has. */
export function operandAsDecimal(expr: Expr): DecimalType | undefined {
  const { kind } = expr.type;
  if (expr.kind !== 'literal' || expr.value === null || kind === 'decimal' || kind === 'tinyint')
    return asDecimal(expr.type);
  return asDecimal(expr.type) && decimalType(String(expr.value).replace('-', '').length, 0);
}

/** The decimal to which Spark casts a number or text where a function needs one. */
export function impliedDecimal(type: DataType): DecimalType | undefined {
  const { kind } = type;
  if (kind === 'float') return decimalType(14, 7);
  if (kind === 'double' || kind === 'unknown') return decimalType(30, 15);
  return kind === 'string' || kind === 'null' ? decimalType(38, 18) : asDecimal(type);
}

export function wholeDigits({ precision, scale }: DecimalType): number {
  return precision - scale;
}

/** The type that holds both. Where none can, the fraction gives way. */
export function widerDecimal(a: DecimalType, b: DecimalType): DecimalType {
  const digits = Math.max(wholeDigits(a), wholeDigits(b));
  const scale = Math.min(Math.max(a.scale, b.scale), MAX_PRECISION - digits);
  return decimalType(digits + scale, scale);
}

/** A type with more digits, as an aggregate has. */
export function grownDecimal({ precision, scale }: DecimalType, morePrecision: number, moreScale: number): DecimalType {
  return decimalType(Math.min(precision + morePrecision, MAX_PRECISION), Math.min(scale + moreScale, MAX_PRECISION));
}

/** The type that an operator's result would have if precision had no limit. */
export function unboundedResult(operator: string, a: DecimalType, b: DecimalType): DecimalType {
  if (operator === '*') return decimalType(a.precision + b.precision + 1, a.scale + b.scale);
  if (operator === '/') {
    const scale = Math.max(LEAST_SCALE, a.scale + b.precision + 1);
    return decimalType(wholeDigits(a) + b.scale + scale, scale);
  }
  const scale = Math.max(a.scale, b.scale);
  const digits = [wholeDigits(a), wholeDigits(b)];
  return decimalType((operator === '%' ? Math.min(...digits) : Math.max(...digits) + 1) + scale, scale);
}

export function boundedResult(type: DecimalType): DecimalType {
  if (type.precision <= MAX_PRECISION) return type;
  return decimalType(MAX_PRECISION, Math.max(MAX_PRECISION - wholeDigits(type), Math.min(type.scale, LEAST_SCALE)));
}
