import { isPacked } from '../../../runtime/spark/wire.ts';
import { containsKind, type DataType, isNested, typeName } from '../../../runtime/types.ts';
import { staysInNode } from '../../functions/catalog.ts';
import { spellCase } from '../../functions/conditional/choices.ts';
import { spellSortKey } from '../../functions/spelling.ts';
import { isIntegral } from '../../functions/type-rules.ts';
import { effectOf, nodesOf } from '../../ir/expression-tools.ts';
import type { Call, Expr, SortKey } from '../../ir/expression.ts';
import { printExpr } from '../../ir/print-expression.ts';
import { externals } from '../../udf/external.ts';
import { cast, columnName, quotedName, quotedText, sqlLiteral } from './text.ts';

/** Marks an error of ours in the text of one of Spark's. */
const ERROR_MARK = 'FUSEFRAME_ERROR';

type Spell = (args: readonly string[], call: Call) => string;

const INFIX = /^([^\w\s[~]+|and|or|div)$/;

/** Whole-number arithmetic, which wraps in Spark and must not here, with the function that gives null in its place. */
const CHECKED: Partial<Record<string, string>> = { '+': 'try_add', '-': 'try_subtract', '*': 'try_multiply' };

/** An expression that fails the query with one of our errors. */
function raising(code: string, message: string): string {
  return `raise_error(${quotedText(`${ERROR_MARK} ${Buffer.from(JSON.stringify({ code, message })).toString('base64')}`)})`;
}

/** `tried` is null on overflow, and `wrapped` is null only if an argument is. */
export function unlessOverflow(tried: string, wrapped: string, type: DataType, what: string): string {
  const error = raising('ARITHMETIC_OVERFLOW', `${what} overflows ${typeName(type)}.`);
  return `coalesce(${tried}, if(${wrapped} IS NULL, NULL, ${error}))`;
}

const textOf = (expr: Expr | undefined): string => (expr?.kind === 'literal' ? String(expr.value) : '');

const withUnit: Spell = ([, ...rest], { name, args }) =>
  `${name}(${textOf(args[0]).replace(/\W/g, '')}, ${rest.join(', ')})`;

const namedStruct: Spell = (args, { name, type }) => {
  const values = name === 'struct' ? args : args.filter((_, at) => at % 2 === 1);
  const names = type.kind === 'struct' ? type.fields.map((field) => quotedText(field.name)) : [];
  return values.length === 0
    ? 'struct()'
    : `named_struct(${values.map((value, at) => `${names[at]}, ${value}`).join(', ')})`;
};

/** An element, a map's value, or a field, whose name must have its own case there. */
const part: Spell = ([whole, key], { args: [{ type }, given] }) => {
  const holder = type.kind === 'array' ? type.element : type;
  if (holder.kind !== 'struct' || given.type.kind !== 'string')
    return `(${whole})[${type.kind === 'array' ? `CAST(${key} AS int)` : key}]`;
  const [names, wanted] = [holder.fields.map(({ name }) => name), textOf(given)];
  const name = names.includes(wanted) ? wanted : names.find((each) => each.toLowerCase() === wanted.toLowerCase());
  return `(${whole}).${quotedName(name ?? wanted)}`;
};

/** Spark's strings may hold any bytes, and ours may not. */
const casting: Spell = ([value], { type, args }) =>
  type.kind === 'string' && containsKind(args[0].type, 'binary') ? `make_valid_utf8(CAST(${value} AS string))` : value;

/** The built-ins that Spark does not write as `name(a, b)`. A name with a space is one of the analyzer's own. */
const SPELLINGS: Partial<Record<string, Spell>> = {
  cast: casting,
  try_cast: ([value], { type }) => `TRY_${cast(value, type)}`,
  'date of': ([text]) => text,
  'timestamp of': ([text]) => text,
  not: ([value]) => `(NOT ${value})`,
  '~': ([value]) => `(~ ${value})`,
  in: ([value, ...list]) => (list.length === 0 ? 'false' : `(${value} IN (${list.join(', ')}))`),
  between: ([value, low, high]) => `(${value} BETWEEN ${low} AND ${high})`,
  when: spellCase,
  '[]': part,
  'pick one': ([index, ...values]) =>
    `CASE ${index} ${values.map((value, at) => `WHEN ${at} THEN ${value}`).join(' ')} END`,
  'only value': ([value, count], { args }) =>
    `if(${count} > 1, ${raising('INVALID_VALUE', textOf(args[2]))}, ${value})`,
  timestampadd: withUnit,
  timestampdiff: withUnit,
  struct: namedStruct,
  named_struct: namedStruct,
};

export function isJvmCall(expr: Expr): boolean {
  return expr.kind === 'userCall' && externals.has(expr.callee.fn.fn);
}

/** Whether Spark can compute an expression. What it cannot, Node does, so a built-in never needs a spelling to be right. */
export function isNative(expr: Expr): boolean {
  return [...nodesOf([expr])].every((node) => {
    if (node.kind === 'userCall') return isJvmCall(node);
    if (node.kind !== 'call') return true;
    const isSpelt = node.name in SPELLINGS || !staysInNode(node.name);
    return isSpelt && (/^is(not)?null$/.test(node.name) || ![node, ...node.args].some(({ type }) => isPacked(type)));
  });
}

/** Arithmetic on whole numbers as a tree of `try_` functions, or of operators. */
function arithmetic(expr: Expr, isTried: boolean, leaf: (expr: Expr) => string): string | undefined {
  if (expr.kind !== 'call' || !isIntegral(expr.type)) return undefined;
  const operator = expr.name === 'negative' ? '-' : expr.name;
  const tried = CHECKED[operator];
  if (tried === undefined || !expr.args.every(({ type }) => isIntegral(type))) return undefined;
  const [right, left = cast('0', expr.type)] = expr.args
    .map((arg) => arithmetic(arg, isTried, leaf) ?? leaf(arg))
    .reverse() as [string, string?];
  return isTried ? `${tried}(${left}, ${right})` : `(${left} ${operator} ${right})`;
}

/** Both trees must see the same operands, so one that is random is drawn once, and passed to a lambda. */
function checkedArithmetic(call: Call): string | undefined {
  const drawn: string[] = [];
  let next = 0;
  const leaf = (expr: Expr): string => {
    if (effectOf(expr) !== 'volatile') return sqlOf(expr);
    drawn[next] ??= sqlOf(expr);
    return `drawn.col${++next}`;
  };
  const tried = arithmetic(call, true, leaf);
  if (tried === undefined) return undefined;
  next = 0;
  const text = unlessOverflow(tried, arithmetic(call, false, leaf) as string, call.type, printExpr(call));
  const fields = drawn.map((sql, at) => `'col${at + 1}', ${sql}`);
  return drawn.length > 0 ? `transform(array(named_struct(${fields.join(', ')})), drawn -> ${text})[0]` : text;
}

function callText(call: Call): string {
  const { name, type } = call;
  const checked = checkedArithmetic(call);
  if (checked !== undefined) return checked;
  const args = call.args.map(sqlOf);
  const plain = INFIX.test(name) ? `(${args.join(` ${name} `)})` : `${name}(${args.join(', ')})`;
  const text = SPELLINGS[name]?.(args, call) ?? plain;
  // Spark drops a cast that changes nothing, so this hides no test from a file's reader.
  const isTyped = type.kind === 'boolean' || type.kind === 'null' || (isNested(type) && !containsKind(type, 'struct'));
  return isTyped && name !== 'cast' ? text : cast(text, type);
}

/** An expression that `isNative`, in Spark SQL. */
export function sqlOf(expr: Expr): string {
  switch (expr.kind) {
    case 'attribute':
      return columnName(expr);
    case 'literal':
      return sqlLiteral(expr);
    case 'parameter':
      return `p${expr.depth}_${expr.position}x`;
    case 'lambda':
      return `${expr.params.length > 1 ? `(${expr.params.map(sqlOf).join(', ')})` : sqlOf(expr.params[0])} -> ${sqlOf(expr.args[0])}`;
    case 'userCall':
      return `${quotedName(externals.get(expr.callee.fn.fn)?.name ?? '')}(${expr.args.map(sqlOf).join(', ')})`;
    case 'call':
      return callText(expr);
  }
}

export function orderText(keys: readonly SortKey[]): string {
  return keys.map((key) => spellSortKey(sqlOf(key.expr), key)).join(', ');
}

export function whereText(predicates: readonly Expr[]): string {
  return predicates.map(sqlOf).join(' AND ') || 'true';
}
