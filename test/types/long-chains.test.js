import { join } from 'node:path';
import { expect, it } from 'vitest';
import { errorsIn, here, sourceProgram } from './project.js';

const SPECS = { int: 'number', string: 'string', 'double?': 'number | null', boolean: 'boolean' };
const COLUMNS = Array.from({ length: 100 }, (_, at) => [`c${at}`, Object.keys(SPECS)[at % 4]]);

/** A round of steps: the code of each, the columns it adds, and the one it takes away. */
const round = (n) => [
  [`withColumn('sum${n}', (c) => c.c0.add(c.c2).mul(2))`, { [`sum${n}`]: 'number | null' }],
  [`where((c) => c.sum${n}.gt(0).and(c.c3))`],
  [`join(fromRows([], 'c0 int, found${n} string'), { on: 'c0', how: 'left' })`, { [`found${n}`]: 'string | null' }],
  [`map((r) => ({ ...r, mapped: r.c4 * 2 }))`],
  [`rename({ mapped: 'named${n}' })`, { [`named${n}`]: 'number' }],
  [`withColumns((c) => ({ run${n}: F.sum('named${n}').over(Window.partitionBy(c.c1)) }))`, { [`run${n}`]: 'number' }],
  [`drop('c${10 + n}')`, {}, `c${10 + n}`],
  [`join(fromRows([], 'key${n} int'), { on: (l, r) => l.run${n}.eq(r.key${n}) })`, { [`key${n}`]: 'number' }],
  [`select((c) => ({ ...c, flag${n}: c.found${n}.isNull() }))`, { [`flag${n}`]: 'boolean' }],
  [n % 2 === 0 ? `orderBy((c) => [c.flag${n}.desc(), 'c1'])` : `filter((r) => r.flag${n})`],
];

/** Steps that never look at a whole row, so that nothing but the library makes the checker work it out. */
const lazyRound = (n) => round(n).slice(0, 3);

function chain(length, roundOf) {
  const steps = Array.from({ length }, (_, n) => roundOf(n))
    .flat()
    .slice(0, length);
  const row = Object.fromEntries(COLUMNS.map(([name, spec]) => [name, SPECS[spec]]));
  for (const [, added, dropped] of steps) {
    Object.assign(row, added);
    delete row[dropped];
  }
  return `
    import { F, fromRows, Window } from 'fuseframe';
    import { rows } from './cases/expect.ts';
    const result = fromRows([], '${COLUMNS.map((column) => column.join(' ')).join(', ')}')
      .${steps.map(([code]) => code).join('\n.')};
    rows<{ ${Object.entries(row)
      .map((field) => field.join(': '))
      .join('; ')} }>()(result);`;
}

// The checker gives up at five million instantiations in one statement.
it.each([
  ['30 mixed steps', chain(30, round), 350_000],
  ['100 mixed steps', chain(100, round), 1_200_000],
  ['100 steps that add columns', chain(100, lazyRound), 1_200_000],
])('checks %s over 100 columns', (_, code, instantiations) => {
  const path = join(here, 'chain.ts');
  const program = sourceProgram([], { [path]: code });
  expect(errorsIn(program, path)).toEqual([]);
  expect(program.getInstantiationCount()).toBeLessThan(instantiations);
});
