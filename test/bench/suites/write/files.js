import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onExit } from 'signal-exit';
import { connection } from '../../peers/duckdb.js';

const folder = mkdtempSync(join(tmpdir(), 'fuseframe-bench-'));
onExit(() => rmSync(folder, { recursive: true }));

/** A run that writes a file. The last is removed first, since engines differ in how safely they replace one. */
export const writing = (name, write) => async () => {
  const path = join(folder, name);
  rmSync(path, { force: true });
  await write(path);
  return path;
};

/** Every engine's file is checked by what DuckDB reads from it. */
export const toColumns = async (path) => (await connection.runAndReadAll(`from '${path}'`)).getColumnsObject();
