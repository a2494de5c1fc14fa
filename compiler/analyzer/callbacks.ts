import { type Field, structType } from '../../runtime/types.ts';
import { type Attribute, attribute, bind, type Expr } from '../ir/expression.ts';
import { filter, type Plan, project } from '../ir/plan.ts';
import type { UserFunction } from '../ir/user-function.ts';
import { flatMapCall, mapCall, type MappedField } from '../udf/map-call.ts';
import { filterCall, wholeResultCall } from '../udf/row-callback.ts';
import { asTableCallee } from '../udf/table-call.ts';
import { call } from './calls.ts';
import { flatMapOver, flatMapTo } from './flat-map.ts';
import { type NamedExpr, projectTo } from './projection.ts';
import { scopeOf } from './scope.ts';

// The steps that take plain JavaScript over a row.

export function analyzeFilter(input: Plan, fn: UserFunction): Plan {
  return filter(input, [filterCall(fn, scopeOf(input))]);
}

/** A timestamp that comes back as the same Date keeps its microseconds. */
function unlessSame(returned: Attribute, given: Attribute | undefined): Expr {
  if (given?.type.kind !== 'timestamp') return returned;
  return call('when', [
    call(
      '<=>',
      [returned, given].map((each) => call('unix_millis', [each])),
    ),
    given,
    returned,
  ]);
}

/** The columns of a callback's rows, and those that the callback itself makes. */
function columnsFor(results: readonly MappedField[]): { items: NamedExpr[]; columns: Attribute[] } {
  const columns: Attribute[] = [];
  const items = results.map(({ field, copyOf, changeOf }) => ({
    name: field.name,
    expr: copyOf ?? unlessSame(columns[columns.push(attribute(field)) - 1], changeOf),
  }));
  return { items, columns };
}

/** Undefined where the callback's source does not show which columns it makes, and none are declared. */
export function analyzeMap(input: Plan, fn: UserFunction, declared: readonly Field[] | undefined): Plan | undefined {
  const made = mapCall(fn, scopeOf(input), declared);
  if (!made) return undefined;
  const { callee, args, results } = made;
  const { items, columns } = columnsFor(results);
  return projectTo({ kind: 'map', input, callee, args, columns, output: [...input.output, ...columns] }, items);
}

/** A plan whose one column holds whatever the callback returns. */
export function analyzeOpaqueMap(input: Plan, fn: UserFunction): Plan {
  const result = bind('row', wholeResultCall(fn, scopeOf(input)));
  return project(input, [result], [result.column]);
}

/** Like `analyzeMap`, for a callback that gives any number of rows. */
export function analyzeFlatMap(
  input: Plan,
  fn: UserFunction,
  declared: readonly Field[] | undefined,
): Plan | undefined {
  const made = flatMapCall(fn, scopeOf(input), declared);
  if (!made) return undefined;
  const { items, columns } = columnsFor(made.results);
  const item = {
    type: structType(columns.map(({ name, type, nullable }) => ({ name, type, nullable }))),
    nullable: false,
  };
  return projectTo(
    flatMapOver(input, { callee: asTableCallee(made.callee), args: made.args, item, columns, outer: false }),
    items,
  );
}

/** A plan whose one column holds each item that the callback gives. */
export function analyzeOpaqueFlatMap(input: Plan, fn: UserFunction): Plan {
  const { callee, args } = wholeResultCall(fn, scopeOf(input));
  return flatMapTo(input, { callee: asTableCallee(callee), args }, undefined);
}
