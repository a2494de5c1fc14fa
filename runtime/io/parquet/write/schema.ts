import type { SchemaElement } from './thrift-types.ts';
import { describeValue, FuseframeError } from '../../../errors.ts';
import { type DataType, type DecimalType, type Field, isNested, partsOf, type TypeKind } from '../../../types.ts';

type LeafElement = Omit<SchemaElement, 'name'>;

/** A leaf as it is written. */
export interface Leaf {
  readonly type: DataType;
  readonly element: SchemaElement;
  readonly path: readonly string[];
  /** Its greatest levels. */
  readonly defined: number;
  readonly repeated: number;
}

// The integer annotations are left to `converted_type`, as hyparquet-writer gives `bitWidth` the wrong Thrift type.
const LEAVES: Readonly<Partial<Record<TypeKind, LeafElement>>> = {
  null: { type: 'INT32', logical_type: { type: 'NULL' } },
  boolean: { type: 'BOOLEAN' },
  tinyint: { type: 'INT32', converted_type: 'INT_8' },
  smallint: { type: 'INT32', converted_type: 'INT_16' },
  int: { type: 'INT32' },
  long: { type: 'INT64' },
  int64: { type: 'INT64' },
  float: { type: 'FLOAT' },
  double: { type: 'DOUBLE' },
  string: { type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } },
  binary: { type: 'BYTE_ARRAY' },
  date: { type: 'INT32', converted_type: 'DATE', logical_type: { type: 'DATE' } },
  timestamp: {
    type: 'INT64',
    converted_type: 'TIMESTAMP_MICROS',
    logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: true, unit: 'MICROS' },
  },
  yearMonthInterval: { type: 'INT32' },
  dayTimeInterval: { type: 'INT64' },
};

/** The widths are Spark's. */
function decimalElement({ precision, scale }: DecimalType): LeafElement {
  const annotation = {
    converted_type: 'DECIMAL',
    precision,
    scale,
    logical_type: { type: 'DECIMAL', precision, scale },
  } as const;
  if (precision <= 18) return { type: precision <= 9 ? 'INT32' : 'INT64', ...annotation };
  return { type: 'FIXED_LEN_BYTE_ARRAY', type_length: Math.ceil((precision * Math.log2(10) + 1) / 8), ...annotation };
}

/** The schema of a file, depth first, and the leaves of each of its columns. */
export function schemaOf(fields: readonly Field[]): { elements: SchemaElement[]; leaves: Leaf[][] } {
  const elements: SchemaElement[] = [{ name: 'schema', num_children: fields.length }];
  const add = ({ name, type, nullable }: Field, above: Pick<Leaf, 'path' | 'defined' | 'repeated'>): Leaf[] => {
    const isOptional = isOptionalField({ name, type, nullable });
    const base = { name, repetition_type: isOptional ? 'OPTIONAL' : 'REQUIRED' } as const;
    const place = { ...above, path: [...above.path, name], defined: above.defined + Number(isOptional) };
    if (!isNested(type)) {
      const element = { ...base, ...(type.kind === 'decimal' ? decimalElement(type) : LEAVES[type.kind]) };
      elements.push(element);
      return [{ type, element, ...place }];
    }
    const parts = partsOf(type);
    if (parts.length === 0 || new Set(parts.map((part) => part.name)).size < parts.length) {
      const problem = parts.length === 0 ? 'no fields' : 'two fields of one name';
      throw new FuseframeError(
        'UNSUPPORTED',
        `Parquet cannot hold column ${describeValue(place.path[0])}, which has a struct with ${problem}.`,
      );
    }
    if (type.kind === 'struct') {
      elements.push({ ...base, num_children: parts.length });
      return parts.flatMap((part) => add(part, place));
    }
    const [kind, entry] = type.kind === 'array' ? (['LIST', 'list'] as const) : (['MAP', 'key_value'] as const);
    elements.push({ ...base, num_children: 1, converted_type: kind, logical_type: { type: kind } });
    elements.push({ name: entry, repetition_type: 'REPEATED', num_children: parts.length });
    const within = { path: [...place.path, entry], defined: place.defined + 1, repeated: place.repeated + 1 };
    return parts.flatMap((part) => add(part, within));
  };
  return { leaves: fields.map((field) => add(field, { path: [], defined: 0, repeated: 0 })), elements };
}

/** A part of the type `null` is null even where its type does not say so, as in an empty array. */
export function isOptionalField({ type, nullable }: Field): boolean {
  return nullable || type.kind === 'null';
}
