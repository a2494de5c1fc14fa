import type { Lane, Layout, Vector } from '../../columns/vector.ts';
import { FuseframeError } from '../../errors.ts';
import { type DataType, type Field, partsOf, sameType, typeName, withParts } from '../../types.ts';
import { distinctNames, findName } from '../names.ts';
import { widening } from '../parts/widen.ts';
import { adapterOf } from './adapt.ts';
import { converterOf } from './convert.ts';
import type { Piece } from './piece.ts';
import type { Raw } from './raw.ts';
import { Site } from './site.ts';
import { directType, leavesOf, ownType, type Part, type Size, type Stored } from './stored.ts';
import type { StringCoder } from './strings.ts';

export type Decode = (raw: Raw) => Vector;

/** A column of a frame, and the file's column that it comes from. */
export interface Match<P extends Part> {
  readonly name: string;
  /** Undefined for a declared column that this file lacks. */
  readonly part: P | undefined;
  readonly declared: Field | undefined;
}

/** What is known of a column's values before it is read. */
export interface Facts {
  readonly sizes: ReadonlyMap<Part, Size>;
  readonly mayBeNull: boolean;
  /** The encoding that suits it, if it is text that repeats. */
  readonly coded: 'dictionary' | 'transient' | undefined;
}

/** A file's columns, or those of them that a schema declares. */
export function matchColumns<P extends Part>(parts: readonly P[], schema: readonly Field[] | undefined): Match<P>[] {
  const names = distinctNames(parts.map(({ name }) => name));
  if (!schema) return parts.map((part, at) => ({ name: names[at], part, declared: undefined }));
  return schema.map((declared) => ({ name: declared.name, part: parts[findName(names, declared.name)], declared }));
}

/** A type of the part's shape, with the declared leaves and nullability. Undefined if it cannot be read as declared. */
function inShapeOf(part: Part, declared: DataType): DataType | undefined {
  if (part.kind === 'leaf') {
    const direct = directType(part.stored, declared);
    return direct.kind === 'null' || sameType(direct, declared) || adapterOf(direct, declared) ? declared : undefined;
  }
  if (declared.kind !== part.kind) return undefined;
  const wanted = partsOf(declared);
  const isStruct = part.kind === 'struct';
  const isLost = ({ name, nullable }: Field): boolean =>
    !nullable && part.children.every((child) => child.name !== name);
  if (isStruct && wanted.some(isLost)) return undefined;
  const fields = part.children.map((child, at) => {
    const field = isStruct ? wanted.find(({ name }) => name === child.name) : wanted[at];
    const type = field ? inShapeOf(child, field.type) : ownType(child, new Map());
    return type && { name: child.name, type, nullable: field?.nullable ?? true };
  });
  return fields.every((field) => field !== undefined) ? withParts(declared, fields) : undefined;
}

/** How one column is read. */
export class ColumnPlan<P extends Part> {
  readonly part: P;
  readonly site: Site;
  readonly field: Field;
  readonly layout: Layout;
  /** The field's type, but with the file's own fields in each struct. */
  readonly shape: DataType;
  readonly #reshape: ((held: never) => unknown) | undefined;

  constructor(file: string, { name, declared }: Match<P>, part: P, { sizes, mayBeNull, coded }: Facts) {
    this.part = part;
    this.site = new Site(file, name);
    const own = ownType(part, sizes);
    this.field = declared ?? { name, type: own, nullable: part.nullable || mayBeNull };
    const { type } = this.field;
    const shape = declared ? inShapeOf(part, type) : own;
    if (!shape) {
      const types = `is ${typeName(own)}, and cannot be read as ${typeName(type)}`;
      throw new FuseframeError(
        'TYPE_MISMATCH',
        `${file}, ${this.site.column} ${types}. Declare it as it is, and cast it.`,
      );
    }
    this.shape = shape;
    this.#reshape = widening(shape, type);
    const isNarrow = type.kind === 'long' && sizes.get(part) === 'narrow';
    const encoding = coded && type.kind === 'string' ? coded : isNarrow ? 'narrow' : 'plain';
    this.layout = { encoding, hasNulls: mayBeNull && this.field.nullable };
    if (
      !declared &&
      leavesOf<Part>(part).some(({ stored }) => stored.kind === 'decimal' && directType(stored).kind === 'string')
    ) {
      this.site.warn('decimals of more than 38 digits are read as their exact text.');
    }
  }

  /** How the raw values of a leaf of the column become held ones, in the column's encoding. */
  decoder(stored: Stored, type: DataType, coder: StringCoder): Decode {
    const { encoding } = this.layout;
    if (encoding === 'dictionary' || encoding === 'transient') return (raw) => coder.code(raw);
    const convert = converterOf(stored, type, this.site, encoding === 'narrow');
    return (raw) => ({ values: convert(raw) });
  }

  /** Decoded rows as the layout has them. */
  finish({ values, nulls, dictionary, length }: Piece): Piece {
    const { hasNulls } = this.layout;
    if (!hasNulls && nulls?.includes(1)) this.site.refuseNull();
    const reshape = this.#reshape;
    const shaped: Lane = reshape ? (values as never[]).map((held, at) => (nulls?.[at] ? '' : reshape(held))) : values;
    return { values: shaped, nulls: hasNulls ? (nulls ?? new Uint8Array(length)) : undefined, dictionary, length };
  }
}
