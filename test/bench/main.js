// Usage: npm run bench -- [--peers arquero,polars,duckdb] [--queries udf,join]. The hand-written loops always run.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { QUERIES, sameDigest } from './queries.js';

const ROUNDS = 7;
/** How long an engine may run one query in one round. */
const ROUND_MS = 150;

const { values: options } = parseArgs({
  options: {
    peers: { type: 'string', default: 'arquero,polars,duckdb' },
    queries: { type: 'string', default: Object.keys(QUERIES).join() },
  },
});
const others = ['hand', ...options.peers.split(',').filter(Boolean)];

async function start(engine) {
  const child = fork(new URL('worker.js', import.meta.url), [engine]);
  child.on('exit', (code) => {
    if (code) throw new Error(`The ${engine} process failed.`);
  });
  await once(child, 'message');
  const ask = async (request) => {
    child.send(request);
    return (await once(child, 'message'))[0];
  };
  return { ask, stop: () => child.kill() };
}

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

/** The engines take turns, so that a slow spell of the machine falls on all of them. */
async function measure(workers, name) {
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
  const [expected] = results.get('hand').digests;
  for (const [engine, { digests }] of results) {
    const wrong = digests.find((digest) => !sameDigest(expected, digest));
    if (wrong) throw new Error(`${engine} answers ${name} with ${wrong}, and the hand-written loop with ${expected}.`);
  }
  return results;
}

const workers = new Map();
try {
  for (const engine of ['fuseframe', ...others]) workers.set(engine, await start(engine));
  const ms = (time) => time.toFixed(time < 100 ? 1 : 0);
  const lines = [['query', 'fuseframe', 'first run', ...others]];
  for (const name of options.queries.split(',')) {
    const { title } = QUERIES[name];
    const results = await measure(workers, name);
    const ours = median(results.get('fuseframe').times);
    const beside = others.map((engine) => median(results.get(engine).times));
    lines.push([
      title,
      ms(ours),
      ms(results.get('fuseframe').first),
      ...beside.map((time) => `${ms(time)} (${(time / ours).toFixed(2)}x)`),
    ]);
    console.error(`measured: ${title}`);
  }
  const widths = lines[0].map((_, at) => Math.max(...lines.map((line) => line[at].length)));
  console.log(
    `\nNode ${process.version}, ${cpus().length} cores of ${cpus()[0].model}. All engines gave the same answers.`,
  );
  console.log('Median ms, and in brackets that time over ours: above 1, fuseframe is faster.\n');
  for (const line of lines)
    console.log(line.map((cell, at) => (at === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[at]))).join('  '));
} finally {
  for (const { stop } of workers.values()) stop();
}
