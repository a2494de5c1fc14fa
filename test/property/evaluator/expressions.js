import { cast, compare, isWhole, whole, widest } from './values.js';

const ARITHMETIC = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  mod: (a, b) => a % b,
  neg: (a) => -a,
};

const TESTS = {
  eq: (order) => order === 0,
  neq: (order) => order !== 0,
  lt: (order) => order < 0,
  lte: (order) => order <= 0,
  gt: (order) => order > 0,
  gte: (order) => order >= 0,
};

function calculate(op, type, values) {
  if (values.includes(null) || ((op === 'div' || op === 'mod') && Number(values[1]) === 0)) return null;
  if (isWhole(type)) return whole(ARITHMETIC[op](...values.map(BigInt)), type);
  return cast(ARITHMETIC[op](...values), 'double', type);
}

function test(op, [a, b]) {
  return a === null || b === null ? null : TESTS[op](compare(a, b));
}

function connect(deciding, left, right) {
  if (left === deciding) return deciding;
  const other = right();
  return other === deciding ? deciding : left === null ? null : other;
}

/** The value of an expression for a row. `load` turns the source of a user function into the function. */
export function valueOf(expr, row, load) {
  const { op, type, args = [] } = expr;
  const value = (arg) => valueOf(arg, row, load);
  const as = (to) => (arg) => cast(value(arg), arg.type, to);
  const common = widest(args.map((arg) => arg.type));
  if (op in ARITHMETIC) return calculate(op, type, args.map(as(type)));
  if (op in TESTS) return test(op, args.map(as(common)));
  switch (op) {
    case 'column':
      return row[(expr.side ?? '') + expr.name];
    case 'literal':
      return expr.value;
    case 'cast':
      return as(type)(args[0]);
    case 'and':
    case 'or':
      return connect(op === 'or', value(args[0]), () => value(args[1]));
    case 'not': {
      const truth = value(args[0]);
      return truth === null ? null : !truth;
    }
    case 'isNull':
    case 'isNotNull':
      return (value(args[0]) === null) === (op === 'isNull');
    case 'eqNullSafe': {
      const [a, b] = args.map(as(common));
      return test('eq', [a, b]) ?? a === b;
    }
    case 'between': {
      // Two comparisons, each in the type of its own operands.
      const subject = { op: 'literal', type: args[0].type, value: value(args[0]) };
      return value({
        op: 'and',
        args: ['gte', 'lte'].map((each, at) => ({ op: each, args: [subject, args[at + 1]] })),
      });
    }
    case 'isIn': {
      const subject = as(common)(args[0]);
      if (subject === null) return null;
      const found = args.slice(1).map((item) => test('eq', [subject, as(common)(item)]));
      return found.includes(true) || (found.includes(null) ? null : false);
    }
    case 'coalesce':
      return args.reduce((found, arg) => found ?? as(type)(arg), null);
    case 'when':
      for (let at = 0; at < args.length; at += 2) {
        if (at === args.length - 1) return as(type)(args[at]);
        if (value(args[at]) === true) return as(type)(args[at + 1]);
      }
      return null;
    case 'udf': {
      const values = args.map(value);
      return values.includes(null) && !expr.options.acceptsNull ? null : (load(expr.source)(...values) ?? null);
    }
    default:
      throw new Error(`The evaluator has no ${op}.`);
  }
}
