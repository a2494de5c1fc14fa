import type { GroupFunction } from '../../ir/user-function.ts';
import type { Column } from '../column.ts';
import type { Refuse } from '../types/mistakes.ts';
import type { AggregateNull } from '../types/operators.ts';
import type { SchemaInput } from '../schema.ts';
import type { NullIfNoRows, Present } from '../types/values.ts';
import { overColumns } from './defined.ts';
import { declaredFunction, type UdfOptions } from './describe.ts';
import type { ArgumentsFor, CallNeeds, Checked, HandedOut, Passed, Udf, WithDistinct } from './types.ts';

/** The values of the arrays that a function takes. */
export type ValuesOfArrays<Arrays extends readonly ArrayLike<unknown>[]> = { [At in keyof Arrays]: Arrays[At][number] };

/** The message for a parameter that is not the kind of array that it would be given, or `never`. */
export type ArrayProblem<Param, AcceptsNull> =
  Param extends ArrayLike<infer Item>
    ? [AcceptsNull] extends [false]
      ? unknown extends Item
        ? never
        : [Present<Item>] extends [number]
          ? Float64Array<ArrayBuffer> extends Param
            ? never
            : 'A column of numbers comes as a Float64Array.'
          : [Present<Item>] extends [bigint]
            ? BigInt64Array<ArrayBuffer> extends Param
              ? never
              : 'A column of bigints comes as a BigInt64Array.'
            : [Extract<Item, number | bigint>] extends [never]
              ? never
              : ArrayLike<Item> extends Param
                ? never
                : 'Values that are all numbers or all bigints may come as a typed array, so take an ArrayLike.'
      : Param extends ArrayBufferView
        ? 'With acceptsNull, a column comes as a plain array.'
        : never
    : never;

/** Makes a function over whole columns usable on a frame. It gets many rows at a time, and returns a value for each. */
export function batchUdf<
  Arrays extends readonly ArrayLike<unknown>[],
  R,
  const Returns extends SchemaInput = 'double',
  AcceptsNull extends boolean = false,
>(
  fn: ((...columns: Arrays) => ArrayLike<R>) & NoInfer<Refuse<ArrayProblem<Arrays[number], AcceptsNull>>>,
  options?: UdfOptions<Returns, AcceptsNull>,
): Udf<ValuesOfArrays<Arrays>, HandedOut<R, Returns>, NoInfer<AcceptsNull>> {
  const described = declaredFunction(fn, 'batchUdf', options);
  return overColumns({ kind: 'batchFunction', name: described.name, fn: described });
}

/** A user's function of a group's columns. It is null, with no call, where it has no rows. */
export type GroupUdf<Params extends readonly unknown[], R, AcceptsNull = false> = WithDistinct<
  <const Args extends ArgumentsFor<Params>>(
    ...args: Args & Checked<Args, Params, AcceptsNull>
  ) => Column<
    R | (AcceptsNull extends true ? NullIfNoRows : AggregateNull<Passed<Args[number]>>),
    CallNeeds<Args, Params, AcceptsNull>
  >
>;

/** Makes an aggregate of a function that gets all the values of a group, or of a window's frame, at once. */
export function groupUdf<
  Arrays extends readonly ArrayLike<unknown>[],
  R,
  const Returns extends SchemaInput = 'unknown',
  AcceptsNull extends boolean = false,
>(
  fn: ((...columns: Arrays) => R) & NoInfer<Refuse<ArrayProblem<Arrays[number], AcceptsNull>>>,
  options?: UdfOptions<Returns, AcceptsNull>,
): GroupUdf<ValuesOfArrays<Arrays>, HandedOut<R, Returns>, NoInfer<AcceptsNull>> {
  const described = declaredFunction(fn, 'groupUdf', options);
  const group: GroupFunction = { kind: 'groupFunction', name: described.name, fn: described };
  return Object.assign(overColumns(group), { distinct: overColumns(group, { distinct: true }) });
}
