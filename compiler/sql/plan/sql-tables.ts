import { FuseframeError } from '../../../runtime/errors.ts';
import { projectTo } from '../../analyzer/projection.ts';
import { resolverAt } from '../../analyzer/resolve.ts';
import { invalidQuery } from '../../analyzer/span.ts';
import { boundArguments, castTo, placeOfBody, type SqlTable } from '../../analyzer/sql-functions.ts';
import type { Syntax } from '../../analyzer/syntax.ts';
import { effectOf } from '../../ir/expression-tools.ts';
import type { Expr } from '../../ir/expression.ts';
import type { Plan } from '../../ir/plan.ts';
import type { Query } from '../ast.ts';
import { type Context, NO_COLUMNS, placeIn } from './context.ts';

/** The rows of a table function whose body is SQL, for a value of each parameter. */
export function planSqlTableBody(table: SqlTable, args: readonly Expr[], context: Context): Plan {
  const { name, columns, query } = table;
  const rows = context.planQuery(query as Query, {
    ...context,
    findTable: context.findView,
    outer: placeOfBody(table, args, context),
  });
  if (!columns) return rows;
  if (columns.length !== rows.output.length)
    throw invalidQuery(`${name} declares ${columns.length} columns, and its query has ${rows.output.length}.`);
  return projectTo(
    rows,
    columns.map((column, at) => ({ name: column.name, expr: castTo(rows.output[at], column.type) })),
  );
}

/** The same for a call. Its arguments may read the columns of a lateral join's left side. */
export function planSqlTable(table: SqlTable, given: readonly Syntax[], context: Context): Plan {
  const place = placeIn(context, NO_COLUMNS, `the argument of ${table.name}`);
  const args = boundArguments(table, given.map(resolverAt(place)), place, resolverAt);
  if (args.some((arg) => effectOf(arg) === 'volatile'))
    throw new FuseframeError(
      'UNSUPPORTED',
      `An argument of ${table.name} must be deterministic. Compute it in a subquery first.`,
    );
  return planSqlTableBody(table, args, context);
}
