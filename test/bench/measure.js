import { fork } from 'node:child_process';
import { once } from 'node:events';
import { sameDigest } from './digest.js';

const ROUNDS = 7;
/** How long an engine may run one query in one round. */
const ROUND_MS = 150;

/** Starts an engine's process. `names` are the queries that it can run. */
export async function start(suite, engine) {
  const child = fork(new URL('worker.js', import.meta.url), [suite, engine]);
  child.on('exit', (code) => {
    if (code) throw new Error(`The ${engine} process failed.`);
  });
  const [names] = await once(child, 'message');
  const ask = async (request) => {
    child.send(request);
    return (await once(child, 'message'))[0];
  };
  return { names, ask, stop: () => child.kill() };
}

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

/** The engines take turns, so that a slow spell of the machine falls on all of them. */
export async function measure(allWorkers, name) {
  const workers = [...allWorkers].filter(([, { names }]) => names.includes(name));
  const results = new Map();
  for (const [engine, { ask }] of workers) {
    const { times, digest } = await ask({ name, runs: 1, check: true });
    results.set(engine, { first: times[0], last: times[0], times: [], digests: [digest] });
  }
  for (let round = 1; round <= ROUNDS; round++) {
    for (const [engine, { ask }] of workers) {
      const result = results.get(engine);
      const isLast = round === ROUNDS;
      if (result.last > 2000 && result.times.length >= 2 && !isLast) continue;
      const { times, digest } = await ask({
        name,
        runs: Math.min(15, Math.ceil(ROUND_MS / result.last)),
        check: isLast,
      });
      result.times.push(...times);
      result.last = times.at(-1);
      if (digest) result.digests.push(digest);
    }
  }
  const [expected] = results.get('fuseframe').digests;
  for (const [engine, { digests }] of results) {
    const wrong = digests.find((digest) => !sameDigest(expected, digest));
    if (wrong) throw new Error(`${engine} answers ${name} with ${wrong}, and fuseframe with ${expected}.`);
  }
  return new Map([...results].map(([engine, { first, times }]) => [engine, { first, median: median(times) }]));
}
