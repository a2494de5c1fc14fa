// Random joins of several tables, as SQL and as nested loops.

const COLUMNS = ['a', 'b', 'c'];

/** Keys that repeat, and some that share their lowest bits with those. */
const KEYS = { int: [0, 1, 2, 3, -1, 2 ** 16, -(2 ** 31)], long: [0, 1, 2, 3, -1, 2 ** 32, 2 ** 32 + 1] };

function randomTable(dice) {
  const type = dice.pick(['int', 'int', 'long']);
  const key = () => (dice.chance(0.1) ? null : dice.pick(KEYS[type].slice(0, dice.chance(0.8) ? 3 : undefined)));
  const rows = dice.several(dice.chance(0.03) ? 0 : 3, 6, () =>
    Object.fromEntries(COLUMNS.map((name) => [name, key()])),
  );
  return { rows, schema: COLUMNS.map((name) => `${name} ${type}?`).join() };
}

const compared = (a, b, test) => (a === null || b === null ? null : test(a, b));

/** Its name in SQL, and what it makes of a table's rows. */
function randomInput(dice, name, rows) {
  const groups = [...new Set(rows.map(({ a }) => a))].map((a) => rows.filter((row) => row.a === a));
  const firstOf = (list) => list.map(({ b }) => b).filter((b) => b !== null);
  const summary = (list) => ({ a: list[0].a, b: firstOf(list).length, c: list.length });
  return dice.pick([
    ...Array(4).fill({ sql: name, rows }),
    { sql: `(select a, count(b) b, count(*) c from ${name} group by a)`, rows: groups.map(summary) },
    { sql: `(select distinct a, a b, 1 c from ${name})`, rows: groups.map(([{ a }]) => ({ a, b: a, c: 1 })) },
    {
      sql: `(select a, b, count(*) over (partition by a) c from ${name})`,
      rows: groups.flatMap((list) => list.map((row) => ({ ...row, c: list.length }))),
    },
    {
      sql: `(select * from ${name} union all select b, c, a from ${name})`,
      rows: [...rows, ...rows.map(({ a, b, c }) => ({ a: b, b: c, c: a }))],
    },
  ]);
}

/** A test of the relation `own` against some of the others. */
function randomTest(dice, own, others, depth = 1) {
  const column = (alias) => `${alias}.${dice.pick(['a', ...COLUMNS])}`;
  const [x, y] = [column(own), column(dice.pick(others))];
  const constant = dice.pick([0, 1, 2]);
  const form = dice.pick([
    '=',
    '=',
    '=',
    '=',
    '=',
    '<=>',
    '<=',
    '!=',
    'constant',
    'null',
    'sum',
    ...(depth ? ['or'] : []),
  ]);
  if (form === 'or') {
    const [common, ...parts] = dice.several(5, 5, () => randomTest(dice, own, others, 0));
    const cases = [parts.slice(0, 2), parts.slice(2)].map((tests) => (dice.chance(0.7) ? [common, tests[0]] : tests));
    return {
      sql: `(${cases.map((tests) => tests.map(({ sql }) => sql).join(' and ')).join(' or ')})`,
      holds: (row) => cases.some((tests) => tests.every(({ holds }) => holds(row))),
    };
  }
  const [sql, holds] = {
    '=': [`${x} = ${y}`, (row) => compared(row[x], row[y], (a, b) => a === b)],
    '<=>': [`${x} <=> ${y}`, (row) => row[x] === row[y]],
    '<=': [`${x} <= ${y}`, (row) => compared(row[x], row[y], (a, b) => a <= b)],
    '!=': [`${x} != ${y}`, (row) => compared(row[x], row[y], (a, b) => a !== b)],
    constant: [`${y} <= ${constant}`, (row) => compared(row[y], constant, (a, b) => a <= b)],
    null: [`(${y} is null or ${y} = 1)`, (row) => row[y] === null || row[y] === 1],
    sum: [`${x} + 1L = ${y}`, (row) => compared(row[x], row[y], (a, b) => a + 1 === b)],
  }[form];
  return { sql, holds };
}

const namesOf = (aliases) => aliases.flatMap((alias) => COLUMNS.map((name) => `${alias}.${name}`));
const nullsFor = (aliases) => Object.fromEntries(namesOf(aliases).map((name) => [name, null]));

function joined(type, left, right, tests) {
  const matches = (a, b) => tests.every(({ holds }) => holds({ ...a, ...b }));
  const isMatched = (a) => right.rows.some((b) => matches(a, b));
  if (/semi|anti/.test(type)) return left.rows.filter((a) => isMatched(a) === (type === 'semi'));
  const lonelyLeft = /left|full/.test(type) ? left.rows.filter((a) => !isMatched(a)) : [];
  const lonelyRight = /right|full/.test(type) ? right.rows.filter((b) => !left.rows.some((a) => matches(a, b))) : [];
  return [
    ...left.rows.flatMap((a) => right.rows.filter((b) => matches(a, b)).map((b) => ({ ...a, ...b }))),
    ...lonelyLeft.map((a) => ({ ...a, ...nullsFor(right.aliases) })),
    ...lonelyRight.map((b) => ({ ...nullsFor(left.aliases), ...b })),
  ];
}

const MOST_ROWS = 300;

/** `count` relations drawn from three tables, and the rows of their join as lists of values. */
export function randomJoin(dice, count) {
  const tables = dice.several(3, 3, () => randomTable(dice));
  let relations = 0;
  const relation = () => {
    const [alias, at] = [`r${relations++}`, dice.pick([0, 1, 2])];
    const { sql, rows } = randomInput(dice, `t${at}`, tables[at].rows);
    const named = rows.map((row) => Object.fromEntries(COLUMNS.map((name) => [`${alias}.${name}`, row[name]])));
    return { sql: `${sql} ${alias}`, aliases: [alias], rows: named };
  };
  const tree = (size) => {
    if (size === 1) return relation();
    const rightSize = size > 2 && dice.chance(0.2) ? 2 : 1;
    const [left, right] = [tree(size - rightSize), tree(rightSize)];
    // Left to chance, most long joins would have no rows or too many.
    for (let attempt = 0; ; attempt++) {
      const types = [
        'inner',
        'inner',
        'inner',
        'inner',
        'left',
        'semi',
        'anti',
        ...(count > 8 ? [] : ['right', 'full']),
      ];
      const type = attempt > 8 ? 'semi' : dice.pick(types);
      const tests = dice.several(1, 2, () => randomTest(dice, dice.pick(right.aliases), left.aliases));
      const rows = joined(type, left, right, tests);
      if (attempt <= 8 && (rows.length === 0 || rows.length > MOST_ROWS)) continue;
      const condition = tests.map(({ sql }) => sql).join(' and ');
      return {
        sql: `${left.sql} ${type} join ${rightSize > 1 ? `(${right.sql})` : right.sql} on ${condition}`,
        aliases: /semi|anti/.test(type) ? left.aliases : [...left.aliases, ...right.aliases],
        rows,
      };
    }
  };
  const { sql, aliases, rows } = tree(count);
  const where = dice.chance(0.4) ? randomTest(dice, dice.pick(aliases), aliases) : { sql: 'true', holds: () => true };
  const names = namesOf(aliases).filter((_, at) => at === 0 || dice.chance(0.5));
  return {
    tables,
    sql: `select ${names.map((name, at) => `${name} c${at}`).join(', ')} from ${sql} where ${where.sql}`,
    expected: rows.filter(where.holds).map((row) => names.map((name) => row[name])),
  };
}
