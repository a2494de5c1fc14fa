import type { Expression } from 'estree';
import { type DataType, type TypeKind, typeName } from '../../runtime/types.ts';
import type { Block } from './block.ts';
import { decimalAsDouble } from './decimal.ts';
import { typeCode } from './nested.ts';
import { constant, member } from './nodes.ts';
import { js } from './template.ts';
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

function presentToJs({ type, code }: Value, isExact: boolean): Expression {
  const conversion = CONVERSIONS[type.kind];
  if (conversion) return conversion.toJs?.(code) ?? code;
  if (type.kind === 'tinyint' || type.kind === 'smallint') return code;
  if (type.kind === 'decimal') return isExact ? js`decimalText(${code}, ${type.scale})` : decimalAsDouble(code, type);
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

/** Takes in a value from a user's data or function. */
export function fromJs(block: Block, code: Expression, { hint, type, nullable, place }: Incoming): Value {
  const conversion = CONVERSIONS[type.kind];
  const { misfits, toHeld } = conversion ?? {};
  const raw = block.atom(!conversion || toHeld || nullable ? `raw ${hint}` : hint, code);
  const isNull = nullable ? js`${raw} == null` : undefined;
  const value = block.unlessNull(hint, type, isNull, (present) => {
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

/** Reads a field of a user's object, as undefined where it has none. */
export function readField(object: Expression, name: string): Expression {
  return name in Object.prototype ? js`ownField(${object}, ${name})` : member(object, name);
}

/** Refuses a row that is no object. */
export function checkRow(block: Block, row: Expression, place: readonly (string | Expression)[]): void {
  block.add`if (typeof ${row} !== 'object' || ${row} === null) throw invalidRow(${row}, ${place});`;
}
