import { NUMERIC, widest } from '../evaluator/values.js';
import { randomUdf } from './callbacks.js';
import { randomValue } from './tables.js';

// An expression is `{ op, type, args }`. `scope` lists the columns that it may read.

export const column = ({ name, type, side }) => ({ op: 'column', name, type, side });
export const condition = (op, ...args) => ({ op, type: 'boolean', args });
export const castTo = (type, arg) => ({ op: 'cast', type, args: [arg] });

const NULL = { op: 'literal', type: 'null', value: null };

/** The types that are cast to each type. */
const CASTS = {
  boolean: [...NUMERIC, 'string'],
  int: [...NUMERIC, 'boolean', 'string'],
  long: [...NUMERIC, 'boolean', 'string', 'timestamp'],
  int64: [...NUMERIC, 'boolean', 'string'],
  float: [...NUMERIC, 'boolean', 'string'],
  double: [...NUMERIC, 'boolean', 'string', 'timestamp'],
  string: [...NUMERIC, 'boolean', 'date', 'timestamp'],
  date: ['string', 'timestamp'],
  timestamp: ['date', 'int'],
};

/** The types whose values can stand where this one is wanted. */
export function narrowerThan({ held }, type) {
  if (NUMERIC.includes(type)) return NUMERIC.slice(0, NUMERIC.indexOf(type) + 1);
  if (type === 'unknown') return [type, held === 'string' ? 'string' : 'int'];
  return type === 'timestamp' ? [type, 'date'] : [type];
}

export function areComparable(context, a, b) {
  return narrowerThan(context, a).includes(b) || narrowerThan(context, b).includes(a);
}

function literal({ dice, held }, type) {
  const value = randomValue(dice, type, held, dice.chance(0.4));
  const isWhole = Number.isSafeInteger(value) && !Object.is(value, -0);
  const own =
    typeof value === 'number'
      ? ['double', 'long', 'int'][isWhole + (isWhole && (value | 0) === value)]
      : { date: 'string', unknown: 'string' }[type];
  const bare = { op: 'literal', type: own ?? type, value };
  return bare.type === type ? bare : castTo(type, bare);
}

function leaf(context, scope, type) {
  const { dice } = context;
  const columns = scope.filter((field) => field.type === type);
  if (columns.length > 0 && dice.chance(0.8)) return column(dice.pick(columns));
  const castable = scope.filter((field) => CASTS[type]?.includes(field.type));
  if (columns.length === 0 && castable.length > 0 && dice.chance(0.6)) return castTo(type, column(dice.pick(castable)));
  return dice.chance(0.1) ? castTo(type, NULL) : literal(context, type);
}

/** Between `least` and `most` expressions whose widest type is this one. */
function meetingIn(context, scope, type, depth, least, most) {
  const { dice } = context;
  const other = () => {
    const narrower = dice.pick([type, dice.pick(narrowerThan(context, type))]);
    if (dice.chance(0.04)) return NULL;
    return dice.chance(0.35) ? literal(context, narrower) : ofType(context, scope, narrower, depth);
  };
  return dice.shuffled([ofType(context, scope, type, depth), ...dice.several(least - 1, most - 1, other)]);
}

function comparison(context, scope, depth) {
  const { dice } = context;
  const subject = anyExpression(context, scope, depth);
  const others = scope.filter(({ type }) => areComparable(context, type, subject.type));
  const operand = () => {
    if (dice.chance(0.05)) return NULL;
    if (subject.type === 'date' && op !== 'isIn' && dice.chance(0.3)) return literal(context, 'date').args[0];
    if (others.length > 1 && dice.chance(0.4)) return column(dice.pick(others));
    return literal(context, NUMERIC.includes(subject.type) && dice.chance(0.3) ? dice.pick(NUMERIC) : subject.type);
  };
  const op = dice.pick(['eq', 'neq', 'lt', 'lte', 'gt', 'gte', 'eqNullSafe', 'between', 'isIn', 'isNull', 'isNotNull']);
  if (op === 'isNull' || op === 'isNotNull') return condition(op, subject);
  if (op === 'between') return condition(op, subject, operand(), operand());
  if (op === 'isIn') return condition(op, subject, ...dice.several(0, dice.pick([3, 14]), operand));
  return condition(op, ...dice.shuffled([subject, operand()]));
}

