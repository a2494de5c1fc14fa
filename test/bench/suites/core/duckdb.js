import { DOUBLE, DuckDBScalarFunction, INTEGER } from '@duckdb/node-api';
import { factColumns, fee, weightColumns } from '../../data.js';
import { connection, load, stored } from '../../peers/duckdb.js';

await load('plain', factColumns());
await load('weights', weightColumns());
await connection.run(`
  create type few as enum (select distinct id1 from plain);
  create type many as enum (select distinct id3 from plain);
  create table facts as select * replace (id1::few as id1, id3::many as id3) from plain;
  drop table plain`);

connection.registerScalarFunction(
  DuckDBScalarFunction.create({
    name: 'fee',
    parameterTypes: [INTEGER, DOUBLE],
    returnType: DOUBLE,
    mainFunction(_info, chunk, output) {
      const [quantities, prices] = [0, 1].map((at) => chunk.getColumnVector(at));
      for (let row = 0, rows = chunk.rowCount; row < rows; row++)
        output.setItem(row, fee(quantities.getItem(row), prices.getItem(row)));
      output.flush();
    },
  }),
);

export const queries = {
  udf: stored('select id1, sum(fee(v1, v3)) as s from facts where v1 > 1 group by id1'),
  fewKeys: stored('select id1, sum(v1) as s from facts group by id1'),
  manyKeys: stored('select id3, sum(v1) as s, avg(v3) as m from facts group by id3'),
  distinctKeys: stored('select id1, id3, id4, id6, sum(v3) as s from facts group by all'),
  join: stored('select sum(w * v3) as s from facts join weights using (id6)'),
};

export { toColumns } from '../../peers/duckdb.js';
