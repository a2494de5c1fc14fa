import { isFloating, NUMERIC, widest } from '../evaluator/values.js';
import { randomFilter, randomMap } from './callbacks.js';
import { anyExpression, areComparable, castTo, column, condition } from './expressions.js';
import { narrowerThan, ofType, randomAggregate } from './expressions.js';

// A plan is `{ step, input, fields }`, and whatever else its step needs. `fields` are the columns that it gives.

const named = (list) => Object.fromEntries(list.map((field) => [field.name, column(field)]));
const fieldsOf = (columns) => Object.entries(columns).map(([name, { type }]) => ({ name, type }));
const select = (input, columns) => ({ step: 'select', input, columns, fields: fieldsOf(columns) });
const sameFields = (step, input, rest) => ({ step, input, fields: input.fields, ...rest });

function computed(context, { fields }, least, most, nameOf = context.fresh) {
  const entry = () => [nameOf(), anyExpression(context, fields, context.depth)];
  return Object.fromEntries(context.dice.several(least, most, entry));
}

function withColumns(step, most) {
  return (context, input) => {
    const { dice } = context;
    const columns = computed(context, input, 1, most, () =>
      dice.chance(0.3) ? dice.pick(input.fields).name : context.fresh(),
    );
    return { step, input, columns, fields: fieldsOf({ ...named(input.fields), ...columns }) };
  };
}

function sortKey({ dice }, expr) {
  return { expr, descending: dice.chance(0.4), nulls: dice.pick([undefined, undefined, 'first', 'last']) };
}

function someOrder(context, fields, least) {
  return context.dice.several(least, 2, () => sortKey(context, anyExpression(context, fields, context.depth - 1)));
}

/** Keys under which only equal rows tie. Text tells -0 from 0. */
function totalOrder(context, fields) {
  const texts = fields.filter(({ type }) => isFloating(type)).map((field) => castTo('string', column(field)));
  const rest = [...context.dice.shuffled(fields).map(column), ...texts];
  return [...someOrder(context, fields, 0), ...rest.map((expr) => sortKey(context, expr))];
}

function randomFrame({ dice }, unit, offsets) {
  const [start, end] = [dice.pick([-Infinity, ...offsets]), dice.pick([Infinity, ...offsets])].sort((a, b) => a - b);
  return { unit, start, end };
}

/** With `byPosition`, the functions may count rows. Only one window of a step can, or equal rows could swap results. */
function randomWindow(context, fields, byPosition) {
  const { dice, depth } = context;
  // Each function over the window would make its own calls of a key that is not deterministic.
  const shared = { ...context, isShared: true };
  const partitionBy = dice.several(0, dice.pick([1, 2]), () => anyExpression(shared, fields, depth - 1));
  const calls = (frame) =>
    dice.several(1, 3, () => ({ ...randomAggregate(context, fields, depth - 1), frame: frame() }));
  const peerFrame = () => (dice.chance(0.5) ? undefined : randomFrame(context, 'range', [0]));
  if (byPosition) {
    const frame = () => (dice.chance(0.2) ? peerFrame() : randomFrame(context, 'rows', [-3, -2, -1, 0, 0, 1, 2, 40]));
    const rank = { name: context.fresh(), type: 'int', fn: 'rowNumber' };
    return { partitionBy, orderBy: totalOrder(shared, fields), calls: dice.some([rank, ...calls(frame)], 1, 3) };
  }
  const steppable = fields.filter(({ type }) => NUMERIC.includes(type) || type === 'date');
  if (steppable.length > 0 && dice.chance(0.6)) {
    const key = dice.pick(steppable);
    const offsets = [-2, -1, 0, 1, 3, ...(isFloating(key.type) ? [-0.5, 1.5] : [])];
    const orderBy = [sortKey(context, column(key))];
    return { partitionBy, orderBy, calls: calls(() => randomFrame(context, 'range', offsets)) };
  }
  const orderBy = someOrder(shared, fields, 0);
  return { partitionBy, orderBy, calls: calls(() => (orderBy.length > 0 ? peerFrame() : undefined)) };
}

