import { FuseframeError } from '../../errors.ts';
import { check } from '../columnar/site.ts';
import { type GroupPart, type LeafPart, notedType, type Stored } from '../columnar/stored.ts';

/** The numbers of the `Type` union of Schema.fbs. Both JavaScript libraries use -1 for a dictionary. */
export const TYPE = {
  dictionary: -1,
  null: 1,
  int: 2,
  float: 3,
  binary: 4,
  utf8: 5,
  bool: 6,
  decimal: 7,
  date: 8,
  time: 9,
  timestamp: 10,
  interval: 11,
  list: 12,
  struct: 13,
  union: 14,
  fixedBinary: 15,
  fixedList: 16,
  map: 17,
  duration: 18,
  largeBinary: 19,
  largeUtf8: 20,
  largeList: 21,
  runEnds: 22,
  binaryView: 23,
  utf8View: 24,
  listView: 25,
  largeListView: 26,
} as const;

/** The key of a field's metadata that tells `long` from `int64`, and the units of an interval. */
export const TYPE_NOTE = 'fuseframe.type';

/** A type as flechette has it. apache-arrow's differs in the last three names. */
export interface ArrowType {
  readonly typeId: number;
  readonly bitWidth?: number;
  readonly precision?: number;
  readonly scale?: number;
  readonly unit?: number;
  readonly children?: readonly ArrowField[] | null;
  /** Of a union, in which 1 is dense. */
  readonly mode?: number;
  readonly typeIds?: ArrayLike<number>;
  readonly id?: number;
  readonly dictionary?: ArrowType;
  readonly indices?: ArrowType;
  readonly signed?: boolean;
  readonly stride?: number;
  readonly isSigned?: boolean;
  readonly listSize?: number;
  readonly byteWidth?: number;
}

export interface ArrowField {
  readonly name: string | null;
  readonly type: ArrowType;
  readonly nullable: boolean;
  readonly metadata?: ReadonlyMap<string, string> | null;
}

interface Origin {
  /** The field's type, with any dictionary or runs around its values. */
  readonly arrow: ArrowType;
}

export interface ArrowLeaf extends LeafPart, Origin {}
export interface ArrowGroup extends GroupPart<ArrowPart>, Origin {}
export type ArrowPart = ArrowLeaf | ArrowGroup;

export const childrenOf = (type: ArrowType): readonly ArrowField[] => type.children ?? [];
export const strideOf = (type: ArrowType): number => type.stride ?? type.listSize ?? type.byteWidth ?? 0;
export const isSigned = (type: ArrowType): boolean => type.signed ?? type.isSigned ?? true;

const isAmong =
  (...ids: readonly number[]) =>
  ({ typeId }: ArrowType): boolean =>
    ids.includes(typeId);
export const isLarge = isAmong(TYPE.largeBinary, TYPE.largeUtf8, TYPE.largeList, TYPE.largeListView);
export const isSpanned = isAmong(TYPE.binary, TYPE.utf8, TYPE.largeBinary, TYPE.largeUtf8);
export const isViewed = isAmong(TYPE.binaryView, TYPE.utf8View);
export const isListView = isAmong(TYPE.listView, TYPE.largeListView);
export const isList = isAmong(TYPE.list, TYPE.largeList, TYPE.map);

/** The type of the values that a dictionary or runs stand for, one level down. */
export function innerType(type: ArrowType): ArrowType | undefined {
  return type.typeId === TYPE.runEnds ? childrenOf(type)[1].type : type.dictionary;
}

