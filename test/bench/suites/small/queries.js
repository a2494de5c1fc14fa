// 1,000 row objects in, and row objects out. Each run starts from the array, with no schema.
import { median, start } from '../../measure.js';
import { ms, printTable } from '../../print.js';

export const PEERS = ['arquero'];
export const SINGLE_THREADED = true;
export const MOST_RUNS = 300;

const SHAPES = {
  group: { title: 'filter, group', keys: ['region'], values: ['total', 'n'] },
  top: { title: 'derive, sort, first 10', keys: ['id'], values: ['revenue'] },
  join: { title: 'join, group', keys: ['category'], values: ['total'] },
  window: { title: 'running sum', keys: ['id'], values: ['running'] },
  callback: { title: 'JavaScript callbacks', keys: ['id', 'label'], values: ['price'] },
};

/** Each shape as the same query every time, and as one that the engine has not seen. */
export const QUERIES = Object.fromEntries(
  Object.entries(SHAPES).flatMap(([name, query]) => [
    [name, { ...query, title: `${query.title}, cached` }],
    [`${name}-new`, { ...query, title: `${query.title}, new query` }],
  ]),
);

const LEAST_PRICE = 10.005;

/** An engine's queries, from a function of the least price for each shape. A new price is too close to change the answer. */
export function queriesOf(shapes) {
  let runs = 0;
  return Object.fromEntries(
    Object.entries(shapes).flatMap(([name, shape]) => [
      [name, () => shape(LEAST_PRICE)],
      [`${name}-new`, () => shape(LEAST_PRICE + ++runs * 1e-9)],
    ]),
  );
}

async function inFreshProcess(engine, name) {
  const { ask, stop, load } = await start('small', engine);
  const [first] = (await ask({ name, runs: 1 })).times;
  stop();
  return { load, first };
}

/** Times each shape as the first query of a process, and the import before it. */
export async function report(results, { rounds }) {
  const engines = ['fuseframe', ...PEERS];
  const fresh = [];
  for (const name of Object.keys(SHAPES).filter((shape) => results.has(shape))) {
    const runs = engines.map(() => []);
    for (let round = 0; round < rounds; round++)
      for (const [at, engine] of engines.entries()) runs[at].push(await inFreshProcess(engine, name));
    const medians = (figure) => runs.map((some) => median(some.map((run) => run[figure])));
    fresh.push({ title: SHAPES[name].title, first: medians('first'), load: medians('load') });
  }
  const cells = ([ours, theirs]) => [ms(ours), `${ms(theirs)} (${(theirs / ours).toFixed(2)}x)`];
  printTable([
    ['in a fresh process, ms', 'first run', 'arquero', 'import', 'arquero'],
    ...fresh.map(({ title, first, load }) => [title, ...cells(first), ...cells(load)]),
  ]);
  return fresh;
}
