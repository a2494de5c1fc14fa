import { condition, expression, someKind } from './expressions.js';

/** A call whose result does not depend on the order of the rows. A `plain` one can serve over a window. */
export function aggregateCall(scope, kind, { plain = false } = {}) {
  const { dice } = scope;
  const distinct = dice.maybe(plain ? 0 : 0.2, () => 'DISTINCT ');
  const any = () => expression(scope, someKind(scope));
  const counts = kind === 'whole' || kind === 'exact';
  const call = dice.weighted(
    [2, () => `${dice.pick(['min', 'max'])}(${expression(scope, kind)})`],
    [counts && 2, () => 'count(*)'],
    [counts && 2, () => `count(${distinct}${any()})`],
    [counts && !plain && 0.3, () => `count(DISTINCT ${any()}, ${any()})`],
    [counts && 3, () => `sum(${distinct}${expression(scope, kind)})`],
    [kind === 'exact' && 0.5, () => `sum(${expression(scope, 'string')})`],
    [kind === 'number' && 5, () => `avg(${distinct}${expression(scope, 'exact')})`],
  );
  return call + dice.maybe(plain ? 0 : 0.12, () => ` FILTER (WHERE ${condition(scope)})`);
}

export const direction = (dice) => dice.pick(['', '', ' DESC', ' DESC', ' NULLS LAST', ' DESC NULLS FIRST']);

/** Only ranks and the default frame, which treat tied rows alike. */
export function windowCall(scope, kind) {
  const { dice, columns } = scope;
  const partition = dice.maybe(0.6, () => `PARTITION BY ${dice.pick(columns).sql} `);
  const order = `ORDER BY ${dice.pick(columns).sql}${direction(dice)}`;
  if (kind === 'whole' && dice.chance(0.5)) return `${dice.pick(['rank', 'dense_rank'])}() OVER (${partition}${order})`;
  return `${aggregateCall(scope, kind, { plain: true })} OVER (${partition}${dice.maybe(0.5, () => order)})`;
}

function groupingKeys(scope) {
  const { dice, columns } = scope;
  const key = (column) =>
    column.kind === 'whole' && dice.chance(0.2) ? { sql: `(${column.sql} % 2)`, kind: 'whole' } : column;
  return dice
    .shuffled(columns)
    .slice(0, dice.pick([1, 1, 1, 2, 2, 3]))
    .map(key);
}

function groupingSets(dice, keys) {
  const subset = () => `(${keys.filter(() => dice.chance(0.5)).join(', ')})`;
  const list = keys.join(', ');
  return dice.weighted(
    [2, () => `${dice.pick(['ROLLUP', 'CUBE'])} (${list})`],
    [1, () => `${list} WITH ${dice.pick(['ROLLUP', 'CUBE'])}`],
    [2, () => `GROUPING SETS (${dice.shuffled([`(${list})`, ...dice.several(1, 2, subset)]).join(', ')})`],
    [keys.length > 1 && 1, () => `${keys[0]}, ROLLUP (${keys.slice(1).join(', ')})`],
  );
}

/** A GROUP BY clause, and what can be read after it besides aggregates. */
export function groupBy(scope, { sets }) {
  const { dice } = scope;
  const keys = groupingKeys(scope);
  const texts = keys.map(({ sql }) => sql);
  if (!sets) return { clause: ` GROUP BY ${texts.join(', ')}`, keys };
  const flag = { sql: dice.chance(0.5) ? 'grouping_id()' : `(grouping(${dice.pick(texts)}) + 0)`, kind: 'whole' };
  return { clause: ` GROUP BY ${groupingSets(dice, texts)}`, keys: [...keys, flag] };
}
