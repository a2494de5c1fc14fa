import { type Field, isNested, partsOf, typeName } from './types.ts';

declare const rowType: unique symbol;

/** The lines for a field and its parts. `flag` is what its parent calls being nullable. */
function treeOf({ name, type, nullable }: Field, indent: string, flag: string | undefined): string {
  const names: Partial<Record<string, string>> = { tinyint: 'byte', smallint: 'short', int: 'integer', null: 'void' };
  const shown = isNested(type) ? type.kind : (names[type.kind] ?? typeName(type));
  const flags =
    type.kind === 'map' ? [undefined, 'valueContainsNull'] : type.kind === 'array' ? ['containsNull'] : undefined;
  const parts = partsOf(type).map((part, at) => treeOf(part, `${indent}    |`, flags ? flags[at] : 'nullable'));
  return `${indent}-- ${name}: ${shown}${flag ? ` (${flag} = ${String(nullable)})` : ''}\n${parts.join('')}`;
}

/** The names and types of a frame's columns. `Row` is the type of its rows. */
export class Schema<out Row = unknown> {
  declare readonly [rowType]: Row;
  /** The columns, in order. */
  readonly fields: readonly Field[];

  /** @internal */
  constructor(fields: readonly Field[]) {
    this.fields = fields;
  }

  /** The schema as a tree, as Spark prints it. */
  toString(): string {
    return `root\n${this.fields.map((field) => treeOf(field, ' |', 'nullable')).join('')}`;
  }
}
