import type { Expression } from 'estree';
import { types } from '../../../runtime/types.ts';
import type { Block } from '../../emit/block.ts';
import { js } from '../../emit/template.ts';
import type { Value } from '../../emit/value.ts';
import type { Accumulator, AggregateFunction } from '../definition.ts';
import { type Described, described, type Description } from '../description.ts';
import { asDoubles, numberSlot, type State } from './parts.ts';

/** A statistic, and the test that it is not defined. */
export type Statistic = (state: State) => readonly [code: Expression, isNull: Expression];

/** Running sums, which all start at zero and of which the first counts the rows. */
export interface Sums extends Pick<Accumulator, 'slots' | 'add'> {
  /** The arithmetic of a merge with a later state that has rows. */
  readonly combine: Accumulator['merge'];
}

function mergeSums({ combine }: Sums, block: Block, state: State, later: State): void {
  const copy = block.nested((empty) => state.forEach((slot, at) => empty.add`${slot} = ${later[at]};`));
  const both = block.nested((inner) => combine(inner, state, later));
  block.add`if (${state[0]} === 0) { ${copy} } else if (${later[0]} !== 0) { ${both} }`;
}

/**
 * Spark merges a group's sums into empty ones, though not a window's. That can move a mean's last digit, and gives NaN
 * where its square overflows.
 */
function asOfGroup({ slots, combine }: Sums, block: Block, state: State): State {
  const merged = slots.map(({ hint }) => block.let(hint, js`0`));
  block.unless(js`${state[0]} === 0`, (some) => combine(some, merged, state));
  return merged;
}

/** Welford's method, which sums powers of the distances from the running mean and so loses nothing to a large one. */
function addPowers(block: Block, state: State, { code }: Value): void {
  const [rows, mean, squares, cubes, fourths] = state;
  const gap = block.const('gap', js`${code} - ${mean}`);
  const shift = block.const('shift', js`${gap} / ++${rows}`);
  block.add`${mean} += ${shift}; ${squares} += ${gap} * (${gap} - ${shift});`;
  if (state.length < 4) return;
  const [gap2, shift2] = [block.const('gap2', js`${gap} * ${gap}`), block.const('shift2', js`${shift} * ${shift}`)];
  block.add`${cubes} = ${cubes} - 3 * ${shift} * ${squares} + ${gap} * (${gap2} - ${shift2});`;
  if (state.length < 5) return;
  block.add`${fourths} = ${fourths} - 4 * ${shift} * ${cubes} - 6 * ${shift2} * ${squares} + ${gap} * (${gap} * ${gap2} - ${shift} * ${shift2});`;
}

/** Pébay's formulas. Each sum needs the lower ones as they were, so the highest goes first. */
function mergePowers(block: Block, state: State, later: State): void {
  const [a, mean, squares, cubes, fourths] = state;
  const [b, laterMean, laterSquares, laterCubes, laterFourths] = later;
  const gap = block.const('gap', js`${laterMean} - ${mean}`);
  const step = block.const('step', js`${gap} / (${a} + ${b})`);
  const between = block.const('between', js`${gap} * ${step} * ${a} * ${b}`);
  if (state.length > 4) {
    block.add`${fourths} += ${laterFourths} + 4 * ${step} * (${a} * ${laterCubes} - ${b} * ${cubes}) + ${step} * ${step} *
      (${between} * (${a} * ${a} - ${a} * ${b} + ${b} * ${b}) + 6 * (${a} * ${a} * ${laterSquares} + ${b} * ${b} * ${squares}));`;
  }
  if (state.length > 3)
    block.add`${cubes} += ${laterCubes} + ${step} * (${between} * (${a} - ${b}) + 3 * (${a} * ${laterSquares} - ${b} * ${squares}));`;
  block.add`${squares} += ${laterSquares} + ${between}; ${mean} += ${step} * ${b}; ${a} += ${b};`;
}

/** The count, the mean, and the sums of the distances from it to each power from 2 to `highest`. */
export function moments(hint: string, highest: number): Sums {
  const slots = ['count', 'mean', 'squares', 'cubes', 'fourths'].slice(0, highest + 1);
  return {
    slots: slots.map((part) => numberSlot(`${hint} ${part}`)),
    add: (block, state, [value]) => addPowers(block, state, value),
    combine: mergePowers,
  };
}

/** An aggregate of doubles that gives a double, or null where the statistic is not defined. */
export function statistic(
  name: string,
  sumsFor: (hint: string) => Sums,
  compute: Statistic,
  description: Omit<Description, 'returns'>,
): Described {
  const count = Object.keys(description.params).length;
  const definition: AggregateFunction = {
    kind: 'aggregate',
    name,
    takes: 'numbers',
    arity: [count, count],
    commutes: () => true,
    resolve(args, use) {
      const params = asDoubles(args, use);
      return params && { params, type: types.double, nullable: true };
    },
    accumulator(call) {
      const sums = sumsFor(call.column.name);
      return {
        ...sums,
        merge: (block, state, later) => mergeSums(sums, block, state, later),
        value(block, state) {
          const [code, isNull] = compute('frame' in call ? state : asOfGroup(sums, block, state));
          return { type: types.double, code, isNull };
        },
      };
    },
  };
  return described(definition, { ...description, returns: 'double?' });
}

function ofOne(
  name: string,
  highest: number,
  compute: Statistic,
  about: string,
  result: string,
  aliases: string[] = [],
): Described {
  return statistic(name, (hint) => moments(hint, highest), compute, {
    about,
    params: { x: 'double' },
    aliases,
    example: [`SELECT round(${name}(x), 3) FROM VALUES (1), (1), (5), (5) AS t(x)`, result],
  });
}

const ofSample: Statistic = ([rows, , squares]) => [js`${squares} / (${rows} - 1)`, js`${rows} < 2`];
const ofPopulation: Statistic = ([rows, , squares]) => [js`${squares} / ${rows}`, js`${rows} === 0`];

function rootOf(variance: Statistic): Statistic {
  return (state) => {
    const [code, isNull] = variance(state);
    return [js`Math.sqrt(${code})`, isNull];
  };
}

const skewness: Statistic = ([rows, , squares, cubes]) => [
  js`Math.sqrt(${rows}) * ${cubes} / Math.sqrt(${squares} * ${squares} * ${squares})`,
  js`${squares} * ${squares} * ${squares} === 0`,
];

const kurtosis: Statistic = ([rows, , squares, , fourths]) => [
  js`${rows} * ${fourths} / (${squares} * ${squares}) - 3`,
  js`${squares} * ${squares} === 0`,
];

export const centralMoments = [
  ofOne(
    'stddev',
    2,
    rootOf(ofSample),
    'The standard deviation of a sample, or null for fewer than two values.',
    '2.309',
    ['stddev_samp', 'std'],
  ),
  ofOne('stddev_pop', 2, rootOf(ofPopulation), 'The standard deviation of a whole population.', '2.0'),
  ofOne('variance', 2, ofSample, 'The variance of a sample, or null for fewer than two values.', '5.333', ['var_samp']),
  ofOne('var_pop', 2, ofPopulation, 'The variance of a whole population.', '4.0'),
  ofOne('skewness', 3, skewness, 'The skewness of a population, or null if its values are all equal.', '0.0'),
  ofOne(
    'kurtosis',
    4,
    kurtosis,
    'The excess kurtosis of a population, which is 0 for a normal one, or null if its values are all equal.',
    '-2.0',
  ),
];
