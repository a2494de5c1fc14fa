// The 22 queries of TPC-H, over tables in memory. `--scale 0.2` sets the scale factor, which is otherwise 1.
import { fileOf, queryTexts, TABLES } from './inputs.js';

TABLES.forEach(fileOf);

export const PEERS = ['polars', 'duckdb'];

export const TEXTS = queryTexts();

export const QUERIES = Object.fromEntries(Object.keys(TEXTS).map((name) => [name, { title: name }]));

/** Spark rounds a mean or a quotient of decimals to six places, where the peers have a double. */
function cellOf(value) {
  if (value instanceof Date) return cellOf(value.toISOString().slice(0, 10));
  if (typeof value !== 'string') return Number(Number(value).toFixed(6));
  return [...value].reduce((hash, char) => Math.imul(hash ^ char.codePointAt(0), 16777619), 2166136261);
}

/** The row count and then every cell, as a number. Rows may tie in an ORDER BY, so they are put in an order of their own. */
export function digestOf(rows) {
  const byCells = (a, b) => a.map((cell, at) => cell - b[at]).find((difference) => difference !== 0) ?? 0;
  const cells = rows.map((row) => row.map(cellOf));
  return [rows.length, ...cells.sort(byCells).flat()];
}
