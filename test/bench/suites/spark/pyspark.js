import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { CONF, MASTER, PATH } from './job.js';
import { QUERIES } from './queries.js';

/** The queries, run by peer.py with this kind of UDF. */
export async function queriesWith(kind) {
  const args = [fileURLToPath(new URL('peer.py', import.meta.url)), kind, PATH, MASTER, JSON.stringify(CONF)];
  const child = spawn(process.env.PYSPARK_PYTHON, args, { stdio: ['pipe', 'pipe', 'ignore'] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  await lines.next();
  const run = async (name) => {
    child.stdin.write(`${name}\n`);
    return JSON.parse((await lines.next()).value);
  };
  return Object.fromEntries(Object.keys(QUERIES).map((name) => [name, () => run(name)]));
}
