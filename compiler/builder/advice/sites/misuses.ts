import type { AssignmentExpression, BinaryExpression, LogicalExpression, Node } from 'estree';
import { contains } from '../../../emit/tree.ts';
import { asksIfPresent, comparesWithUndefined, nullComparison, type Operator } from '../operators.ts';
import type { Use } from './flow.ts';
import { nameOf, type SourceFile } from './source-file.ts';
import { isOnlyTested, valueOf } from './variables.ts';

/** What the call that made a column shows of it: that it is a condition, that it may be one, or that it is none. */
export type Role = 'condition' | 'unknown' | 'value';

/** Whether the code that a test guards goes on to use what was tested, as in `a && a.and(b)`. */
function guardsUse(file: SourceFile, tested: Node, ...guarded: readonly Node[]): boolean {
  if (tested.type === 'LogicalExpression')
    return guardsUse(file, tested.left, ...guarded) || guardsUse(file, tested.right, ...guarded);
  const isSame = (node: Node): boolean => node.type === tested.type && file.textOf(node) === file.textOf(tested);
  return guarded.some((code) => contains(code, isSame));
}

/** One side may hold a column or nothing, as in `key && F.sum('a')`, but of two conditions the first is lost. */
function dropsColumn({ file, node, how }: Use, and: LogicalExpression | AssignmentExpression, role: Role): boolean {
  if (role !== 'value') file.operands.set(node, role === 'condition' || file.operands.get(node) === true);
  if (isOnlyTested(file, and) || guardsUse(file, and.left, and.right)) return false;
  if (how !== 'sometimes' && and.left === node) return !/Literal$|^(Object|Array)Expression$/.test(and.right.type);
  const sides = [file.operands.get(and.left), file.operands.get(and.right)];
  return sides.includes(true) && !sides.includes(undefined);
}

function isPresenceTest(file: SourceFile, node: Node): boolean {
  const parent = file.parentOf(node);
  if (!parent) return false;
  if ('test' in parent) return parent.test === node && asksIfPresent(parent);
  return parent.type.endsWith('Expression') && isPresenceTest(file, parent);
}

function operatorOn(node: Node, parent: Node): Operator | undefined {
  switch (parent.type) {
    case 'LogicalExpression':
      return parent.left === node ? parent.operator : undefined;
    case 'AssignmentExpression':
      return parent.left === node && parent.operator === '||=' ? '||' : undefined;
    case 'UnaryExpression':
      return parent.operator === '!' ? '!' : undefined;
    case 'ConditionalExpression':
      return parent.test === node ? '?:' : undefined;
    case 'IfStatement':
      return 'if';
    case 'SwitchStatement':
      return 'switch';
    case 'BinaryExpression':
      if (!/^[=!]==?$/.test(parent.operator) || comparesWithUndefined(parent)) return undefined;
      return parent.operator.startsWith('!') ? '!==' : '===';
    default:
      return undefined;
  }
}

/** What stands in for a condition that is left out, and is of no use in `a.or(b)`. */
const NO_CONDITION = /^(?:(?:\w+\.)?lit\()?(?:true|false|null|undefined)\)?$/;

const isConstant = (node: Node): boolean => node.type === 'Literal' && node.value !== null;

/** Careful code may ask whether a variable or a helper has given anything. */
function asksIfGiven({ file, node }: Use, parent: Node, role: Role): boolean {
  if (parent.type === 'BinaryExpression') return ![parent.left, parent.right].some(isConstant);
  if (parent.type === 'IfStatement' || isOnlyTested(file, parent)) return true;
  if (parent.type === 'LogicalExpression')
    return (parent.operator === '??' && role === 'condition') || NO_CONDITION.test(file.textOf(parent.right));
  if (parent.type !== 'ConditionalExpression') return false;
  const branches = [parent.consequent, parent.alternate];
  // A text here is a label, since a step would take it for a column's name.
  const isText = (branch: Node): boolean => /^['"`]/.test(file.textOf(branch));
  const taker = file.parentOf(parent);
  const isLabel = branches.every(isText) && !(taker?.type === 'CallExpression' && nameOf(taker) === 'lit');
  return isLabel || guardsUse(file, node, ...branches);
}

/** An operator that takes an object for a plain value, and the operand to blame. */
export interface Misuse {
  readonly operator: Operator;
  readonly file: SourceFile;
  readonly node: Node;
}

/** Any test of what is surely there. */
function anyTest({ file, node, how }: Use): Misuse | undefined {
  const parent = file.parentOf(node);
  const operator = parent && how !== 'sometimes' ? operatorOn(node, parent) : undefined;
  return operator && { operator, file, node };
}

/** No array holds a column that is only now made. */
function isSought(file: SourceFile, call: Node): boolean {
  if (call.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return false;
  return nameOf(call) === 'includes' && valueOf(file, call.callee.object).type === 'ArrayExpression';
}

/** A test of a column, but for one that only asks whether there is a column. */
export function testOfColumn(use: Use, role: Role): Misuse | undefined {
  const { file, node, how } = use;
  const parent = file.parentOf(node);
  const withNull = how === 'made' && node.type === 'CallExpression' && nullComparison(node);
  if (withNull) return { operator: withNull, file, node };
  if (!parent || isPresenceTest(file, node)) return undefined;
  if (how === 'made' && isSought(file, parent)) return { operator: 'includes()', file, node };
  if ((parent.type === 'LogicalExpression' || parent.type === 'AssignmentExpression') && /^&&/.test(parent.operator)) {
    if (dropsColumn(use, parent, role)) return { operator: '&&', file, node: parent.left };
    if (how !== 'made' || guardsUse(file, node, parent.right)) return undefined;
  }
  return how !== 'made' && asksIfGiven(use, parent, role) ? undefined : anyTest(use);
}

function isAwaited({ file, node }: Use): boolean {
  const parent = file.parentOf(node);
  if (parent?.type === 'MemberExpression') return /^(then|catch|finally)$/.test(nameOf(parent));
  return parent?.type === 'AwaitExpression';
}

function comparesWithNumber({ left, right }: BinaryExpression): boolean {
  return [left, right].some(
    (side) => isConstant(side) || (side.type === 'MemberExpression' && /^(length|size)$/.test(nameOf(side))),
  );
}

/** A test of a promise that is never awaited. One in a variable may be compared with another, to find the latest. */
export function testOfPromise(use: Use, uses: readonly Use[]): Misuse | undefined {
  if (uses.some(isAwaited)) return undefined;
  const parent = use.file.parentOf(use.node);
  if (parent?.type !== 'BinaryExpression' || use.how === 'made') return anyTest(use);
  return comparesWithNumber(parent) ? anyTest(use === uses[0] ? { ...use, how: 'made' } : use) : undefined;
}
