import type { Expression } from 'estree';
import type { DataType } from '../../runtime/types.ts';
import type { Block } from '../emit/block.ts';
import { js } from '../emit/template.ts';
import { fitsInt } from './type-rules.ts';

/** The low bits of a number that an `int`, or a narrower type, has room for. */
export function wrapped(code: Expression, { kind }: DataType): Expression {
  const spare = kind === 'tinyint' ? 24 : kind === 'smallint' ? 16 : 0;
  return spare === 0 ? js`${code} | 0` : js`(${code} << ${spare}) >> ${spare}`;
}

/** Whether the type is held in 32 bits. */
export function isHeldAsInt(type: DataType): boolean {
  return fitsInt(type) || type.kind === 'date' || type.kind === 'yearMonthInterval';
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
  const isOutside = isHeldAsInt(type)
    ? js`${wrapped(result, type)} !== ${result}`
    : type.kind === 'int64'
      ? js`BigInt.asIntN(64, ${result}) !== ${result}`
      : js`Math.abs(${result}) > Number.MAX_SAFE_INTEGER`;
  block.add`if (${isSafe ? js`!${isSafe} && ${isOutside}` : isOutside}) throw overflow(${type.kind}, ${place});`;
  return result;
}

/** A number as its type holds it: whole numbers have no -0, and a float is rounded. */
export function normalized(code: Expression, type: DataType): Expression {
  const { kind } = type;
  if (isHeldAsInt(type)) return js`${code} | 0`;
  if (kind === 'long' || kind === 'dayTimeInterval') return js`${code} + 0`;
  return kind === 'float' ? js`Math.fround(${code})` : code;
}