/** The other side of a join or a union: another table, this plan or one that it comes from, perhaps with more steps. */
function otherSide(context, input) {
  const { dice } = context;
  const start = dice.pick([...context.tables, context.tables.at(-1), input, input.input ?? input]);
  const simpler = { ...context, depth: context.depth - 1 };
  return context.depth > 0 && dice.chance(0.5) ? randomStep(simpler, start) : start;
}

function joinCondition(context, lefts, rights) {
  const { dice, depth } = context;
  const equality = () => {
    const left = anyExpression(context, lefts, depth - 1);
    const partners = rights.filter(({ type }) => areComparable(context, type, left.type));
    const right =
      partners.length > 0 && dice.chance(0.7) ? column(dice.pick(partners)) : ofType(context, rights, left.type, 1);
    return condition(dice.pick(['eq', 'eq', 'eq', 'eqNullSafe', 'eqNullSafe', 'lt']), ...dice.shuffled([left, right]));
  };
  const other = () => ofType(context, dice.pick([lefts, rights, [...lefts, ...rights]]), 'boolean', depth - 1);
  const tests = dice.several(1, 3, (at) => (dice.chance(at === 0 ? 0.85 : 0.3) ? equality() : other()));
  return dice.shuffled(tests).reduce((all, test) => condition(dice.chance(0.9) ? 'and' : 'or', all, test));
}

function join(context, input) {
  const { dice } = context;
  const how = dice.pick(['inner', 'inner', 'left', 'left', 'right', 'full', 'full', 'semi', 'anti', 'cross']);
  const other = otherSide(context, input);
  const [lefts, rights] = [input, other].map(({ fields }, at) =>
    fields.map(({ name, type }) => ({ name, type, side: 'lr'[at] })),
  );
  const find = (fields, name) => fields.find((field) => field.name === name);
  const shared = lefts.filter(
    ({ name, type }) => find(rights, name) && areComparable(context, type, find(rights, name).type),
  );
  const keys = how === 'cross' || dice.chance(0.5) ? [] : dice.some(shared, 1, 2).map(({ name }) => name);
  const suffix = `_${context.fresh()}`;
  const keyFields = keys.map((name) => {
    const from = (how === 'full' ? [lefts, rights] : [how === 'right' ? rights : lefts]).map((side) =>
      find(side, name),
    );
    return { name, type: widest(from.map(({ type }) => type)), from };
  });
  const otherFields = [...lefts, ...(how === 'semi' || how === 'anti' ? [] : rights)]
    .filter(({ name }) => !keys.includes(name))
    .map((field) => ({
      name: field.name + (field.side === 'r' && find(lefts, field.name) ? suffix : ''),
      type: field.type,
      from: [field],
    }));
  const on = how === 'cross' || keys.length > 0 ? undefined : joinCondition(context, lefts, rights);
  return { step: 'join', input, other, how, keys, condition: on, suffix, fields: [...keyFields, ...otherFields] };
}

function union(step) {
  return (context, input) => {
    const { dice } = context;
    const source = otherSide(context, input);
    const partner = ({ type }) => {
      const columns = source.fields.filter((field) => areComparable(context, field.type, type));
      if (columns.length > 0 && dice.chance(0.7)) return column(dice.pick(columns));
      return ofType(context, source.fields, dice.pick(narrowerThan(context, type)), 0);
    };
    const allowsMissing = step === 'unionByName' && dice.chance(0.5);
    const matched = step === 'union' ? input.fields : dice.shuffled(input.fields).slice(Number(allowsMissing));
    const columns = {
      ...Object.fromEntries(matched.map((field) => [step === 'union' ? context.fresh() : field.name, partner(field)])),
      ...(allowsMissing ? computed(context, source, 1, 1) : {}),
    };
    const other = source.fields === input.fields && dice.chance(0.7) ? source : select(source, columns);
    const types = new Map(input.fields.map(({ name, type }) => [name, type]));
    other.fields.forEach((field, at) => {
      const { name } = step === 'union' ? input.fields[at] : field;
      types.set(name, widest([types.get(name) ?? 'null', field.type]));
    });
    return { step, input, other, allowsMissing, fields: [...types].map(([name, type]) => ({ name, type })) };
  };
}

