// The `fuseframe/spark` entry.

import { pending } from '../builder/advice/pending.ts';
import { checkOptions, invalidArgument } from '../builder/arguments.ts';
import { checkedFrame, type DataFrame } from '../builder/frame.ts';
import { settle } from '../builder/recipe.ts';
import type { Stored } from '../builder/types/rows.ts';
import type { KnownSchema, MaybeSchema } from '../builder/schema-option.ts';
import type { RowOf, SchemaInput } from '../builder/schema.ts';
import { createSession, type Session, type SessionOptions, type SqlParameters } from '../builder/session/session.ts';
import { transformUp } from '../ir/plan-tools.ts';
import type { Plan } from '../ir/plan.ts';
import { Cluster } from './cluster.ts';
import { Driver, type Progress } from './driver.ts';
import {
  type Format,
  readOnSpark,
  remoteSource,
  type SparkCsvDialect,
  type SparkPath,
  type SparkReadOptions,
  type SparkTextOptions,
  type SparkWriteOptions,
  writeOnSpark,
} from './files.ts';
import { importClass, isClassName, withoutJars } from './jvm-functions.ts';
import { terminalProgress } from './progress.ts';

export type { Progress, SparkCsvDialect, SparkPath, SparkReadOptions, SparkTextOptions, SparkWriteOptions };

/** What `connect` takes. */
export interface ConnectOptions extends Pick<SessionOptions, 'timeZone' | 'importModule'> {
  /** Such as `'spark://host:7077'` or `'yarn'`. By default, what Spark's own configuration says, or else `'local[*]'`. */
  readonly master?: string | undefined;
  /** Spark's settings. `spark.fuseframe.node` is the executors' command for Node. */
  readonly conf?: Readonly<Record<string, string | number | boolean>> | undefined;
  /** The Python that has pyspark. By default PYSPARK_DRIVER_PYTHON, PYSPARK_PYTHON or `python3`. */
  readonly python?: string | undefined;
  /** Hears how far the running jobs are, and undefined once they have ended. By default a terminal shows a bar. */
  readonly onProgress?: ((progress: Progress | undefined) => void) | undefined;
}

/** A reader of files that the cluster can see, whose row type follows its schema. */
export interface SparkReader<Options> {
  <const S extends SchemaInput>(
    path: SparkPath | readonly SparkPath[],
    options: Options & KnownSchema<S> & { readonly mode?: 'failfast' | 'dropmalformed' | undefined },
  ): Promise<DataFrame<RowOf<S>>>;
  <R = Record<string, unknown>, const S extends SchemaInput = SchemaInput>(
    path: SparkPath | readonly SparkPath[],
    options?: Options & MaybeSchema<S>,
  ): Promise<DataFrame<Stored<R>>>;
}

/** A writer that runs on the cluster, and makes a folder of parts. */
export type SparkWriter<Options = unknown> = (
  frame: DataFrame<unknown>,
  path: SparkPath,
  options?: SparkWriteOptions & Options,
) => Promise<void>;

/** A connection to Spark. Any query that reads one of its frames runs there. Its members may be taken off it. */
export interface Spark extends Pick<Session, 'sql' | 'createTempView' | 'dropTempView' | 'register'> {
  /** A lazy frame over CSV. */
  readonly readCsv: SparkReader<SparkTextOptions & SparkCsvDialect>;
  /** A lazy frame over JSON Lines, or over arrays of records. */
  readonly readJson: SparkReader<SparkTextOptions>;
  /** A lazy frame over Parquet. */
  readonly readParquet: SparkReader<SparkReadOptions>;
  /** A lazy frame with a row for each line, in the column `value`. */
  readonly readText: (path: SparkPath | readonly SparkPath[]) => Promise<DataFrame<{ value: string }>>;
  /** Writes CSV. */
  readonly writeCsv: SparkWriter<SparkCsvDialect>;
  /** Writes JSON Lines. */
  readonly writeJson: SparkWriter;
  /** Writes Parquet. */
  readonly writeParquet: SparkWriter;
  /** Writes a frame of one string column as lines. */
  readonly writeText: SparkWriter;
  /** Spark's own physical plan for a frame. */
  explain(frame: DataFrame<unknown>): Promise<string>;
  /** Cancels what is running, and ends the driver and its executors. */
  close(): Promise<void>;
}

