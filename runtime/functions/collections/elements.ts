import { FuseframeError } from '../../errors.ts';
import { identityOf } from '../../values/compare.ts';

/** An array as it is held. */
export type Elements = readonly unknown[];

/** Well below what V8 can allocate, so that a wild length is an error and not the end of the process. */
const LONGEST_ARRAY = 2 ** 26;

export function checkLength(name: string, length: number): void {
  if (length <= LONGEST_ARRAY) return;
  throw new FuseframeError('UNSUPPORTED', `${name} would make an array of ${length} elements, and the most is 2^26.`);
}

export function zeroPosition(name: string): FuseframeError {
  return new FuseframeError('INVALID_VALUE', `The position in ${name} cannot be 0. The first is 1, and the last -1.`);
}

/**
 * What stands for an element in a `Set` or a `Map`, whose own equality is Spark's for NaN and -0. `byContent` is for
 * types whose values may be objects.
 */
export function keyOf(element: unknown, byContent: boolean): unknown {
  return byContent && element !== null ? identityOf(element) : element;
}
