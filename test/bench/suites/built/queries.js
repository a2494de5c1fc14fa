// The same queries built ahead of time (`fuseframe`) and through the JIT (`jit`), both on one thread, to row objects.
import { geometricMean, ratiosTo } from '../../ratios.js';

export const PEERS = ['jit'];
export const SINGLE_THREADED = true;
export const MOST_RUNS = 300;

const SHAPES = {
  udf: { title: 'filter, JS UDF, grouped sum', keys: ['id1'] },
  manyKeys: { title: 'group by rows/100 keys', keys: ['id3'] },
  join: { title: 'join and sum', keys: [] },
  window: { title: 'running sum', keys: ['id4'] },
  top: { title: 'sort, first 10', keys: ['id6'] },
};

const FORMS = { rows: 'row objects', columns: 'plain columns', cached: 'cached', few: '1,000 rows' };

export const QUERIES = Object.fromEntries(
  Object.entries(FORMS).flatMap(([form, input]) =>
    Object.entries(SHAPES).map(([shape, { title, keys }]) => [
      `${shape}-${form}`,
      { title: `${input}: ${title}`, keys, values: ['s'], shape, form },
    ]),
  ),
);

/** An engine's queries, from a function that runs a shape over inputs of a form. */
export const queriesOf = (run) =>
  Object.fromEntries(Object.entries(QUERIES).map(([name, { shape, form }]) => [name, () => run(shape, form)]));

export function report(results) {
  const queries = Array.from(results, ([name, times]) => ({ ...QUERIES[name], times: Object.fromEntries(times) }));
  const means = Object.entries(FORMS).flatMap(([form, input]) => {
    const ratios = ratiosTo(
      PEERS,
      queries.filter((query) => query.form === form),
    );
    return ratios.length > 0 ? [[input, geometricMean(ratios)]] : [];
  });
  for (const [input, mean] of means) console.log(`The JIT's time over built code's, ${input}: ${mean.toFixed(2)}`);
  return Object.fromEntries(means);
}
