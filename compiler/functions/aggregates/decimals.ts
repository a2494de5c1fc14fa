import type { Expression } from 'estree';
import { type DecimalType, isHeldAsBigInt, MAX_PRECISION, NUMBER_PRECISION } from '../../../runtime/types.ts';
import { powerOfTen } from '../../../runtime/values/decimal.ts';
import type { Block } from '../../emit/block.ts';
import { typeConstant } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import { orNull, type Value } from '../../emit/value.ts';
import { grownDecimal } from '../decimal-types.ts';
import type { Accumulator, Signature } from '../definition.ts';
import { type State, withCount } from './parts.ts';

/** Up to here, adding 15 more digits leaves a number exact. */
const LARGEST_PARTIAL_SUM = 8e15;

const SUM_DIGITS = 10;
const AVERAGE_DIGITS = 4;

/** Only a type that the limit on precision has cut short can overflow, which gives null. */
function signatureOf(from: DecimalType, morePrecision: number, moreScale: number): Signature {
  const type = grownDecimal(from, morePrecision, moreScale);
  return { params: [from], type, ...(from.precision + SUM_DIGITS > MAX_PRECISION && { nullable: true }) };
}

export function decimalSumSignature(from: DecimalType): Signature {
  return signatureOf(from, SUM_DIGITS, 0);
}

export function decimalAverageSignature(from: DecimalType): Signature {
  return signatureOf(from, AVERAGE_DIGITS, AVERAGE_DIGITS);
}

function result(block: Block, code: Expression, from: DecimalType, type: DecimalType): Value {
  const value = orNull(block.const('decimal', code), type);
  return from.precision + SUM_DIGITS > MAX_PRECISION ? value : { ...value, isNull: undefined };
}

/** Adds in a number for speed, and moves that to a bigint before it could lose a digit. */
function adding(name: string, from: DecimalType): Omit<Accumulator, 'value'> {
  const addTo = (block: Block, [partial, carried]: State, code: Expression): void => {
    if (isHeldAsBigInt(from)) block.add`${carried} += ${code};`;
    else
      block.add`if (Math.abs(${partial} += ${code}) > ${LARGEST_PARTIAL_SUM}) { ${carried} += BigInt(${partial}); ${partial} = 0; }`;
  };
  return {
    slots: [
      { hint: name, storage: 'number', first: 0 },
      { hint: `${name} carried`, storage: 'object', first: 0n },
    ],
    add: (block, state, [{ code }]) => addTo(block, state, code),
    remove: (block, state, [{ code }]) => addTo(block, state, js`-${code}`),
    merge: (block, [, carried], later) => block.add`${carried} += ${totalOf(later)};`,
  };
}

function totalOf([partial, carried]: readonly Expression[]): Expression {
  return js`${carried} + BigInt(${partial})`;
}

export function decimalSum(name: string, from: DecimalType, type: DecimalType): Accumulator {
  return {
    ...adding(name, from),
    value: (block, state) =>
      result(block, js`fitDecimal(${totalOf(state)}, ${from.scale}, ${typeConstant(block, type)})`, from, type),
  };
}

export function decimalAverage(name: string, from: DecimalType, type: DecimalType): Accumulator {
  return {
    ...withCount(adding(`${name} sum`, from), name),
    value(block, state) {
      const [sum, rows, target] = [totalOf(state), js`${state[2]} || 1`, typeConstant(block, type)];
      // Spark divides as doubles where the result has few enough digits, which decides how a tie rounds.
      const code =
        type.precision <= NUMBER_PRECISION
          ? js`doubleToDecimal(Number(${sum}) / ${rows} / ${Number(powerOfTen(from.scale))}, ${target})`
          : js`fitDecimal(divideHalfUp(${sum} * ${powerOfTen(type.scale - from.scale)}, BigInt(${rows})), ${type.scale}, ${target})`;
      return result(block, code, from, type);
    },
  };
}
