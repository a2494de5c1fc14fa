import { generate, GENERATOR, type Generator } from 'astring';
import { typeName } from '../../runtime/types.ts';
import { binaryHex } from '../../runtime/values/binary.ts';
import { valueText } from '../../runtime/values/text.ts';
import type { Attribute, Call, Expr, Literal, UserCall } from './expression.ts';

/** Past this many nodes the rest of an expression prints as an ellipsis. */
const NODE_LIMIT = 200;

export function printName(name: string): string {
  if (/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name)) return name;
  return `\`${JSON.stringify(name).slice(1, -1).replaceAll('`', '``')}\``;
}

function printLiteral({ value, type }: Literal): string {
  if (typeof value === 'string' && type.kind === 'binary') return `X'${binaryHex(value)}'`;
  if (typeof value === 'string') return `'${JSON.stringify(value).slice(1, -1).replaceAll("'", "\\'")}'`;
  const text = valueText(value, type);
  return value !== null && (type.kind === 'date' || type.kind === 'timestamp') ? `${type.kind} '${text}'` : text;
}

function isInfix(expr: Expr): boolean {
  return (
    expr.kind === 'call' && (expr.name === 'in' || (expr.args.length === 2 && /^([^\w[]+|and|or|div)$/.test(expr.name)))
  );
}

function printCall(call: Call, args: readonly string[]): string {
  if (/^(try_)?cast$/.test(call.name)) return `${call.name}(${args[0]} as ${typeName(call.type)})`;
  if (call.name === '[]') return `${args[0]}[${args[1]}]`;
  if (call.name === 'when') {
    const word = (at: number): string => (at % 2 === 1 ? 'then' : at === args.length - 1 ? 'else' : 'when');
    return `case ${args.map((arg, at) => `${word(at)} ${arg}`).join(' ')} end`;
  }
  if (!isInfix(call)) return `${call.name}(${args.join(', ')})`;
  const [first, ...rest] = args.map((arg, at) => (isInfix(call.args[at]) ? `(${arg})` : arg));
  return `${first} ${call.name} ${call.name === 'in' ? `(${rest.join(', ')})` : rest[0]}`;
}

/** The code of a row callback's part says more than its name, which all the parts share. */
function printUserCall(call: UserCall, args: readonly string[]): string {
  const { fn, fields, body, inlined, result } = call.callee;
  if (result === 'held') return `:${printName(fn.name)}`;
  if (!inlined || !fields || body.kind !== 'body' || body.code.type === 'BlockStatement') {
    return `${fn.name}(${args.join(', ')})`;
  }
  const generator: Generator = {
    ...GENERATOR,
    Identifier({ name }, state) {
      const at = body.params.findIndex((param) => param.type === 'Identifier' && param.name === name);
      state.write(at < 0 ? name.replace(/#\w+$/, '') : isInfix(call.args[at]) ? `(${args[at]})` : args[at]);
    },
  };
  return `js{ ${generate(body.code, { generator, indent: '', lineEnd: ' ' })} }`;
}

/** An expression as SQL-like text, for plans and error messages. */
export function printExpr(expr: Expr, nameOf = (column: Attribute): string => printName(column.name)): string {
  let budget = NODE_LIMIT;
  const print = (node: Expr): string => {
    if (budget-- <= 0) return '…';
    if (node.kind === 'attribute') return nameOf(node);
    if (node.kind === 'literal') return printLiteral(node);
    if (node.kind === 'parameter') return printName(node.name);
    if (node.kind === 'lambda') return `(${node.params.map(print).join(', ')}) -> ${print(node.args[0])}`;
    const args = node.args.slice(0, NODE_LIMIT).map(print);
    return node.kind === 'call' ? printCall(node, args) : printUserCall(node, args);
  };
  return print(expr);
}
