import type { Expression, Identifier, Node } from 'estree';
import type { DataType } from '../../runtime/types.ts';
import { identifier } from '../emit/nodes.ts';
import { js } from '../emit/template.ts';
import { contains } from '../emit/tree.ts';
import { isMixed } from '../ir/mixed-values.ts';
import type { Callee, UserFunction } from '../ir/user-function.ts';
import { opaque, unknownEffect } from './assess.ts';
import { usesRandom } from './effects.ts';
import { BIGINT, jsTypeOfColumn, NUMBER } from './js-type.ts';
import { callsMutator, mathMember, memberName } from './methods.ts';
import { isDeclared, type Reading, readFunction } from './read.ts';
import { returnedValues } from './returns.ts';
import { writtenMembers } from './writes.ts';

// The functions that take whole columns.

/** The kind of array in which a function gets a column. Whole numbers are doubles too, so that `map` cannot truncate. */
export function columnTypeFor(type: DataType, { acceptsNull }: UserFunction): Identifier {
  const values = jsTypeOfColumn({ type, nullable: acceptsNull });
  return identifier(values === NUMBER ? 'Float64Array' : values === BIGINT ? 'BigInt64Array' : 'Array');
}

/** An array of that kind as it is passed. A function that expects a typed array would sort a plain one as text. */
export function passedColumn(values: Expression, type: DataType, { acceptsNull }: UserFunction): Expression {
  return type.kind === 'unknown' && !isMixed(type) && !acceptsNull ? js`typedIfNumbers(${values})` : values;
}

/** Whether an array that stands in this node stays as it is. Keeping it, or copying it, is harmless. */
function onlyReads(parent: Node, written: ReadonlySet<Node>): boolean {
  switch (parent.type) {
    case 'MemberExpression':
      return !written.has(parent) && memberName(parent) !== 'subarray';
    case 'AssignmentExpression':
      return parent.left.type === 'Identifier' && !isDeclared(parent.left.name);
    case 'CallExpression': {
      const { callee } = parent;
      if (callee.type !== 'MemberExpression') return false;
      const isOutside = callee.object.type === 'Identifier' && !isDeclared(callee.object.name);
      return /^(from|set)$/.test(memberName(callee) ?? '') || (isOutside && memberName(callee) === 'push');
    }
    case 'NewExpression':
      return parent.callee.type === 'Identifier' && /^(\w+Array|Set)$/.test(parent.callee.name);
    default:
      return /^ForOfStatement$|^SpreadElement$|^(Binary|Unary)Expression$/.test(parent.type);
  }
}

/** Whether the code may write to an array, itself or by handing it to other code. */
function mayChange({ body }: Reading, name: string): boolean {
  const written = writtenMembers(body.code);
  const returned = new Set<Node>(returnedValues(body.code));
  const isArray = (node: Node): boolean => node.type === 'Identifier' && node.name === name;
  return contains(body.code, (node, parent) => {
    if (isArray(node)) return parent !== undefined && !returned.has(node) && !onlyReads(parent, written);
    if (node.type === 'MemberExpression' && isArray(node.object) && memberName(node) === 'buffer')
      return /^(NewExpression|VariableDeclarator)$/.test(parent?.type ?? '');
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression' || !isArray(node.callee.object))
      return false;
    // The last parameter of a method's callback is the array.
    const callback = node.arguments.at(0);
    const passed = memberName(node.callee)?.startsWith('reduce') ? 3 : 2;
    const takesCallback = /^(every|filter|find\w*|forEach|map|reduce\w*|some)$/.test(memberName(node.callee) ?? '');
    const isBlind =
      callback && ('params' in callback ? callback.params.length <= passed : mathMember(callback) !== undefined);
    return callsMutator(node) || (takesCallback && !isBlind);
  });
}

export function columnCallee(fn: UserFunction, count: number): Callee {
  const reading = readFunction(fn.source);
  const isRead = typeof reading !== 'string';
  const changes = (at: number): boolean => {
    const param = isRead ? reading.body.params.at(at) : undefined;
    return !isRead || param?.type !== 'Identifier' || mayChange(reading, param.name);
  };
  return {
    fn,
    fields: undefined,
    result: 'checked',
    mayReturnNull: true,
    effect:
      fn.deterministic === undefined && isRead && usesRandom(reading.body) ? 'volatile' : unknownEffect(fn, false),
    body: opaque('it takes whole columns'),
    inlined: false,
    changesColumns: Array.from({ length: count }, (_, at) => changes(at)),
  };
}
