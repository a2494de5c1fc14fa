import type { Expression } from 'estree';
import { type DecimalType, isInterval, types } from '../../../runtime/types.ts';
import type { Block } from '../../emit/block.ts';
import { js } from '../../emit/template.ts';
import { orNull } from '../../emit/value.ts';
import type { FunctionColumn } from '../../ir/expression.ts';
import { printExpr } from '../../ir/print-expression.ts';
import type { Accumulator, AggregateFunction } from '../definition.ts';
import { described } from '../description.ts';
import { arithmeticType, fitsInt, fullInterval, isFloating } from '../type-rules.ts';
import { checkRange } from '../whole-numbers.ts';
import { decimalAverage, decimalAverageSignature, decimalSum, decimalSumSignature } from './decimals.ts';
import { nullWhenEmpty, numberSlot, objectSlot, withCount } from './parts.ts';

/** A total that throws when a whole number leaves its type. */
function checkedTotal({ column: { name, type }, args }: FunctionColumn): Accumulator {
  const addTo = (block: Block, total: Expression, amount: Expression, isSafe?: Expression): void => {
    if (isFloating(type)) block.add`${total} += ${amount};`;
    else
      block.add`${total} = ${checkRange(block, 'sum', js`${total} + ${amount}`, type, `sum(${printExpr(args[0])})`, isSafe)};`;
  };
  return {
    slots: [type.kind === 'int64' ? objectSlot(name, 0n) : numberSlot(name)],
    add(block, [total], [{ type: from, narrow, code }], headroom) {
      const isSmall = fitsInt(from) || (from.kind === 'long' && narrow);
      addTo(block, total, code, isSmall ? headroom?.() : undefined);
    },
    // Subtracting doubles would drift, and never get over an infinity.
    remove: isFloating(type) ? undefined : (block, [total], [{ code }]): void => addTo(block, total, js`-${code}`),
    merge: (block, [total], [later]) => addTo(block, total, later),
    value: (_, [total]) => ({ type, code: total }),
  };
}

/** A total that is null for good once it has left its type. Where ours is narrower than Spark's, that would be wrong, so it throws. */
function triedTotal(call: FunctionColumn): Accumulator {
  const { name, type } = call.column;
  if (type.kind !== 'int64' && type.kind !== 'yearMonthInterval') return checkedTotal(call);
  const addTo = (block: Block, total: Expression, amount: Expression): void =>
    block.unless(js`${total} === null`, (some) => {
      const exact = some.const('sum', js`${total} + ${amount}`);
      const wrapped = type.kind === 'int64' ? js`BigInt.asIntN(64, ${exact})` : js`${exact} | 0`;
      some.add`${total} = ${wrapped} === ${exact} ? ${exact} : null;`;
    });
  return {
    slots: [objectSlot(name, type.kind === 'int64' ? 0n : 0)],
    add: (block, [total], [{ code }]) => addTo(block, total, code),
    merge: (block, [total], [later]) =>
      block.add`if (${later} === null) ${total} = null; else { ${block.nested((some) => addTo(some, total, later))} }`,
    value: (_, [total]) => orNull(total, type),
  };
}

/**
 * A total that tells by itself whether it has had a row, which halves its state. It starts at -0, which no sum comes
 * back to as long as nothing added is -0.
 */
function markedTotal(call: FunctionColumn): Accumulator {
  const { name, type } = call.column;
  const total = checkedTotal(call);
  return {
    slots: [numberSlot(name, -0)],
    add: (block, state, [value], headroom) =>
      total.add(block, state, [{ ...value, code: js`${value.code} + 0` }], headroom),
    merge: (block, state, later) => total.merge(block, state, later),
    value: (_, [sum]) => ({ type, code: js`${sum} + 0`, isNull: js`Object.is(${sum}, -0)` }),
  };
}

