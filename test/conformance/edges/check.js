import { sparkType } from '../compare/ours.js';
import { cached, fileName } from '../spark/cached.js';
import { ourOutcomes, sparkOutcomes } from './outcomes.js';
import { cut, trialsOf } from './trials.js';
import { judgeEdge } from './verdict.js';

const KINDS = ['scalar', 'aggregate', 'generator'];
const AGREEMENTS = ['same', 'refused', 'lenient', 'unanswered'];

/** The described functions with these names or aliases, or all. Window functions have no arguments to try. */
function definitionsOf({ FAMILIES }, names) {
  const all = Object.values(FAMILIES)
    .flat()
    .filter(({ kind, description }) => description && KINDS.includes(kind));
  if (names.length === 0) return all;
  const named = names.flatMap((wanted) => {
    const found = all.find(({ name, description }) => name === wanted || description.aliases?.includes(wanted));
    if (!found) console.error(`No function with a description is named ${wanted}`);
    return found ?? [];
  });
  return [...new Set(named)];
}

function show({ calls: [call], groups: [rows] }, verdict, spark, ours) {
  const outcome = ({ error, message, type, text }) =>
    error ? `${error}: ${message.split('\n', error === 'CRASH' ? 2 : 1).join('')}` : `${JSON.stringify(text)} ${type}`;
  const data = rows[0].length > 0 ? ` over ${rows.map((row) => `(${row.join(', ')})`).join(', ')}` : '';
  return `=== ${verdict}: ${call}${data}\nSpark  ${outcome(spark)}\nours   ${outcome(ours)}`;
}

async function checkFunction(spark, product, definition, { seed, fresh, cached: keptOnly }) {
  const session = product.createSession();
  const typeOf = (sql) => {
    try {
      return sparkType(product.typeName(session.sql(`SELECT (${sql})`).schema.fields[0].type));
    } catch {
      return undefined;
    }
  };
  const trials = trialsOf(definition, seed, typeOf);
  // All the questions are sent at once, so that Spark works on them while we do.
  const asked = cached(`edges/${seed}/${fileName(definition.name)}`, trials, { fresh, cached: keptOnly }, () =>
    Promise.all(trials.map((trial) => sparkOutcomes(spark, trial))),
  );
  const ours = [];
  for (const trial of trials) ours.push(await ourOutcomes(product, session, trial));
  const answers = await asked;
  if (answers?.flat().every(({ error }) => error === 'UNRESOLVED_ROUTINE')) {
    console.error(`Spark has no ${definition.name}`);
    return [];
  }
  const results = [];
  for (const [index, expected] of answers?.entries() ?? []) {
    const trial = trials[index];
    const actual = ours[index];
    for (const [at, single] of cut(trial, 1).entries()) {
      const verdict = judgeEdge(single.calls[0], expected[at], actual[at], trial.isGrouped);
      const text = show(single, verdict, expected[at], actual[at]);
      results.push({ verdict, text, isWrong: !AGREEMENTS.includes(verdict), isError: 'error' in expected[at] });
    }
  }
  return results;
}

/** Tries edge arguments on both engines, and prints the shortest disagreements of each function. Resolves to whether all agree. */
export async function checkEdges(spark, product, names, options) {
  const all = [];
  const faulty = [];
  let tried = 0;
  const { first, step } = options.part;
  for (const definition of definitionsOf(product, names).filter((_, at) => at % step === first - 1)) {
    const results = await checkFunction(spark, product, definition, options);
    const shown = results.filter(({ isWrong, verdict }) => isWrong || (options.verbose && verdict !== 'same'));
    const texts = shown.map(({ text }) => text).sort((a, b) => a.length - b.length);
    for (const text of texts.slice(0, options.most)) console.log(text);
    const wrong = results.filter(({ isWrong }) => isWrong).length;
    if (wrong > 0) faulty.push(`${definition.name} ${wrong}`);
    if (results.length > 0) tried++;
    // Errors on both sides would otherwise pass for a test.
    if (results.length > 0 && results.every(({ isError }) => isError) && definition.name !== 'raise_error') {
      faulty.push(`${definition.name}: Spark answers no call`);
    }
    all.push(...results);
  }
  const count = (test) => all.filter(test).length;
  const [same, refused, lenient, unanswered] = AGREEMENTS.map((kind) => count(({ verdict }) => verdict === kind));
  console.log(
    `edges: ${tried} functions, ${all.length} calls: ${same} the same ` +
      `(${count(({ verdict, isError }) => verdict === 'same' && isError)} errors in both), ${refused} refused, ` +
      `${lenient} answered though Spark rejects their types, ${unanswered} on which Spark crashes, ` +
      `${count(({ isWrong }) => isWrong)} different` +
      (faulty.length > 0 ? ` (${faulty.join(', ')})` : ''),
  );
  return faulty.length === 0 && tried > 0;
}
