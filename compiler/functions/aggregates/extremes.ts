import type { Expression } from 'estree';
import { type DataType, isHeldAsObject, types } from '../../../runtime/types.ts';
import type { Block } from '../../emit/block.ts';
import { compare } from '../../emit/compare.ts';
import { js } from '../../emit/template.ts';
import { orNull, type Value } from '../../emit/value.ts';
import type { Accumulator, AggregateFunction } from '../definition.ts';
import { described } from '../description.ts';
import { isCondition, isFloating, isOrdered } from '../type-rules.ts';
import { fitsNumberSlot, fromSlot, nullWhenEmpty, numberSlot, objectSlot, toSlot } from './parts.ts';

/** Keeps the extreme in a number, which starts at the far end of the order so that any value replaces it. */
function numericExtreme(name: string, type: DataType, operator: '<' | '>', mayBeEmpty: boolean): Accumulator {
  const first = operator === '>' ? -Infinity : isFloating(type) ? NaN : Infinity;
  const keep = (block: Block, best: Expression, value: Value): void => {
    const held = { type, code: isFloating(type) ? block.atom('best', best) : best };
    block.add`if (${compare(value, operator, held)}) ${best} = ${toSlot(value)};`;
  };
  const kept: Accumulator = {
    slots: [numberSlot(name, first)],
    add: (block, [best], [value]) => keep(block, best, value),
    merge: (block, [best], [later]) => keep(block, best, { type, code: later }),
    value: (_, [best]) => fromSlot(best, type),
  };
  if (isFloating(type) || !mayBeEmpty) return nullWhenEmpty(kept, name, mayBeEmpty);
  // No other type has an infinity, so that shows that there has been no row.
  return { ...kept, value: (_, [best]) => ({ ...fromSlot(best, type), isNull: js`${best} === ${first}` }) };
}

/** Keeps the extreme as a JavaScript value, which starts as null. */
function objectExtreme(name: string, type: DataType, operator: '<' | '>', mayBeEmpty: boolean): Accumulator {
  const keep = (block: Block, best: Expression, value: Value): void =>
    block.add`if (${best} === null || ${compare(value, operator, { type, code: best })}) ${best} = ${value.code};`;
  return {
    slots: [objectSlot(name)],
    add: (block, [best], [value]) => keep(block, best, value),
    merge: (block, [best], [later]) =>
      block.unless(js`${later} === null`, (some) => keep(some, best, { type, code: later })),
    value: (_, [best]) => (mayBeEmpty ? orNull(best, type) : { type, code: best }),
  };
}

function extreme(name: string, operator: '<' | '>'): AggregateFunction {
  return {
    kind: 'aggregate',
    name,
    takes: 'any value but a map',
    arity: [1, 1],
    keeps: operator,
    // Of 0 and -0 it keeps the first.
    commutes: ({ column: { type } }) => !isFloating(type) && !isHeldAsObject(type),
    resolve: ([{ type }]) => (isOrdered(type) ? { params: [type], type } : undefined),
    accumulator: ({ column: { name: hint, type } }, mayBeEmpty) =>
      fitsNumberSlot(type)
        ? numericExtreme(hint, type, operator, mayBeEmpty)
        : objectExtreme(hint, type, operator, mayBeEmpty),
  };
}

/** False comes before true, so all are true if the least is, and some is if the greatest is. */
function booleanExtreme(name: string, operator: '<' | '>'): AggregateFunction {
  return {
    ...extreme(name, operator),
    takes: 'booleans',
    resolve: ([arg]) => (isCondition(arg.type) ? { params: [types.boolean], type: types.boolean } : undefined),
  };
}

export const extremes = [
  described(extreme('min', '<'), {
    about: 'The least value.',
    params: { x: 'any' },
    example: ["SELECT min(x) FROM VALUES ('pear'), ('fig'), (NULL) AS t(x)", 'fig'],
  }),
  described(extreme('max', '>'), {
    about: 'The greatest value. NaN is greater than every number.',
    params: { x: 'any' },
    example: ["SELECT max(x) FROM VALUES ('pear'), ('fig'), (NULL) AS t(x)", 'pear'],
  }),
  described(booleanExtreme('bool_and', '<'), {
    about: 'Whether all the values that are not null are true.',
    params: { condition: 'boolean' },
    aliases: ['every'],
    example: ['SELECT bool_and(x > 4) FROM VALUES (3), (6) AS t(x)', 'false'],
  }),
  described(booleanExtreme('bool_or', '>'), {
    about: 'Whether any of the values is true.',
    params: { condition: 'boolean' },
    aliases: ['any', 'some'],
    example: ['SELECT bool_or(x > 4) FROM VALUES (3), (6) AS t(x)', 'true'],
  }),
];
