// The tables of the CSV suite as DuckDB and Polars write them by default, made once in the ignored cache.
import { existsSync, renameSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as csv from '../csv/files.js';

async function made(path, write) {
  if (!existsSync(path)) {
    await write(`${path}.part`);
    renameSync(`${path}.part`, path);
  }
  return path;
}

export const quoted = (path) => `'${path.replaceAll("'", "''")}'`;

const parquetOf = (source, ending, options = '') =>
  made(source.replace(/csv$/, ending), async (path) => {
    const { connection } = await import('../../peers/duckdb.js');
    await connection.run(`copy (from read_csv(${quoted(source)})) to ${quoted(path)} (format parquet${options})`);
  });

export const FACTS = await parquetOf(csv.FACTS, 'parquet');
export const FACTS_ZSTD = await parquetOf(csv.FACTS, 'zstd.parquet', ', compression zstd');
export const ORDERS = await parquetOf(csv.ORDERS, 'parquet');
export const FLIGHTS = fileURLToPath(
  new URL('../../../../node_modules/vega-datasets/data/flights-3m.parquet', import.meta.url),
);

export const FACTS_ARROW = await made(FACTS.replace(/parquet$/, 'arrow'), async (path) => {
  const { default: pl } = await import('nodejs-polars');
  pl.readParquet(FACTS).writeIPC(path);
});

/** Where an engine writes. */
export const outputOf = (engine, ending = 'parquet') => FACTS.replace(/parquet$/, `by-${engine}.${ending}`);

/** The orders of a filter, which lie in one row group. */
export const [FIRST_ID, LAST_ID] = [1_010_000, 1_020_000];
