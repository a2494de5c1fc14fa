// Its Node client has vectorised scalar functions. It has no aggregate ones, and cannot read objects.
import {
  DOUBLE,
  DuckDBDataChunk,
  DuckDBScalarFunction,
  INTEGER,
  LIST,
  listValue,
  STRUCT,
  structValue,
  VARCHAR,
} from '@duckdb/node-api';
import { factColumns, MANY } from '../../data.js';
import { connection, load, stored, toColumns as storedColumns } from '../../peers/duckdb.js';
import * as js from './functions.js';

const { fee, codeOf, parse, tax, words } = js;
await load('plain', factColumns());
await load('logs', { line: js.logLines() });
await load('texts', { text: js.sentences() });
await connection.run(`
  create type few as enum (select distinct id1 from plain);
  create type many as enum (select distinct id3 from plain);
  create table facts as select * replace (id1::few as id1, id3::many as id3) from plain;
  drop table plain`);
const objects = js.objects();

/** `fill` is written out for each function, so that each has a loop of its own. */
function register(name, parameterTypes, returnType, fill) {
  const mainFunction = (_info, chunk, output) => {
    fill(output, chunk.rowCount, ...parameterTypes.map((_, at) => chunk.getColumnVector(at)));
    output.flush();
  };
  connection.registerScalarFunction(DuckDBScalarFunction.create({ name, parameterTypes, returnType, mainFunction }));
}

register('fee', [INTEGER, DOUBLE], DOUBLE, (output, rows, quantities, prices) => {
  for (let row = 0; row < rows; row++) output.setItem(row, fee(quantities.getItem(row), prices.getItem(row)));
});
register('code_of', [VARCHAR], VARCHAR, (output, rows, ids) => {
  for (let row = 0; row < rows; row++) output.setItem(row, codeOf(ids.getItem(row)));
});
register('parse', [VARCHAR], STRUCT({ host: VARCHAR, status: DOUBLE, bytes: DOUBLE }), (output, rows, lines) => {
  for (let row = 0; row < rows; row++) output.setItem(row, structValue(parse(lines.getItem(row))));
});
register('tax', [DOUBLE], DOUBLE, (output, rows, incomes) => {
  for (let row = 0; row < rows; row++) output.setItem(row, tax(incomes.getItem(row)));
});
register('words', [VARCHAR], LIST(VARCHAR), (output, rows, texts) => {
  for (let row = 0; row < rows; row++)
    output.setItem(row, listValue(Array.from(words(texts.getItem(row)), ({ word }) => word)));
});

const CHUNK = 2048;

export const queries = {
  numeric: stored('select id1, sum(fee(v1, v3)) as s from facts where v1 > 1 group by id1'),
  // The function runs once for each distinct string.
  string: stored(
    'select code_of(id3::varchar) as k, sum(s) as s from (select id3, sum(v3) as s from facts group by id3) group by k',
  ),
  struct: stored(
    'select p.host as k, sum(p.bytes) as s, max(p.status) as m from (select parse(line) as p from logs) group by k',
  ),
  closure: stored('select id1, sum(tax(v3)) as s from facts group by id1'),
  async aggregate() {
    const result = await connection.run('select id6, v3 from facts');
    const [states, keys, values] = [new Array(MANY), new Int32Array(CHUNK), new Float64Array(CHUNK)];
    for (let at = 0; at < result.chunkCount; at++) {
      const chunk = result.getChunk(at);
      const [ids, numbers, rows] = [chunk.getColumnVector(0), chunk.getColumnVector(1), chunk.rowCount];
      for (let row = 0; row < rows; row++) [keys[row], values[row]] = [ids.getItem(row), numbers.getItem(row)];
      js.accumulate(states, keys.subarray(0, rows), values);
    }
    return js.finished(states);
  },
  table: stored('select k, count(*) as s from (select unnest(words(text)) as k from texts) group by k'),
  async rows() {
    const { id1, total } = js.pricedColumns(objects);
    await connection.run('create or replace table priced (id1 varchar, total double)');
    const appender = await connection.createAppender('priced');
    for (let start = 0; start < id1.length; start += CHUNK) {
      const chunk = DuckDBDataChunk.create([VARCHAR, DOUBLE]);
      chunk.setColumns([id1.slice(start, start + CHUNK), total.subarray(start, start + CHUNK)]);
      appender.appendDataChunk(chunk);
    }
    appender.closeSync();
    return stored('select id1, sum(total) as s from priced group by id1')();
  },
};

export const toColumns = (result, name) => (name === 'aggregate' ? result : storedColumns());
