import { F } from '../../../../dist/compiler/index.js';
import { readArrow, readParquet, writeArrow, writeParquet } from '../../../../dist/compiler/io.js';
import { FACTS, FACTS_ARROW, FACTS_ZSTD, FIRST_ID, FLIGHTS, LAST_ID, ORDERS, outputOf } from './files.js';

const held = await (await readParquet(FACTS)).cache();

// Each run opens the file anew. `cache()` holds the answer as columns, as the peers do.
const on =
  (path, query = (frame) => frame, read = readParquet) =>
  async () =>
    query(await read(path)).cache();
const sum = (frame) => frame.groupBy('id1').agg((c) => ({ s: F.sum(c.v3) }));

export const queries = {
  all: on(FACTS),
  sum: on(FACTS, sum),
  sumZstd: on(FACTS_ZSTD, sum),
  mixed: on(ORDERS),
  skip: on(ORDERS, (frame) =>
    frame
      .where((c) => c.id.between(FIRST_ID, LAST_ID))
      .groupBy('status')
      .agg((c) => ({ s: F.sum(c.price) })),
  ),
  flights: on(FLIGHTS, (frame) => frame.groupBy('origin').agg((c) => ({ s: F.avg(c.delay) }))),
  write: () => writeParquet(held, outputOf('fuseframe')),
  arrowSum: on(FACTS_ARROW, sum, readArrow),
  arrowWrite: () => writeArrow(held, outputOf('fuseframe', 'arrow')),
};

export async function toColumns(result, name) {
  return (result.files ? await (name === 'write' ? readParquet : readArrow)(result.files[0]) : result).toColumns();
}
