import { type DataType, isHeldAsObject, types } from '../../../runtime/types.ts';
import { type Expr, literal } from '../../ir/expression.ts';
import { flagOf, wholeSetting } from '../constant-arguments.ts';
import type { Clauses, Use, WindowFunction } from '../definition.ts';
import { described, type Described } from '../description.ts';
import { takesAs } from '../simple.ts';
import { spellPlain } from '../spelling.ts';
import { commonType, isTemporal } from '../type-rules.ts';

// The functions that give a value of another row.

function ignoresNulls(name: string, flag: Expr | undefined, { nulls }: Clauses): Expr {
  return literal(flagOf(name, flag) || nulls === 'ignore', types.boolean);
}

/** SQL casts a default to the value's type. The DSL, which drops no digits unasked, finds a type for both. */
function typeWithDefault(value: DataType, otherwise: Expr, use: Use): DataType | undefined {
  const { type } = otherwise;
  if (isTemporal(value) && type.kind === 'string' && otherwise.kind === 'literal') return value;
  const common = commonType([value, type]);
  if (!use.isSql || isHeldAsObject(value) || value.kind === 'null') return common;
  return takesAs(type, value, use) ? value : undefined;
}

const ROWS = 'FROM VALUES (1, 10), (2, NULL), (3, 30) AS t(id, x)';

function shifting(name: string, direction: 1 | -1, side: string, row: number, result: string): Described {
  const shiftOf = (args: readonly Expr[]): number => direction * wholeSetting(`The offset of ${name}`, args[1]) + 0;
  const definition: WindowFunction = {
    kind: 'window',
    name,
    takes: "a value, a constant offset, and a default of the value's type",
    arity: [1, 4],
    settings: [1, 3],
    clauses: ['nulls'],
    lower: ([value, offset = literal(1, types.int), otherwise = literal(null, types.null), flag], clauses) => [
      value,
      offset,
      otherwise,
      ignoresNulls(name, flag, clauses),
    ],
    frame: (args) => ({ unit: 'rows', start: shiftOf(args), end: shiftOf(args) }),
    spellCall: (call) => spellPlain(call, ['', '1', 'NULL']),
    resolve([value, offset, otherwise], use) {
      const type = typeWithDefault(value.type, otherwise, use);
      // The default may turn null in its cast.
      const mayFail = use.isSql === true && otherwise.type.kind === 'string' && type?.kind !== 'string';
      const nullable = value.nullable || otherwise.nullable || mayFail;
      return type && { params: [type, offset.type, type, types.boolean], type, nullable };
    },
    emit({ call: { args }, argument, pick }) {
      const nth = shiftOf(args);
      if (nth === 0) return argument(0);
      const hasDefault = args[2].kind !== 'literal' || args[2].value !== null;
      const choice = { nth, skipsNulls: flagOf(name, args[3]) };
      return pick(nth < 0 ? 'earlier' : 'later', choice, hasDefault ? argument(2) : undefined);
    },
  };
  return described(definition, {
    about: `The value in the row that is a constant \`offset\` of rows ${side} this one, by default 1. Where the partition has no such row it is \`default\`, or null. With \`ignore_nulls\`, or \`IGNORE NULLS\`, only rows with a value count.`,
    params: { x: 'any', 'offset?': 'int', 'default?': 'any', 'ignore_nulls?': 'boolean' },
    constants: ['default'],
    example: [`SELECT ${name}(x) IGNORE NULLS OVER (ORDER BY id) ${ROWS} QUALIFY id = ${row}`, result],
  });
}

const PLACE = 'The place of nth_value';

const nthValue: WindowFunction = {
  kind: 'window',
  name: 'nth_value',
  takes: 'a value and a constant place',
  arity: [2, 3],
  settings: [1, 2],
  clauses: ['nulls'],
  lower: ([value, nth, flag], clauses) => [
    value,
    literal(wholeSetting(PLACE, nth, 1), types.long),
    ignoresNulls('nth_value', flag, clauses),
  ],
  spellCall: ({ texts, nulls }) =>
    `nth_value(${texts[0]}, ${texts[1]})${nulls === 'ignore' || texts.at(2) === 'true' ? ' ignore nulls' : ''}`,
  resolve: (args) => ({ params: args.map(({ type }) => type), type: args[0].type, nullable: true }),
  emit: ({ call: { name, args }, pick }) =>
    pick('frame', { nth: wholeSetting(PLACE, args[1]), skipsNulls: flagOf(name, args[2]) }),
};

export const otherRows = [
  shifting('lag', -1, 'before', 3, '10'),
  shifting('lead', 1, 'after', 1, '30'),
  described(nthValue, {
    about:
      'The value in the `n`th row of the frame, counted from 1, or null if the frame has fewer. With `ignore_nulls`, or `IGNORE NULLS`, only rows with a value count.',
    params: { x: 'any', n: 'int', 'ignore_nulls?': 'boolean' },
    example: [`SELECT nth_value(x, 2) IGNORE NULLS OVER (ORDER BY id) ${ROWS} QUALIFY id = 3`, '30'],
  }),
];
