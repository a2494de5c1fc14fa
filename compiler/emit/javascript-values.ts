import type { Expression, Node } from 'estree';
import { type DataType, type Field, type StructType, type TypeKind, typeName } from '../../runtime/types.ts';
import type { Block } from './block.ts';
import { decimalAsDouble } from './decimal.ts';
import { asElement, fieldsAtHand, mapElements, structOf, typeCode, valueUnlessNull } from './nested.ts';
import { constant, identifier, member, objectOf } from './nodes.ts';
import { js, statements } from './template.ts';
import type { Value } from './value.ts';

// Moves values between the form users see and the form generated code holds. The commonest types are converted
// in line, and the rest by `runtime/values/javascript.ts`.

interface Conversion {
  readonly misfits?: (raw: Expression) => Expression;
  readonly toHeld?: (raw: Expression) => Expression;
  readonly toJs?: (held: Expression) => Expression;
}

const notNumber = (raw: Expression): Expression => js`typeof ${raw} !== 'number'`;

const CONVERSIONS: Readonly<Partial<Record<TypeKind, Conversion>>> = {
  null: { misfits: () => constant(true) },
  boolean: { misfits: (raw) => js`typeof ${raw} !== 'boolean'` },
  int: { misfits: (raw) => js`!isInt(${raw})`, toHeld: (raw) => js`${raw} | 0` },
  // Adding zero turns -0 into 0.
  long: { misfits: (raw) => js`!Number.isSafeInteger(${raw})`, toHeld: (raw) => js`${raw} + 0` },
  int64: { misfits: (raw) => js`!isInt64(${raw})`, toHeld: (raw) => js`BigInt(${raw})` },
  float: { misfits: notNumber, toHeld: (raw) => js`Math.fround(${raw})` },
  double: { misfits: notNumber },
  string: { misfits: (raw) => js`typeof ${raw} !== 'string'` },
  date: {
    misfits: (raw) => js`!isDate(${raw})`,
    toHeld: (raw) => js`dateFromText(${raw})`,
    toJs: (held) => js`dateText(${held})`,
  },
  timestamp: {
    misfits: (raw) => js`!isTimestamp(${raw})`,
    toHeld: (raw) => js`timestampFromJs(${raw})`,
    toJs: (held) => js`timestampToJs(${held})`,
  },
  unknown: {},
};

/** Whether a struct's code is cheap enough to repeat for each field. */
function isPath(code: Node, value: Value): boolean {
  return code.type === 'MemberExpression'
    ? isPath(code.object, value)
    : code.type === 'Identifier' || fieldsAtHand(value) !== undefined;
}

function partToJs(code: Expression, type: DataType, nullable: boolean, isExact: boolean): Expression {
  const present = presentToJs({ type, code }, isExact);
  return nullable && present !== code ? js`${code} === null ? null : ${present}` : present;
}

function structToJs(value: Value, { fields }: StructType, isExact: boolean): Expression {
  const known = fieldsAtHand(value);
  return objectOf(
    fields.map(({ name, type, nullable }, at) => [
      name,
      known
        ? orJsNull(known[at], presentToJs(known[at], isExact))
        : partToJs(js`${value.code}[${at}]`, type, nullable, isExact),
    ]),
  );
}

function presentToJs(value: Value, isExact: boolean): Expression {
  const { type, code } = value;
  const conversion = CONVERSIONS[type.kind];
  if (conversion) return conversion.toJs?.(code) ?? code;
  if (type.kind === 'tinyint' || type.kind === 'smallint') return code;
  if (type.kind === 'decimal') return isExact ? js`decimalText(${code}, ${type.scale})` : decimalAsDouble(code, type);
  if (type.kind === 'array') {
    const part = identifier('part');
    const converted = partToJs(part, type.element, type.containsNull, isExact);
    return converted === part ? js`${code}.slice()` : js`${code}.map((part) => ${converted})`;
  }
  const isPlainStruct =
    type.kind === 'struct' &&
    isPath(code, value) &&
    new Set(type.fields.map(({ name }) => name)).size === type.fields.length;
  if (isPlainStruct) return structToJs(value, type, isExact);
  return js`heldToJs(${code}, ${typeCode(type)}, ${isExact})`;
}

function orJsNull({ isNull }: Value, present: Expression): Expression {
  return isNull ? js`${isNull} ? null : ${present}` : present;
}

/** The value as users see it. */
export function toJs(value: Value): Expression {
  return orJsNull(value, presentToJs(value, false));
}

