// The table that is sorted, written once into the ignored cache. Its random numbers are hashes of the row number.
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const ROWS = Number(process.env.BENCH_ROWS ?? 10_000_000);

const FOLDER = fileURLToPath(new URL('../../../../.cache/bench/', import.meta.url));
export const FILE = `${FOLDER}sort-${ROWS}.parquet`;
export const QUOTED_FILE = `'${FILE.replaceAll("'", "''")}'`;

let seed = 0;
const draw = (count) => `(hash(hash(range + ${++seed * 2 ** 40})) % ${count})::int`;

if (!existsSync(FILE)) {
  const columns = {
    n: draw(2 ** 31),
    x: `${draw(1e9)} / 1e6 - 500`,
    few: draw(100),
    day: draw(365),
    label: `printf('id%010d', ${draw(Math.ceil(ROWS / 100))})`,
    text: `printf('u%x@example.com', ${draw(Math.min(ROWS * 20, 2 ** 31))})`,
    v: 'range::int',
  };
  const list = Object.entries(columns).map(([name, value]) => `${value} as ${name}`);
  const { connection } = await import('../../peers/duckdb.js');
  mkdirSync(FOLDER, { recursive: true });
  await connection.run(
    `copy (select ${list} from range(${ROWS})) to ${QUOTED_FILE.slice(0, -1)}.part' (format parquet)`,
  );
  renameSync(`${FILE}.part`, FILE);
}
