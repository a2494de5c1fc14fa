import { describeValue, FuseframeError } from '../../errors.ts';
import { refuseDeferred } from '../../values/results.ts';

const NO_ROWS: readonly unknown[] = [];

/** The rows that a table function returned. As for `Array.flatMap`, an object that is no collection is one row. */
export function rowsOf(result: unknown, name: string): Iterable<unknown> {
  if (result === null || result === undefined) return NO_ROWS;
  if (typeof result === 'object' && !(Symbol.asyncIterator in result)) {
    if (Symbol.iterator in result) return result as Iterable<unknown>;
    refuseDeferred(result, name);
    return [result];
  }
  const got =
    typeof result === 'object' ? 'an async iterable. A function in a query cannot wait' : describeValue(result);
  throw new FuseframeError('INVALID_VALUE', `Expected an array or an iterable of rows from ${name}, but got ${got}.`);
}
