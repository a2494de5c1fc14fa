import { sameDigest } from './digest.js';
import { start, Unfinished } from './engines.js';

export { start };

/** How long an engine may run one query in one round. */
const ROUND_MS = 150;
/** A query that takes longer than this is run in the first two rounds and the last, and at five times this in the last alone. */
const SLOW_MS = 2000;

export const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

function sitsOut({ last, times }) {
  return last > 5 * SLOW_MS || (last > SLOW_MS && times.length >= 2);
}

function checkAnswers(name, results) {
  const [expected] = results.get('fuseframe').digests;
  for (const [engine, { digests }] of results) {
    const wrong = digests.find((digest) => !sameDigest(expected, digest));
    if (wrong) throw new Error(`${engine} answers ${name} with ${wrong}, and fuseframe with ${expected}.`);
  }
}

/**
 * The engines take turns, so that a slow spell of the machine falls on all of them. The first and the last answer of each
 * are checked. A worker with a `restart` may fail to finish, and is then left out.
 */
export async function measure(workers, name, { rounds, mostRuns = 15 }) {
  const results = new Map();
  for (const [engine, { names }] of workers) if (names.includes(name)) results.set(engine, { times: [], digests: [] });
  for (let round = 0; round <= rounds; round++) {
    for (const [engine, result] of results) {
      const check = round === 0 || round === rounds;
      if (!check && sitsOut(result)) continue;
      const { ask, restart } = workers.get(engine);
      try {
        const runs = round === 0 ? 1 : Math.min(mostRuns, Math.ceil(ROUND_MS / result.last));
        const { times, peak, digest } = await ask({ name, runs, check });
        if (round === 0) result.first = times[0];
        else result.times.push(...times);
        result.last = times.at(-1);
        result.peak = Math.max(result.peak ?? 0, peak);
        if (digest) result.digests.push(digest);
      } catch (error) {
        if (!(error instanceof Unfinished && restart)) throw error;
        console.error(`${error.message} It is left out of ${name}.`);
        results.delete(engine);
        await restart();
      }
    }
  }
  checkAnswers(name, results);
  return new Map(
    [...results].map(([engine, { first, times, peak }]) => [engine, { first, median: median(times), peak }]),
  );
}
