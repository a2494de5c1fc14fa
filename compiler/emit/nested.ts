import type { Expression } from 'estree';
import type { DataType } from '../../runtime/types.ts';
import type { Block } from './block.ts';
import { constant, objectOf } from './nodes.ts';
import { js } from './template.ts';
import { orNull, type Value } from './value.ts';

// The parts of arrays, maps and structs. Inside one, a null is JavaScript's null.

/** A part as a value that is free to repeat. Where it is `nullable`, `code` may also give undefined. */
export function elementValue(block: Block, code: Expression, type: DataType, nullable: boolean): Value {
  const element = block.atom('element', code);
  if (!nullable) return { type, code: element };
  return block.hold('element', orNull(element, type));
}

/** A value in the form that a part has. */
export function asElement({ code, isNull }: Value): Expression {
  return isNull ? js`${isNull} ? null : ${code}` : code;
}

const knownFields = new WeakMap<Expression, readonly Value[]>();

/** A struct whose fields are at hand, and free to repeat. It is only built if something uses it as a whole. */
export function structOf(type: DataType, fields: readonly Value[], isNull?: Expression): Value {
  const code = js`[${fields.map(asElement)}]`;
  knownFields.set(code, fields);
  return { type, code, isNull };
}

/** The fields of a struct that is not built. */
export function fieldsAtHand({ code }: Value): readonly Value[] | undefined {
  return knownFields.get(code);
}

/** As `Block.unlessNull`. If it is a struct, `compute` must have its fields at hand, and they stay so. */
export function valueUnlessNull(
  block: Block,
  hint: string,
  type: DataType,
  isNull: Expression | undefined,
  compute: (block: Block) => Value,
): Value {
  if (!isNull || type.kind !== 'struct') return block.unlessNull(hint, type, isNull, compute);
  const isMissing = block.let(`${hint} is null`, isNull);
  const variables = type.fields.map((field) => block.variable(field.name, field.type));
  block.unless(isMissing, (present) => {
    const value = compute(present);
    fieldsAtHand(value)?.forEach((field, at) => variables[at].set(present, field));
    if (value.isNull) present.add`${isMissing} = ${value.isNull};`;
  });
  return structOf(
    type,
    variables.map((variable) => variable.get()),
    isMissing,
  );
}

/** A new array of what `convert` generates for each item of an iterable. */
export function mapElements(
  block: Block,
  items: Expression,
  convert: (block: Block, item: Expression) => Expression,
): Expression {
  const converted = block.const('elements', js`[]`);
  const item = block.program.names.fresh('item');
  const body = block.nested((inner) => inner.add`${converted}.push(${convert(inner, item)});`);
  block.add`for (const ${item} of ${items}) { ${body} }`;
  return converted;
}

function dataCode(data: unknown): Expression {
  if (Array.isArray(data)) return js`[${data.map(dataCode)}]`;
  if (typeof data !== 'object' || data === null) return constant(data as string | number | boolean);
  return objectOf(Object.entries(data).map(([name, item]) => [name, dataCode(item)]));
}

/** A type as an object literal, for the runtime functions that go by one. */
export function typeCode(type: DataType): Expression {
  return dataCode(type);
}

/** The same, made once for a run. */
export function typeConstant({ program }: Block, type: DataType): Expression {
  return program.once(`type ${JSON.stringify(type)}`, () => program.state(`${type.kind} type`, typeCode(type)));
}
