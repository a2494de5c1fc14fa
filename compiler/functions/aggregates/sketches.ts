import type { Expression } from 'estree';
import { arrayType, type DataType, isInterval, structType, types } from '../../../runtime/types.ts';
import type { Block } from '../../emit/block.ts';
import { decimalAsDouble } from '../../emit/decimal.ts';
import { typeConstant } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import type { Value } from '../../emit/value.ts';
import { literal } from '../../ir/expression.ts';
import type { AggregateFunction, Use } from '../definition.ts';
import { described } from '../description.ts';
import { takesAs } from '../simple.ts';
import { spellFirstArgument, spellPlain } from '../spelling.ts';
import { arithmeticType, isIntegral, isTemporal } from '../type-rules.ts';
import { count } from './counts.ts';
import { atFractions } from './percentiles.ts';
import { type Create, summarized } from './summarized.ts';

const DEFAULT_ACCURACY = 10_000;
const DEFAULT_DEVIATION = 0.05;

/** The type in which a sketch takes these values. It works on doubles, and turns its results back. */
function sketchedType(type: DataType, { isSql }: Use): DataType | undefined {
  return isTemporal(type) || isInterval(type) ? type : arithmeticType([type], isSql);
}

function asDouble([{ type, code }]: readonly Value[]): Expression[] {
  return [type.kind === 'decimal' ? decimalAsDouble(code, type) : type.kind === 'int64' ? js`Number(${code})` : code];
}

function fromDouble(block: Block, type: DataType, code: Expression): Expression {
  switch (type.kind) {
    case 'double':
      return code;
    case 'float':
      return js`Math.fround(${code})`;
    case 'decimal':
      return js`sketchedDecimal(${code}, ${typeConstant(block, type)})`;
    case 'int64':
      return js`doubleToInt64(${code})`;
    default:
      return js`Math.trunc(${code}) + 0`;
  }
}

/** Makes a state from the settings and a function that turns a double back. */
type CreateSketch = (args: readonly Expression[]) => Expression;

function sketching(create: CreateSketch, createSliding?: CreateSketch): AggregateFunction['accumulator'] {
  const restoring =
    (make: CreateSketch): Create =>
    (settings, { args: [{ type }] }, block) => {
      const { program } = block;
      const restore = program.once(`restore ${JSON.stringify(type)}`, () => {
        const double = program.names.fresh('double');
        return program.state(`as ${type.kind}`, js`(${double}) => ${fromDouble(block, type, double)}`);
      });
      return make([...settings, restore]);
    };
  return summarized({
    create: restoring(create),
    createSliding: createSliding && restoring(createSliding),
    items: asDouble,
  });
}

const approxPercentile: AggregateFunction = {
  kind: 'aggregate',
  name: 'approx_percentile',
  takes: 'numbers, times or intervals, a constant fraction or array of fractions, and perhaps a whole accuracy',
  arity: [2, 3],
  settings: [1, 2],
  lower: ([value, fractions, accuracy = literal(DEFAULT_ACCURACY, types.int)]) => ({
    name: 'approx_percentile',
    args: [value, fractions, accuracy],
  }),
  spellCall: (call) => spellPlain(call, ['', '', `${DEFAULT_ACCURACY}`]),
  resolve([value, fractions, accuracy], use) {
    const type = sketchedType(value.type, use);
    const signature = type && isIntegral(accuracy.type) ? atFractions(type, type, fractions, use) : undefined;
    return signature && { ...signature, params: [...signature.params, accuracy.type], nullable: true };
  },
  accumulator: sketching(
    (args) => js`approximatePercentileSummary(${args})`,
    (args) => js`slidingApproximatePercentile(${args})`,
  ),
};

const histogram: AggregateFunction = {
  kind: 'aggregate',
  name: 'histogram_numeric',
  takes: 'numbers, times or intervals, and a constant number of bins',
  arity: [2, 2],
  settings: [1],
  resolve([value, bins], use) {
    const type = sketchedType(value.type, use);
    if (!type || !takesAs(bins.type, types.int, use)) return undefined;
    const bin = structType([
      { name: 'x', type, nullable: true },
      { name: 'y', type: types.double, nullable: true },
    ]);
    return { params: [type, types.int], type: arrayType(bin) };
  },
  accumulator: sketching((args) => js`histogramSummary(${args})`),
};

/** Its arguments are the value, which is there for its nulls, the deviation, and the value's hash. */
const distinctHashes: AggregateFunction = {
  ...count,
  name: 'approx_count_distinct of hashes',
  takes: 'a value and a constant relative deviation',
  arity: [3, 3],
  settings: [1],
  resolve: ([value, deviation, hash], use) =>
    takesAs(deviation.type, types.double, use)
      ? { params: [value.type, types.double, hash.type], type: types.long, nullable: false }
      : undefined,
  accumulator: summarized({
    create: (settings) => js`new DistinctSketch(${settings})`,
    isBounded: true,
    items([, hash], block) {
      block.add`scratchInt64[0] = ${hash.code};`;
      return [js`scratchWords[1]`, js`scratchWords[0]`];
    },
  }),
};

const approxCountDistinct: AggregateFunction = {
  ...distinctHashes,
  name: 'approx_count_distinct',
  arity: [1, 2],
  lower: ([value, deviation = literal(DEFAULT_DEVIATION, types.double)], _, call) => ({
    name: distinctHashes.name,
    args: [value, deviation, call('xxhash64', [value])],
  }),
  spellCall: spellFirstArgument,
};

export const sketchForms = [distinctHashes];

const ROWS = 'FROM VALUES (10), (20), (20), (80) AS t(x)';

export const sketches = [
  described(approxPercentile, {
    about:
      'A value whose rank is within 1 / `accuracy` (10,000 by default) of a constant `fraction` of the rows. An array of fractions gives an array.',
    params: { x: 'number', fraction: 'double', 'accuracy?': 'int' },
    aliases: ['percentile_approx'],
    example: [`SELECT approx_percentile(x, 0.5) ${ROWS}`, '20'],
  }),
  described(histogram, {
    about: 'A histogram with at most `bins` bins of uneven width, each a struct of its centre `x` and its height `y`.',
    params: { x: 'number', bins: 'int' },
    returns: '{ x: number | bigint | null; y: number | null }[]',
    example: [`SELECT histogram_numeric(x, 2) ${ROWS}`, '[{16, 3.0}, {80, 1.0}]'],
  }),
  described(approxCountDistinct, {
    about:
      'An estimate of the number of distinct values by HyperLogLog++, with this relative standard `deviation` (0.05 by default).',
    params: { x: 'any', 'deviation?': 'double' },
    returns: 'long!',
    example: [`SELECT approx_count_distinct(x) ${ROWS}`, '3'],
  }),
];
