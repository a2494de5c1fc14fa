import { FuseframeError } from '../../runtime/errors.ts';
import type { DataType } from '../../runtime/types.ts';
import { overColumns } from '../builder/user-functions/defined.ts';
import { userFunction } from '../builder/user-functions/describe.ts';
import { assignTo } from '../jit/backends.ts';
import { tokenize } from '../sql/parse/lexer.ts';
import { externals, Pending } from '../udf/external.ts';
import type { Cluster } from './cluster.ts';
import { type SparkType, typeFrom } from './spark-types.ts';
import { cast } from './sql/text.ts';

/** Whether what `CREATE FUNCTION … AS` names is a class of the JVM, and not a JavaScript module. */
export function isClassName(text: string): boolean {
  return /^([a-z_]\w*\.)*[A-Z][\w$]*$/.test(text);
}

/** A `CREATE TEMPORARY FUNCTION` without its `USING JAR`, and the jars. Any other statement is as it was. */
export function withoutJars(text: string): { text: string; jars: string[] } {
  const tokens = /^\s*create\b/i.test(text) ? [...tokenize(text)] : [];
  const at = tokens.findIndex(
    ({ key }, each) => key === 'USING' && tokens[each - 1].kind === 'string' && tokens[each + 1].key === 'JAR',
  );
  if (at < 0) return { text, jars: [] };
  return {
    text: text.slice(0, tokens[at].start),
    jars: tokens.slice(at).flatMap(({ kind, value }) => (kind === 'string' ? value : [])),
  };
}

/** Registers a Hive function, or one of Spark's Java ones, and gives a module whose default export stands for it. */
export async function importClass(cluster: Cluster, className: string, jars: readonly string[]): Promise<object> {
  const { driver } = cluster;
  const { name, isAggregate } = (
    await driver.ask<{ name: string; isAggregate: boolean }>('function', { className, jars })
  ).head;
  const fn = assignTo(cluster, (): never => {
    throw new FuseframeError('UNSUPPORTED', `${className} runs only on Spark.`);
  });
  const results = new Map<string, DataType | Error>();
  externals.set(fn, {
    name,
    resultFor(args) {
      const sql = `SELECT ${name}(${args.map((type) => cast('NULL', type)).join(', ')})`;
      const known = results.get(sql);
      if (known instanceof Error) throw known;
      if (known) return known;
      const asked = driver
        .ask<SparkType>('type', { sql })
        .then(({ head }) => typeFrom(head, `the result of ${className}`));
      throw new Pending(
        className,
        asked.catch((error: unknown) => error as Error).then((result) => results.set(sql, result)),
      );
    },
  });
  const described = userFunction(fn, className, { acceptsNull: true });
  return { default: overColumns(isAggregate ? { kind: 'groupFunction', name, fn: described } : described) };
}
