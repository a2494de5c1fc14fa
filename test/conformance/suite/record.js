import { isDeepStrictEqual } from 'node:util';
import { cached } from '../spark/cached.js';
import { readInput } from './inputs.js';
import { predefinedViews, WAREHOUSE_TABLES } from './predefined.js';
import { classify, splitScript } from './script.js';
import { askWithStandIns, withStandIns } from './stand-ins.js';

/** Settings that choose a strategy or bound a runaway query, and so change no answer. */
const HARMLESS = /autoBroadcastJoinThreshold|cteRecursion\w*Limit|dualRunWithLegacy/;

const sameOutcome = (a, b) =>
  a.error || b.error
    ? Boolean(a.error && b.error)
    : isDeepStrictEqual([a.columns, a.rows.map(String).sort()], [b.columns, b.rows.map(String).sort()]);

/** Runs one file's statements, and keeps track of what they have done to the session. */
class Recording {
  #spark;
  #settings = {};
  #stored = new Set(WAREHOUSE_TABLES);

  constructor(spark) {
    this.#spark = spark;
  }

  #needsWarehouse({ error, message }) {
    if (error !== 'TABLE_OR_VIEW_NOT_FOUND') return false;
    return this.#stored.has(/`([^`]*)` cannot be found/.exec(message)?.[1].toLowerCase());
  }

  #store(name) {
    this.#stored.add(name.split('.').at(-1).toLowerCase());
  }

  /** A query needs a setting only if its answer is not the same without it. */
  async #query(sql) {
    const settings = Object.fromEntries(Object.entries(this.#settings).filter(([key]) => HARMLESS.test(key)));
    const answer = await askWithStandIns(this.#spark, sql, { settings });
    if (this.#needsWarehouse(answer)) return { leftOut: 'warehouse' };
    if (answer.open !== 'volatile' && !isDeepStrictEqual(settings, this.#settings)) {
      const intended = await askWithStandIns(this.#spark, sql, { settings: this.#settings, probe: false });
      if (!sameOutcome(answer, intended)) return { leftOut: 'setting' };
    }
    return { answer };
  }

  /** What the product is to replay for this statement, if anything. */
  async step(sql) {
    const { kind, name, value } = classify(sql);
    if (kind === 'query') return { kind, sql, ...(await this.#query(sql)) };
    if (kind === 'view' || kind === 'drop') {
      const statement = kind === 'drop' ? `DROP VIEW IF EXISTS ${name}` : sql;
      const answer = await this.#spark.ask(statement);
      if (!answer.error) return { kind, name, sql: statement };
      if (this.#needsWarehouse(answer)) this.#store(name);
    }
    if (kind === 'warehouse') this.#store(name);
    if (kind === 'set') this.#settings[/\s/.test(name) ? 'spark.sql.session.timeZone' : name] = value;
    if (kind === 'reset' && name) delete this.#settings[name];
    if (kind === 'reset' && !name) this.#settings = {};
    return undefined;
  }
}

/** The views and queries among some statements, each query with Spark's `answer` or the reason it is `leftOut`. */
export async function recordStatements(spark, statements) {
  const recording = new Recording(spark);
  const steps = [];
  for (const sql of statements) steps.push(await recording.step(sql));
  return steps.filter(Boolean);
}

/** The same for one of Spark's files. */
export function recordInput(spark, path, options) {
  const script = withStandIns(path, splitScript(readInput(path), readInput));
  const statements = [...predefinedViews(script), ...script];
  return cached(`suite/${path}`, statements, options, async () => {
    console.error(`Asking Spark about ${path}`);
    await spark.newSession();
    return recordStatements(spark, statements);
  });
}
