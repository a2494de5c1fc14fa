import { ourAnswer, rejection } from '../compare/ours.js';
import { judge } from '../compare/verdict.js';
import { missingFromLibrary } from './set-aside.js';
import { callsStandIn, registerStandIns } from './stand-ins.js';

/** A session that remembers the views it could not make, to blame their errors for the queries over them. */
class Replay {
  #product;
  #session;
  #failedViews = new Map();

  constructor(product) {
    this.#product = product;
    this.#session = product.createSession();
  }

  #rootCause(failure) {
    if (failure.error !== 'UNKNOWN_VIEW') return failure;
    const name = /[`'"]([^`'"]+)[`'"]/.exec(failure.message)?.[1].toLowerCase();
    return this.#failedViews.get(name) ?? failure;
  }

  define({ name, sql }) {
    this.#failedViews.delete(name.toLowerCase());
    try {
      this.#session.sql(sql);
    } catch (error) {
      this.#failedViews.set(name.toLowerCase(), this.#rootCause(rejection(error)));
      // The view that was to be replaced must not answer for it.
      ourAnswer(this.#product, this.#session, { sql: `DROP VIEW IF EXISTS ${name}` });
    }
  }

  answer(sql, options) {
    if (callsStandIn(sql)) registerStandIns(this.#product, this.#session);
    const ours = ourAnswer(this.#product, this.#session, { sql }, options);
    return ours.error ? this.#rootCause(ours) : ours;
  }
}

function outcome(sql, spark, ours) {
  if (ours.error === 'CRASH') return { verdict: 'crashed' };
  if (spark.error) return { verdict: ours.error ? 'rejected' : 'lenient' };
  const missing = ours.error && missingFromLibrary(ours);
  return missing ? { verdict: 'aside', why: missing } : judge(sql, spark, ours);
}

/** Runs a recorded file on the product, and gives each query its verdict. */
export function replay(product, steps, options) {
  const session = new Replay(product);
  const results = [];
  for (const step of steps) {
    const { kind, sql, answer: spark, leftOut } = step;
    if (kind !== 'query') session.define(step);
    else if (leftOut) results.push({ sql, verdict: leftOut });
    else {
      const ours = session.answer(sql, options);
      results.push({ sql, spark, ours, ...outcome(sql, spark, ours) });
    }
  }
  return results;
}
