/** Room for a sum taken in another order. */
const TOLERANCE = 1e-12;
const SUMS = /\b(sum|avg|mean|std|stddev\w*|var\w*|covar_\w+|corr|skewness|kurtosis|regr_\w+|try_sum|try_avg)\s*\(/i;
const FLOAT_TEXT = /\d+\.\d+(E-?\d+)?/g;

/** Floats are read back, since Java 17 prints some with more digits than they need. */
export function canonical(text, type) {
  if (text === null || !/\b(float|double)\b/.test(type)) return text;
  const read = type === 'float' ? (digits) => Math.fround(Number(digits)) : Number;
  return text.replace(FLOAT_TEXT, (digits) => read(digits).toExponential());
}

export function close(a, b, tolerance = TOLERANCE) {
  const [x, y] = [Number(a), Number(b)];
  const scale = Math.max(Math.abs(x), Math.abs(y));
  return a !== null && b !== null && scale > 0 && scale < Infinity && Math.abs(x - y) <= tolerance * scale;
}

/** The first of `rows` that `pool` lacks, where each row of the pool serves once. */
function firstMissing(rows, pool, nearly) {
  const spare = new Map();
  for (const row of pool) {
    const key = JSON.stringify(row);
    if (!spare.has(key)) spare.set(key, []);
    spare.get(key).push(row);
  }
  const unmatched = rows.filter((row) => !spare.get(JSON.stringify(row))?.pop());
  const rest = [...spare.values()].flat();
  return unmatched.find((row) => {
    const at = rest.findIndex((other) => nearly(row, other));
    if (at >= 0) rest.splice(at, 1);
    return at < 0;
  });
}

/** The first of our rows that is not in the run of tied rows at its place. */
function misplacedRow(ours, { rows, runs = [rows.length], skip = 0 }, types, sql) {
  const read = (row) => row.map((text, at) => canonical(text, types[at]));
  const sums = SUMS.test(sql);
  const nearly = (a, b) =>
    sums && a.every((text, at) => text === b[at] || (types[at] === 'double' && close(text, b[at])));
  let start = 0;
  for (const length of runs) {
    const part = ours.slice(Math.max(start - skip, 0), Math.max(start + length - skip, 0));
    const texts = part.map(read);
    const missing = firstMissing(texts, rows.slice(start, start + length).map(read), nearly);
    if (missing) return part[texts.indexOf(missing)];
    start += length;
  }
  return undefined;
}

export function columnDifference(spark, ours) {
  const [expected, actual] = [spark, ours].map(({ columns }) => columns);
  if (expected.length !== actual.length) return 'the number of columns';
  if (expected.some(([name], at) => name !== actual[at][0])) return 'column names';
  const tight = (type) => type.replace(/([:,]) /g, '$1');
  return expected.some(([, type], at) => tight(type) !== tight(actual[at][1])) ? 'column types' : undefined;
}

/** Our rows must be as many as Spark's, and each must come from `source`, in order as far as that has one. */
export function rowDifference(sql, spark, ours, source = spark) {
  if (spark.rows.length !== ours.rows.length) return 'the number of rows';
  const types = spark.columns.map(([, type]) => type);
  const row = misplacedRow(ours.rows, source, types, sql);
  if (!row) return undefined;
  return misplacedRow(ours.rows, { rows: source.rows }, types, sql) ? `our row ${JSON.stringify(row)}` : 'row order';
}

/** What differs between two answers, if anything. */
export const difference = (sql, spark, ours) => columnDifference(spark, ours) ?? rowDifference(sql, spark, ours);