function grouping(step, context, input, keys) {
  const calls = context.dice.several(1, 3, () => randomAggregate(context, input.fields, context.depth - 1));
  return { step, input, keys, calls, fields: [...fieldsOf(keys), ...calls.map(({ name, type }) => ({ name, type }))] };
}

const STEPS = {
  select: (context, input) =>
    select(input, { ...named(context.dice.some(input.fields, 1, 3)), ...computed(context, input, 0, 2) }),
  withColumn: withColumns('withColumn', 1),
  withColumns: withColumns('withColumns', 3),
  drop({ dice }, input) {
    const names = dice
      .some(input.fields, 1, 2)
      .slice(0, input.fields.length - 1)
      .map(({ name }) => name);
    return {
      step: 'drop',
      input,
      names,
      columns: {},
      fields: input.fields.filter(({ name }) => !names.includes(name)),
    };
  },
  rename({ dice, fresh }, input) {
    const [first, second] = dice.some(input.fields, 1, 2);
    const columns = { [second?.name ?? fresh()]: column(first), ...(second && { [first.name]: column(second) }) };
    const newName = (name) => Object.keys(columns).find((to) => columns[to].name === name) ?? name;
    return {
      step: 'rename',
      input,
      columns,
      fields: input.fields.map(({ name, type }) => ({ name: newName(name), type })),
    };
  },
  where(context, input) {
    // A test of few columns can move far.
    const scope = context.dice.some(input.fields, 1, 3);
    return sameFields('where', input, { condition: ofType(context, scope, 'boolean', context.depth) });
  },
  filter: (context, input) => sameFields('filter', input, randomFilter(context, input.fields)),
  map: (context, input) => ({ step: 'map', input, ...randomMap(context, input.fields) }),
  groupBy(context, input) {
    const { dice } = context;
    const keys = dice.chance(0.7) ? named(dice.some(input.fields, 1, 2)) : computed(context, input, 1, 2);
    return grouping('groupBy', context, input, keys);
  },
  agg: (context, input) => grouping('agg', context, input, {}),
  orderBy: (context, input) => sameFields('orderBy', input, { keys: someOrder(context, input.fields, 1) }),
  limit: ({ dice }, input) => sameFields('limit', input, { count: dice.pick([0, 1, 3, 5, 8, 100]) }),
  topK: (context, input) =>
    STEPS.limit(context, sameFields('orderBy', input, { keys: totalOrder(context, input.fields) })),
  distinct: (_, input) => sameFields('distinct', input, { keys: input.fields.map(({ name }) => name) }),
  dropDuplicates: ({ dice }, input) =>
    sameFields('dropDuplicates', input, { keys: dice.some(input.fields, 1, 2).map(({ name }) => name) }),
  union: union('union'),
  unionByName: union('unionByName'),
  join,
  window(context, input) {
    const { dice } = context;
    const windows = dice.several(1, dice.pick([1, 2]), (at) =>
      randomWindow(context, input.fields, at === 0 && dice.chance(0.5)),
    );
    const made = windows.flatMap(({ calls }) => calls.map(({ name, type }) => ({ name, type })));
    return { step: 'window', input, windows, fields: [...input.fields, ...made] };
  },
  // A cached plan runs once however often it is read, which would upset the count of calls.
  cache: (context, input) => (context.watched ? STEPS.where(context, input) : sameFields('cache', input)),
};

const MORE_OFTEN = ['where', 'where', 'where', 'filter', 'join', 'join', 'join', 'window', 'window', 'groupBy'];

export function randomStep(context, input, kinds = [...Object.keys(STEPS), ...MORE_OFTEN]) {
  return STEPS[context.dice.pick(kinds)](context, input);
}
