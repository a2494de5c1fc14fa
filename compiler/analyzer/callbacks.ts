import type { Field } from '../../runtime/types.ts';
import { attribute, bind } from '../ir/expression.ts';
import { filter, type Plan, project } from '../ir/plan.ts';
import type { UserFunction } from '../ir/user-function.ts';
import { mapCall } from '../udf/map-call.ts';
import { filterCall, wholeResultCall } from '../udf/row-callback.ts';
import { projectTo } from './projection.ts';
import { scopeOf } from './scope.ts';

// The steps that take plain JavaScript over a row.

export function analyzeFilter(input: Plan, fn: UserFunction): Plan {
  return filter(input, [filterCall(fn, scopeOf(input))]);
}

/** Undefined where the callback's source does not show which columns it makes, and none are declared. */
export function analyzeMap(input: Plan, fn: UserFunction, declared: readonly Field[] | undefined): Plan | undefined {
  const call = mapCall(fn, scopeOf(input), declared);
  if (!call) return undefined;
  const { callee, args, results } = call;
  const items = results.map(({ field, copyOf }) => ({ name: field.name, expr: copyOf ?? attribute(field) }));
  const columns = items.filter((_, at) => !results[at].copyOf).map(({ expr }) => expr);
  return projectTo({ kind: 'map', input, callee, args, columns, output: [...input.output, ...columns] }, items);
}

/** A plan whose one column holds whatever the callback returns. */
export function analyzeOpaqueMap(input: Plan, fn: UserFunction): Plan {
  const result = bind('row', wholeResultCall(fn, scopeOf(input)));
  return project(input, [result], [result.column]);
}
