/** Each column of the report, with the verdicts that it counts. */
const COLUMNS = {
  same: ['same'],
  refused: ['refused', 'aside'],
  aside: ['aside'],
  different: ['different'],
  crashed: ['crashed'],
  open: ['open'],
  rejected: ['rejected', 'lenient'],
  lenient: ['lenient'],
  warehouse: ['warehouse'],
  setting: ['setting'],
};

const LEGEND = `aside: of the refused, those that need a user function of Spark's runner
open: the query does not decide its rows; ours are not Spark's, but nothing shows them wrong
rejected: by Spark; lenient: of those, the ones that we answer
warehouse, setting: left out, since they need stored tables or a changed setting`;

function tally(results) {
  const count = (verdicts) => results.filter(({ verdict }) => verdicts.includes(verdict)).length;
  return Object.fromEntries(Object.entries(COLUMNS).map(([column, verdicts]) => [column, count(verdicts)]));
}

function missingList(results) {
  const counts = new Map();
  for (const { verdict, why } of results) if (verdict === 'aside') counts.set(why, (counts.get(why) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a).map(([name, count]) => `${name} ${count}`);
}

/** The report on a map from file to results, and whether none is wrong and the `least` share is the same. */
export function report(files, least = 0.9) {
  const all = [...files.values()].flat();
  const total = tally(all);
  const width = Math.max(...[...files.keys(), 'total'].map((path) => path.length));
  const line = (label, cell) =>
    [label.padEnd(width), ...Object.keys(COLUMNS).map((name) => String(cell(name)).padStart(name.length))].join('  ');
  const row = (label, counts) => line(label, (name) => counts[name] || '.');
  const judged = total.same + total.refused - total.aside + total.different + total.crashed;
  const percent = (whole) => `${(Math.floor((1000 * total.same) / (whole || 1)) / 10).toFixed(1)}%`;
  const text = [
    line('file', (name) => name),
    ...[...files].map(([path, results]) => row(path, tally(results))),
    row('total', total),
    '',
    LEGEND,
    '',
    ...(total.aside > 0 ? [`Set aside for: ${missingList(all).join(', ')}`] : []),
    `The same: ${total.same} of ${judged}, ${percent(judged)} (${percent(judged + total.aside)} with nothing set aside).` +
      ` Different: ${total.different}. Crashed: ${total.crashed}.`,
  ].join('\n');
  return { text, passed: total.different + total.crashed === 0 && total.same >= least * judged };
}
