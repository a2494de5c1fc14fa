import { condition, fits, KINDS, link, literal } from './expressions.js';

const JOINS = ['JOIN', 'JOIN', 'LEFT JOIN', 'LEFT JOIN', 'RIGHT JOIN', 'FULL JOIN', 'LEFT SEMI JOIN', 'LEFT ANTI JOIN'];
const keepsLeftOnly = (how) => /SEMI|ANTI/.test(how);

function aliased(dice, sql, columns, { rename = false } = {}) {
  const alias = dice.name('r');
  return {
    sql: `${sql} ${alias}${rename ? `(${columns.map(({ name }) => name).join(', ')})` : ''}`,
    columns: columns.map(({ name, kind }) => ({ sql: `${alias}.${name}`, name, kind })),
  };
}

function inlineTable(dice) {
  const columns = dice.several(1, 2, () => ({ name: dice.name('c'), kind: dice.pick(KINDS) }));
  const rows = dice.several(1, 4, () => `(${columns.map(({ kind }) => literal(dice, kind)).join(', ')})`);
  return aliased(dice, `(VALUES ${rows.join(', ')})`, columns, { rename: true });
}

function source(context) {
  const { dice, tables, depth, nested } = context;
  const named = ({ name, columns }) => aliased(dice, name, columns);
  const derived = ({ sql, columns }) => aliased(dice, `(${sql})`, columns);
  const ctes = tables.filter(({ isCte }) => isCte);
  return dice.weighted(
    [10, () => named(dice.pick(tables.slice(0, 4)))],
    [0.4, () => named(tables[4])],
    [ctes.length > 0 && 12, () => named(dice.pick(ctes))],
    [depth > 0 && 2.5, () => derived(nested(context))],
    [0.4, () => inlineTable(dice)],
    [0.3, () => aliased(dice, `range(${dice.between(0, 4)})`, [{ name: 'id', kind: 'whole' }])],
  );
}

function joinOn({ dice }, left, right) {
  const how = dice.pick(JOINS);
  const both = [...left.columns, ...right.columns];
  const key = () => link(dice, left.columns, right.columns);
  const on = dice.weighted(
    [6, key],
    [1, () => `${key()} ${dice.pick(['AND', 'OR'])} ${key()}`],
    [2, () => `${key()} AND ${condition({ dice, columns: dice.pick([left.columns, right.columns, both]) })}`],
    [0.5, () => condition({ dice, columns: both })],
  );
  return { sql: `${left.sql} ${how} ${right.sql} ON ${on}`, columns: keepsLeftOnly(how) ? left.columns : both };
}

function joinUsing({ dice }, left, right, shared) {
  const natural = dice.chance(0.15);
  const how = dice.pick(JOINS.filter((join) => !natural || !keepsLeftOnly(join)));
  const keys = natural ? shared : dice.shuffled(shared).slice(0, dice.pick([1, 1, 2]));
  const names = keys.map(({ name }) => name);
  const sides = keepsLeftOnly(how) ? left.columns : [...left.columns, ...right.columns];
  return {
    sql: natural
      ? `${left.sql} NATURAL ${how} ${right.sql}`
      : `${left.sql} ${how} ${right.sql} USING (${names.join(', ')})`,
    columns: [...keys.map((key) => ({ ...key, sql: key.name })), ...sides.filter(({ name }) => !names.includes(name))],
  };
}

/** A FROM clause with its columns, and the `conditions` that its comma joins need in WHERE. */
export function fromClause(context, count) {
  const { dice } = context;
  const conditions = [];
  let left = source(context);
  for (let joined = 1; joined < count; joined++) {
    const right = source(context);
    const columns = [...left.columns, ...right.columns];
    const shared = left.columns.filter((a) => right.columns.some((b) => a.name === b.name && fits(a.kind, b.kind)));
    // USING leaves an unqualified name, which a third table would make ambiguous, and ON cannot see past a comma.
    left = dice.weighted(
      [conditions.length === 0 && 7, () => joinOn(context, left, right)],
      [count === 2 && shared.length > 0 && 2, () => joinUsing(context, left, right, shared)],
      [0.3, () => ({ sql: `${left.sql} CROSS JOIN ${right.sql}`, columns })],
      [
        1.5,
        () => {
          conditions.push(link(dice, left.columns, right.columns));
          return { sql: `${left.sql}, ${right.sql}`, columns };
        },
      ],
    );
  }
  return { ...left, conditions };
}
