import type { Expression } from 'estree';
import type { DataType, TypeKind } from '../../runtime/types.ts';
import type { Block } from './block.ts';
import { constant, member } from './nodes.ts';
import { js } from './template.ts';
import type { Value } from './value.ts';

// Moves values between the form users see and the form generated code holds. `runtime/columns/convert.ts` does the
// same for whole columns.

interface Conversion {
  readonly misfits?: (raw: Expression) => Expression;
  readonly toHeld?: (raw: Expression) => Expression;
  readonly toJs?: (held: Expression) => Expression;
}

const notNumber = (raw: Expression): Expression => js`typeof ${raw} !== 'number'`;

const CONVERSIONS: Readonly<Record<TypeKind, Conversion>> = {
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

/** The value as users see it. */
export function toJs({ type, code, isNull }: Value): Expression {
  const present = CONVERSIONS[type.kind].toJs?.(code) ?? code;
  return isNull ? js`${isNull} ? null : ${present}` : present;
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
  const { misfits, toHeld } = CONVERSIONS[type.kind];
  const raw = block.atom(toHeld || nullable ? `raw ${hint}` : hint, code);
  const isNull = nullable ? js`${raw} == null` : undefined;
  const value = block.unlessNull(hint, type, isNull, (present) => {
    const misfit = misfits?.(raw) ?? (nullable ? undefined : js`${raw} == null`);
    if (place && misfit) present.add`if (${misfit}) throw invalidValue(${raw}, ${type.kind}, ${place});`;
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
