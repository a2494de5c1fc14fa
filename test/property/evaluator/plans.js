import { aggregate, frameOf } from './aggregates.js';
import { valueOf } from './expressions.js';
import { cast, compareKeys, show, Unspecified } from './values.js';

// A result is a list of `{ row, place }`. Rows come in the order of their places, and in any order within one.

const MOST_ROWS = 400;

const unordered = (rows) => rows.map((row) => ({ row, place: 0 }));
const rowWith = (fields, value) => Object.fromEntries(fields.map((field, at) => [field.name, value(field, at)]));
const withoutMinusZero = (value) => (value === 0 ? 0 : value);

/** The tests of a `where` or a join. Each runs only where those before it are true. */
const testsOf = (test) => (test.op === 'and' ? test.args.flatMap(testsOf) : [test]);

function requireAlike(items, choice) {
  if (new Set(items.map(({ row }) => show(row))).size > 1) throw new Unspecified(`${choice} among ties`);
}

/** The items in lists with equal keys, in the order of their first members. */
function groupsOf(items, keyOf) {
  const groups = [];
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.find((each) => compareKeys(each.key, key) === 0);
    if (group) group.members.push(item);
    else groups.push({ key, members: [item] });
  }
  return groups;
}

function sorted(items, keys, value) {
  const keyed = items.map((item) => ({ ...item, order: keys.map(({ expr }) => value(expr, item.row)) }));
  return keyed.sort((a, b) => compareKeys(a.order, b.order, keys));
}

/** The argument of an aggregate, where a count of rows has none. */
const argumentOf = ({ arg }, row, value) => (arg ? value(arg, row) : true);

function addWindow(items, { partitionBy, orderBy, calls }, value) {
  for (const group of groupsOf(items, ({ row }) => partitionBy.map((key) => value(key, row)))) {
    const members = sorted(group.members, orderBy, value);
    if (calls.some(({ fn, frame }) => fn === 'rowNumber' || frame?.unit === 'rows')) {
      for (const peers of groupsOf(members, ({ order }) => order)) requireAlike(peers.members, 'a position');
    }
    for (const call of calls) {
      for (const member of members) member.argument = argumentOf(call, member.row, value);
      members.forEach(({ added }, at) => {
        const values = frameOf(members, at, orderBy, call.frame).map(({ argument }) => argument);
        added[call.name] = call.fn === 'rowNumber' ? at + 1 : aggregate(call, values);
      });
    }
  }
}

function join({ how, keys, condition, fields, input, other }, lefts, rights, value) {
  const tagged = (side, row) => Object.entries(row ?? {}).map(([name, item]) => [side + name, item]);
  const both = (left, right) => Object.fromEntries([...tagged('l', left?.row), ...tagged('r', right?.row)]);
  const keyOn = (side, plan, key) => ({ op: 'column', side, ...plan.fields.find(({ name }) => name === key) });
  const tests = condition
    ? testsOf(condition)
    : keys.map((key) => ({ op: 'eq', args: [keyOn('l', input, key), keyOn('r', other, key)] }));
  const matches = lefts.flatMap((left) =>
    rights.filter((right) => tests.every((test) => value(test, both(left, right)))).map((right) => [left, right]),
  );
  const isMatched = (side) => (item) => matches.some((pair) => pair[side] === item);
  const alone = (items, side) => items.filter((item) => !isMatched(side)(item));
  const leftOnly = alone(lefts, 0).map((left) => [left]);
  const rightOnly = alone(rights, 1).map((right) => [undefined, right]);
  const pairs = {
    inner: matches,
    cross: matches,
    left: [...matches, ...leftOnly],
    right: [...matches, ...rightOnly],
    full: [...matches, ...leftOnly, ...rightOnly],
    semi: lefts.filter(isMatched(0)).map((left) => [left]),
    anti: leftOnly,
  }[how];
  const cell = (row, { from, type }) =>
    from.reduce((found, column) => found ?? cast(row[column.side + column.name] ?? null, column.type, type), null);
  return unordered(pairs.map((pair) => both(...pair)).map((row) => rowWith(fields, (field) => cell(row, field))));
}

