// One engine in a process of its own, which runs a query when it is told to.
// Its module exports `queries`, and either `toColumns` or, for answers too large to hand out, a `digest` of its own.
import { setTimeout } from 'node:timers/promises';
import { digest } from './digest.js';
import { loadingTime } from './loading.js';
import { peakMegabytes, resetPeak } from './peak.js';

const [suite, name] = process.argv.slice(2);
const { QUERIES } = await import(`./suites/${suite}/queries.js`);

const started = performance.now();
const engine = await import(`./suites/${suite}/${name === 'fuseframe-1' ? 'fuseframe' : name}.js`);
const load = loadingTime() ?? performance.now() - started;
const loadPeak = peakMegabytes();

/** Frees what making the data or checking an answer has left. Native memory goes a turn after its owner. */
async function tidy() {
  for (let pass = 0; pass < 2; pass++) {
    globalThis.gc();
    await setTimeout(5);
  }
}

async function run({ name, runs, check }) {
  const times = [];
  let result;
  resetPeak();
  while (times.length < runs) {
    // eslint-disable-next-line no-useless-assignment -- the last answer must not count towards this run's memory
    result = undefined;
    const start = performance.now();
    result = await engine.queries[name]();
    times.push(performance.now() - start);
  }
  const peak = peakMegabytes();
  if (!check) return { times, peak };
  if (engine.digest) return { times, peak, digest: await engine.digest(result, name) };
  return { times, peak, digest: digest(QUERIES[name], await engine.toColumns(result, name)) };
}

process.on('message', async (request) => {
  const reply = await run(request);
  if (request.check) await tidy();
  process.send(reply);
});
process.on('disconnect', () => process.exit());
await tidy();
process.send({ names: Object.keys(engine.queries), load, loadPeak });
