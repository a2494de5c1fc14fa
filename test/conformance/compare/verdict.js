import { columnDifference, rowDifference } from './difference.js';

/** What can still be held against an answer that the query leaves open. */
function openDifference(sql, spark, ours) {
  if (spark.open === 'limit') return rowDifference(sql, spark, ours, spark.pool);
  if (spark.open === 'row order' && spark.rows.length !== ours.rows.length) return 'the number of rows';
  return undefined;
}

/** Judges our answer to a query that Spark accepts: `same`, `open`, `refused` or `different`. */
export function judge(sql, spark, ours) {
  if (ours.error) return { verdict: 'refused', why: ours.error };
  const columns = columnDifference(spark, ours);
  if (columns) return { verdict: 'different', why: columns };
  const rows = rowDifference(sql, spark, ours);
  if (!rows) return { verdict: 'same' };
  const why = spark.open ? openDifference(sql, spark, ours) : rows;
  return why ? { verdict: 'different', why } : { verdict: 'open', why: spark.open };
}
