/**
 * The values are few, so that keys meet, and have short binary fractions, so that no sum depends on its order.
 * `kind` is the type as the generator sees it; see expressions.js.
 */
const COLUMNS = {
  k: { type: 'int', kind: 'whole', values: [0, 1, 1, 2, 2, 3] },
  i: { type: 'int', kind: 'whole', values: [-7, -1, 0, 1, 2, 3, 10] },
  n: { type: 'bigint', kind: 'whole', values: [-2, 0, 1, 2, 3, 5_000_000_000] },
  d: { type: 'double', kind: 'exact', values: [0, -0, 1, 2, 1.5, -0.25, 3, NaN, NaN, Infinity, -Infinity] },
  f: { type: 'float', kind: 'exact', values: [0, 1, 2, 0.5, -1.5, NaN] },
  h: { type: 'smallint', kind: 'whole', values: [-1, 0, 1, 2, 3] },
  m: { type: 'decimal(5,2)', kind: 'exact', values: [0, 1, 2, 1.5, -0.25, 100.75] },
  s: { type: 'string', kind: 'string', values: ['', 'a', 'a', 'ab', 'B', 'é', 'ｚ', '😀', '1'] },
  v: { type: 'string', kind: 'string', values: ['1', '2', '02', ' 3', '1.5', '-1', 'a', 'true', '2024-02-29'] },
  b: { type: 'boolean', kind: 'boolean', values: [true, false] },
  day: { type: 'date', kind: 'time', values: ['1969-12-31', '2024-02-29', '2024-03-01'] },
};

function randomTable(dice, name, size) {
  const names = ['k', ...dice.shuffled(Object.keys(COLUMNS).slice(1)).slice(0, 7)];
  const columns = names.map((column) => ({ name: column, nullable: dice.chance(0.8), ...COLUMNS[column] }));
  const cell = ({ name, nullable, values }) => [name, nullable && dice.chance(0.2) ? null : dice.pick(values)];
  return { name, columns, rows: dice.several(size, size, () => Object.fromEntries(columns.map(cell))) };
}

/** `scale` multiplies the sizes of the tables. */
export function randomTables(dice, scale = 1) {
  const sizes = [
    dice.between(14, 20),
    dice.between(10, 14),
    dice.between(7, 10),
    dice.between(4, 7),
    dice.pick([0, 1]),
  ];
  return sizes.map((size, at) => randomTable(dice, `t${at + 1}`, size > 1 ? size * scale : size));
}

/** The statement that makes a table for Spark. */
export function createView({ name, columns, rows }) {
  const text = (value) => (value === null ? 'NULL' : `'${Object.is(value, -0) ? '-0.0' : value}'`);
  const tuple = (row) => `(${columns.map(({ name, type }) => `${text(row[name] ?? null)}::${type}`).join(', ')})`;
  const values = `VALUES ${(rows.length > 0 ? rows : [{}]).map(tuple).join(', ')}`;
  const list = columns.map((column) => column.name).join(', ');
  return `CREATE TEMPORARY VIEW ${name} AS SELECT * FROM ${values} AS t(${list})${rows.length > 0 ? '' : ' LIMIT 0'}`;
}

/** Gives the product a table as a user would: as objects, or held as columns. */
export async function registerTable({ fromRows }, session, { name, columns, rows }, asColumns) {
  const schema = Object.fromEntries(columns.map(({ name, type, nullable }) => [name, nullable ? `${type}?` : type]));
  const frame = fromRows(rows, schema);
  session.createTempView(name, asColumns ? await frame.cache() : frame);
}
