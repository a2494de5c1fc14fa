// Spark's files on windows lean on stored tables and on the runner's user function. These rewrite them for both engines.

const TABLE = /^create\s+table\s+(\w+)\s*\((.*)\)\s*using\s+\w+$/is;
const INSERT = /^insert\s+into\s+(\w+)\s+(values\b.*)/is;

/** The shape of the runner's `tenk1`: two shuffles of 10,000 numbers, and remainders of the first. */
const TENK = `CREATE TEMPORARY VIEW tenk1 AS
  SELECT *, unique1 % 2 AS two, unique1 % 4 AS four, unique1 % 10 AS ten, unique1 % 100 AS hundred, unique1 % 1000 AS thousand
  FROM (SELECT int((id * id * 10 + id * 7919 + 8800) % 10000) AS unique1, int(id) AS unique2 FROM range(10000))`;

/** A table that is made and then filled by one INSERT becomes a view of those rows. */
function withViewsForTables(statements) {
  const tables = new Map();
  return statements.flatMap((sql) => {
    const [, made, list] = TABLE.exec(sql) ?? [];
    if (made)
      tables.set(
        made.toLowerCase(),
        list.split(',').map((column) => column.trim().split(/\s+/)),
      );
    const [, filled, rows] = INSERT.exec(sql) ?? [];
    const columns = tables.get(filled?.toLowerCase());
    if (!columns) return [sql];
    const items = columns.map(([name, type]) => `CAST(${name} AS ${type}) AS ${name}`);
    return `CREATE TEMPORARY VIEW ${filled} AS SELECT ${items} FROM ${rows} AS t(${columns.map(([name]) => name)})`;
  });
}

/**
 * The runner's `udf` gives back its argument, of whatever type. A function of ours has one result type, so it only
 * decides whether the argument is passed on.
 */
const withTypedUdf = (sql) => sql.replace(/\budf\((\w+)\)/g, 'if(udf($1) IS NULL, NULL, $1)');

/** The statements that both engines run for one of Spark's files. */
export function withStandIns(path, statements) {
  if (!/\bwindow/.test(path)) return statements;
  const needsTenk = statements.some((sql) => /\btenk1\b/.test(sql));
  return [...(needsTenk ? [TENK] : []), ...withViewsForTables(statements).map(withTypedUdf)];
}

const STAND_IN = /\budf(?=\(\w+\) IS NULL, NULL, )/g;

/** Whether a statement calls the function that `registerStandIns` makes. */
export const callsStandIn = (sql) => sql.search(STAND_IN) >= 0;

/** Asks Spark, whose `coalesce` of one argument serves as the user function. */
export async function askWithStandIns(spark, sql, options) {
  if (!callsStandIn(sql)) return spark.ask(sql, options);
  const answer = await spark.ask(sql.replace(STAND_IN, 'coalesce'), options);
  const columns = answer.columns?.map(([name, type]) => [name.replaceAll('coalesce(', 'udf('), type]);
  return { ...answer, columns };
}

/** Gives one of our sessions the user function. */
export function registerStandIns({ udf }, session) {
  session.register('udf', udf(String, { returns: 'string' }));
}
