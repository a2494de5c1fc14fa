import type { Expression } from 'estree';
import type { DataType } from '../../runtime/types.ts';
import type { Block } from '../emit/block.ts';
import { js } from '../emit/template.ts';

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
  const isOutside =
    type.kind === 'int'
      ? js`(${result} | 0) !== ${result}`
      : type.kind === 'long'
        ? js`Math.abs(${result}) > Number.MAX_SAFE_INTEGER`
        : js`BigInt.asIntN(64, ${result}) !== ${result}`;
  block.add`if (${isSafe ? js`!${isSafe} && ${isOutside}` : isOutside}) throw overflow(${type.kind}, ${place});`;
  return result;
}

/** A number as its type holds it: whole numbers have no -0, and a float is rounded. */
export function normalized(code: Expression, { kind }: DataType): Expression {
  if (kind === 'int') return js`${code} | 0`;
  return kind === 'long' ? js`${code} + 0` : kind === 'float' ? js`Math.fround(${code})` : code;
}
