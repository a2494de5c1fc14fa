// Usage: npm run bench -- [--suite core] [--peers polars,duckdb] [--queries udf,join]
// A suite is a folder of suites/: queries.js, and a module for each engine.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { measure, start } from './measure.js';

const NATIVE_PEERS = ['polars', 'duckdb'];

const { values: options } = parseArgs({
  options: { suite: { type: 'string', default: 'core' }, peers: { type: 'string' }, queries: { type: 'string' } },
});
const suite = await import(`./suites/${options.suite}/queries.js`);
const peers = options.peers?.split(',').filter(Boolean) ?? suite.PEERS;
const names = options.queries?.split(',') ?? Object.keys(suite.QUERIES);

const ms = (time) => time.toFixed(time < 100 ? 1 : 0);

function printTable(results) {
  const lines = [['query', 'fuseframe', 'first run', ...peers]];
  for (const [name, times] of results) {
    const { median: ours, first } = times.get('fuseframe');
    const beside = peers.map((peer) => times.get(peer)?.median);
    const cells = beside.map((time) => (time === undefined ? '' : `${ms(time)} (${(time / ours).toFixed(2)}x)`));
    lines.push([suite.QUERIES[name].title, ms(ours), ms(first), ...cells]);
  }
  const widths = lines[0].map((_, at) => Math.max(...lines.map((line) => line[at].length)));
  for (const line of lines)
    console.log(line.map((cell, at) => (at === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[at]))).join('  '));
}

function printMean(results) {
  const ratios = [...results.values()]
    .map(
      (times) =>
        Math.min(...NATIVE_PEERS.map((peer) => times.get(peer)?.median ?? Infinity)) / times.get('fuseframe').median,
    )
    .filter(Number.isFinite);
  if (ratios.length === 0) return;
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  console.log(`\nThe faster native peer's time over ours, as a geometric mean of ${ratios.length}: ${mean.toFixed(2)}`);
}

const workers = new Map();
try {
  for (const engine of ['fuseframe', ...peers]) workers.set(engine, await start(options.suite, engine));
  const results = new Map();
  for (const name of names) {
    results.set(name, await measure(workers, name));
    console.error(`measured: ${suite.QUERIES[name].title}`);
  }
  console.log(
    `\nNode ${process.version}, ${cpus().length} cores of ${cpus()[0].model}. All engines gave the same answers.`,
  );
  console.log('Median ms, and in brackets that time over ours: above 1, fuseframe is faster.\n');
  printTable(results);
  printMean(results);
  suite.report?.(results);
} finally {
  for (const { stop } of workers.values()) stop();
}
