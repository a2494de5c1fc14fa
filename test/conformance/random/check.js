import { Dice } from '../../dice.js';
import { difference } from '../compare/difference.js';
import { ourAnswer } from '../compare/ours.js';
import { showBoth } from '../compare/show.js';
import { cached } from '../spark/cached.js';
import { randomQuery } from './queries.js';
import { createView, randomTables, registerTable } from './tables.js';
import { randomWindowQuery, windowTables } from './windows.js';

const QUERIES_IN_A_ROUND = 50;
const LEAST_ACCEPTED = 0.5;

/** New tables and queries over them. With `windows`, they are queries of window functions. */
export function randomRound(seed, { windows } = {}) {
  const dice = new Dice(seed);
  const tables = (windows ? windowTables : randomTables)(dice);
  const query = () => (windows ? randomWindowQuery : randomQuery)(new Dice(dice.between(0, 2 ** 31)), tables);
  return { tables, queries: dice.several(QUERIES_IN_A_ROUND, QUERIES_IN_A_ROUND, query) };
}

function askSpark(spark, seed, { tables, queries }, { reuse, windows }) {
  const views = tables.map(createView);
  return cached(`random/${windows ? 'windows-' : ''}${seed}`, [views, queries], { fresh: !reuse }, async () => {
    await spark.newSession();
    for (const sql of views) {
      const { error, message } = await spark.ask(sql);
      if (error) throw new Error(`Spark rejects ${sql}\n${message}`);
    }
    const answers = [];
    for (const { sql } of queries) answers.push(await spark.ask(sql, { probe: false }));
    return answers;
  });
}

/** The two zeros are equal, so which of them a minimum or a limit keeps is not decided. */
function withOneZero({ columns, rows }) {
  return { columns, rows: rows.map((row) => row.map((text) => (text === '-0.0' ? '0.0' : text))) };
}

function disagreement(product, session, { sql, ordered }, spark, title) {
  const expected = { ...withOneZero(spark), runs: ordered ? spark.rows.map(() => 1) : undefined };
  for (const optimize of [true, false]) {
    const ours = ourAnswer(product, session, { sql }, { optimize });
    const why = ours.error ? 'refused' : difference(sql, expected, withOneZero(ours));
    if (why) return showBoth(`${title}: ${why}${optimize ? '' : ', without the optimizer'}`, sql, spark, ours);
  }
  return undefined;
}

/** Runs rounds from `seed` up, on Spark and on the product, until Spark has accepted `count` queries. */
export async function checkRandom(spark, product, { seed: first, count, ...options }) {
  const result = { accepted: 0, rejected: 0, withRows: 0, problems: [] };
  for (let seed = first; result.accepted < count; seed++) {
    const round = randomRound(seed, options);
    const answers = await askSpark(spark, seed, round, options);
    const rejected = answers.filter(({ error }) => error);
    if (rejected.length > (1 - LEAST_ACCEPTED) * answers.length) {
      throw new Error(`Spark rejects most queries of seed ${seed}: ${rejected[0].message}`);
    }
    result.rejected += rejected.length;
    const session = product.createSession();
    for (const table of round.tables) await registerTable(product, session, table, seed % 2 === 0);
    for (const [at, answer] of answers.entries()) {
      if (answer.error || result.accepted === count) continue;
      result.accepted++;
      if (answer.rows.length > 0) result.withRows++;
      const problem = disagreement(product, session, round.queries[at], answer, `seed ${seed}, query ${at}`);
      if (problem) result.problems.push(problem);
    }
  }
  return result;
}
