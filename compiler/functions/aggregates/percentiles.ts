import type { Expression } from 'estree';
import { arrayType, type DataType, isInterval, types } from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import { type Expr, type FunctionColumn, literal } from '../../ir/expression.ts';
import type { AggregateFunction, Signature, Use } from '../definition.ts';
import { described, type Described } from '../description.ts';
import { takesAs } from '../simple.ts';
import { spellPlain, spellWithinGroup } from '../spelling.ts';
import { arithmeticType, fullInterval, isIntegral, isOpen } from '../type-rules.ts';
import { soleKey } from './clauses.ts';
import { listed } from './listed.ts';
import { summarized } from './summarized.ts';

/** The signature of a percentile of values of type `from`: one result for a fraction, and an array for an array of them. */
export function atFractions(from: DataType, result: DataType, { type }: Expr, use: Use): Signature | undefined {
  const isList = type.kind === 'array';
  if (!takesAs(isList ? type.element : type, types.double, use)) return undefined;
  return {
    params: [from, isList ? arrayType(types.double) : types.double],
    type: isList ? arrayType(result, false) : result,
    nullable: isList || undefined,
  };
}

function exactSignature([{ type }, fractions]: readonly Expr[], use: Use): Signature | undefined {
  if (isInterval(type)) return atFractions(type, fullInterval(type), fractions, use);
  return arithmeticType([type], use.isSql) && atFractions(types.double, types.double, fractions, use);
}

function isWhole({ args }: FunctionColumn): boolean {
  return isInterval(args[0].type);
}

const createSliding = ([fractions]: readonly Expression[], call: FunctionColumn): Expression =>
  js`slidingPercentile(${fractions}, ${isWhole(call)})`;

function runtimeSettings(settings: readonly Expression[], call: FunctionColumn): Expression[] {
  const [fractions, isDiscrete = js`false`, isDescending = js`false`] = settings;
  return [fractions, js`${isWhole(call)}`, isDiscrete, isDescending];
}

const overFrame = summarized({
  createSliding,
  create: (settings, call) => js`percentileSummary(${runtimeSettings(settings, call)})`,
});

const plain: AggregateFunction['accumulator'] = (call, mayBeEmpty, settings) =>
  'frame' in call
    ? overFrame(call, mayBeEmpty, settings)
    : listed(
        call,
        settings,
        (numbers, count, given) => js`percentilesOf(${numbers}, ${count}, ${runtimeSettings(given, call)})`,
      );

const weighted = summarized({
  createSliding,
  create: ([fractions], call) => js`weightedPercentileSummary(${fractions}, ${isWhole(call)})`,
  items: ([value, frequency]) => [value.code, js`percentileFrequency(Number(${frequency.code}))`],
});

const percentile: AggregateFunction = {
  kind: 'aggregate',
  name: 'percentile',
  takes: 'numbers or intervals, a constant fraction or array of fractions, and perhaps a whole frequency',
  arity: [2, 3],
  settings: [1],
  spellCall: (call) => spellPlain(call, ['', '', '1']),
  resolve(args, use) {
    const [signature, frequency] = [exactSignature(args, use), args.at(2)?.type];
    if (!signature || !frequency) return signature;
    if (!isIntegral(frequency) && !isOpen(frequency)) return undefined;
    return { ...signature, params: [...signature.params, isOpen(frequency) ? types.long : frequency], nullable: true };
  },
  accumulator: (call, ...use) => (call.args.length > 2 ? weighted : plain)(call, ...use),
};

/** Its arguments are the value, the fraction, whether it is discrete, and whether it descends. */
const ordered: AggregateFunction = {
  kind: 'aggregate',
  name: 'median or percentile',
  takes: 'numbers or intervals, and a constant fraction',
  arity: [4, 4],
  settings: [1, 2, 3],
  needsWholePartition: true,
  resolve(args, use) {
    const signature = exactSignature(args, use);
    return signature && { ...signature, params: [...signature.params, types.boolean, types.boolean] };
  },
  accumulator: plain,
};

function orderedCall(value: Expr, fraction: Expr, ...flags: readonly boolean[]): { name: string; args: Expr[] } {
  return { name: ordered.name, args: [value, fraction, ...flags.map((flag) => literal(flag, types.boolean))] };
}

const median: AggregateFunction = {
  ...ordered,
  name: 'median',
  arity: [1, 1],
  lower: ([value]) => orderedCall(value, literal(0.5, types.double), false, false),
};

const ROWS = 'FROM VALUES (10), (20), (40), (80) AS t(x)';

function withinGroup(name: string, isDiscrete: boolean, about: string, result: string): Described {
  const definition: AggregateFunction = {
    ...ordered,
    name,
    arity: [1, 1],
    clauses: ['order'],
    lower([fraction], clauses) {
      const { expr, descending } = soleKey(name, clauses);
      return orderedCall(expr, fraction, isDiscrete, descending);
    },
    spellCall: (call) =>
      spellPlain(call) + (call.order ?? []).map((key) => spellWithinGroup(key.text, key.descending)).join(''),
  };
  return described(definition, {
    about: `${about} It needs \`WITHIN GROUP (ORDER BY x)\`.`,
    params: { fraction: 'double' },
    example: [`SELECT ${name}(0.5) WITHIN GROUP (ORDER BY x) ${ROWS}`, result],
  });
}

export const percentileForms = [ordered];

export const percentiles = [
  described(median, {
    about: 'The middle value, or the mean of the two in the middle.',
    params: { x: 'number' },
    returns: 'double',
    example: [`SELECT median(x) ${ROWS}`, '30.0'],
  }),
  described(percentile, {
    about:
      'The exact percentile at a constant `fraction` from 0 to 1, between the two nearest values. An array of fractions gives an array. Each row counts `frequency` times.',
    params: { x: 'number', fraction: 'double', 'frequency?': 'long' },
    example: [`SELECT percentile(x, array(0.25, 0.5)) ${ROWS}`, '[17.5, 30.0]'],
  }),
  withinGroup('percentile_cont', false, 'The percentile at `fraction`, between the two nearest values.', '30.0'),
  withinGroup(
    'percentile_disc',
    true,
    'The first value that has at least this `fraction` of the rows up to it.',
    '20.0',
  ),
];
