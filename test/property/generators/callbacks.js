import { show } from '../evaluator/values.js';

// User functions, as source. `two`, `same` and `spy` are free names in it: see `helpersWith`.

/** The free names of generated user functions. `spy` reports its call site and its other arguments. */
export function helpersWith(onCall = () => {}) {
  return {
    two: 2,
    same: (value) => value,
    spy(site, ...values) {
      onCall(site, show(values));
      return values[0];
    },
  };
}

const ofNumber = [
  ['double', (x) => `${x} * two`],
  ['double', (x) => `-${x}`],
  ['double', (x) => `Math.max(${x}, 1) / 2`],
  ['double', (x) => `(${x} > 1 ? null : ${x} - 1)`],
  ['boolean', (x) => `${x} >= 1`],
  ['boolean', (x) => `${x} !== 1`],
  ['boolean', (x) => `1 / ${x} > 0`],
  ['string', (x) => `(${x} < two ? 'low' : 'high')`],
  ['string', (x) => `\`n\${${x}}\``],
];

/** For each type, JavaScript over one of its values, with the type of the result. It may throw for null. */
const SNIPPETS = {
  int: ofNumber,
  long: ofNumber,
  float: ofNumber,
  double: ofNumber,
  boolean: [
    ['boolean', (x) => `!${x}`],
    ['double', (x) => `(${x} ? 1 : 0.5)`],
  ],
  int64: [
    ['boolean', (x) => `${x} > 0n`],
    ['int64', (x) => `${x} / 2n`],
  ],
  string: [
    ['double', (x) => `${x}.length`],
    ['string', (x) => `${x}.toUpperCase()`],
    ['string', (x) => `${x} + 'b'`],
    ['string', (x) => `(${x} === 'a' ? undefined : ${x}.trim())`],
    ['boolean', (x) => `!${x}.startsWith('a')`],
    ['boolean', (x) => `${x} < '\\uffff'`],
  ],
  date: [
    ['string', (x) => `${x}.slice(5)`],
    ['boolean', (x) => `${x} >= '1970-01-02'`],
  ],
  timestamp: [
    ['double', (x) => `${x}.getTime()`],
    ['boolean', (x) => `${x}.getTime() > 0`],
  ],
  unknown: [
    ['string', (x) => `typeof ${x}`],
    ['boolean', (x) => `${x} !== 1`],
  ],
};

/** What must be said of a function for it to be inlined or called, moved or left in place. */
function optionsFor({ dice }, source, deterministic) {
  const free = ['two', 'same', 'spy'].filter((name) => new RegExp(`\\b${name}\\b`).test(source));
  return { capture: dice.chance(0.5) ? free : [], deterministic };
}

/** Puts code behind a call that reports it, where the query is watched. The site says whether it may be skipped. */
function watched(context, code, deterministic) {
  return context.watched ? `spy('${deterministic ? 'pure' : 'volatile'} ${context.fresh()}', ${code})` : code;
}

/** A scalar `udf` of `arg` that gives the wanted type, if there is one. */
export function randomUdf(context, arg, wanted) {
  const { dice } = context;
  const choices = [...(SNIPPETS[arg.type] ?? []), [arg.type, (x) => `same(${x})`]].filter(([type]) => type === wanted);
  if (choices.length === 0) return undefined;
  const code = dice.pick(choices)[1]('y');
  const acceptsNull = dice.chance(0.3);
  const deterministic = context.isShared || dice.chance(0.8);
  const x = watched(context, 'x', deterministic);
  const fallback = { double: '-1', string: "'none'", boolean: 'true' }[wanted] ?? 'null';
  const source = acceptsNull
    ? `(x) => { const y = ${x}; if (y === null) return ${fallback}; return ${code}; }`
    : dice.pick([
        `(x) => ${code.replace(/\by\b/, x).replace(/\by\b/g, 'x')}`,
        `function (x) { var y = ${x}; return ${code}; }`,
      ]);
  const isPlain = !/same|spy/.test(source) && !['int64', 'timestamp'].includes(arg.type);
  const returns = isPlain && dice.chance(0.6) ? undefined : wanted;
  const options = { ...optionsFor(context, source, deterministic && undefined), acceptsNull, returns };
  return { op: 'udf', type: wanted, args: [arg], source, options };
}