/** The same, with every decimal as its exact text. */
export function toExactJs(value: Value): Expression {
  return orJsNull(value, presentToJs(value, true));
}

export interface Incoming {
  readonly hint: string;
  readonly type: DataType;
  readonly nullable: boolean;
  /** How an error names the value: text, then perhaps a row number. Absent where the value is known to fit. */
  readonly place?: readonly (string | Expression)[] | undefined;
}

function placeOfPart(part: string, { hint, place }: Incoming): Incoming['place'] {
  const [whose, ...row] = place ?? [hint];
  return [`${part} of ${whose as string}`, ...row];
}

/** Takes in a struct, field by field. `read` generates their JavaScript values where the struct is not null. */
export function structFromJs(
  block: Block,
  incoming: Incoming,
  isNull: Expression | undefined,
  read: (block: Block) => readonly Expression[],
): Value {
  const struct = incoming.type as StructType;
  const take = (within: Block): Value[] =>
    read(within).map((raw, at) => {
      const { name, type, nullable } = struct.fields[at];
      return fromJs(within, raw, { hint: name, type, nullable, place: placeOfPart(`field "${name}"`, incoming) });
    });
  return valueUnlessNull(block, incoming.hint, struct, isNull, (present) => structOf(struct, take(present)));
}

function readStruct(block: Block, raw: Expression, { hint, type, place = [hint] }: Incoming): Expression[] {
  const { fields } = type as StructType;
  const isList = block.const(
    'is list',
    js`${raw}?.constructor !== Object && isFieldList(${raw}, ${fields.length}, ${typeName(type)}, ${place})`,
  );
  return fields.map(({ name }, at) => js`${isList} ? ${raw}[${at}] : ${readField(raw, name)}`);
}

/** Takes in a value from a user's data or function. */
export function fromJs(block: Block, code: Expression, incoming: Incoming): Value {
  const { hint, type, nullable, place } = incoming;
  const conversion = CONVERSIONS[type.kind];
  const { misfits, toHeld } = conversion ?? {};
  const raw = block.atom(!conversion || toHeld || nullable ? `raw ${hint}` : hint, code);
  const isNull = nullable ? js`${raw} == null` : undefined;
  if (type.kind === 'struct')
    return structFromJs(block, incoming, isNull, (present) => readStruct(present, raw, incoming));
  const value = block.unlessNull(hint, type, isNull, (present) => {
    if (type.kind === 'array') {
      present.add`if (!isList(${raw})) throw invalidValue(${raw}, ${typeName(type)}, ${place ?? [hint]});`;
      const element = {
        hint: 'element',
        type: type.element,
        nullable: type.containsNull,
        place: placeOfPart('an element', incoming),
      };
      return { type, code: mapElements(present, raw, (inner, item) => asElement(fromJs(inner, item, element))) };
    }
    if (!conversion) {
      const [whose, ...row] = place ?? [hint];
      const intake = block.program.state(`take ${hint}`, js`intakeOf(${typeCode(type)}, ${whose})`);
      return { type, code: present.const(hint, js`${intake}(${raw}, ${row})`) };
    }
    const misfit = misfits?.(raw) ?? (nullable ? undefined : js`${raw} == null`);
    if (place && misfit) present.add`if (${misfit}) throw invalidValue(${raw}, ${typeName(type)}, ${place});`;
    return { type, code: toHeld?.(raw) ?? raw };
  });
  return block.hold(hint, value);
}

/** A function that checks a lone value and gives its held form, or null. `place` says whose it is. */
export function intakeCode({ type, nullable }: Omit<Field, 'name'>, place: string): Expression {
  const value = identifier('value');
  const conversion = CONVERSIONS[type.kind];
  const held = conversion ? (conversion.toHeld?.(value) ?? value) : js`intakeOf(${typeCode(type)}, ${place})(value)`;
  const misfit = conversion && (conversion.misfits?.(value) ?? js`value == null`);
  return js`(value) => {
    ${nullable ? statements`if (value == null) return null;` : []};
    ${misfit ? statements`if (${misfit}) throw invalidValue(value, ${typeName(type)}, ${place});` : []};
    return ${held};
  }`;
}

/** Reads a field of a user's object, as undefined where it has none. */
export function readField(object: Expression, name: string): Expression {
  return name in Object.prototype ? js`ownField(${object}, ${name})` : member(object, name);
}

/** Refuses a row that is no object. */
export function checkRow(block: Block, row: Expression, place: readonly (string | Expression)[]): void {
  block.add`if (typeof ${row} !== 'object' || ${row} === null) throw invalidRow(${row}, ${place});`;
}
