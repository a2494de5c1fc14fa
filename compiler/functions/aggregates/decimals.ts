import type { Expression } from 'estree';
import { type DecimalType, isHeldAsBigInt, MAX_PRECISION, NUMBER_PRECISION } from '../../../runtime/types.ts';
import { powerOfTen } from '../../../runtime/values/decimal.ts';
import { LIMB_BITS } from '../../../runtime/values/limbs.ts';
import type { Block } from '../../emit/block.ts';
import { typeConstant } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import { orNull, type Value } from '../../emit/value.ts';
import { grownDecimal } from '../decimal-types.ts';
import type { Accumulator, AggregateFunction, Signature } from '../definition.ts';
import { LARGEST_EXACT } from '../unscaled.ts';
import { nullWhenEmpty, numberSlot, objectSlot, type State, withCount } from './parts.ts';

const SUM_DIGITS = 10;
const AVERAGE_DIGITS = 4;

/** Only a type that the limit on precision has cut short can overflow, which gives null. */
const mayOverflow = ({ precision }: DecimalType): boolean => precision + SUM_DIGITS > MAX_PRECISION;

function signatureOf(from: DecimalType, morePrecision: number, moreScale: number): Signature {
  const type = grownDecimal(from, morePrecision, moreScale);
  return { params: [from], type, ...(mayOverflow(from) && { nullable: true }) };
}

export function decimalSumSignature(from: DecimalType): Signature {
  return signatureOf(from, SUM_DIGITS, 0);
}

export function decimalAverageSignature(from: DecimalType): Signature {
  return signatureOf(from, AVERAGE_DIGITS, AVERAGE_DIGITS);
}

function result(block: Block, code: Expression, from: DecimalType, type: DecimalType): Value {
  const value = orNull(block.const('decimal', code), type);
  return mayOverflow(from) ? value : { ...value, isNull: undefined };
}

/** A way to add decimals up. */
interface Adding extends Omit<Accumulator, 'value'> {
  /** The total as a bigint. */
  readonly total: (state: State) => Expression;
}

const LIMB = 2 ** LIMB_BITS;

/** Adds to one limb of a total, and carries to the next before it could lose a digit. */
function addToLimb(block: Block, [limb, next]: State, amount: Expression): void {
  block.unless(js`Math.abs(${limb} += ${amount}) <= ${LARGEST_EXACT}`, (full) => {
    const carry = full.const('carry', js`Math.trunc(${limb} / ${LIMB})`);
    full.add`${limb} -= ${carry} * ${LIMB}; ${next} += ${carry};`;
  });
}

function addingNumbers(name: string): Adding {
  return {
    slots: [numberSlot(name), numberSlot(`${name} carried`)],
    add: (block, state, [{ code }]) => addToLimb(block, state, code),
    remove: (block, state, [{ code }]) => addToLimb(block, state, js`-${code}`),
    merge(block, state, later) {
      addToLimb(block, state, later[0]);
      block.add`${state[1]} += ${later[1]};`;
    },
    total: ([low, middle]) => js`joinLimbs(${low}, ${middle}, 0)`,
  };
}

function addingBigInts(name: string): Adding {
  return {
    slots: [objectSlot(name, 0n)],
    add: (block, [total], [{ code }]) => block.add`${total} += ${code};`,
    remove: (block, [total], [{ code }]) => block.add`${total} -= ${code};`,
    merge: (block, [total], [later]) => block.add`${total} += ${later};`,
    total: ([total]) => total,
  };
}

/** Takes a double, and a bigint in its place where it is NaN. A total that passes 2^150 has overflowed for good. */
function addingEither(name: string): Adding {
  const merge = (block: Block, state: State, limbs: State): void => {
    addToLimb(block, state, limbs[0]);
    addToLimb(block, state.slice(1), limbs[1]);
    block.add`if (Math.abs(${state[2]} += ${limbs[2]}) > ${2 ** 52}) ${state[2]} = Infinity;`;
  };
  return {
    slots: [numberSlot(name), numberSlot(`${name} carried`), numberSlot(`${name} highest`)],
    add(block, state, [{ code }, exact]) {
      const limbs = [0, 1, 2].map((at) => js`limbOf(${exact.code}, ${at})`);
      const quickly = block.nested((small) => addToLimb(small, state, code));
      block.add`if (${code} === ${code}) { ${quickly} } else { ${block.nested((large) => merge(large, state, limbs))} }`;
    },
    merge,
    total: (state) => js`joinLimbs(${state.slice(0, 3)})`,
  };
}

function addingFor(name: string, from: DecimalType): Adding {
  return isHeldAsBigInt(from) ? addingBigInts(name) : addingNumbers(name);
}

export function decimalSum(
  name: string,
  from: DecimalType,
  type: DecimalType,
  { total, ...adding } = addingFor(name, from),
): Accumulator {
  return {
    ...adding,
    value(block, state) {
      const sum = total(state);
      if (mayOverflow(from))
        return result(block, js`fitDecimal(${sum}, ${from.scale}, ${typeConstant(block, type)})`, from, type);
      return { type, code: block.const('decimal', isHeldAsBigInt(type) ? sum : js`Number(${sum})`) };
    },
  };
}

export function decimalAverage(
  name: string,
  from: DecimalType,
  type: DecimalType,
  adding = addingFor(`${name} sum`, from),
): Accumulator {
  return {
    ...withCount(adding, name),
    value(block, state) {
      const [sum, rows] = [adding.total(state), js`${state[adding.slots.length]} || 1`];
      const target = typeConstant(block, type);
      // Spark divides as doubles where the result has few enough digits, which decides how a tie rounds.
      const code =
        type.precision <= NUMBER_PRECISION
          ? js`doubleToDecimal(Number(${sum}) / ${rows} / ${Number(powerOfTen(from.scale))}, ${target})`
          : js`fitDecimal(divideHalfUp(${sum} * ${powerOfTen(type.scale - from.scale)}, BigInt(${rows})), ${type.scale}, ${target})`;
      return result(block, code, from, type);
    },
  };
}

function inDoubles(name: string, signature: typeof decimalSumSignature, make: typeof decimalSum): AggregateFunction {
  return {
    kind: 'aggregate',
    name,
    takes: 'a decimal as a double without its point, and the decimal where that is NaN',
    arity: [2, 2],
    commutes: () => true,
    resolve: (args) => ({ ...signature(args[1].type as DecimalType), params: args.map(({ type }) => type) }),
    accumulator({ column: { name: hint, type }, args }, mayBeEmpty) {
      const total = make(hint, args[1].type as DecimalType, type as DecimalType, addingEither(hint));
      return nullWhenEmpty(total, hint, mayBeEmpty);
    },
  };
}

export const decimalForms = [
  inDoubles('sum in doubles', decimalSumSignature, decimalSum),
  inDoubles('avg in doubles', decimalAverageSignature, decimalAverage),
];
