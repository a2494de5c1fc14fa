import type { Expression } from 'estree';
import { arrayType, type DataType, type Field, structType, types } from '../../runtime/types.ts';
import { ANY, columnTypeOf, NULL } from './js-type.ts';
import { memberName } from './methods.ts';
import { type Entry, literalEntries, outcomes } from './returns.ts';
import type { Typing } from './typing.ts';

/** A part that is a bigint may have more than 64 bits, so it is held as it is. */
function asPart(type: DataType): DataType {
  return type.kind === 'int64' ? types.unknown : type;
}

function structOfLiterals(values: readonly Expression[], typing: Typing): DataType | undefined {
  const literals = values.map((value) => (value.type === 'ObjectExpression' ? literalEntries(value) : undefined));
  if (literals.includes(undefined)) return undefined;
  const objects = (literals as Entry[][]).map((entries) => new Map(entries));
  const names = [...objects[0].keys()];
  const isAlike = objects.every((object) => object.size === names.length && names.every((name) => object.has(name)));
  if (!isAlike || names.length === 0 || new Set(names.map((name) => name.toLowerCase())).size < names.length)
    return undefined;
  const fieldOf = (name: string): Field => {
    const { type, nullable } = typeOfValues(
      objects.flatMap((object) => outcomes(object.get(name) as Expression)),
      typing,
    );
    return { name, type: asPart(type), nullable };
  };
  return structType(names.map(fieldOf));
}

function arrayOfItems(values: readonly Expression[], typing: Typing): DataType | undefined {
  // A match is an array with more properties, which would be lost.
  const isPlain = (value: Expression): boolean =>
    value.type === 'ArrayExpression' ||
    (value.type === 'CallExpression' &&
      value.callee.type === 'MemberExpression' &&
      memberName(value.callee) === 'split');
  const items = values.reduce((type, value) => type | ((isPlain(value) ? typing.itemsOf(value) : undefined) ?? ANY), 0);
  const element = asPart(columnTypeOf(items));
  return element.kind === 'unknown' ? undefined : arrayType(element, (items & NULL) !== 0);
}

/** The column that holds whatever these expressions give. */
export function typeOfValues(values: readonly Expression[], typing: Typing): Omit<Field, 'name'> {
  const all = typing.ofAll(values);
  const present = values.filter((value) => typing.of(value) !== NULL);
  const nested = present.length > 0 ? (structOfLiterals(present, typing) ?? arrayOfItems(present, typing)) : undefined;
  return { type: nested ?? columnTypeOf(all), nullable: (all & NULL) !== 0 };
}
