import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { csv, day, json } from './reading.js';

const dataset = (name) => readFileSync(new URL(`../../../node_modules/vega-datasets/data/${name}`, import.meta.url));

test.each(['cars.json', 'movies.json', 'flights-20k.json', 'londonCentroids.json', 'monarchs.json'])(
  '%s reads as JSON.parse reads it',
  async (name) => {
    const { names, rows } = await json(dataset(name));
    expect(rows).toEqual(JSON.parse(dataset(name)).map((row) => names.map((key) => row[key] ?? null)));
  },
);

test.each([
  ['zipcodes.csv', ',', [String, Number, Number, String, String, String]],
  ['seattle-weather.csv', ',', [day, Number, Number, Number, Number, String]],
  ['stocks.csv', ',', [String, (text) => day(`${text} UTC`), Number]],
  ['unemployment.tsv', '\t', [Number, Number]],
])('%s reads as its lines split', async (name, delimiter, converters) => {
  const [header, ...body] = String(dataset(name))
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split(delimiter));
  const { names, rows, warnings } = await csv(dataset(name));
  expect([names, warnings]).toEqual([header, []]);
  expect(rows).toEqual(body.map((row) => row.map((text, at) => (text === '' ? null : converters[at](text)))));
});
