import { canonical, close } from '../compare/difference.js';
import { inAnyOrder } from '../examples/undetermined.js';
import { ABOUT_TYPES } from './outcomes.js';

const DOCUMENTED_REFUSALS = ['UNSUPPORTED', 'ARITHMETIC_OVERFLOW'];
const VOLATILE =
  /^(rand|randn|random|randstr|uniform|uuid|now|curdate|current_(date|timestamp)|localtimestamp)\(|^unix_timestamp\(\)/;
/** Faults in Spark itself, which say nothing of what the function means. */
const SPARK_CRASH = /^(INTERNAL_ERROR|(\w*IndexOutOfBounds|NegativeArraySize|NullPointer|ClassCast)Exception)$/;
const ANY_ORDER = /^(shuffle|collect_set)\(/;

/** Java and V8 each promise these only to within a unit or two in the last place. */
const TRANSCENDENTAL = /^(a?(sin|cos|tan)h?|atan2|cot|sec|csc|exp|expm1|ln|log\w*|pow|power|cbrt|hypot)\(/;
const LAST_BITS = 2 ** -50;

const withoutZeros = (text) =>
  text
    ?.replace(/^0E.*/, '0')
    .replace(/(\.\d*?)0*(?=E|$)/, '$1')
    .replace(/\.(?=E|$)/, '');

function sameText(call, type, expected, actual) {
  if (expected === null || actual === null) return expected === actual;
  if (VOLATILE.test(call)) return true;
  const [a, b] = [expected, actual].map((text) => canonical(text, type));
  if (ANY_ORDER.test(call)) return inAnyOrder(a) === inAnyOrder(b);
  return a === b || (type === 'double' && TRANSCENDENTAL.test(call) && close(a, b, LAST_BITS));
}

/**
 * Compares two outcomes of a call: `same`, `refused` as documented, `lenient` where only Spark objects to the types,
 * `unanswered` where Spark crashes, or else what is wrong.
 */
export function judgeEdge(call, spark, ours, isAggregate) {
  if (ours.error === 'CRASH') return 'a crash';
  if (ours.hasStrayNull) return 'a null in a type that has none';
  if (spark.error && !ours.error && SPARK_CRASH.test(spark.error)) return 'unanswered';
  if (spark.error) return ours.error ? 'same' : ABOUT_TYPES.test(spark.error) ? 'lenient' : 'no error';
  if (ours.error) return DOCUMENTED_REFUSALS.includes(ours.error) ? 'refused' : 'an error';
  if (spark.type !== ours.type) return 'another type';
  if (sameText(call, spark.type, spark.text, ours.text)) return 'same';
  // Some of Spark's aggregates give a decimal with fewer zeros than its type has.
  if (isAggregate && spark.type.startsWith('decimal') && withoutZeros(spark.text) === withoutZeros(ours.text))
    return 'same';
  return isAggregate && spark.type === 'double' && close(spark.text, ours.text) ? 'same' : 'another value';
}
