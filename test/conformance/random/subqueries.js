import { aggregateCall, direction } from './aggregates.js';
import { COMPARISONS, condition, expression, link, literal } from './expressions.js';
import { fromClause } from './relations.js';

/** The FROM and WHERE of a subquery, which mostly refers to the `outer` columns. Spark allows that one level deep. */
function body(context, outer, { limited }) {
  const { dice } = context;
  const inner = { ...context, depth: context.depth - 1 };
  const { sql, columns, conditions } = fromClause(inner, dice.chance(0.12) ? 2 : 1);
  const scope = { dice, columns };
  // An unqualified name would be taken for the subquery's own.
  const visible = outer.filter((column) => column.sql.includes('.'));
  const twins = columns.flatMap((a) => visible.filter((b) => a.name === b.name).map((b) => [a.sql, b.sql]));
  if (limited) {
    // Unless it is compared with a bare outer column, with no cast, Spark applies the limit once for all outer rows.
    if (twins.length > 0 && dice.chance(0.7)) conditions.push(dice.pick(twins).join(` ${dice.pick(COMPARISONS)} `));
  } else if (visible.length > 0 && dice.chance(0.7)) {
    const key = () => link(dice, columns, visible);
    conditions.push(
      dice.weighted(
        [8, key],
        [1, () => `${key()} AND ${key()}`],
        [1, () => `(${key()} OR ${condition(scope)})`],
        [0.5, () => `${key()} AND ${condition({ dice, columns: visible })}`],
      ),
    );
  }
  if (dice.chance(0.3)) conditions.push(condition(scope));
  if (inner.depth > 0 && dice.chance(0.15)) conditions.push(subqueryCondition(inner, columns));
  return { scope, from: `FROM ${sql}${conditions.length > 0 ? ` WHERE ${conditions.join(' AND ')}` : ''}` };
}

const having = (scope) => ` HAVING ${aggregateCall(scope, 'whole')} ${scope.dice.pick(['>', '<', '<>'])} 1`;

export function scalarSubquery(context, outer, kind) {
  const { dice } = context;
  const limited = dice.chance(0.12);
  const { scope, from } = body(context, outer, { limited });
  if (limited) return `(SELECT ${expression(scope, kind)} ${from} ORDER BY 1${direction(dice)} LIMIT 1)`;
  const overAggregate = () => expression({ dice, columns: [{ sql: aggregateCall(scope, kind), kind }] }, kind, 1);
  return dice.weighted(
    [6, () => `(SELECT ${aggregateCall(scope, kind)} ${from}${dice.maybe(0.1, () => having(scope))})`],
    [1, () => `(SELECT coalesce(${aggregateCall(scope, kind)}, ${overAggregate()}) ${from})`],
  );
}

function rowsOf(context, outer, kinds) {
  const { dice } = context;
  const limited = dice.chance(0.12);
  const { scope, from } = body(context, outer, { limited });
  const list = (make) => kinds.map((kind) => make(scope, kind)).join(', ');
  const order = () => kinds.map((_, at) => `${at + 1}${direction(dice)}`).join(', ');
  if (limited) return `(SELECT ${list(expression)} ${from} ORDER BY ${order()} LIMIT ${dice.between(1, 3)})`;
  const grouped = () => ` GROUP BY ${dice.pick(scope.columns).sql}${dice.maybe(0.3, () => having(scope))}`;
  return dice.weighted(
    [8, () => `(SELECT ${dice.maybe(0.1, () => 'DISTINCT ')}${list(expression)} ${from})`],
    [2, () => `(SELECT ${list(aggregateCall)} ${from}${dice.maybe(0.6, grouped)})`],
  );
}

/**
 * A condition for WHERE. It is never put under NOT or used as a value: where IN should give null, Spark's rewrite
 * into a join gives false.
 */
export function subqueryCondition(context, columns) {
  const { dice } = context;
  const scope = { dice, columns };
  const not = dice.maybe(0.4, () => 'NOT ');
  const tested = dice.several(1, dice.chance(0.25) ? 2 : 1, () => dice.pick(columns));
  const kinds = tested.map(({ kind }) => kind);
  // Never a constant: Spark folds NULL NOT IN (...) to null, though the subquery be empty.
  const value = ({ sql, kind }) => (dice.chance(0.8) ? sql : `nullif(${sql}, ${literal(dice, kind)})`);
  const values = () => `(${tested.map(value).join(', ')})`;
  const rows = () => rowsOf(context, columns, kinds);
  const set = () => (dice.chance(0.08) ? `(${rows()} ${dice.pick(['UNION', 'UNION ALL'])} ${rows()})` : rows());
  const test = dice.weighted(
    [3, () => `${not}EXISTS ${set()}`],
    [4, () => `${values()} ${not}IN ${set()}`],
    [3, () => `${expression(scope, kinds[0])} ${dice.pick(COMPARISONS)} ${scalarSubquery(context, columns, kinds[0])}`],
  );
  return dice.chance(0.2) ? `(${test} OR ${condition(scope)})` : test;
}
