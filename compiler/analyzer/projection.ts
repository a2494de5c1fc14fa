import { FuseframeError } from '../../runtime/errors.ts';
import { type Attribute, bind, type Binding, type Expr } from '../ir/expression.ts';
import { type Plan, project } from '../ir/plan.ts';
import { Generators } from './generators.ts';
import { type GroupingSets, nullableScope } from './grouping-sets.ts';
import { Grouping } from './grouping.ts';
import type { Place } from './place.ts';
import { Resolver } from './resolve.ts';
import { requireDistinct, scopeOf } from './scope.ts';
import type { NamedSyntax } from './syntax.ts';
import { Windows } from './windows.ts';

export interface NamedExpr {
  readonly name: string;
  readonly expr: Expr;
}

export function passOn(column: Attribute): NamedExpr {
  return { name: column.name, expr: column };
}

/** A column that is only passed on keeps its identity. */
export function bindingOf({ name, expr }: NamedExpr): Binding {
  return expr.kind === 'attribute' && expr.name === name ? { column: expr, expr } : bind(name, expr);
}

/** A plan with exactly these columns. */
export function projectTo(input: Plan, items: readonly NamedExpr[]): Plan {
  const bindings = items.map(bindingOf);
  return project(
    input,
    bindings.filter(({ column, expr }) => column !== expr),
    bindings.map(({ column }) => column),
  );
}

/** Resolves a step's columns, and puts the aggregate and the windows that they need on the input. */
function resolveItems(
  input: Plan,
  items: readonly NamedSyntax[],
  step: string,
  grouping: { readonly collector: Grouping; readonly always: boolean } | undefined,
): { plan: Plan; named: NamedExpr[] } {
  const windows = new Windows();
  const generators = new Generators();
  const place: Place = {
    scope: grouping?.collector.hasSets ? nullableScope(scopeOf(input)) : scopeOf(input),
    step,
    onAggregate: grouping?.collector.add,
    onGrouping: grouping?.collector.grouping,
    labels: new Map(items.map(({ name, syntax }) => [syntax, name])),
    onWindow: windows.add,
  };
  const columns = items.map(({ syntax }) => syntax);
  const exprs = columns.map(new Resolver({ ...place, generated: generators.addAsValues(columns, place) }).resolve);
  const groups = grouping && (grouping.always || grouping.collector.hasAggregates) ? grouping.collector : undefined;
  const rewrite = groups?.toGroups(input) ?? ((expr: Expr): Expr => expr);
  if (groups) generators.refuseWindows(windows.columns);
  return {
    plan: windows.over(generators.over(groups?.over(input) ?? input, rewrite), rewrite),
    named: items.map(({ name }, at) => ({ name, expr: rewrite(exprs[at]) })),
  };
}

/** With an aggregate among its columns, a select makes one row of the whole frame. */
export function analyzeSelect(input: Plan, items: readonly NamedSyntax[]): Plan {
  requireDistinct(
    items.map(({ name }) => name),
    'select()',
  );
  const { plan, named } = resolveItems(input, items, 'select()', { collector: new Grouping(true), always: false });
  return projectTo(plan, named);
}

export function analyzeAggregate(
  input: Plan,
  keyItems: readonly NamedSyntax[],
  items: readonly NamedSyntax[],
  sets?: GroupingSets,
): Plan {
  requireDistinct(
    [...keyItems, ...items].map(({ name }) => name),
    'agg()',
  );
  const { resolve } = new Resolver({ scope: scopeOf(input), step: 'groupBy()' });
  const keys = keyItems.map(({ name, syntax }) => bindingOf({ name, expr: resolve(syntax) }));
  const collector = new Grouping(keys.length === 0);
  const columns = collector.groupBy(keys, sets);
  const { plan, named } = resolveItems(input, items, 'agg()', { collector, always: true });
  return projectTo(plan, [...columns.map(passOn), ...named]);
}

/** The input's columns, with those of the same name replaced in place and the others added. */
export function analyzeWithColumns(input: Plan, items: readonly NamedSyntax[]): Plan {
  const { plan, named } = resolveItems(input, items, 'withColumn()', undefined);
  const added = new Map(named.map((item) => [item.name, item]));
  const scope = scopeOf(input);
  for (const name of added.keys()) if (scope.has(name)) scope.find(name);
  const kept = input.output.map((column) => added.get(column.name) ?? passOn(column));
  return projectTo(plan, [...kept, ...named.filter(({ name }) => !scope.has(name))]);
}

export function analyzeDrop(input: Plan, names: readonly string[]): Plan {
  const dropped = new Set(names.flatMap((name) => scopeOf(input).findAll(name)));
  return project(
    input,
    [],
    input.output.filter((column) => !dropped.has(column)),
  );
}

export function analyzeRename(input: Plan, renames: ReadonlyMap<string, string>): Plan {
  const scope = scopeOf(input);
  for (const name of renames.keys()) scope.find(name);
  requireDistinct(
    scope.names.map((name) => renames.get(name) ?? name),
    'rename()',
  );
  return projectTo(
    input,
    input.output.map((expr) => ({ name: renames.get(expr.name) ?? expr.name, expr })),
  );
}

export function analyzeToDF(input: Plan, names: readonly string[]): Plan {
  if (names.length !== input.output.length) {
    throw new FuseframeError(
      'INVALID_ARGUMENT',
      `toDF() got ${names.length} names for ${input.output.length} columns.`,
    );
  }
  requireDistinct(names, 'toDF()');
  return projectTo(
    input,
    input.output.map((expr, at) => ({ name: names[at], expr })),
  );
}
