import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { readCsv, readJson } from 'fuseframe/io';
import { expect, test } from 'vitest';
import { duckdb } from './columnar/duckdb.js';
import { withoutNullFields } from './reading.js';

const FOLDER = fileURLToPath(new URL('../../../node_modules/vega-datasets/data/', import.meta.url));

const isListOfRecords = (name) => /^\s*\[\s*\{/.test(readFileSync(FOLDER + name, 'latin1'));
const FILES = readdirSync(FOLDER).filter(
  (name) => /\.[ct]sv$/.test(name) || (/\.json$/.test(name) && isListOfRecords(name)),
);

const dayOf = (text) => new Date(`${text} UTC`).toISOString().slice(0, 10);

/** The columns that we read otherwise than DuckDB, each with what turns its values into ours. */
const DIFFERENCES = {
  // `Jan 1 2000` is a date here. DuckDB does not know that spelling, and leaves it as text.
  'sp500.csv date': dayOf,
  'stocks.csv date': dayOf,
  // A JSON string stays a string here, unless a schema says otherwise. DuckDB makes a timestamp of it.
  'unemployment-across-industries.json date': (date) => date.toISOString(),
};

/** DuckDB hands out whole numbers as bigints and dates as `Date`s. */
function plain(value) {
  if (typeof value === 'bigint') return Number(value);
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}

async function duckColumns(name) {
  const path = `'${(FOLDER + name).replaceAll("'", "''")}'`;
  const reader = name.endsWith('.json')
    ? `read_json(${path}, sample_size = -1)`
    : `read_csv(${path}, sample_size = -1)`;
  const result = await duckdb.runAndReadAll(`from ${reader}`);
  const types = result.columnTypes().map((type) => type.alias ?? String(type));
  return result.getColumnsJS().map((values, at) => {
    // A column of mixed types is JSON text there, and holds the values themselves here.
    const convert =
      DIFFERENCES[`${name} ${result.columnName(at)}`] ??
      { DATE: (date) => date.toISOString().slice(0, 10), JSON: JSON.parse }[types[at]] ??
      plain;
    return [result.columnName(at), values.map((value) => (value === null ? null : convert(value)))];
  });
}

test('there are files of each kind', () => {
  expect(new Set(FILES.map((name) => name.split('.').at(-1)))).toEqual(new Set(['csv', 'tsv', 'json']));
});

test.each(FILES)('%s reads as DuckDB reads it', async (name) => {
  const warnings = [];
  const frame = await (name.endsWith('.json') ? readJson : readCsv)(FOLDER + name, {
    onWarning: (text) => warnings.push(text),
  });
  const [ours, theirs] = [await frame.toColumns(), await duckColumns(name)];
  expect([frame.columns, warnings]).toEqual([theirs.map(([column]) => column), []]);
  for (const [column, values] of theirs) {
    const own = ours[column];
    const differs = (value, row) =>
      own[row] !== value && !isDeepStrictEqual(withoutNullFields(own[row]), withoutNullFields(value));
    const row = values.findIndex(differs);
    expect({ column, rows: own.length, row, value: own[row] }).toEqual({
      column,
      rows: values.length,
      row: -1,
      value: values[row],
    });
  }
});
