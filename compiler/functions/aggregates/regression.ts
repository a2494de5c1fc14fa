import type { Expression } from 'estree';
import type { Block } from '../../emit/block.ts';
import { js } from '../../emit/template.ts';
import type { Value } from '../../emit/value.ts';
import type { Accumulator, AggregateFunction } from '../definition.ts';
import { type Described, described, type Description } from '../description.ts';
import { count } from './counts.ts';
import { moments, type Statistic, statistic, type Sums } from './moments.ts';
import { asDoubles, numberSlot, type State } from './parts.ts';
import { avg } from './sums.ts';

// Statistics of pairs. The order of the arithmetic is Spark's, which decides the last digit.

function addPair(block: Block, state: State, [a, b]: readonly Value[]): void {
  const [rows, meanA, meanB, products, squaresA, squaresB] = state;
  const [gapA, gapB] = [block.const('gap', js`${a.code} - ${meanA}`), block.const('gap', js`${b.code} - ${meanB}`)];
  block.add`${meanA} += ${gapA} / ++${rows}; ${meanB} += ${gapB} / ${rows}; ${products} += ${gapA} * (${b.code} - ${meanB});`;
  if (state.length > 4)
    block.add`${squaresA} += ${gapA} * (${a.code} - ${meanA}); ${squaresB} += ${gapB} * (${b.code} - ${meanB});`;
}

function mergePairs(block: Block, state: State, later: State): void {
  const [rows, meanA, meanB] = state;
  const [gapA, gapB] = [1, 2].map((at) => block.const('gap', js`${later[at]} - ${state[at]}`));
  const [stepA, stepB] = [gapA, gapB].map((gap) => block.const('step', js`${gap} / (${rows} + ${later[0]})`));
  const between = [js`${gapA} * ${stepB}`, js`${gapA} * ${stepA}`, js`${gapB} * ${stepB}`];
  state.slice(3).forEach((sum, at) => block.add`${sum} += ${later[at + 3]} + ${between[at]} * ${rows} * ${later[0]};`);
  block.add`${meanA} += ${stepA} * ${later[0]}; ${meanB} += ${stepB} * ${later[0]}; ${rows} += ${later[0]};`;
}

/** The count, both means and the sum of the products of the distances from them; then perhaps those of their squares. */
function comoments(hint: string, hasSquares = false): Sums {
  const parts = ['count', 'mean', 'mean', 'products', ...(hasSquares ? ['squares', 'squares'] : [])];
  return {
    slots: parts.map((part) => numberSlot(`${hint} ${part}`)),
    add: addPair,
    combine: mergePairs,
  };
}

/** Gives an accumulator only the arguments at these positions. */
function taking<Inner extends Pick<Accumulator, 'add'>>(inner: Inner, ...positions: readonly number[]): Inner {
  const add: Sums['add'] = (block, state, args) =>
    inner.add(
      block,
      state,
      positions.map((at) => args[at]),
    );
  return { ...inner, add };
}

/** The comoments of x and y, and then the moments of x. */
function lineSums(hint: string): Sums {
  const [pairs, xs] = [taking(comoments(hint), 1, 0), taking(moments(hint, 2), 1)];
  const cut = pairs.slots.length;
  return {
    slots: [...pairs.slots, ...xs.slots],
    add(block, state, args) {
      pairs.add(block, state.slice(0, cut), args);
      xs.add(block, state.slice(cut), args);
    },
    combine(block, state, later) {
      pairs.combine(block, state.slice(0, cut), later.slice(0, cut));
      xs.combine(block, state.slice(cut), later.slice(cut));
    },
  };
}

const withSquares = (hint: string): Sums => comoments(hint, true);
const squaresOf =
  (at: number) =>
  (hint: string): Sums =>
    taking(moments(hint, 2), at);
const sumAt =
  (at: number): Statistic =>
  (state) => [state[at], js`${state[0]} === 0`];
const slopeOf = ([, , , products, , , squares]: State): Expression => js`${products} / ${squares}`;

