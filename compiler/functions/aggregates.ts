import type { Expression } from 'estree';
import {
  type DataType,
  type DecimalType,
  isHeldAsBigInt,
  isHeldAsObject,
  isHeldAsString,
  isInterval,
  types,
} from '../../runtime/types.ts';
import type { Block } from '../emit/block.ts';
import { compare } from '../emit/compare.ts';
import { joined } from '../emit/nodes.ts';
import { js } from '../emit/template.ts';
import { type Value, zeroOf } from '../emit/value.ts';
import type { Constant } from '../ir/expression.ts';
import { printExpr } from '../ir/print-expression.ts';
import { decimalAverage, decimalAverageSignature, decimalSum, decimalSumSignature } from './decimal-aggregates.ts';
import type { Accumulator, AggregateFunction, Slot } from './definition.ts';
import { arithmeticType, fitsInt, isFloating, isOrdered } from './type-rules.ts';
import { checkRange, isHeldAsInt } from './whole-numbers.ts';

function number(hint: string, first: Constant = 0): Slot {
  return { hint, storage: 'number', first };
}

/** Makes an accumulator give null until it has had a row, at the cost of a slot. */
function nullWhenEmpty(inner: Accumulator, hint: string, mayBeEmpty: boolean): Accumulator {
  if (!mayBeEmpty) return inner;
  const flag = inner.slots.length;
  return {
    slots: [...inner.slots, number(`has ${hint}`)],
    add(block, state, args, headroom) {
      inner.add(block, state, args, headroom);
      block.add`${state[flag]} = 1;`;
    },
    merge(block, state, later) {
      block.unless(js`${later[flag]} === 0`, (present) => {
        inner.merge(present, state, later);
        present.add`${state[flag]} = 1;`;
      });
    },
    value(block, state) {
      const value = inner.value(block, state);
      return { ...value, isNull: joined('||', [js`${state[flag]} === 0`, value.isNull]) };
    },
  };
}

const count: AggregateFunction = {
  kind: 'aggregate',
  name: 'count',
  takes: 'any values',
  arity: [0, Infinity],
  ofNoRows: 0,
  resolve: (args) => ({ params: args.map((arg) => arg.type), type: types.long, nullable: false }),
  accumulator: ({ column }) => ({
    slots: [number(column.name)],
    add: (block, [rows]) => block.add`${rows}++;`,
    merge: (block, [rows], [later]) => block.add`${rows} += ${later};`,
    value: (_, [rows]) => ({ type: types.long, code: rows }),
  }),
};

const sum: AggregateFunction = {
  kind: 'aggregate',
  name: 'sum',
  takes: 'numbers',
  arity: [1, 1],
  resolve([arg], { isSql }) {
    const from = isInterval(arg.type) ? arg.type : arithmeticType([arg.type], isSql);
    if (from?.kind === 'decimal') return decimalSumSignature(from);
    const type = from && (isFloating(from) ? types.double : fitsInt(from) ? types.long : from);
    return from && type && { params: [from], type };
  },
  accumulator({ column: { name, type }, args }, mayBeEmpty) {
    if (type.kind === 'decimal')
      return nullWhenEmpty(decimalSum(name, args[0].type as DecimalType, type), name, mayBeEmpty);
    const addTo = (block: Block, total: Expression, amount: Expression, isSafe?: Expression): void => {
      if (isFloating(type)) block.add`${total} += ${amount};`;
      else
        block.add`${total} = ${checkRange(block, 'sum', js`${total} + ${amount}`, type, `sum(${printExpr(args[0])})`, isSafe)};`;
    };
    const adding: Accumulator = {
      slots: [type.kind === 'int64' ? { hint: name, storage: 'object', first: 0n } : number(name)],
      add(block, [total], [{ type: from, narrow, code }], headroom) {
        const isSmall = fitsInt(from) || (from.kind === 'long' && narrow);
        addTo(block, total, code, isSmall ? headroom?.() : undefined);
      },
      merge: (block, [total], [later]) => addTo(block, total, later),
      value: (_, [total]) => ({ type, code: total }),
    };
    return nullWhenEmpty(adding, name, mayBeEmpty);
  },
};

