import type { Expression } from 'estree';
import type { DataType } from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import type { Accumulator, AggregateFunction } from '../definition.ts';
import { described, type Described } from '../description.ts';
import { bitsType, fitsInt } from '../type-rules.ts';
import { fromSlot, nullWhenEmpty, numberSlot, objectSlot } from './parts.ts';

type Operator = '&' | '|' | '^';

const WORD = 2 ** 32;

/** JavaScript's operators take 32 bits of a number, so a `long` is kept as its low and high words. */
function combining(name: string, type: DataType, operator: Operator): Accumulator {
  const first = operator === '&' ? -1 : 0;
  const isSplit = type.kind === 'long';
  const merge: Accumulator['merge'] = (block, state, later) =>
    slots.forEach((_, at) => {
      const combined: Expression = { type: 'BinaryExpression', operator, left: state[at], right: later[at] };
      block.add`${state[at]} = ${combined};`;
    });
  const slots = [
    type.kind === 'int64' ? objectSlot(name, BigInt(first)) : numberSlot(name, first),
    ...(isSplit ? [numberSlot(`${name} high`, first)] : []),
  ];
  const add: Accumulator['add'] = (block, state, [{ code }]) =>
    merge(block, state, [code, js`Math.floor(${code} / ${WORD})`]);
  return {
    slots,
    add,
    remove: operator === '^' ? add : undefined,
    merge,
    value: (_, [low, high]) =>
      isSplit
        ? { type, code: js`${high} * ${WORD} + (${low} >>> 0)` }
        : fitsInt(type)
          ? fromSlot(low, type)
          : { type, code: low },
  };
}

function bitwise(name: string, operator: Operator, which: string, result: string): Described {
  const definition: AggregateFunction = {
    kind: 'aggregate',
    name,
    takes: 'whole numbers',
    arity: [1, 1],
    commutes: () => true,
    resolve([arg]) {
      const type = bitsType(arg.type);
      return type && { params: [type], type };
    },
    accumulator: ({ column }, mayBeEmpty) =>
      nullWhenEmpty(combining(column.name, column.type, operator), column.name, mayBeEmpty),
  };
  return described(definition, {
    about: `The bits that are set in ${which} of the whole numbers.`,
    params: { x: 'long' },
    returns: 'NumberOf<$x>',
    example: [`SELECT ${name}(x) FROM VALUES (12), (10) AS t(x)`, result],
  });
}

export const bits = [
  bitwise('bit_and', '&', 'all', '8'),
  bitwise('bit_or', '|', 'any', '14'),
  bitwise('bit_xor', '^', 'an odd number', '6'),
];