function arithmetic(context, scope, type, depth) {
  const { dice, held } = context;
  const op = dice.pick(['add', 'sub', 'mul', 'mod', 'neg', ...(type === 'double' ? ['div', 'div'] : [])]);
  if (op === 'neg') return { op, type, args: [ofType(context, scope, type, depth)] };
  const isLoose = type === 'double' && held === 'double' && dice.chance(0.1);
  const operands = isLoose ? 'unknown' : op === 'div' ? dice.pick(NUMERIC) : type;
  return { op, type, args: meetingIn(context, scope, operands, depth, 2, 2) };
}

function choice(context, scope, type, depth) {
  const { dice } = context;
  const values = meetingIn(context, scope, type, depth, 1, 3);
  if (dice.chance(0.4)) return { op: 'coalesce', type, args: values };
  const args = values.flatMap((value) => [ofType(context, scope, 'boolean', depth), value]);
  return { op: 'when', type, args: values.length > 1 && dice.chance(0.7) ? args.toSpliced(-2, 1) : args };
}

function readsOnly(expr, scope) {
  if (expr.op !== 'column') return (expr.args ?? []).every((arg) => readsOnly(arg, scope));
  return scope.some(({ name, type, side }) => name === expr.name && type === expr.type && side === expr.side);
}

/** An expression of exactly this type. Some have been used before, so that the compiler can share them. */
export function ofType(context, scope, type, depth) {
  const { dice, drawn, isShared } = context;
  const earlier = drawn.filter((expr) => expr.type === type && readsOnly(expr, scope));
  if (earlier.length > 0 && !isShared && dice.chance(0.25)) return dice.pick(earlier);
  const expr = newOfType(context, scope, type, depth);
  if (expr.args && !readsOnly(expr, [])) drawn.push(expr);
  return expr;
}

function newOfType(context, scope, type, depth) {
  const { dice, held } = context;
  if (context.watched && type !== 'unknown' && dice.chance(0.3)) {
    const arg = type === 'boolean' ? column(dice.pick(scope)) : leaf(context, scope, type);
    const call = randomUdf(context, arg, type);
    if (call) return call;
  }
  if (depth <= 0)
    return type === 'boolean' && dice.chance(0.8) ? comparison(context, scope, 0) : leaf(context, scope, type);
  const inner = (wanted) => ofType(context, scope, wanted, depth - 1);
  const own = {
    boolean: () =>
      dice.pick([
        () => comparison(context, scope, depth),
        () => condition(dice.pick(['and', 'and', 'or']), inner('boolean'), inner('boolean')),
        () => condition(dice.pick(['and', 'or']), inner('boolean'), inner('boolean')),
        () => condition('not', inner('boolean')),
      ])(),
    number: () => arithmetic(context, scope, type, depth - 1),
  }[NUMERIC.includes(type) ? 'number' : type];
  const make = dice.pick([
    ...(own ? [own, own, own] : []),
    () => choice(context, scope, type, depth - 1),
    () => castTo(type, inner(dice.pick(CASTS[type] ?? [held === 'string' ? held : 'int']))),
    () => randomUdf(context, anyExpression(context, scope, depth - 1), type),
  ]);
  return make() ?? leaf(context, scope, type);
}

/** Most often a column, or an expression of a type that some column has. */
export function anyExpression(context, scope, depth) {
  const { dice } = context;
  const field = dice.pick(scope);
  if (depth <= 0 || dice.chance(0.4)) return column(field);
  const type = dice.chance(0.75) ? field.type : dice.pick(Object.keys(CASTS));
  return ofType(context, scope, type, depth - dice.below(2));
}

/** A call of an aggregate, as `{ name, type, fn, arg }`. */
export function randomAggregate(context, scope, depth) {
  const { dice, held } = context;
  const name = context.fresh();
  const fn = dice.pick(['count', 'sum', 'sum', 'avg', 'min', 'max']);
  if (fn === 'count' && dice.chance(0.5)) return { name, type: 'long', fn };
  const any = anyExpression(context, scope, depth);
  if (fn !== 'sum' && fn !== 'avg') return { name, type: fn === 'count' ? 'long' : any.type, fn, arg: any };
  const isNumber = NUMERIC.includes(any.type) || (any.type === 'unknown' && held === 'double');
  const arg = isNumber ? any : ofType(context, scope, dice.pick(NUMERIC), 0);
  const total = widest([arg.type, 'long']);
  return { name, type: fn === 'sum' && (total === 'long' || total === 'int64') ? total : 'double', fn, arg };
}
