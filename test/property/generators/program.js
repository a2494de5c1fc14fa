import * as fuseframe from 'fuseframe';
import { show } from '../evaluator/values.js';

// A plan runs as the JavaScript that a user would write, so a failure prints as a program.

const TYPED_ARRAYS = { int: Int32Array, float: Float32Array, double: Float64Array, int64: BigInt64Array };

/** More distinct strings than a dictionary takes. */
const FILLER_ROWS = 1100;

function columnsOf(rows, schema, typed = false) {
  const arrays = Object.entries(schema).map(([name, type]) => {
    const values = rows.map((row) => row[name]);
    return [name, typed && type in TYPED_ARRAYS ? TYPED_ARRAYS[type].from(values) : values];
  });
  return fuseframe.fromColumns(Object.fromEntries(arrays), schema);
}

function withPlainStrings(rows, schema, filler) {
  const texts = Object.keys(schema).filter((name) => schema[name].startsWith('string'));
  const extra = Array.from({ length: FILLER_ROWS }, (_, at) => ({
    ...filler,
    ...Object.fromEntries(texts.map((name) => [name, `filler ${at}`])),
    real: false,
  }));
  return columnsOf([...rows.map((row) => ({ ...row, real: true })), ...extra], { ...schema, real: 'boolean' })
    .where('real')
    .drop('real');
}

const list = (items, print = show) => items.map((item) => print(item)).join(', ');
const object = (entries) => `({ ${list(entries, ([name, code]) => `${name}: ${code}`)} })`;
const columns = (exprs) => `(c) => ${object(Object.entries(exprs).map(([name, expr]) => [name, code(expr)]))}`;

function options({ capture, ...others }) {
  const given = Object.entries(others).filter(([, value]) => value !== undefined);
  return object([...given.map(([name, value]) => [name, show(value)]), ['capture', `{ ${capture.join(', ')} }`]]);
}

function code(expr) {
  const { op, args } = expr;
  if (op === 'column') return `${expr.side ?? 'c'}.${expr.name}`;
  if (op === 'literal') return `F.lit(${show(expr.value)})`;
  if (op === 'cast') return `${code(args[0])}.cast('${expr.type}')`;
  if (op === 'coalesce') return `F.coalesce(${list(args, code)})`;
  if (op === 'udf') return `udf(${expr.source}, ${options(expr.options)})(${list(args, code)})`;
  if (op !== 'when') return `${code(args[0])}.${op}(${list(args.slice(1), code)})`;
  const branch = (at) =>
    at + 1 < args.length ? `.when(${list(args.slice(at, at + 2), code)})` : `.otherwise(${code(args[at])})`;
  return `F${args.map((_, at) => (at % 2 === 0 ? branch(at) : '')).join('')}`;
}

function sortKey({ expr, descending, nulls }) {
  if (!descending && !nulls) return code(expr);
  return `${code(expr)}.${descending ? 'desc' : 'asc'}(${nulls ? show({ nulls }) : ''})`;
}

const call = ({ fn, arg }) => `F.${fn}(${arg ? code(arg) : ''})`;
const aggregates = ({ calls }) => `.agg((c) => ${object(calls.map((each) => [each.name, call(each)]))})`;

function windowColumns({ partitionBy, orderBy, calls }) {
  const spec = `Window.partitionBy(${list(partitionBy, code)}).orderBy(${list(orderBy, sortKey)})`;
  const frame = (bounds) => (bounds ? `.${bounds.unit}Between(${bounds.start}, ${bounds.end})` : '');
  return calls.map((each) => [each.name, `${call(each)}.over(w${calls[0].name}${frame(each.frame)})`, spec]);
}

function windows(plan) {
  const lists = plan.windows.map(windowColumns);
  const specs = lists.map(([[name, , spec]]) => `const w${name} = ${spec};`);
  return `.withColumns((c) => { ${specs.join(' ')} return ${object(lists.flat())}; })`;
}

function table({ layout, fields, rows, filler }) {
  const schema = Object.fromEntries(fields.map(({ name, type, nullable }) => [name, type + (nullable ? '?' : '')]));
  const args = `${show(rows)}, ${show(schema)}`;
  return {
    rows: `fromRows(${args})`,
    cached: `await fromRows(${args}).cache()`,
    columns: `columnsOf(${args})`,
    'typed arrays': `columnsOf(${args}, true)`,
    'plain strings': `withPlainStrings(${args}, ${show(filler)})`,
  }[layout];
}

const callbackStep = ({ step, source, options: given }) => `.${step}(${source}, ${options(given)})`;

const METHODS = {
  select: (plan) => `.select(${columns(plan.columns)})`,
  withColumn: (plan) =>
    Object.entries(plan.columns).map(([name, expr]) => `.withColumn('${name}', (c) => ${code(expr)})`),
  withColumns: (plan) => `.withColumns(${columns(plan.columns)})`,
  drop: (plan) => `.drop(${list(plan.names)})`,
  rename: (plan) => `.rename(${object(Object.entries(plan.columns).map(([to, { name }]) => [name, show(to)]))})`,
  where: (plan) => `.where((c) => ${code(plan.condition)})`,
  filter: callbackStep,
  map: callbackStep,
  groupBy: (plan) => `.groupBy(${columns(plan.keys)})${aggregates(plan)}`,
  agg: aggregates,
  orderBy: (plan) => `.orderBy((c) => [${list(plan.keys, sortKey)}])`,
  limit: (plan) => `.limit(${plan.count})`,
  distinct: () => '.distinct()',
  dropDuplicates: (plan) => `.dropDuplicates(${list(plan.keys)})`,
  union: (_, other) => `.union(${other})`,
  unionByName: (plan, other) => `.unionByName(${other}, { allowMissingColumns: ${plan.allowsMissing} })`,
  join: ({ how, keys, condition, suffix }, other) =>
    `.join(${other}, { how: '${how}', on: ${condition ? `(l, r) => ${code(condition)}` : show(keys)}, suffix: '${suffix}' })`,
  window: windows,
  cache: () => '.cache()',
};

/** The body of an asynchronous function that returns the plan's frame. */
export function programOf(plan) {
  const names = new Map();
  const lines = [];
  const nameOf = (node) => {
    if (node && !names.has(node)) {
      const made = node.input ? nameOf(node.input) + METHODS[node.step](node, nameOf(node.other)) : table(node);
      names.set(node, `f${names.size}`);
      lines.push(`const ${names.get(node)} = ${node.step === 'cache' ? 'await ' : ''}${made};`);
    }
    return names.get(node);
  };
  const last = nameOf(plan);
  return [...lines, `return ${last};`].join('\n');
}

export function frameOf(program, helpers) {
  // An expression that is used twice has one `udf`, as it would if a person had written it.
  const made = new Map();
  const udf = (fn, given) => {
    const key = `${fn} ${JSON.stringify(given)}`;
    if (!made.has(key)) made.set(key, fuseframe.udf(fn, given));
    return made.get(key);
  };
  const scope = { ...fuseframe, ...helpers, udf, columnsOf, withPlainStrings };
  return new Function(...Object.keys(scope), `return (async () => { ${program} })()`)(...Object.values(scope));
}
