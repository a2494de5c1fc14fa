const values = (count, row) => Array.from({ length: count }, (_, at) => `(${row(at + 1)})`).join(', ');

/** Stand-ins for the small tables that Spark's runner predefines. Both engines get them, so only the shape matters. */
const TABLES = {
  testdata: `${values(100, (n) => `${n}, '${n}'`)} AS t(key, value)`,
  arraydata: `${values(2, (n) => `array(${n}, ${n * 3}), array(array(${n}), array(7, 8))`)} AS t(arraycol, nestedarraycol)`,
  mapdata: `${values(4, (n) => `map(1, 'p${n}', ${n + 1}, 'q${n}')`)} AS t(mapcol)`,
  aggtest: `${values(4, (n) => `${n * 17}, ${n * 2.25}F`)} AS t(a, b)`,
};

/** Larger ones, which Spark's runner loads from files into its warehouse. */
export const WAREHOUSE_TABLES = ['onek', 'tenk1'];

/** Statements that make the predefined tables which a script mentions and does not make first for itself. */
export function predefinedViews(statements) {
  return Object.entries(TABLES)
    .filter(([name]) => {
      const first = statements.find((sql) => new RegExp(`\\b${name}\\b`, 'i').test(sql));
      return first !== undefined && !new RegExp(`\\bview\\s+${name}\\b`, 'i').test(first);
    })
    .map(([name, rows]) => `CREATE TEMPORARY VIEW ${name} AS SELECT * FROM VALUES ${rows}`);
}
