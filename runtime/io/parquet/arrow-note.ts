import { type Field, isNested, partsOf, types, withParts } from '../../types.ts';
import { binaryFromJs, binaryToJs } from '../../values/binary.ts';
import { FlatTable } from '../arrow/flatbuffer.ts';
import { fieldsOf, PREFIX } from '../arrow/headers.ts';
import { type ArrowPart, partOf } from '../arrow/schema.ts';
import type { Stored } from '../columnar/stored.ts';

// Arrow's writers, and so pandas and Polars, store a duration as a bare count, and its unit in a schema of their own.

export const ARROW_SCHEMA = 'ARROW:schema';

function partsIn(note: string | undefined): readonly ArrowPart[] {
  try {
    const message = note ? new FlatTable(binaryToJs(atob(note)).subarray(PREFIX)) : undefined;
    return message ? fieldsOf(message.table(2), '').map((field) => partOf(field, '')) : [];
  } catch {
    // The file is whole without it.
    return [];
  }
}

function partAt(parent: Pick<ArrowPart, 'kind'> | undefined, name: string): ArrowPart | undefined {
  const { kind, children = [] } = (parent ?? {}) as { kind?: string; children?: readonly ArrowPart[] };
  return kind === 'struct' ? children.find((child) => child.name === name) : children.at(name === 'value' ? 1 : 0);
}

/** The duration that a note has at a path, if it has one there. */
export function notedDurations(note: string | undefined): (path: readonly string[]) => Stored | undefined {
  const root = { kind: 'struct', children: partsIn(note) } as const;
  return ([column, ...within]) => {
    const part = within.reduce(partAt, partAt(root, column));
    return part?.kind === 'leaf' && part.stored.kind === 'duration' ? part.stored : undefined;
  };
}

/** Arrow's readers have no interval of months in Parquet. */
function withPlainMonths(field: Field): Field {
  const { type } = field;
  if (isNested(type)) return { ...field, type: withParts(type, partsOf(type).map(withPlainMonths)) };
  return type.kind === 'yearMonthInterval' ? { ...field, type: types.int } : field;
}

export async function arrowNoteOf(fields: readonly Field[]): Promise<string> {
  const { schemaMessage } = await import('../arrow/format.ts');
  return btoa(binaryFromJs(schemaMessage(fields.map(withPlainMonths))));
}
