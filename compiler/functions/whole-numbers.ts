import type { Expression } from 'estree';
import type { DataType } from '../../runtime/types.ts';
import type { Block } from '../emit/block.ts';
import { js } from '../emit/template.ts';
import { fitsInt } from './type-rules.ts';

/** The bits that Spark has for a whole number. */
export function bitWidth({ kind }: DataType): number {
  return kind === 'tinyint' ? 8 : kind === 'smallint' ? 16 : kind === 'int' ? 32 : 64;
}

/** The low bits of a number that an `int`, or a narrower type, has room for. */
export function wrapped(code: Expression, type: DataType): Expression {
  const spare = Math.max(32 - bitWidth(type), 0);
  return spare === 0 ? js`${code} | 0` : js`(${code} << ${spare}) >> ${spare}`;
}

/** Whether the type is held in 32 bits. */
export function isHeldAsInt(type: DataType): boolean {
  return fitsInt(type) || type.kind === 'date' || type.kind === 'yearMonthInterval';
}

/** The test that a whole number, which is free to repeat, has left its type. */
export function isOutside(code: Expression, type: DataType): Expression {
  if (isHeldAsInt(type)) return js`${wrapped(code, type)} !== ${code}`;
  return type.kind === 'int64'
    ? js`BigInt.asIntN(64, ${code}) !== ${code}`
    : js`Math.abs(${code}) > Number.MAX_SAFE_INTEGER`;
}

/** Throws when a whole number has left its type, and otherwise returns it. `place` names the expression, and `isSafe` spares the test. */
export function checkRange(
  block: Block,
  hint: string,
  exact: Expression,
  type: DataType,
  place: string,
  isSafe?: Expression,
): Expression {
  const result = block.const(hint, exact);
  const test = isOutside(result, type);
  block.add`if (${isSafe ? js`!${isSafe} && ${test}` : test}) throw overflow(${type.kind}, ${place});`;
  return result;
}

/** A number as its type holds it: whole numbers have no -0, and a float is rounded. */
export function normalized(code: Expression, type: DataType): Expression {
  const { kind } = type;
  if (isHeldAsInt(type)) return js`${code} | 0`;
  if (kind === 'long' || kind === 'dayTimeInterval') return js`${code} + 0`;
  return kind === 'float' ? js`Math.fround(${code})` : code;
}
