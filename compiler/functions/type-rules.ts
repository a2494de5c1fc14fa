import { type DataType, sameType, type TypeKind, types } from '../../runtime/types.ts';

/** Each widens to those after it. */
const NUMERIC: readonly TypeKind[] = ['int', 'long', 'int64', 'float', 'double'];

export function isNumeric(type: DataType): boolean {
  return NUMERIC.includes(type.kind);
}

export function isIntegral({ kind }: DataType): boolean {
  return kind === 'int' || kind === 'long' || kind === 'int64';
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

type Meet = (a: DataType, b: DataType) => DataType | undefined;

const widerOf: Meet = (a, b) => {
  if (sameType(a, b) || b.kind === 'null') return a;
  if (a.kind === 'null') return b;
  if (a.kind === 'unknown' || b.kind === 'unknown') return types.unknown;
  if (isNumeric(a) && isNumeric(b)) return NUMERIC.indexOf(a.kind) > NUMERIC.indexOf(b.kind) ? a : b;
  return isTemporal(a) && isTemporal(b) ? types.timestamp : undefined;
};

function meetAll(list: readonly DataType[], meet: Meet): DataType | undefined {
  return list.reduce<DataType | undefined>((met, type) => met && meet(met, type), types.null);
}

/** The type that holds values of all these types, as the branches of a `when` or the sides of a union need. */
export function commonType(list: readonly DataType[]): DataType | undefined {
  const isText = ({ kind }: DataType): boolean => kind === 'string' || kind === 'date';
  return meetAll(list, (a, b) => widerOf(a, b) ?? (isText(a) && isText(b) ? types.string : undefined));
}

/** The type in which values of these types are compared. Text is read as the date or time it is compared with. */
export function comparisonType(list: readonly DataType[]): DataType | undefined {
  const textToTime: Meet = (text, time) => (text.kind === 'string' && isTemporal(time) ? time : undefined);
  return meetAll(list, (a, b) => widerOf(a, b) ?? textToTime(a, b) ?? textToTime(b, a));
}

/** The type in which arithmetic on these types is done. An `unknown` value must then be a number. */
export function arithmeticType(list: readonly DataType[]): DataType | undefined {
  const known = list.filter((type) => !isOpen(type));
  if (!known.every(isNumeric)) return undefined;
  const widest = meetAll(known, widerOf);
  const isVague = known.length === 0 || list.some((type) => type.kind === 'unknown');
  return isVague && widest?.kind !== 'int64' ? types.double : widest;
}

export function isCondition(type: DataType): boolean {
  return type.kind === 'boolean' || isOpen(type);
}