function summing(name: string, isTried: boolean): AggregateFunction {
  return {
    kind: 'aggregate',
    name,
    takes: 'numbers or intervals',
    arity: [1, 1],
    commutes: () => !isTried,
    resolve([arg], { isSql }) {
      const given = isInterval(arg.type) ? arg.type : arithmeticType([arg.type], isSql);
      if (given?.kind === 'decimal') return decimalSumSignature(given);
      const from = isTried && isSql && given?.kind === 'long' ? types.int64 : given;
      const type = from && (isFloating(from) ? types.double : fitsInt(from) ? types.long : from);
      return from && type && { params: [from], type, nullable: isTried || undefined };
    },
    accumulator(call, mayBeEmpty) {
      const { name: hint, type } = call.column;
      // A window takes rows out again, and so has to count them.
      if (mayBeEmpty && !('frame' in call) && (type.kind === 'long' || type.kind === 'double'))
        return markedTotal(call);
      const total =
        type.kind === 'decimal'
          ? decimalSum(hint, call.args[0].type as DecimalType, type)
          : (isTried ? triedTotal : checkedTotal)(call);
      return nullWhenEmpty(total, hint, mayBeEmpty);
    },
  };
}

function doubleAverage(name: string, mayBeEmpty: boolean): Accumulator {
  return {
    slots: [numberSlot(`${name} sum`), numberSlot(`${name} count`)],
    add: (block, [total, rows], [value]) => block.add`${total} += ${value.code}; ${rows}++;`,
    merge: (block, [total, rows], later) => block.add`${total} += ${later[0]}; ${rows} += ${later[1]};`,
    value: (_, [total, rows]) => ({
      type: types.double,
      code: js`${total} / ${rows}`,
      isNull: mayBeEmpty ? js`${rows} === 0` : undefined,
    }),
  };
}

function intervalAverage(name: string, total: Accumulator): Accumulator {
  return {
    ...withCount(total, name),
    value(block, state) {
      const sum = total.value(block, state);
      return { ...sum, code: js`Number(divideHalfUp(BigInt(${sum.code}), BigInt(${state[1]} || 1)))` };
    },
  };
}

function averaging(name: string, isTried: boolean): AggregateFunction {
  return {
    kind: 'aggregate',
    name,
    takes: 'numbers or intervals',
    arity: [1, 1],
    commutes: () => !isTried,
    resolve([{ type }], { isSql }) {
      if (type.kind === 'decimal') return decimalAverageSignature(type);
      if (isInterval(type)) return { params: [type], type: fullInterval(type), nullable: isTried || undefined };
      const isNumber = arithmeticType([type], isSql) !== undefined || (isSql === true && type.kind === 'timestamp');
      return isNumber ? { params: [types.double], type: types.double } : undefined;
    },
    accumulator(call, mayBeEmpty) {
      const { name: hint, type } = call.column;
      if (type.kind === 'double') return doubleAverage(hint, mayBeEmpty);
      const average =
        type.kind === 'decimal'
          ? decimalAverage(hint, call.args[0].type as DecimalType, type)
          : intervalAverage(hint, (isTried ? triedTotal : checkedTotal)(call));
      return nullWhenEmpty(average, hint, mayBeEmpty);
    },
  };
}

export const avg = averaging('avg', false);

export const sums = [
  described(summing('sum', false), {
    about:
      'The total of numbers or intervals. Whole numbers add up to a `long`, and it is an error if they overflow it.',
    params: { x: 'number' },
    example: ['SELECT sum(x) FROM VALUES (3), (NULL), (8) AS t(x)', '11'],
  }),
  described(summing('try_sum', true), {
    about:
      'Like `sum`, but null where an `int64`, a decimal or an interval of months overflows. In SQL a `long` is added as an `int64`.',
    params: { x: 'number' },
    returns: 'NumberOf<$x>?',
    example: ['SELECT try_sum(x) FROM VALUES (9000000000000000000), (900000000000000000) AS t(x)', null],
  }),
  described(avg, {
    about: 'The mean of numbers or intervals.',
    params: { x: 'number' },
    aliases: ['mean'],
    example: ['SELECT avg(x) FROM VALUES (3), (NULL), (8) AS t(x)', '5.5'],
  }),
  described(averaging('try_avg', true), {
    about: 'Like `avg`, but null where the total of decimals or of intervals of months overflows.',
    params: { x: 'number' },
    returns: 'double?',
    example: ['SELECT try_avg(x) FROM VALUES (3), (8) AS t(x)', '5.5'],
  }),
];
