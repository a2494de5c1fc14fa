import {
  containsKind,
  type DataType,
  type Field,
  intervalType,
  isInterval,
  isNested,
  partsOf,
  sameType,
  type TypeKind,
  types,
  withParts,
} from '../../runtime/types.ts';
import { isMixed } from '../ir/mixed-values.ts';
import { asDecimal, widerDecimal } from './decimal-types.ts';

const INTEGRAL: readonly TypeKind[] = ['tinyint', 'smallint', 'int', 'long', 'int64'];

/** Each widens to those after it. */
const WIDENING: readonly TypeKind[] = [...INTEGRAL, 'float', 'double'];

/** Note that a decimal is numeric, and is held without its point. */
export function isNumeric({ kind }: DataType): boolean {
  return kind === 'decimal' || WIDENING.includes(kind);
}

export function isIntegral({ kind }: DataType): boolean {
  return INTEGRAL.includes(kind);
}

/** Whether it is an `int`, or a narrower whole number. */
export function fitsInt({ kind }: DataType): boolean {
  return kind === 'tinyint' || kind === 'smallint' || kind === 'int';
}

export function isFloating({ kind }: DataType): boolean {
  return kind === 'float' || kind === 'double';
}

export function isTemporal({ kind }: DataType): boolean {
  return kind === 'date' || kind === 'timestamp';
}

/** Whether the type stands in for whatever type is asked for. */
export function isOpen({ kind }: DataType): boolean {
  return kind === 'null' || kind === 'unknown';
}

/** Whether values of the type can be compared and sorted. */
export function isOrdered(type: DataType): boolean {
  return !containsKind(type, 'map');
}

type Meet = (a: DataType, b: DataType) => DataType | undefined;

function widerNumber(a: DataType, b: DataType): DataType {
  if (a.kind !== 'decimal' && b.kind !== 'decimal') return WIDENING.indexOf(a.kind) > WIDENING.indexOf(b.kind) ? a : b;
  const [left, right] = [asDecimal(a), asDecimal(b)];
  return left && right ? widerDecimal(left, right) : types.double;
}

/** Parts meet by position, and keep the names of the first. */
function meetParts(a: DataType, b: DataType, meet: Meet): DataType | undefined {
  const [ours, theirs] = [partsOf(a), partsOf(b)];
  if (!isNested(a) || a.kind !== b.kind || ours.length !== theirs.length) return undefined;
  const parts = ours.flatMap(({ name, type, nullable }, at): Field[] => {
    const met = meet(type, theirs[at].type);
    return met ? [{ name, type: met, nullable: nullable || theirs[at].nullable }] : [];
  });
  return parts.length === ours.length ? withParts(a, parts) : undefined;
}

function sameNames(a: DataType, b: DataType): boolean {
  return partsOf(a).every(({ name }, at) => name === partsOf(b).at(at)?.name);
}

/** Widens within a family of types, and otherwise asks `across` about the two in either order. */
function widening(across: Meet, matchesNames = false): Meet {
  const meet: Meet = (a, b) => {
    if (a.kind === 'null' || b.kind === 'null') return a.kind === 'null' ? b : a;
    if (a.kind === 'unknown' || b.kind === 'unknown') return [a, b].find(isMixed) ?? types.unknown;
    if (isNested(a) || isNested(b)) return matchesNames && !sameNames(a, b) ? undefined : meetParts(a, b, meet);
    if (sameType(a, b)) return a;
    if (isNumeric(a) && isNumeric(b)) return widerNumber(a, b);
    if (isInterval(a) && isInterval(b) && a.kind === b.kind) return intervalType(a.start, a.end, b.start, b.end);
    return isTemporal(a) && isTemporal(b) ? types.timestamp : (across(a, b) ?? across(b, a));
  };
  return meet;
}

function meetAll(list: readonly DataType[], meet: Meet): DataType | undefined {
  return list.reduce<DataType | undefined>((met, type) => met && meet(met, type), types.null);
}

/** The type that holds values of all these types, as the branches of a `when` or the sides of a union need. */
export function commonType(list: readonly DataType[], isSql = false): DataType | undefined {
  const becomesText = ({ kind }: DataType): boolean =>
    isSql ? kind !== 'boolean' && kind !== 'binary' : kind === 'date';
  // Text goes first, since it may hold two types that nothing else does.
  const texts = isSql ? list.filter(({ kind }) => kind === 'string') : [];
  return meetAll(
    [...texts.slice(0, 1), ...list],
    widening((text, other) => (text.kind === 'string' && becomesText(other) ? text : undefined), !isSql),
  );
}

/**
 * The type in which values of these types are compared. Text is read as the date or time it is compared with, and in
 * SQL as a number, a boolean or binary too.
 */
export function comparisonType(list: readonly DataType[], isSql = false): DataType | undefined {
  const readText: Meet = (text, other) => {
    if (text.kind !== 'string' || !(isSql ? !isInterval(other) : isTemporal(other))) return undefined;
    return other.kind === 'decimal' ? types.double : other;
  };
  // An `unknown` value must be of the other side's kind. It would otherwise be unequal without a word.
  const known = list.filter((type) => !isOpen(type));
  if (known.length > 0 && !known.some(isNested) && list.some(({ kind }) => kind === 'unknown')) {
    return known.every(isNumeric) ? arithmeticType(list) : comparisonType(known, isSql);
  }
  // Spark does not read the text inside a nested value.
  const type = meetAll(list, widening(list.some(isNested) ? (): undefined => undefined : readText));
  return type && isOrdered(type) ? type : undefined;
}

/** The type in which arithmetic on these types is done. An `unknown` value must then be a number; SQL reads text as a double. */
export function arithmeticType(list: readonly DataType[], isSql = false): DataType | undefined {
  const known = list
    .filter((type) => !isOpen(type))
    .map((type) => (isSql && type.kind === 'string' ? types.double : type));
  if (!known.every(isNumeric)) return undefined;
  const widest = commonType(known);
  const isVague = known.length === 0 || list.some((type) => type.kind === 'unknown');
  return isVague && widest?.kind !== 'int64' ? types.double : widest;
}

export function isCondition(type: DataType): boolean {
  return type.kind === 'boolean' || isOpen(type);
}

/** Whether an argument is a string with no cast, as Spark's functions on JSON and collections require. */
export function isText({ type }: { readonly type: DataType }): boolean {
  return type.kind === 'string' || isOpen(type);
}

/** The type with every part nullable. */
export function loosened(type: DataType): DataType {
  if (!isNested(type)) return type;
  return withParts(
    type,
    partsOf(type).map((part) => ({ ...part, type: loosened(part.type), nullable: true })),
  );
}

/** The interval type of the same kind that has every unit. */
export function fullInterval({ kind }: DataType): DataType {
  return kind === 'yearMonthInterval' ? intervalType('year', 'month') : intervalType('day', 'second');
}

/** The type in which the bits of a value are read, if it is a whole number. */
export function bitsType(type: DataType): DataType | undefined {
  if (isOpen(type)) return type.kind === 'null' ? types.int : types.long;
  return isIntegral(type) ? type : undefined;
}