const correlation: Statistic = ([rows, , , products, squaresY, squaresX]) => [
  js`${products} / Math.sqrt(${squaresY} * ${squaresX})`,
  js`${rows} < 2 || ${squaresY} * ${squaresX} === 0`,
];

const determination: Statistic = ([, , , products, squaresY, squaresX]) => [
  js`${squaresY} === 0 ? 1 : ${products} * ${products} / (${squaresY} * ${squaresX})`,
  js`${squaresX} === 0 || (${squaresY} !== 0 && ${squaresY} * ${squaresX} === 0)`,
];

function ofPairs(name: string, about: string, result: string): Description {
  return {
    about: `${about} Rows in which either is null are left out.`,
    params: { y: 'double', x: 'double' },
    example: [`SELECT ${name}(y, x) FROM VALUES (3, 1), (7, 3), (NULL, 9) AS t(y, x)`, result],
  };
}

function paired(
  name: string,
  sums: (hint: string) => Sums,
  compute: Statistic,
  about: string,
  result: string,
): Described {
  return statistic(name, sums, compute, ofPairs(name, about, result));
}

const pairCount: AggregateFunction = {
  ...count,
  name: 'regr_count',
  takes: 'numbers',
  arity: [2, 2],
  resolve(args, use) {
    const params = asDoubles(args, use);
    return (
      params &&
      count.resolve(
        args.map((arg, at) => ({ ...arg, type: params[at] })),
        use,
      )
    );
  },
};

function pairMean(name: string, position: number): AggregateFunction {
  return {
    ...avg,
    name,
    takes: 'numbers',
    arity: [2, 2],
    resolve(args, use) {
      const [params, mean] = [asDoubles(args, use), avg.resolve([args[position]], use)];
      return params && mean && { ...mean, params: params.with(position, mean.params[0]) };
    },
    accumulator: (call, ...use) => taking(avg.accumulator({ ...call, args: [call.args[position]] }, ...use), position),
  };
}

export const regression = [
  paired(
    'corr',
    withSquares,
    correlation,
    "Pearson's correlation of `y` and `x`, or null if either is constant.",
    '1.0',
  ),
  paired(
    'covar_samp',
    comoments,
    ([rows, , , products]) => [js`${products} / (${rows} - 1)`, js`${rows} < 2`],
    'The covariance of a sample of `y` and `x`.',
    '4.0',
  ),
  paired(
    'covar_pop',
    comoments,
    ([rows, , , products]) => [js`${products} / ${rows}`, js`${rows} === 0`],
    'The covariance of a whole population of `y` and `x`.',
    '2.0',
  ),
  paired(
    'regr_slope',
    lineSums,
    (state) => [slopeOf(state), js`${state[6]} === 0`],
    'The slope of the least-squares line of `y` on `x`.',
    '2.0',
  ),
  paired(
    'regr_intercept',
    lineSums,
    (state) => [js`${state[2]} - ${slopeOf(state)} * ${state[1]}`, js`${state[6]} === 0`],
    'Where the least-squares line of `y` on `x` meets `x` = 0.',
    '1.0',
  ),
  paired(
    'regr_r2',
    withSquares,
    determination,
    'The share of the variance of `y` that its least-squares line on `x` explains.',
    '1.0',
  ),
  paired('regr_sxx', squaresOf(1), sumAt(2), 'The sum of the squared distances of `x` from its mean.', '2.0'),
  paired('regr_syy', squaresOf(0), sumAt(2), 'The sum of the squared distances of `y` from its mean.', '8.0'),
  paired(
    'regr_sxy',
    comoments,
    sumAt(3),
    'The sum of the products of the distances of `y` and `x` from their means.',
    '4.0',
  ),
  described(pairCount, { ...ofPairs('regr_count', 'The number of pairs of `y` and `x`.', '2'), returns: 'long!' }),
  described(pairMean('regr_avgx', 1), {
    ...ofPairs('regr_avgx', 'The mean of `x`, among pairs with `y`.', '2.0'),
    returns: 'double',
  }),
  described(pairMean('regr_avgy', 0), {
    ...ofPairs('regr_avgy', 'The mean of `y`, among pairs with `x`.', '5.0'),
    returns: 'double',
  }),
];
