import {
  containsKind,
  type DataType,
  type Field,
  isInterval,
  isNested,
  partsOf,
  sparkTypeName,
  structType,
  types,
} from '../../types.ts';
import { type LeafPart, notedType, type Stored } from '../columnar/stored.ts';
import { ARROW_SCHEMA, arrowNoteOf, notedDurations } from './arrow-note.ts';
import type { Footer } from './footer.ts';

// Parquet has one type for `long`, `int64` and an interval of days, and one for `int` and an interval of months. Spark
// tells intervals by a schema of its own in the metadata, which is read and written here. A list of paths tells `int64`.

const SPARK_SCHEMA = 'org.apache.spark.sql.parquet.row.metadata';
const INT64_PATHS = 'fuseframe.int64';

const SPARK_NAMES: Readonly<Partial<Record<string, string>>> = {
  tinyint: 'byte',
  smallint: 'short',
  int: 'integer',
  bigint: 'long',
};

function sparkJson(type: DataType): unknown {
  if (!isNested(type)) return SPARK_NAMES[sparkTypeName(type)] ?? sparkTypeName(type);
  if (type.kind === 'array')
    return { type: 'array', elementType: sparkJson(type.element), containsNull: type.containsNull };
  if (type.kind === 'map') {
    const { key, value, valueContainsNull } = type;
    return { type: 'map', keyType: sparkJson(key), valueType: sparkJson(value), valueContainsNull };
  }
  const fields = type.fields.map(({ name, type: part, nullable }) => ({
    name,
    type: sparkJson(part),
    nullable,
    metadata: {},
  }));
  return { type: 'struct', fields };
}

function leafPaths(type: DataType, path: readonly string[]): { path: readonly string[]; type: DataType }[] {
  return isNested(type)
    ? partsOf(type).flatMap((part) => leafPaths(part.type, [...path, part.name]))
    : [{ path, type }];
}

/** The metadata that keeps the types of these fields apart. Each note is left out unless it is needed. */
export async function notesOf(fields: readonly Field[]): Promise<{ key: string; value: string }[]> {
  const row = structType(fields);
  const leaves = leafPaths(row, []);
  const wide = leaves.filter(({ type }) => type.kind === 'int64').map(({ path }) => path);
  return [
    ...(wide.length > 0 ? [{ key: INT64_PATHS, value: JSON.stringify(wide) }] : []),
    ...(leaves.some(({ type }) => isInterval(type))
      ? [{ key: SPARK_SCHEMA, value: JSON.stringify(sparkJson(row)) }]
      : []),
    ...(containsKind(row, 'dayTimeInterval') ? [{ key: ARROW_SCHEMA, value: await arrowNoteOf(fields) }] : []),
  ];
}

function parsed(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? 'null');
  } catch {
    return null;
  }
}

function sparkPart(type: unknown, name: string): unknown {
  const { fields, [`${name}Type`]: part } = Object(type) as Record<string, unknown>;
  if (!Array.isArray(fields)) return part;
  return (fields as (Partial<Field> | null)[]).find((field) => field?.name === name)?.type;
}

/** What a file's metadata says of the leaf at a path. A note that does not suit the leaf is passed over. */
export function notedTypes(
  metadata: Footer['metadata'],
): (path: readonly string[], stored: Stored) => Partial<Pick<LeafPart, 'stored' | 'noted'>> {
  const sparkText = metadata.get(SPARK_SCHEMA);
  const spark = sparkText?.includes('"interval ') ? parsed(sparkText) : null;
  const wide = new Set([parsed(metadata.get(INT64_PATHS))].flat().map((path) => JSON.stringify(path)));
  const durationAt = notedDurations(metadata.get(ARROW_SCHEMA));
  return (path, stored) => {
    if (stored.kind !== 'whole' || !stored.signed) return {};
    const noted = notedType(path.reduce(sparkPart, spark));
    if (noted?.kind === 'yearMonthInterval' && stored.bits === 32) return { stored: { kind: 'months' }, noted };
    if (stored.bits !== 64) return {};
    const duration = durationAt(path);
    if (noted?.kind === 'dayTimeInterval') return { stored: duration ?? { kind: 'duration', digits: 6 }, noted };
    if (duration) return { stored: duration };
    return wide.has(JSON.stringify(path)) ? { noted: types.int64 } : {};
  };
}

/** Whether Spark wrote a leaf's values in the Julian calendar where they are old enough, as it did before version 3. */
export function isHybridCalendar(metadata: Footer['metadata'], { kind }: Stored): boolean {
  if (kind !== 'days' && kind !== 'timestamp' && kind !== 'int96') return false;
  const version = metadata.get('org.apache.spark.version');
  if (version === undefined) return false;
  return kind === 'int96'
    ? /^([012]|3\.0)\./.test(version) || metadata.has('org.apache.spark.legacyINT96')
    : /^[012]\./.test(version) || metadata.has('org.apache.spark.legacyDateTime');
}
