import pl from 'nodejs-polars';
import { toColumns as columnsOf } from '../../peers/polars.js';
import { FACTS, FACTS_ARROW, FACTS_ZSTD, FIRST_ID, FLIGHTS, LAST_ID, ORDERS, outputOf } from './files.js';

const held = pl.readParquet(FACTS);
const [parquet, arrow] = [outputOf('polars'), outputOf('polars', 'arrow')];

const grouped = (lazy, key, value) => lazy.groupBy(key).agg(value.alias('s')).collectSync();
const sum = (lazy) => grouped(lazy, 'id1', pl.col('v3').sum());
const isWanted = pl.col('id').gtEq(FIRST_ID).and(pl.col('id').ltEq(LAST_ID));

export const queries = {
  all: () => pl.scanParquet(FACTS).collectSync(),
  sum: () => sum(pl.scanParquet(FACTS)),
  sumZstd: () => sum(pl.scanParquet(FACTS_ZSTD)),
  mixed: () => pl.scanParquet(ORDERS).collectSync(),
  skip: () => grouped(pl.scanParquet(ORDERS).filter(isWanted), 'status', pl.col('price').sum()),
  flights: () => grouped(pl.scanParquet(FLIGHTS), 'origin', pl.col('delay').mean()),
  write: () => held.writeParquet(parquet, { compression: 'snappy' }),
  arrowSum: () => sum(pl.scanIPC(FACTS_ARROW)),
  arrowWrite: () => held.writeIPC(arrow),
};

export const toColumns = (result, name) =>
  columnsOf(
    name === 'write' ? pl.readParquet(parquet) : name === 'arrowWrite' ? pl.scanIPC(arrow).collectSync() : result,
  );