function doubleAverage(name: string, mayBeEmpty: boolean): Accumulator {
  return {
    slots: [number(`${name} sum`), number(`${name} count`)],
    add: (block, [total, rows], [value]) => block.add`${total} += ${value.code}; ${rows}++;`,
    merge: (block, [total, rows], later) => block.add`${total} += ${later[0]}; ${rows} += ${later[1]};`,
    value: (_, [total, rows]) => ({
      type: types.double,
      code: js`${total} / ${rows}`,
      isNull: mayBeEmpty ? js`${rows} === 0` : undefined,
    }),
  };
}

const avg: AggregateFunction = {
  kind: 'aggregate',
  name: 'avg',
  takes: 'numbers',
  arity: [1, 1],
  resolve([{ type }], { isSql }) {
    if (type.kind === 'decimal') return decimalAverageSignature(type);
    const isNumber = arithmeticType([type], isSql) !== undefined || (isSql === true && type.kind === 'timestamp');
    return isNumber ? { params: [types.double], type: types.double } : undefined;
  },
  accumulator: ({ column: { name, type }, args }, mayBeEmpty) =>
    type.kind === 'decimal'
      ? nullWhenEmpty(decimalAverage(name, args[0].type as DecimalType, type), name, mayBeEmpty)
      : doubleAverage(name, mayBeEmpty),
};

/** Keeps the extreme in a number, which starts at the far end of the order so that any value replaces it. */
function numericExtreme(name: string, type: DataType, operator: '<' | '>'): Accumulator {
  const last = isFloating(type) ? NaN : Infinity;
  const keep = (block: Block, best: Expression, value: Value): void => {
    const held = { type, code: isFloating(type) ? block.atom('best', best) : best };
    block.add`if (${compare(value, operator, held)}) ${best} = ${type.kind === 'boolean' ? js`+${value.code}` : value.code};`;
  };
  return {
    slots: [number(name, operator === '<' ? last : -Infinity)],
    add: (block, [best], [value]) => keep(block, best, value),
    merge: (block, [best], [later]) => keep(block, best, { type, code: later }),
    value(_, [best]) {
      return { type, code: type.kind === 'boolean' ? js`${best} === 1` : isHeldAsInt(type) ? js`${best} | 0` : best };
    },
  };
}

/** Keeps the extreme as a JavaScript value, which starts as null. */
function objectExtreme(name: string, type: DataType, operator: '<' | '>', mayBeEmpty: boolean): Accumulator {
  const keep = (block: Block, best: Expression, value: Value): void =>
    block.add`if (${best} === null || ${compare(value, operator, { type, code: best })}) ${best} = ${value.code};`;
  return {
    slots: [{ hint: name, storage: 'object', first: null }],
    add: (block, [best], [value]) => keep(block, best, value),
    merge: (block, [best], [later]) =>
      block.unless(js`${later} === null`, (some) => keep(some, best, { type, code: later })),
    value: (_, [best]) =>
      mayBeEmpty ? { type, code: js`${best} ?? ${zeroOf(type)}`, isNull: js`${best} === null` } : { type, code: best },
  };
}

function extreme(name: string, operator: '<' | '>'): AggregateFunction {
  return {
    kind: 'aggregate',
    name,
    takes: 'any value but a map',
    arity: [1, 1],
    resolve: ([{ type }]) => (isOrdered(type) ? { params: [type], type } : undefined),
    accumulator: ({ column: { name: hint, type } }, mayBeEmpty) =>
      isHeldAsString(type) || isHeldAsBigInt(type) || isHeldAsObject(type)
        ? objectExtreme(hint, type, operator, mayBeEmpty)
        : nullWhenEmpty(numericExtreme(hint, type, operator), hint, mayBeEmpty),
  };
}

export const aggregates: readonly AggregateFunction[] = [count, sum, avg, extreme('min', '<'), extreme('max', '>')];