/** Code over a row that never throws. `read` spells a field. */
function overRow(context, fields, read, deterministic, wanted) {
  const { dice } = context;
  const { name, type: from } = dice.pick(fields);
  const [type, snippet] = dice.pick(SNIPPETS[from].filter(([made]) => made === (wanted ?? made)));
  const x = read(name);
  const seen = watched(context, x, deterministic);
  if (wanted) return dice.pick([`${seen} !== null && ${snippet(x)}`, `(${seen} === null || ${snippet(x)})`]);
  return { type, code: `${seen} === null ? null : ${snippet(x)}` };
}

/** The ways to take a row: each gives the parameter, the statements that come first, and how to read a field. */
function rowStyle(dice, fields) {
  const names = fields.map(({ name }) => name).join(', ');
  return dice.pick([
    { param: 'r', read: (name) => `r.${name}`, row: 'r' },
    { param: 'r', read: (name) => `r['${name}']`, row: 'r' },
    { param: `{ ${names} }`, read: (name) => name },
    { param: 'r', first: `const { ${names} } = r;`, read: (name) => name, row: 'r' },
    { param: 'r', first: 'const row = same(r);', read: (name) => `row.${name}`, row: 'row', isOpaque: true },
  ]);
}

function callback(context, { param, first }, result, deterministic) {
  const source = first ? `(${param}) => { ${first} return ${result}; }` : `(${param}) => (${result})`;
  const said = context.watched ? deterministic : context.dice.pick([true, undefined, undefined]);
  return { source, options: optionsFor(context, source, said) };
}

export function randomFilter(context, fields) {
  const { dice } = context;
  const style = rowStyle(dice, fields);
  const deterministic = dice.chance(0.7);
  const tests = dice.several(1, 2, () =>
    dice.chance(0.15)
      ? style.read(dice.pick(fields).name)
      : overRow(context, fields, style.read, deterministic, 'boolean'),
  );
  return callback(context, style, tests.join(dice.pick([' && ', ' && ', ' || '])), deterministic);
}

export function randomMap(context, fields) {
  const { dice } = context;
  const style = rowStyle(dice, fields);
  const deterministic = dice.chance(0.7);
  const spreads = style.row !== undefined && dice.chance(0.6);
  const kept = spreads ? fields : dice.some(fields, 1, 3);
  const made = dice.several(1, 2, (at) => ({
    name: spreads && at === 0 && dice.chance(0.3) ? dice.pick(fields).name : context.fresh(),
    ...overRow(context, fields, style.read, deterministic),
  }));
  const copies = spreads ? [`...${style.row}`] : kept.map(({ name }) => `${name}: ${style.read(name)}`);
  const object = (computed) => `{ ${[...copies, ...computed.map(({ name, code }) => `${name}: ${code}`)].join(', ')} }`;
  const result =
    made.length > 1 && dice.chance(0.4)
      ? `${overRow(context, fields, style.read, deterministic, 'boolean')} ? ${object(made)} : ${object(made.slice(0, 1))}`
      : object(made);
  const types = new Map([...kept, ...made].map(({ name, type }) => [name, type]));
  const { source, options } = callback(context, style, result, deterministic);
  const isPlain = !style.isOpaque && !/getTime|2n/.test(source);
  const declared = Object.fromEntries([...types].map(([name, type]) => [name, `${type}?`]));
  return {
    source,
    options: { ...options, returns: isPlain && dice.chance(0.7) ? undefined : declared },
    fields: [...types].map(([name, type]) => ({ name, type })),
  };
}
