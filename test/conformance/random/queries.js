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
function projection(context, scope, from) {
  const { dice, depth, tables } = context;
  // A scalar subquery over a sorted and limited table makes Spark forget the sort.
  const texts = [from.sql, ...tables.map(({ sql = '' }) => sql)];
  const subqueries = depth > 0 && !texts.some((sql) => sql.includes(' LIMIT '));
  const item = (kind) =>
    dice.weighted(
      [20, () => expression(scope, kind)],
      [subqueries && 1.8, () => scalarSubquery(context, scope.columns, kind)],
      [1, () => windowCall(scope, kind)],
    );
  return { item, tail: dice.maybe(0.03, () => ` QUALIFY ${windowCall(scope, 'whole')} <= 2`) };
}

function aggregation(context, scope) {
  const { dice, depth } = context;
  const { clause, keys } = dice.chance(0.2) ? { clause: '', keys: [] } : groupBy(scope, { sets: dice.chance(0.3) });
  const after = (kind) => ({ dice, columns: [...keys, { sql: aggregateCall(scope, kind), kind }] });
  const item = (kind) =>
    dice.weighted(
      [keys.some((key) => fits(key.kind, kind)) && 3, () => expression({ dice, columns: keys }, kind, 0)],
      [3, () => aggregateCall(scope, kind)],
      [1, () => expression(after(kind), kind, 1)],
    );
  const againstSubquery = () => `${aggregateCall(scope, 'whole')} >= ${scalarSubquery(context, [], 'whole')}`;
  const having = () => (depth > 0 && dice.chance(0.15) ? againstSubquery() : condition(after('whole')));
  return { item, tail: clause + dice.maybe(0.25, () => ` HAVING ${having()}`) };
}

/** A query whose GROUP BY and HAVING refer to its select list. */
function groupedByItems(scope, rest) {
  const { dice } = scope;
  const key = ({ sql, kind }) => ({ sql: `coalesce(${sql}, ${expression(scope, kind)})`, kind, isKey: true });
  const measure = (kind) => ({ sql: aggregateCall(scope, kind), kind });
  const items = dice
    .shuffled([
      ...dice.several(1, 2, () => key(dice.pick(scope.columns))),
      ...dice.several(1, 2, () => measure(dice.pick(KINDS))),
    ])
    .map((item) => ({ ...item, name: dice.name('c') }));
  const keys = items.flatMap(({ isKey, name }, at) => (isKey ? [dice.pick([name, at + 1])] : []));
  const aliases = { dice, columns: items.map(({ name, kind }) => ({ sql: name, kind })) };
  const list = items.map(({ sql, name }) => `${sql} AS ${name}`).join(', ');
  const having = dice.maybe(0.3, () => ` HAVING ${condition(aliases)}`);
  return {
    sql: `SELECT ${list} ${rest} GROUP BY ${dice.chance(0.3) ? 'ALL' : keys.join(', ')}${having}`,
    columns: items,
  };
}

function select(context, wanted) {
  const { dice, depth, top } = context;
  const from = fromClause(context, dice.pick(depth > 0 ? [1, 1, 1, 2, 2, 2, 3] : [1, 1, 1, 2]));
  const scope = { dice, columns: from.columns };
  const where = whereClause(context, from);
  if (!wanted && dice.chance(0.08)) return groupedByItems(scope, `FROM ${from.sql}${where}`);
  const { item, tail } = (dice.chance(0.4) ? aggregation : projection)(context, scope, from);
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
    context.tables.push({ name, sql, columns, isCte: true });
    return `${name} AS (${sql})`;
  });
  const { sql, ordered = false } = query(context);
  return { sql: ctes.length > 0 ? `WITH ${ctes.join(', ')} ${sql}` : sql, ordered };
}
