// The tables come from tpchgen-cli, and the query texts from the package of DuckDB's TPC-H extension. Both stay in .cache.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CACHE = fileURLToPath(new URL('../../../../.cache/tpch', import.meta.url));
const REQUIREMENTS = fileURLToPath(new URL('requirements.txt', import.meta.url));
const SCALE = Number(process.env.BENCH_SCALE ?? 1);

export const TABLES = ['region', 'nation', 'supplier', 'customer', 'part', 'partsupp', 'orders', 'lineitem'];

const run = (program, ...args) => execFileSync(program, args, { stdio: 'inherit' });

function environment() {
  const home = join(CACHE, 'venv');
  const installed = join(home, 'requirements.txt');
  const pins = readFileSync(REQUIREMENTS, 'utf8');
  if (existsSync(installed) && readFileSync(installed, 'utf8') === pins) return home;
  console.error(`Installing ${pins.trim().split('\n').join(', ')}`);
  run('python3', '-m', 'venv', home);
  run(join(home, 'bin', 'python'), '-m', 'pip', 'install', '-q', '--no-deps', '-r', REQUIREMENTS);
  writeFileSync(installed, pins);
  return home;
}

/** The path of a table's Parquet file. */
export function fileOf(table) {
  const folder = join(CACHE, `scale-${SCALE}`);
  if (!existsSync(folder)) {
    const options = ['--quiet', '--overwrite', '--scale-factor', String(SCALE), '--output-dir', `${folder}.partial`];
    run(join(environment(), 'bin', 'tpchgen-cli'), 'parquet', ...options);
    renameSync(`${folder}.partial`, folder);
  }
  return join(folder, `${table}.parquet`);
}

/** The SQL of each query, by name. The extension is built for another DuckDB than ours, so it is read and not loaded. */
export function queryTexts() {
  const home = environment();
  const path = readdirSync(home, { recursive: true }).find((name) => name.endsWith('tpch.duckdb_extension'));
  const strings = readFileSync(join(home, path), 'latin1').match(/(?<=\0)(SELECT|WITH)[\n -~]*?;\n(?=\0)/g) ?? [];
  // A compiler lays the strings out in order, from either end.
  const texts = strings[0]?.includes('sum_qty') ? strings : strings.toReversed();
  if (texts.length !== 22 || !texts[0].includes('sum_qty')) throw new Error(`${path} does not hold the 22 queries.`);
  return Object.fromEntries(texts.map((text, at) => [`q${at + 1}`, text.slice(0, text.lastIndexOf(';'))]));
}