/** What a leaf's bytes mean, and how many each value has, if that is fixed. */
export function storedOf(type: ArrowType): readonly [Stored | undefined, width: number] {
  const { typeId, bitWidth = 0, precision = 0, scale = 0, unit = 0 } = type;
  const digits = unit * 3;
  const pick = (
    at: number,
    ...choices: readonly (readonly [Stored['kind'], number])[]
  ): [Stored | undefined, number] =>
    at in choices ? [{ kind: choices[at][0] } as Stored, choices[at][1]] : [undefined, 0];
  if (unit < 0 || unit > 3) return [undefined, 0];
  switch (typeId) {
    case TYPE.null:
      return [{ kind: 'null' }, 0];
    case TYPE.bool:
      return [{ kind: 'boolean' }, 0];
    case TYPE.int:
      return [
        [8, 16, 32, 64].includes(bitWidth) ? { kind: 'whole', bits: bitWidth, signed: isSigned(type) } : undefined,
        bitWidth / 8,
      ];
    case TYPE.float:
      return pick(precision, ['half', 2], ['float', 4], ['double', 8]);
    case TYPE.decimal: {
      const isValid =
        [32, 64, 128, 256].includes(bitWidth) && precision > 0 && precision <= 76 && Math.abs(scale) <= 1000;
      return [isValid ? { kind: 'decimal', precision, scale, bigEndian: false } : undefined, bitWidth / 8];
    }
    case TYPE.date:
      return pick(unit, ['days', 4], ['dateMillis', 8]);
    case TYPE.time:
      return [{ kind: 'timeOfDay', digits }, unit < 2 ? 4 : 8];
    case TYPE.timestamp:
    case TYPE.duration:
      return [{ kind: typeId === TYPE.duration ? 'duration' : 'timestamp', digits }, 8];
    case TYPE.interval:
      return pick(unit, ['months', 4], ['daysMillis', 8], ['monthsDaysNanos', 16]);
    case TYPE.fixedBinary:
      return [{ kind: 'bytes' }, strideOf(type)];
    case TYPE.utf8:
    case TYPE.largeUtf8:
    case TYPE.utf8View:
      return [{ kind: 'text' }, 0];
    default:
      return [isSpanned(type) || isViewed(type) ? { kind: 'bytes' } : undefined, 0];
  }
}

/** A field as a part. `source` is what messages call its table or file. */
export function partOf({ name, type: arrow, nullable, metadata }: ArrowField, source: string): ArrowPart {
  let type = arrow;
  for (let inner; (inner = innerType(type));) type = inner;
  const base = { name: name ?? '', nullable: nullable || type.typeId === TYPE.null, arrow };
  const fields = childrenOf(type);
  const parts = (some: readonly ArrowField[]): ArrowPart[] => some.map((field) => partOf(field, source));
  check(strideOf(type) >= 0, 'a size is negative');
  if (type.typeId === TYPE.struct) return { kind: 'struct', ...base, children: parts(fields) };
  // A union is a struct in which all the fields but one are null.
  if (type.typeId === TYPE.union)
    return { kind: 'struct', ...base, children: parts(fields.map((field) => ({ ...field, nullable: true }))) };
  if (isList(type) || isListView(type) || type.typeId === TYPE.fixedList) {
    const isMap = type.typeId === TYPE.map;
    check(
      fields.length === 1 && (!isMap || childrenOf(fields[0].type).length === 2),
      'a list or a map has the wrong parts',
    );
    return { kind: isMap ? 'map' : 'array', ...base, children: parts(isMap ? childrenOf(fields[0].type) : fields) };
  }
  const [stored, width] = storedOf(type);
  if (!stored)
    throw new FuseframeError('UNSUPPORTED', `${source}: the field ${JSON.stringify(name)} has an unknown type.`);
  if (width === 16 && metadata?.get('ARROW:extension:name') === 'arrow.uuid')
    return { kind: 'leaf', ...base, stored: { kind: 'uuid' } };
  const noted = notedType(metadata?.get(TYPE_NOTE));
  // A note may have outlived a cast by another program.
  const suits =
    stored.kind === 'whole'
      ? stored.bits === 64 && stored.signed && noted && !('start' in noted)
      : noted && 'start' in noted;
  return { kind: 'leaf', ...base, stored, noted: suits ? noted : undefined };
}