function applyStep(plan, items, others, load) {
  const value = (expr, row) => valueOf(expr, row, load);
  const eachRow = (change) => items.map(({ row, place }) => ({ row: change(row), place }));
  const { fields } = plan;
  switch (plan.step) {
    case 'table':
      return plan.rows.map((row, place) => ({ row, place }));
    case 'cache':
      return items;
    case 'select':
    case 'withColumn':
    case 'withColumns':
    case 'drop':
    case 'rename':
      return eachRow((row) =>
        rowWith(fields, ({ name }) => (plan.columns[name] ? value(plan.columns[name], row) : row[name])),
      );
    case 'where':
      return items.filter(({ row }) => testsOf(plan.condition).every((test) => value(test, row)));
    case 'filter':
      return items.filter(({ row }) => load(plan.source)({ ...row }));
    case 'map':
      return eachRow((row) => {
        const made = load(plan.source)({ ...row });
        return rowWith(fields, ({ name }) => made[name] ?? null);
      });
    case 'orderBy': {
      let place = 0;
      return sorted(items, plan.keys, value).map((item, at, all) => {
        const ties = at > 0 && all[at - 1].place === item.place && !compareKeys(all[at - 1].order, item.order);
        return { row: item.row, place: ties ? place : ++place };
      });
    }
    case 'limit': {
      const cut = items.at(plan.count)?.place;
      if (plan.count > 0 && items[plan.count - 1]?.place === cut) {
        requireAlike(
          items.filter(({ place }) => place === cut),
          'a limit',
        );
      }
      return items.slice(0, plan.count);
    }
    case 'distinct':
    case 'dropDuplicates': {
      const plain = eachRow((row) =>
        rowWith(fields, ({ name }) => (plan.keys.includes(name) ? withoutMinusZero(row[name]) : row[name])),
      );
      return groupsOf(plain, ({ row }) => plan.keys.map((name) => row[name])).map(({ members }) => {
        requireAlike(
          members.filter(({ place }) => place === members[0].place),
          'a first row',
        );
        return members[0];
      });
    }
    case 'groupBy':
    case 'agg': {
      const keyOf = ({ row }) => Object.values(plan.keys).map((key) => withoutMinusZero(value(key, row)));
      const groups = plan.step === 'agg' ? [{ key: [], members: items }] : groupsOf(items, keyOf);
      const result = (call, members) =>
        aggregate(
          call,
          members.map(({ row }) => argumentOf(call, row, value)),
        );
      const lists = groups.map(({ key, members }) => [...key, ...plan.calls.map((call) => result(call, members))]);
      return unordered(lists.map((list) => rowWith(fields, (_, at) => list[at])));
    }
    case 'window': {
      const growing = items.map(({ row }) => ({ row, added: {} }));
      for (const window of plan.windows) addWindow(growing, window, value);
      return unordered(growing.map(({ row, added }) => rowWith(fields, ({ name }) => ({ ...row, ...added })[name])));
    }
    case 'union':
    case 'unionByName': {
      const lineUp = (side, list, firstPlace) =>
        list.map(({ row, place }) => ({
          place: firstPlace + place,
          row: rowWith(fields, ({ name, type }, at) => {
            const own = plan.step === 'union' ? side.fields[at] : side.fields.find((field) => field.name === name);
            return own ? cast(row[own.name], own.type, type) : null;
          }),
        }));
      return [...lineUp(plan.input, items, 0), ...lineUp(plan.other, others, (items.at(-1)?.place ?? 0) + 1)];
    }
    case 'join':
      return join(plan, items, others, value);
    default:
      throw new Error(`The evaluator has no ${plan.step}.`);
  }
}

/** Runs each step of a plan to its end, in the order written. `helpers` are the free names of its user functions. */
export function evaluate(plan, helpers) {
  const functions = new Map();
  const load = (source) => {
    if (!functions.has(source)) {
      functions.set(source, new Function(...Object.keys(helpers), `return ${source}`)(...Object.values(helpers)));
    }
    return functions.get(source);
  };
  const run = (node) => {
    const items = applyStep(node, node.input && run(node.input), node.other && run(node.other), load);
    if (items.length > MOST_ROWS) throw new Unspecified('too many rows');
    return items;
  };
  return run(plan);
}
