import { FuseframeError } from '../../runtime/errors.ts';
import { arrayType, type DataType, type Field, mapType, structType } from '../../runtime/types.ts';
import { parseType } from '../builder/schema.ts';

/** A type as Spark writes it in JSON. */
export type SparkType =
  | string
  | { readonly type: 'array'; readonly elementType: SparkType }
  | { readonly type: 'map'; readonly keyType: SparkType; readonly valueType: SparkType }
  | { readonly type: 'struct'; readonly fields: readonly SparkField[] }
  | { readonly type: 'udt' };

export interface SparkField {
  readonly name: string;
  readonly type: SparkType;
}

/** `place` says whose type it is. */
export function typeFrom(type: SparkType, place: string): DataType {
  if (typeof type === 'string' && !/^(timestamp_ntz|variant|time\b|geo)/.test(type))
    return type === 'void'
      ? { kind: 'null' }
      : parseType(type.replace(/^(var)?char\b.*|^string .*/, 'string'), place).type;
  if (typeof type !== 'string' && type.type === 'array') return arrayType(typeFrom(type.elementType, place));
  if (typeof type !== 'string' && type.type === 'map')
    return mapType(typeFrom(type.keyType, place), typeFrom(type.valueType, place));
  if (typeof type !== 'string' && type.type === 'struct') return structType(fieldsFrom(type.fields));
  const name = typeof type === 'string' ? type : 'of its own';
  throw new FuseframeError(
    'UNSUPPORTED',
    `On Spark, ${place} has the type ${name}, which fuseframe lacks. Leave it out with a schema.`,
  );
}

export function fieldsFrom(fields: readonly SparkField[]): Field[] {
  return fields.map(({ name, type }) => ({
    name,
    type: typeFrom(type, `column ${JSON.stringify(name)}`),
    nullable: true,
  }));
}