/** The plan with its ranges, and so any `VALUES` and `SELECT` with no table, made by Spark. */
function onCluster(plan: Plan, cluster: Cluster): Plan {
  return transformUp(plan, (node) => {
    if (node.kind !== 'range') return node;
    const { column, start, step, count, output } = node;
    const sql = `range(${start}, ${start + step * count}, ${step}${count < 10_000 ? ', 1' : ''})`;
    const source = remoteSource(cluster, sql, [{ ...column, name: 'id' }], sql);
    return { kind: 'scan', source, columns: [{ column, position: 0 }], predicates: [], output };
  });
}

/** Starts a Spark driver, as a child of this process. It needs Java, and a Python with pyspark 4.1 or later and pyarrow. */
export async function connect(options: ConnectOptions = {}): Promise<Spark> {
  checkOptions(options, ['master', 'conf', 'python', 'onProgress', 'timeZone', 'importModule'], 'connect()');
  const { PYSPARK_DRIVER_PYTHON, PYSPARK_PYTHON = 'python3' } = process.env;
  const { master, conf = {}, python = PYSPARK_DRIVER_PYTHON ?? PYSPARK_PYTHON, timeZone, importModule } = options;
  if (master !== undefined && typeof master !== 'string')
    throw invalidArgument('connect()', "a master such as 'local[*]'", master);
  let jars: readonly string[] = [];
  const session = createSession({
    timeZone,
    importModule(specifier) {
      if (isClassName(specifier)) return importClass(cluster, specifier, jars);
      if (importModule) return importModule(specifier);
      throw new Error(
        'To let SQL run JavaScript modules, pass { importModule: (specifier) => import(specifier) } to connect().',
      );
    },
  });
  const driver = new Driver(python, options.onProgress ?? terminalProgress());
  const settings = Object.fromEntries(Object.entries(conf).map(([name, value]) => [name, String(value)]));
  const started = await driver
    .ask<string>('start', { master, conf: settings, node: process.execPath })
    .catch(async (error: unknown) => {
      await driver.close();
      throw error;
    });
  const cluster = new Cluster(driver, started.head);
  const reader =
    (format: Format) =>
    <Row>(path: unknown, given?: object) =>
      pending(`spark.read${format[0].toUpperCase()}${format.slice(1)}(…)`, () =>
        readOnSpark<Row>(cluster, format, path, given),
      );
  const writer =
    (format: Format): SparkWriter =>
    (frame, path, given) =>
      writeOnSpark(cluster, format, frame, path, given);
  return {
    readCsv: reader('csv'),
    readJson: reader('json'),
    readParquet: reader('parquet'),
    readText: reader('text'),
    writeCsv: writer('csv'),
    writeJson: writer('json'),
    writeParquet: writer('parquet'),
    writeText: writer('text'),
    createTempView: (name, frame) => session.createTempView(name, frame),
    dropTempView: (name) => session.dropTempView(name),
    register: (name, fn) => session.register(name, fn),
    sql<Row>(given: string, parameters?: SqlParameters): DataFrame<Row> {
      const statement = withoutJars(given);
      ({ jars } = statement);
      return session.sql(statement.text, parameters).after((plan) => onCluster(plan, cluster));
    },
    async explain(frame) {
      const run = checkedFrame(frame, 'explain()').jobOptions();
      return cluster.submit('explain', cluster.translate(await settle(frame.recipe, run), ['*'], run), run);
    },
    close: () => driver.close(),
  };
}
