import { FuseframeError } from '../../runtime/errors.ts';
import { type DataType, decimalType, isInterval, MAX_PRECISION, typeName, types } from '../../runtime/types.ts';
import { decimalToDouble, doubleToDecimal, fitDecimal, powerOfTen } from '../../runtime/values/decimal.ts';
import { UNIT_SIZES } from '../../runtime/values/interval.ts';
import { parseDouble } from '../../runtime/values/parse.ts';
import { asDecimal } from '../functions/decimal-types.ts';
import { isFloating, isIntegral, isNumeric } from '../functions/type-rules.ts';
import { type Expr, type Frame, literal, type Literal, type SortKey } from '../ir/expression.ts';
import { printExpr } from '../ir/print-expression.ts';
import { coerce } from './calls.ts';
import { literalOf } from './literals.ts';
import { invalidQuery, placeError } from './span.ts';
import type { BoundSyntax, FrameSyntax, Syntax } from './syntax.ts';

/** Resolves an expression, and computes it if it is a constant. */
type Fold = (syntax: Syntax) => Expr;

function amountOf({ value, type }: Literal): number {
  return type.kind === 'decimal' ? decimalToDouble(value as number | bigint, type.scale) : Number(value);
}

/** An offset may be infinite or NaN, and is then still no end of the partition. */
function finite(amount: number): number {
  return Number.isFinite(amount) ? amount + 0 : amount < 0 ? -Number.MAX_VALUE : Number.MAX_VALUE;
}

/** A bound's signed offset, unless it is the current row or an end of the partition. */
function offsetOf(bound: BoundSyntax, fold: Fold): Literal | undefined {
  if (typeof bound === 'number') return bound === 0 || !Number.isFinite(bound) ? undefined : literalOf(bound);
  const given = fold(bound.amount);
  const isText = given.kind === 'literal' && given.type.kind === 'string';
  const amount = isText ? literal(parseDouble(String(given.value)), types.double) : given;
  const isAmount =
    amount.kind === 'literal' && amount.value !== null && (isNumeric(amount.type) || isInterval(amount.type));
  if (!isAmount) {
    const error = invalidQuery(`A frame's offset must be a constant number or interval, but is ${printExpr(given)}.`);
    throw placeError(error, bound.amount.sql);
  }
  return bound.precedes ? { ...amount, value: -(amount.value as number) } : amount;
}

/** A number in the units of an exact key. As in Spark's cast, a whole number drops a fraction and a decimal rounds it. */
function exactOffset(offset: Literal, key: DataType): Literal | undefined {
  const [value, from] = [offset.value as number | bigint, asDecimal(offset.type)];
  if (key.kind !== 'decimal')
    return literal(from ? BigInt(value) / powerOfTen(from.scale) : BigInt(Math.trunc(Number(value))), types.int64);
  const type = decimalType(MAX_PRECISION, key.scale);
  const scaled = from ? fitDecimal(BigInt(value), from.scale, type) : doubleToDecimal(Number(value), type);
  return scaled === null ? undefined : literal(scaled, type);
}

/** An offset as it is added to a sort key, or undefined if it cannot be. Only SQL may lose digits of it. */
function offsetFor(key: DataType, offset: Literal, isSql: boolean): Literal | undefined {
  const { kind } = offset.type;
  const amount = amountOf(offset);
  if (isInterval(offset.type)) {
    const fitsDate = key.kind === 'date' && (kind === 'yearMonthInterval' || amount % UNIT_SIZES.day === 0);
    return fitsDate || key.kind === 'timestamp' || key.kind === kind ? offset : undefined;
  }
  if (isFloating(key)) return literal(key.kind === 'float' ? Math.fround(amount) : amount, key);
  const isExact = (isNumeric(key) || key.kind === 'date') && Number.isFinite(amount);
  const exact = isExact ? exactOffset(offset, key) : undefined;
  return exact && (isSql || amountOf(exact) === amount) ? exact : undefined;
}

function adviceFor({ kind }: DataType): string {
  if (kind === 'timestamp') return 'Give the offset as an interval, such as 5 minutes.';
  if (kind === 'date') return 'A date moves by whole days or months.';
  return 'Cast the sort key to a type that takes this offset.';
}

/** The one sort key of a range frame with offsets. */
function soleKey(orderBy: readonly SortKey[], offset: Literal): SortKey {
  if (orderBy.length > 1)
    throw invalidQuery(`A range frame with an offset needs one sort key, but has ${orderBy.length}.`);
  const [key] = orderBy;
  if (key.expr.type.kind !== 'unknown') return key;
  return { ...key, expr: coerce(key.expr, isInterval(offset.type) ? types.timestamp : types.double) };
}

function withRangeOffsets(
  frame: Frame,
  offsets: readonly (Literal | undefined)[],
  key: SortKey,
  isSql: boolean,
): Frame {
  const { type } = key.expr;
  const [startOffset, endOffset] = offsets.map((offset) => {
    const fitted = offset && offsetFor(type, offset, isSql);
    if (!offset || fitted) return fitted && amountOf(fitted) !== 0 ? fitted : undefined;
    throw new FuseframeError(
      'TYPE_MISMATCH',
      `A range frame cannot add ${printExpr(offset)} to ${printExpr(key.expr)} (${typeName(type)}). ${adviceFor(type)}`,
    );
  });
  const unlessLost = (bound: number, offset: Literal | undefined): number =>
    offset || !Number.isFinite(bound) ? bound : 0;
  const [start, end] = [unlessLost(frame.start, startOffset), unlessLost(frame.end, endOffset)];
  return { ...frame, start, end, startOffset, endOffset };
}

/** A window's frame, and its sort keys in the type that the frame needs. */
export function resolveFrame(
  syntax: FrameSyntax,
  orderBy: readonly SortKey[],
  fold: Fold,
  isSql: boolean,
): { frame: Frame; orderBy: readonly SortKey[] } {
  const { unit, exclude } = syntax;
  const bounds = [syntax.start, syntax.end];
  const offsets = bounds.map((bound) => offsetOf(bound, fold));
  const [start, end] = offsets.map((offset, at) => (offset ? finite(amountOf(offset)) : (bounds[at] as number)));
  const frame = { unit, start, end, exclude };
  const given = offsets.filter((offset) => offset !== undefined);
  // Spark compares two offsets. A frame such as 1 FOLLOWING AND CURRENT ROW is just empty.
  const areAlike = given.length === 2 && (!isInterval(given[0].type) || given[0].type.kind === given[1].type.kind);
  if (start === Infinity || end === -Infinity || (areAlike && start > end))
    throw invalidQuery('This frame ends before it starts.');
  if (unit !== 'rows' && orderBy.length === 0 && (Number.isFinite(start) || Number.isFinite(end)))
    throw invalidQuery(`A ${unit} frame needs a window with ${isSql ? 'ORDER BY' : 'orderBy()'}.`);
  if (unit !== 'range') {
    if (given.every((offset) => isIntegral(offset.type) || (!isSql && Number.isInteger(offset.value))))
      return { frame, orderBy };
    throw invalidQuery(`A ${unit.toUpperCase()} frame takes whole numbers.`);
  }
  if (given.length === 0) return { frame, orderBy };
  const key = soleKey(orderBy, given[0]);
  return { frame: withRangeOffsets(frame, offsets, key, isSql), orderBy: [key] };
}
