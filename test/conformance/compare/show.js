const MOST_ROWS = 24;

function showAnswer(answer) {
  if (answer.error) return `${answer.error}: ${answer.message ?? ''}`;
  const rows = answer.rows.slice(0, MOST_ROWS).map((row) => JSON.stringify(row));
  if (answer.rows.length > MOST_ROWS) rows.push(`and ${answer.rows.length - MOST_ROWS} more`);
  return [answer.columns.map(([name, type]) => `${name}: ${type}`).join(' | '), ...rows].join('\n');
}

const labelled = (label, answer) => `${label.padEnd(7)}${showAnswer(answer).replaceAll('\n', `\n${' '.repeat(7)}`)}`;

/** A query with both answers, or with just our error. */
export function showBoth(title, sql, spark, ours) {
  const sparks = ours.error ? [] : [labelled('Spark', spark)];
  return [`=== ${title}`, sql, ...sparks, labelled('ours', ours), ''].join('\n');
}
