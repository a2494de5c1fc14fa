import { aggregateCall, direction, groupBy, windowCall } from './aggregates.js';
import { condition, expression, fits, KINDS, someKind } from './expressions.js';
import { fromClause } from './relations.js';
import { scalarSubquery, subqueryCondition } from './subqueries.js';

const SET_OPERATIONS = ['UNION', 'UNION', 'UNION ALL', 'INTERSECT', 'INTERSECT ALL', 'EXCEPT', 'EXCEPT ALL'];

function whereClause(context, { columns, conditions }) {
  const { dice, depth } = context;
  const all = [...conditions];
  if (dice.chance(0.3)) all.push(condition({ dice, columns }));
  if (depth > 0 && dice.chance(0.25)) all.push(subqueryCondition(context, columns));
  return all.length > 0 ? ` WHERE ${dice.shuffled(all).join(' AND ')}` : '';
}

/** How to make an item of the select list, and the clauses after WHERE, for a query that does not aggregate. */
function projection(context, scope) {
  const { dice, depth } = context;
  const item = (kind) =>
    dice.weighted(
      [20, () => expression(scope, kind)],
      [depth > 0 && 1.5, () => scalarSubquery(context, scope.columns, kind)],
      [1, () => windowCall(scope, kind)],
    );
  return { item, tail: dice.maybe(0.03, () => ` QUALIFY ${windowCall(scope, 'whole')} <= 2`) };
}

function aggregation({ dice }, scope) {
  const { clause, keys } = dice.chance(0.2) ? { clause: '', keys: [] } : groupBy(scope, { sets: dice.chance(0.3) });
  const after = (kind) => ({ dice, columns: [...keys, { sql: aggregateCall(scope, kind), kind }] });
  const item = (kind) =>
    dice.weighted(
      [keys.some((key) => fits(key.kind, kind)) && 3, () => expression({ dice, columns: keys }, kind, 0)],
      [3, () => aggregateCall(scope, kind)],
      [1, () => expression(after(kind), kind, 1)],
    );
  return { item, tail: clause + dice.maybe(0.25, () => ` HAVING ${condition(after('whole'))}`) };
}

function select(context, wanted) {
  const { dice, depth, top } = context;
  const from = fromClause(context, dice.pick(depth > 0 ? [1, 1, 1, 2, 2, 2, 3] : [1, 1, 1, 2]));
  const scope = { dice, columns: from.columns };
  const where = whereClause(context, from);
  const { item, tail } = (dice.chance(0.4) ? aggregation : projection)(context, scope);
  const kinds = wanted ?? dice.several(2, 4, () => (dice.chance(0.7) ? someKind(scope) : dice.pick(KINDS)));
  const columns = kinds.map((kind) => ({ name: dice.name('c'), kind }));
  const items = columns.map(({ name, kind }) => {
    const sql = item(kind);
    // Some go unnamed, to compare the default names.
    return top && !sql.includes('SELECT') && dice.chance(0.2) ? sql : `${sql} AS ${name}`;
  });
  const distinct = dice.maybe(0.1, () => 'DISTINCT ');
  return { sql: `SELECT ${distinct}${items.join(', ')} FROM ${from.sql}${where}${tail}`, columns };
}

function setOperation(context) {
  const { dice } = context;
  const inner = { ...context, depth: context.depth - 1, top: false };
  // Few columns of few values, or the sides would have no row in common.
  const kinds = dice.several(1, 2, () => dice.pick(KINDS));
  const first = select(inner, kinds);
  const other = () => kinds.map((kind) => (kind === 'string' && dice.chance(0.2) ? 'whole' : kind));
  const rest = dice.several(
    1,
    dice.pick([1, 1, 2]),
    () => `${dice.pick(SET_OPERATIONS)} ${select(inner, other()).sql}`,
  );
  return { sql: [first.sql, ...rest].join(' '), columns: first.columns };
}

/** Sorts by every column, so that the only ties are between equal rows. */
function sorted({ dice, top }, { sql, columns }) {
  const keys = dice.shuffled(columns.map((_, at) => `${at + 1}${direction(dice)}`));
  const limit = dice.maybe(top ? 0.5 : 1, () => ` LIMIT ${dice.between(1, 6)}`);
  const offset = dice.maybe(0.2, () => ` OFFSET ${dice.between(1, 2)}`);
  return { sql: `${sql} ORDER BY ${keys.join(', ')}${limit}${offset}`, columns, ordered: true };
}

function query(context) {
  const { dice, depth, top } = context;
  const made = depth > 0 && dice.chance(0.17) ? setOperation(context) : select(context);
  return dice.chance(top ? 0.25 : 0.1) ? sorted(context, made) : made;
}

const nested = (context) => query({ ...context, depth: context.depth - 1, top: false });

/** A query that decides its answer, and whether it is `ordered`. */
export function randomQuery(dice, tables) {
  const context = { dice, tables: [...tables], depth: dice.pick([1, 1, 2]), top: true, nested };
  const ctes = dice.several(0, dice.chance(0.2) ? 2 : 0, () => {
    const { sql, columns } = nested(context);
    const name = dice.name('w');
    context.tables.push({ name, columns, isCte: true });
    return `${name} AS (${sql})`;
  });
  const { sql, ordered = false } = query(context);
  return { sql: ctes.length > 0 ? `WITH ${ctes.join(', ')} ${sql}` : sql, ordered };
}
