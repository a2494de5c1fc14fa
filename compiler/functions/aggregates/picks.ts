import type { Expression } from 'estree';
import { arrayType, types } from '../../../runtime/types.ts';
import type { Block } from '../../emit/block.ts';
import { compare } from '../../emit/compare.ts';
import { js } from '../../emit/template.ts';
import type { Value } from '../../emit/value.ts';
import { type FunctionColumn, literal } from '../../ir/expression.ts';
import { flagOf } from '../constant-arguments.ts';
import type { Accumulator, AggregateFunction } from '../definition.ts';
import { described, type Described, type Description } from '../description.ts';
import { takesAs } from '../simple.ts';
import { spellFirstArgument } from '../spelling.ts';
import { isOrdered } from '../type-rules.ts';
import { fromSlot, numberSlot, slotFor, type State, toSlot } from './parts.ts';
import { summarized } from './summarized.ts';

// Aggregates that give the value of one row. A state has a mark, that value, and perhaps the key that chose it.

const [NO_ROW, A_VALUE, A_NULL] = [0, 1, 2];

/** The test that a state keeps its row when a later one comes, whose key this is. Without a test it never does. */
type Keeps = (state: State, key: Expression) => Expression | undefined;

function picking({ column }: FunctionColumn, keys: readonly Value['type'][], keeps: Keeps): Accumulator {
  const { name, type, nullable } = column;
  const offer = (block: Block, state: State, row: State): void =>
    block.unless(keeps(state, row[2]), (taken) => row.forEach((code, at) => taken.add`${state[at]} = ${code};`));
  return {
    slots: [numberSlot(`has ${name}`, NO_ROW), slotFor(name, type), ...keys.map((key) => slotFor(`${name} key`, key))],
    seesNulls: true,
    add(block, state, args) {
      const [{ isNull }] = args;
      const mark = isNull ? js`${isNull} ? ${A_NULL} : ${A_VALUE}` : js`${A_VALUE}`;
      block.unless(args.at(1)?.isNull, (keyed) => offer(keyed, state, [mark, ...args.map(toSlot)]));
    },
    merge: (block, state, later) => block.unless(js`${later[0]} === ${NO_ROW}`, (some) => offer(some, state, later)),
    value: (_, [mark, value]) => ({
      ...fromSlot(value, type),
      isNull: nullable ? js`${mark} !== ${A_VALUE}` : undefined,
    }),
  };
}

function byPosition(
  name: string,
  isFirst: boolean,
  description: Pick<Description, 'about' | 'example' | 'aliases'>,
): Described {
  const definition: AggregateFunction = {
    kind: 'aggregate',
    name,
    takes: 'a value, and whether to ignore nulls',
    arity: [1, 2],
    settings: [1],
    clauses: ['nulls'],
    lower: ([value, flag], { nulls }) => ({
      name,
      args: [value, literal(flagOf(name, flag) || nulls === 'ignore', types.boolean)],
    }),
    // With a clause, Spark forgets that the call used an alias.
    spellCall: (call) => spellFirstArgument(call.nulls ? { ...call, name } : call),
    resolve: (args) => ({ params: args.map(({ type }) => type), type: args[0].type }),
    choosesRow: ({ args }) => ({ nth: isFirst ? 1 : -1, skipsNulls: flagOf(name, args.at(1)) }),
    accumulator: (call) => ({
      ...picking(call, [], ([mark]) => (isFirst ? js`${mark} !== ${NO_ROW}` : undefined)),
      seesNulls: !flagOf(name, call.args.at(1)),
    }),
  };
  return described(definition, { ...description, params: { x: 'any', 'ignore_nulls?': 'boolean' }, returns: '$x' });
}

function byKey(name: string, operator: '<' | '>', which: string, result: string): Described {
  const ranked = summarized({
    create: ([count]) => js`new RankedSummary(${count}, ${operator === '>' ? 1 : -1})`,
    isBounded: true,
    skips: ([, key]) => key.isNull,
  });
  const definition: AggregateFunction = {
    kind: 'aggregate',
    name,
    takes: 'a value, a key that is no map, and perhaps a count',
    arity: [2, 3],
    settings: [2],
    resolve([{ type }, key, ...count], use) {
      if (!isOrdered(key.type) || !count.every((arg) => takesAs(arg.type, types.int, use))) return undefined;
      return {
        params: [type, key.type, types.int],
        type: count.length > 0 ? arrayType(type) : type,
        nullable: count.length > 0 || undefined,
      };
    },
    accumulator(call, ...use) {
      if (call.args.length > 2) return ranked(call, ...use);
      const { type } = call.args[1];
      const keeps: Keeps = ([mark, , held], key) =>
        js`${mark} !== ${NO_ROW} && ${compare({ type, code: held }, operator, { type, code: key })}`;
      return picking(call, [type], keeps);
    },
  };
  return described(definition, {
    about: `The \`x\` of the row with the ${which} \`key\`, and of tied rows the last. With a constant \`count\`, an array from that many rows.`,
    params: { x: 'any', key: 'any', 'count?': 'int' },
    example: [`SELECT ${name}(x, key) FROM VALUES ('fig', 7), ('pear', 2), ('plum', NULL) AS t(x, key)`, result],
  });
}

const ROWS = 'FROM VALUES (NULL), (4), (6), (NULL) AS t(x)';

export const picks = [
  byPosition('first', true, {
    about: 'The value of the first row. With `ignore_nulls`, or `IGNORE NULLS`, the first that is not null.',
    aliases: ['first_value'],
    example: [`SELECT first(x) IGNORE NULLS ${ROWS}`, '4'],
  }),
  byPosition('last', false, {
    about: 'The value of the last row. With `ignore_nulls`, or `IGNORE NULLS`, the last that is not null.',
    aliases: ['last_value'],
    example: [`SELECT last(x, true) ${ROWS}`, '6'],
  }),
  byPosition('any_value', true, {
    about: 'The value of some row. With `ignore_nulls`, or `IGNORE NULLS`, one that is not null if there is any.',
    example: ['SELECT any_value(x, true) FROM VALUES (NULL), (4) AS t(x)', '4'],
  }),
  byKey('min_by', '<', 'least', 'pear'),
  byKey('max_by', '>', 'greatest', 'fig'),
];
