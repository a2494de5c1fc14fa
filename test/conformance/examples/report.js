export const LEAST_NAMES = 350;

const LEFT_OUT = ['rejected', 'lenient', 'setting', 'warehouse'];
const STANDINGS = ['same', 'untested', 'missing', 'refused', 'different'];

/** How a name stands, given its examples' verdicts. With no example to judge it is not counted as the same. */
export function standing(results, isOurs) {
  const verdicts = results.map(({ verdict }) => verdict).filter((verdict) => !LEFT_OUT.includes(verdict));
  if (results.some(({ verdict }) => verdict === 'different' || verdict === 'crashed')) return 'different';
  if (verdicts.length === 0) return 'untested';
  if (verdicts.every((verdict) => verdict === 'same')) return 'same';
  return isOurs || verdicts.includes('same') ? 'refused' : 'missing';
}

/** The report on a list of `{ name, results, isOurs }`, and whether at least `least` are the same and none differs. */
export function reportExamples(functions, least) {
  const names = Object.fromEntries(STANDINGS.map((kind) => [kind, []]));
  for (const { name, results, isOurs } of functions) names[standing(results, isOurs)].push(name);
  const all = functions.flatMap(({ results }) => results);
  const count = (...verdicts) => all.filter(({ verdict }) => verdicts.includes(verdict)).length;
  const text = [
    ...STANDINGS.filter((kind) => names[kind].length > 0).map(
      (kind) => `${kind} (${names[kind].length}): ${names[kind].join(' ')}\n`,
    ),
    `Examples: ${count('same')} the same (${all.filter(({ byShape }) => byShape).length} by shape alone), ` +
      `${count('refused', 'aside')} refused, ${count('different')} different, ${count('crashed')} crashed. Left out: ` +
      `${count('rejected', 'lenient')} that Spark rejects (we answer ${count('lenient')}), ` +
      `${count('setting', 'warehouse')} that need a setting.`,
    `Functions with Spark's results on all their examples: ${names.same.length} of ${functions.length}` +
      `${least > 0 ? ` (${least} needed)` : ''}. Different: ${names.different.length}.`,
  ].join('\n');
  return { text, passed: names.different.length === 0 && names.same.length >= least };
}
