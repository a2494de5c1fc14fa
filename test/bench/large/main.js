// Usage: node test/bench/large/main.js [--gigabytes 2] [--queries sum,topK] [--ways schema,inferred,stdin]
// Writes a large CSV file and one a tenth of its size to a temporary folder, and reports each query's time and memory.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { BYTES_PER_ROW, writeSales } from './sales.js';

const { values: options } = parseArgs({
  options: {
    gigabytes: { type: 'string', default: '2' },
    queries: { type: 'string', default: 'sum,filter,topK' },
    ways: { type: 'string', default: 'schema,inferred,stdin' },
  },
});

/** Each run has a process of its own, so that its peak is its own. */
async function run(query, way, { path, answers }) {
  const args = [fileURLToPath(new URL('query.js', import.meta.url)), query, way, path];
  const child = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  if (way === 'stdin') createReadStream(path, { highWaterMark: 2 ** 20 }).pipe(child.stdin);
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
  if (status !== 0) throw new Error(`${query} failed.`);
  const { answer, ...measures } = JSON.parse(output);
  if (!isDeepStrictEqual(answer, answers[query])) throw new Error(`${query} gave ${JSON.stringify(answer)}.`);
  return measures;
}

const folder = mkdtempSync(join(tmpdir(), 'fuseframe-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

const rows = Math.ceil((Number(options.gigabytes) * 1e9) / BYTES_PER_ROW / 10);
const small = await writeSales(join(folder, 'small.csv'), rows);
const large = await writeSales(join(folder, 'large.csv'), rows * 10);
const table = {};
for (const query of options.queries.split(',')) {
  for (const way of options.ways.split(',')) {
    const [tenth, whole] = [await run(query, way, small), await run(query, way, large)];
    table[`${query}, ${way}`] = {
      'a tenth: s': Number(tenth.seconds.toFixed(2)),
      'a tenth: peak MB': Math.round(tenth.megabytes),
      'all: s': Number(whole.seconds.toFixed(2)),
      'all: peak MB': Math.round(whole.megabytes),
      'times as long': Number((whole.seconds / tenth.seconds).toFixed(1)),
    };
  }
}
console.log(`${rows * 10} rows in ${(large.bytes / 1e9).toFixed(2)} GB. Every answer was right.`);
console.table(table);
