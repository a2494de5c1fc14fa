import { start } from '../../measure.js';
import { KEYS } from './data.js';

export const PEERS = ['polars', 'duckdb'];

const WIDTHS = [10, 10_000];
const BY_TIME = { keys: ['ts'], values: ['w'] };

/** A query's `width` is the rows in its frame. */
const SHAPES = {
  top: { title: 'top 2 per group', keys: ['k'], values: ['v'] },
  ranks: { title: 'three ranks', keys: ['k', 'score'], values: ['n', 'r', 'd'] },
  running: { title: 'running sum', ...BY_TIME },
  lag: { title: 'lag', ...BY_TIME },
  ...Object.fromEntries(
    ['avg', 'max'].flatMap((shape) =>
      WIDTHS.map((width) => [shape + width, { title: `moving ${shape} of ${width}`, shape, width, ...BY_TIME }]),
    ),
  ),
  range: { title: 'sum over a RANGE', ...BY_TIME },
  udaf: { title: 'UDAF of 100', width: 100, ...BY_TIME },
};

/** Each shape, with few large partitions and with many small ones. */
export const QUERIES = Object.fromEntries(
  Object.entries(KEYS).flatMap(([size, key]) =>
    Object.entries(SHAPES).map(([shape, query]) => [
      `${shape}-${size}`,
      { shape, ...query, key, title: `${query.title}, ${size} partitions` },
    ]),
  ),
);

/** An engine's queries, from a function for each shape that takes the partition key and the width and gives a run. */
export function queriesOf(shapes) {
  return Object.fromEntries(
    Object.entries(QUERIES).map(([name, { shape, key, width }]) => [name, shapes[shape](key, width)]),
  );
}

const WIDTH_ROUNDS = 11;

/** Times each wide frame against its narrow one. The two take turns, so that a slow spell of the machine falls on both. */
export async function report(results) {
  const wideOnes = Object.entries(QUERIES).filter(([name, { width }]) => width === WIDTHS[1] && results.has(name));
  if (wideOnes.length === 0) return;
  const { ask, stop } = await start('windows', 'fuseframe');
  const time = async (name) => (await ask({ name, runs: 1 })).times[0];
  for (const [name, { shape, width, title }] of wideOnes) {
    const ratios = [];
    while (ratios.length < WIDTH_ROUNDS)
      ratios.push((await time(name)) / (await time(name.replace(shape + width, shape + WIDTHS[0]))));
    const median = ratios.sort((a, b) => a - b)[WIDTH_ROUNDS >> 1];
    console.log(`${title}: ${median.toFixed(2)} times the cost of width ${WIDTHS[0]}`);
  }
  stop();
}
