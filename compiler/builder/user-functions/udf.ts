import type { SchemaInput } from '../schema.ts';
import { overColumns } from './defined.ts';
import { declaredFunction, type UdfOptions } from './describe.ts';
import type { HandedOut, Udf } from './types.ts';

/** Makes a JavaScript function usable on columns. It is pasted into the query's loop where that is safe. */
export function udf<
  Params extends readonly unknown[],
  R,
  const Returns extends SchemaInput = 'unknown',
  AcceptsNull extends boolean = false,
>(
  fn: (...args: Params) => R,
  options?: UdfOptions<Returns, AcceptsNull>,
): Udf<Params, HandedOut<R, Returns>, NoInfer<AcceptsNull>> {
  return overColumns(declaredFunction(fn, 'udf', options));
}
