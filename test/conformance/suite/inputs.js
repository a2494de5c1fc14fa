import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, python, SPARK_VERSION } from '../spark/environment.js';

const INPUTS = join(CACHE, `inputs-${SPARK_VERSION}`);

/** The files on the query language. */
export const QUERY_PATTERNS = [
  'group*',
  'having*',
  'order-by*',
  'limit',
  '*join*',
  'cte*',
  'union*',
  'intersect*',
  'except*',
  '*pivot',
  'qualify',
  'subquery/**',
];

/** The files on casts, math, strings, regexes, JSON, URLs and dates. Those under nonansi/ only import these. */
export const LIBRARY_PATTERNS = [
  ...['cast', 'try_cast', 'math', 'ceil-floor-with-scale-param', 'try_arithmetic'],
  ...['string-functions', 'try-string-functions', 'mask-functions', 'regexp-functions', 'like-a*', 'ilike-a*'],
  ...['json-functions', 'url-functions', 'date', 'timestamp', 'extract', 'try_datetime_functions', 'datetime-special'],
  ...['datetime-formatting', 'datetime-formatting-invalid', 'datetime-parsing', 'datetime-parsing-invalid'],
];

/** The files on window functions. */
export const WINDOW_PATTERNS = ['window', 'postgreSQL/window_part*', 'udf/udf-window'];

function fetchInputs() {
  const artifact = `org.apache.spark:spark-sql_2.13:${SPARK_VERSION}:jar:tests`;
  const scratch = join(CACHE, 'download');
  console.error(`Fetching ${artifact}`);
  mkdirSync(scratch, { recursive: true });
  execFileSync('mvn', ['-q', '-B', 'dependency:copy', `-Dartifact=${artifact}`, `-DoutputDirectory=${scratch}`], {
    cwd: scratch,
    stdio: 'inherit',
  });
  execFileSync(python(), ['-m', 'zipfile', '-e', `spark-sql_2.13-${SPARK_VERSION}-tests.jar`, '.'], { cwd: scratch });
  renameSync(join(scratch, 'sql-tests', 'inputs'), INPUTS);
  rmSync(scratch, { recursive: true });
}

function toRegExp(pattern) {
  const wildcards = { '**': '.*', '*': '[^/]*' };
  const source = pattern.replace(/\.sql$|\/$/, '').replace(/\*\*?|[^\w/-]/g, (part) => wildcards[part] ?? `\\${part}`);
  // A plain name may be that of a folder.
  return new RegExp(`^${source}(\\.sql$${pattern.includes('*') ? '' : '|/'})`);
}

/** The paths of Spark's query files that match, where `*` stays within a folder and `**` does not. */
export function findInputs(patterns) {
  if (!existsSync(INPUTS)) fetchInputs();
  const all = readdirSync(INPUTS, { recursive: true }).filter((path) => path.endsWith('.sql'));
  const found = patterns.flatMap((pattern) => {
    const matching = all.filter((path) => toRegExp(pattern).test(path));
    if (matching.length === 0) throw new Error(`None of Spark's query files matches ${pattern}`);
    return matching.sort();
  });
  return [...new Set(found)];
}

export const readInput = (path) => readFileSync(join(INPUTS, path), 'utf8');
