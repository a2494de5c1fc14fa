import { isDeepStrictEqual } from 'node:util';

/** Functions that give the same elements each time, but in no decided order. */
const ANY_ORDER = /\b(shuffle|collect_set)\s*\(|\b(array_agg|collect_list)\s*\(\s*distinct\b/i;
const UNIT_RANDOM = /^select (rand|random)\(/i;

/** An array's text with its elements sorted. Nested ones are broken up too, alike for both engines. */
export const inAnyOrder = (text) =>
  text
    .split(/[[\]{}]|, /)
    .sort()
    .join();

/** What every right answer has in common with this one. */
function shape(text, type, sql) {
  if (text === null) return null;
  if (type.startsWith('array')) return inAnyOrder(text);
  if (type === 'date' || type.startsWith('timestamp')) return text.replace(/\.\d+$/, '').replace(/\d/g, '0');
  if (type === 'string') return text.replace(/[a-z\d]/gi, 'x');
  if (UNIT_RANDOM.test(sql)) return Number(text) >= 0 && Number(text) < 1;
  return type === 'boolean' ? text : Number.isFinite(Number(text));
}

/** Of the values that are most frequent, any is a right mode, unless the call asks for the lowest. */
function isTiedMode({ sql, spark, ours }) {
  const list = /^select mode\(\w+(?:, false)?\) from values (.*) as /i.exec(sql)?.[1].split(', ');
  if (!list || !ours.rows || !isDeepStrictEqual(spark.columns, ours.columns)) return false;
  const frequency = ({ rows }) => list.filter((tuple) => tuple === `(${rows.join()})`).length;
  return frequency(ours) > 0 && frequency(ours) === frequency(spark);
}

/**
 * The verdict on an example, given the one that a query would get, where its rows need not be Spark's. Over a short list of
 * values `first` and its like have one natural answer, so only chance, the clock and the order of a set excuse it.
 */
export function judgeUndetermined(result) {
  const { sql, spark, ours, verdict } = result;
  if (verdict === 'different' && isTiedMode(result)) return { verdict: 'same', byShape: true };
  if (verdict !== 'open') return { verdict };
  const shapes = ({ rows }) =>
    JSON.stringify(rows.map((row) => row.map((text, at) => shape(text, spark.columns[at][1], sql))));
  if (spark.open !== 'volatile' && !ANY_ORDER.test(sql)) return { verdict: 'different', why: 'the rows' };
  return shapes(spark) === shapes(ours) ? { verdict: 'same', byShape: true } : { verdict: 'different', why: 'shape' };
}
