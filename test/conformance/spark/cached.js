import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CACHE, SPARK_VERSION } from './environment.js';

/** Raise this when a change to the harness makes the kept answers wrong. */
const FORMAT = 1;

/** A function's name as that of a file. An operator is spelt in hex. */
export const fileName = (name) => (/^\w+$/.test(name) ? name : `0x${Buffer.from(name).toString('hex')}`);

/** What `ask` resolves to, kept on disk for as long as `question` and Spark's version stay the same. */
export async function cached(name, question, { fresh, cached: keptOnly }, ask) {
  const path = join(CACHE, 'answers', `${name}.json`);
  const key = createHash('sha256')
    .update(JSON.stringify([FORMAT, SPARK_VERSION, question]))
    .digest('hex');
  if (!fresh && existsSync(path)) {
    const kept = JSON.parse(readFileSync(path, 'utf8'));
    if (kept.key === key) return kept.value;
  }
  if (keptOnly) return undefined;
  const value = await ask();
  mkdirSync(dirname(path), { recursive: true });
  // Renamed into place, so that an interrupted run leaves no half of a file.
  writeFileSync(`${path}.${process.pid}`, JSON.stringify({ key, value }));
  renameSync(`${path}.${process.pid}`, path);
  return value;
}
